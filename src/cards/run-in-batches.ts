import pMap from 'p-map';
import { commandNames } from '../explain/syntax/command-names.ts';
import { ROOT_OFF, ROOT_OFF_FOR_WRITERS } from '../sandbox/root-disabled.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';

const BATCH_SIZE = 16;
const BATCH_BYTES = 12_000;

// Leaves the container as the next run would find it. From here, kill -1 reaches all but this shell.
const DRIVER = `attempt() {
  cat >/run/example
  (cd && exec setsid -w bash -O expand_aliases /run/example </dev/null)
  printf '\\n@@ended %s\\n' $?
  { kill -KILL -1; chmod -R u+rwX ~ /tmp; } 2>/dev/null
  find ~ /tmp /dev/shm /run -mindepth 1 ! -path "$0" -delete && cp -a /usr/share/shellcoach/pristine/home/learner/. ~ || exit
}\n`;

export interface Verdict {
  output: string;
  fault?: string;
}

export interface Script {
  code: string;
  judge(output: string, exitCode: number): Verdict;
}

async function runAlone({ code, judge }: Script, sandbox: Sandbox): Promise<Verdict> {
  const { ended, exitCode, output, error } = await sandbox.run({ code });
  if (ended === 'exited' && exitCode !== null) return judge(output, exitCode);
  return { output, fault: error === ROOT_OFF ? ROOT_OFF_FOR_WRITERS : (error ?? ended) };
}

/** One container for them all. Whatever does not pass there is tried again in a container of its own. */
async function runBatch<S extends Script>(scripts: S[], sandbox: Sandbox): Promise<(S & Verdict)[]> {
  const attempts = scripts.map(({ code }) => `attempt <<'@@end'\n${code}\n@@end\n`);
  const { output } =
    scripts.length > 1 ? await sandbox.run({ code: DRIVER + attempts.join('') }) : { output: '' };
  const pieces = output.split(/\n@@ended (\d+)\n/);
  const judged: (S & Verdict)[] = [];
  for (const [index, script] of scripts.entries()) {
    const [printed = '', status] = pieces.slice(index * 2);
    const verdict = status === undefined ? undefined : script.judge(printed, Number(status));
    judged.push({ ...script, ...(verdict && !verdict.fault ? verdict : await runAlone(script, sandbox)) });
  }
  return judged;
}

function batchesOf<S extends Script>(scripts: S[]): S[][] {
  const batches: S[][] = [];
  let open: S[] = [];
  let bytes = 0;
  for (const script of scripts) {
    // Root can change more than the driver puts back.
    if (commandNames(script.code).includes('sudo')) {
      batches.push([script]);
      continue;
    }
    const size = Buffer.byteLength(script.code);
    if (open.length === BATCH_SIZE || bytes + size > BATCH_BYTES) [open, bytes] = [[], 0];
    if (open.length === 0) batches.push(open);
    open.push(script);
    bytes += size;
  }
  return batches;
}

/** Runs each script on fresh practice files, `parallel` containers at a time. The order is not kept. */
export async function runInBatches<S extends Script>(
  scripts: S[],
  sandbox: Sandbox,
  parallel: number,
): Promise<(S & Verdict)[]> {
  const run = (batch: S[]): Promise<(S & Verdict)[]> => runBatch(batch, sandbox);
  return (await pMap(batchesOf(scripts), run, { concurrency: parallel })).flat();
}
