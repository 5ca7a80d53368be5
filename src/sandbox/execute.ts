import { constants } from 'node:os';
import { z } from 'zod';
import { LATE, within } from '../base/deadline.ts';
import { changesBetween } from './changes.ts';
import type { SandboxContainer } from './container.ts';
import { cutAtCharacter, decodeOutput } from './decode-output.ts';
import { type Limits, MAX_CHANGES_REPORTED } from './limits.ts';
import type { Job, RunResult, Series, Snippet, StepResult } from './run-result.ts';
import { shellcheckHints } from './shellcheck.ts';
import { encodeSnippet, STOP } from './wire.ts';

/** How long the supervisor gets, once the snippet is over, to list the files and run ShellCheck. */
const WRAP_UP_MS = 2000;

const exitReport = z.object({
  exitCode: z.number(),
  signal: z.number(),
  durationMs: z.number(),
  outOfMemory: z.boolean(),
  leftProcesses: z.boolean(),
});

/** All that was heard from one container. */
interface Transcript {
  output: Buffer;
  lint: Buffer;
  exit?: Buffer;
  files?: Buffer;
  timedOut: boolean;
  elapsedMs: number;
}

/** The deadline and the output limit are kept here, outside the container, whatever happens within. */
async function converse(
  container: SandboxContainer,
  snippet: Snippet,
  limits: Limits,
  isStep = false,
): Promise<Transcript> {
  const limit = limits.outputKb * 1024;
  const streams = { output: [] as Buffer[], lint: [] as Buffer[] };
  const sizes = { output: 0, lint: 0 };
  const reports: Pick<Transcript, 'exit' | 'files'> = {};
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
  const timedOut = (await within(limits.timeoutSeconds * 1000, Promise.race([over, done]))) === LATE;
  const elapsedMs = Math.round(performance.now() - started);
  if (!reports.exit) container.send(STOP);
  await within(WRAP_UP_MS, done);
  return {
    output: Buffer.concat(streams.output),
    lint: Buffer.concat(streams.lint),
    ...reports,
    timedOut,
    elapsedMs,
  };
}

type Ending = Pick<RunResult, 'ended' | 'exitCode' | 'error' | 'signal'>;

async function endingOf(
  container: SandboxContainer,
  { output, timedOut }: Transcript,
  exit: z.infer<typeof exitReport> | undefined,
  limits: Limits,
): Promise<Ending> {
  if (output.length > limits.outputKb * 1024) {
    return {
      ended: 'output-limit',
      exitCode: null,
      error: `Stopped at the output limit of ${limits.outputKb} KB.`,
    };
  }
  if (timedOut) {
    return {
      ended: 'timeout',
      exitCode: null,
      error: `Stopped at the time limit of ${limits.timeoutSeconds} s.`,
    };
  }
  if (exit ? exit.outOfMemory && exit.exitCode !== 0 : await container.ranOutOfMemory()) {
    const error = `Killed at the memory limit of ${limits.memoryMb} MB.`;
    return { ended: 'memory', exitCode: exit?.exitCode ?? null, error };
  }
  if (!exit) {
    const error = 'The container stopped during the run, so there is no exit status. Try again.';
    return { ended: 'unavailable', exitCode: null, error };
  }
  const signal = Object.entries(constants.signals).find(([, number]) => number === exit.signal)?.[0];
  return { ended: 'exited', exitCode: exit.exitCode, signal };
}

async function resultOf(
  container: SandboxContainer,
  transcript: Transcript,
  limits: Limits,
): Promise<{ result: StepResult; exit?: z.infer<typeof exitReport> }> {
  const exit = transcript.exit && exitReport.parse(JSON.parse(transcript.exit.toString()));
  const result = {
    ...(await endingOf(container, transcript, exit, limits)),
    output: decodeOutput(cutAtCharacter(transcript.output, limits.outputKb * 1024)),
    durationMs: exit?.durationMs ?? transcript.elapsedMs,
  };
  return { result, exit };
}

async function executeSeries(
  container: SandboxContainer,
  series: Series,
  limits: Limits,
): Promise<RunResult> {
  const steps: StepResult[] = [];
  const started = performance.now();
  const summary = (ending: Ending): RunResult => {
    const durationMs = Math.round(performance.now() - started);
    return { ...ending, output: '', durationMs, changes: [], hints: [], steps };
  };
  for (const { code } of series.steps) {
    const transcript = await converse(container, { code, root: series.root }, limits, true);
    const { result, exit } = await resultOf(container, transcript, limits);
    steps.push(result);
    if (!exit) return summary(result);
  }
  return summary({ ended: 'exited', exitCode: 0 });
}

/** Runs the job. The container is of no further use. */
export async function execute(container: SandboxContainer, job: Job, limits: Limits): Promise<RunResult> {
  if ('steps' in job) return executeSeries(container, job, limits);
  const transcript = await converse(container, job, limits);
  const { result, exit } = await resultOf(container, transcript, limits);
  const changes = transcript.files ? changesBetween(container.filesBefore, transcript.files) : [];
  const hints = [
    exit?.leftProcesses && 'What was still running in the background was stopped. Add wait to let it finish.',
    exit?.outOfMemory &&
      result.ended !== 'memory' &&
      `A process was killed at the memory limit of ${limits.memoryMb} MB.`,
    exit && !transcript.files && 'The files could not be checked for changes.',
    ...(result.ended === 'exited' ? shellcheckHints(transcript.lint.toString()) : []),
  ];
  return {
    ...result,
    changes: changes.slice(0, MAX_CHANGES_REPORTED),
    changesOmitted: Math.max(0, changes.length - MAX_CHANGES_REPORTED) || undefined,
    hints: hints.filter((hint) => typeof hint === 'string'),
  };
}
