import pMap from 'p-map';
import { commandNames } from '../explain/syntax/command-names.ts';
import { ROOT_OFF, ROOT_OFF_FOR_WRITERS } from '../sandbox/root-disabled.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { type Example, snippetOf } from './card.ts';

const BATCH_SIZE = 16;
const BATCH_BYTES = 12_000;
const BROKEN_PIPE = 141;

// A failure early in a pipeline or a script would not show in the exit status.
const WATCH = `set -o pipefail; trap 'echo "@@failed $? $BASH_COMMAND" >&2' ERR\n`;
const COMPLAINT =
  /^.*(?:: command not found|No such file or directory|Permission denied|Operation not permitted|Read-only file system).*$/m;

// Leaves the container as the next run would find it. From here, kill -1 reaches all but this shell.
const DRIVER = `attempt() {
  cat >/run/example
  (cd && exec setsid -w bash -O expand_aliases /run/example </dev/null)
  printf '\\n@@ended %s\\n' $?
  { kill -KILL -1; chmod -R u+rwX ~ /tmp; } 2>/dev/null
  find ~ /tmp /dev/shm /run -mindepth 1 ! -path "$0" -delete && cp -a /usr/share/shellcoach/pristine/home/learner/. ~ || exit
}\n`;

export interface ExampleRun {
  example: Example;
  output: string;
  fault?: string;
}

function judge(example: Example, output: string, exitCode: number): ExampleRun {
  const failures = [...output.matchAll(/@@failed (\d+) (.*)/g)]
    .map(([, status, command]) => ({ status: Number(status), command }))
    .concat({ status: exitCode, command: 'it' })
    .filter(({ status }) => status !== 0 && status !== BROKEN_PIPE);
  const shown = output.replace(/@@failed .*\n/g, '').trimEnd();
  const unexpected = failures.find(({ status }) => status !== example.status);
  const trial = (fault?: string): ExampleRun => ({ example, output: shown, fault });
  if (unexpected)
    return trial(`${unexpected.command} ends with status ${unexpected.status}: ${shown.slice(-200)}`);
  if (example.status)
    return trial(failures.length > 0 ? undefined : `nothing ends with status ${example.status}`);
  const complaint = COMPLAINT.exec(shown);
  return trial(complaint ? `it prints: ${complaint[0]}` : undefined);
}

async function runAlone(example: Example, sandbox: Sandbox): Promise<ExampleRun> {
  const { ended, exitCode, output, error } = await sandbox.run({ code: WATCH + snippetOf(example) });
  if (ended === 'exited' && exitCode !== null) return judge(example, output, exitCode);
  return { example, output, fault: error === ROOT_OFF ? ROOT_OFF_FOR_WRITERS : (error ?? ended) };
}

/** One container for them all. Whatever does not pass there is tried again in a container of its own. */
async function runBatch(examples: Example[], sandbox: Sandbox): Promise<ExampleRun[]> {
  const attempts = examples.map((example) => `attempt <<'@@end'\n${WATCH}${snippetOf(example)}\n@@end\n`);
  const { output } =
    examples.length > 1 ? await sandbox.run({ code: DRIVER + attempts.join('') }) : { output: '' };
  const pieces = output.split(/\n@@ended (\d+)\n/);
  const trials: ExampleRun[] = [];
  for (const [index, example] of examples.entries()) {
    const [printed = '', status] = pieces.slice(index * 2);
    const trial = status === undefined ? undefined : judge(example, printed, Number(status));
    trials.push(trial && !trial.fault ? trial : await runAlone(example, sandbox));
  }
  return trials;
}

function batchesOf(examples: Example[]): Example[][] {
  const batches: Example[][] = [];
  let open: Example[] = [];
  let bytes = 0;
  for (const example of examples) {
    const snippet = snippetOf(example);
    // Root can change more than the driver puts back.
    if (commandNames(snippet).includes('sudo')) {
      batches.push([example]);
      continue;
    }
    const size = Buffer.byteLength(WATCH + snippet);
    if (open.length === BATCH_SIZE || bytes + size > BATCH_BYTES) [open, bytes] = [[], 0];
    if (open.length === 0) batches.push(open);
    open.push(example);
    bytes += size;
  }
  return batches;
}

/** Runs each example as its Run button would, on fresh practice files, `parallel` containers at a time. */
export async function runExamples(
  examples: Example[],
  sandbox: Sandbox,
  parallel: number,
): Promise<ExampleRun[]> {
  const run = (batch: Example[]): Promise<ExampleRun[]> => runBatch(batch, sandbox);
  return (await pMap(batchesOf(examples), run, { concurrency: parallel })).flat();
}
