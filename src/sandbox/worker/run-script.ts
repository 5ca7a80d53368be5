import { z } from 'zod';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { Snippet } from '../job.ts';
import type { Limits } from '../limits.ts';
import type { SandboxContainer } from './container.ts';
import { encodeSnippet, STOP } from './wire.ts';

/** How long the supervisor gets, once the snippet is over, to list the files and run ShellCheck. */
const WRAP_UP_MS = 2000;
/** We wait longer for the list of files than for ShellCheck, because the changes are part of the result. */
const LISTING_MS = 8000;

const exitReport = z.object({
  exitCode: z.number(),
  signal: z.number(),
  durationMs: z.number(),
  outOfMemory: z.boolean(),
  leftProcesses: z.boolean(),
});

/** Everything that the supervisor sent about one script. */
export interface ScriptOutput {
  output: Buffer;
  lint: Buffer;
  exit?: z.infer<typeof exitReport>;
  files?: Buffer;
  timedOut: boolean;
  elapsedMs: number;
}

/** Runs one script. The time and output limits are enforced here, where nothing in the container can affect them. */
export async function runScript(
  container: SandboxContainer,
  snippet: Snippet,
  limits: Limits,
  isStep = false,
): Promise<ScriptOutput> {
  const limit = limits.outputKb * 1024;
  const streams = { output: [] as Buffer[], lint: [] as Buffer[] };
  const sizes = { output: 0, lint: 0 };
  const reports: { exit?: Buffer; files?: Buffer } = {};
  let onOver = (): void => undefined;
  const over = new Promise<void>((resolve) => {
    onOver = resolve;
  });
  const done = new Promise<void>((resolve) => {
    void container.closed.then(resolve);
    container.onFrame = ({ type, data }) => {
      if (type === 'done') resolve();
      else if (type === 'exit' || type === 'files') reports[type] = data;
      else if (type !== 'ready' && sizes[type] <= limit) {
        streams[type].push(data);
        sizes[type] += data.length;
      }
      if (type === 'exit' || sizes.output > limit) onOver();
      if (type === 'exit' && isStep) resolve();
    };
  });

  const started = performance.now();
  container.send(encodeSnippet(snippet, isStep));
  const timedOut =
    (await withTimeout(limits.timeoutSeconds * 1000, Promise.race([over, done]))) === TIMED_OUT;
  const elapsedMs = Math.round(performance.now() - started);
  if (!reports.exit) container.send(STOP);
  await withTimeout(WRAP_UP_MS, done);
  if (reports.exit && !reports.files) await withTimeout(LISTING_MS, done);
  return {
    output: Buffer.concat(streams.output),
    lint: Buffer.concat(streams.lint),
    exit: reports.exit && exitReport.parse(JSON.parse(reports.exit.toString())),
    files: reports.files,
    timedOut,
    elapsedMs,
  };
}
