import type { Sandbox } from '../sandbox/sandbox.ts';
import { type Example, snippetOf } from './card.ts';
import { runInBatches, type Verdict } from './run-in-batches.ts';

const BROKEN_PIPE = 141;

// A failure early in a pipeline or a script would not show in the exit status.
const WATCH = `set -o pipefail; trap 'echo "@@failed $? $BASH_COMMAND" >&2' ERR\n`;
const COMPLAINT =
  /^.*(?:: command not found|No such file or directory|Permission denied|Operation not permitted|Read-only file system).*$/m;

export interface ExampleRun extends Verdict {
  example: Example;
}

function judge(example: Example, output: string, exitCode: number): Verdict {
  const failures = [...output.matchAll(/@@failed (\d+) (.*)/g)]
    .map(([, status, command]) => ({ status: Number(status), command }))
    .concat({ status: exitCode, command: 'it' })
    .filter(({ status }) => status !== 0 && status !== BROKEN_PIPE);
  const shown = output.replace(/@@failed .*\n/g, '').trimEnd();
  const unexpected = failures.find(({ status }) => status !== example.status);
  const trial = (fault?: string): Verdict => ({ output: shown, fault });
  if (unexpected)
    return trial(`${unexpected.command} ends with status ${unexpected.status}: ${shown.slice(-200)}`);
  if (example.status)
    return trial(failures.length > 0 ? undefined : `nothing ends with status ${example.status}`);
  const complaint = COMPLAINT.exec(shown);
  return trial(complaint ? `it prints: ${complaint[0]}` : undefined);
}

/** Runs each example as its Run button would, on fresh practice files, `parallel` containers at a time. */
export function runExamples(examples: Example[], sandbox: Sandbox, parallel: number): Promise<ExampleRun[]> {
  const scripts = examples.map((example) => ({
    example,
    code: WATCH + snippetOf(example),
    judge: (output: string, exitCode: number) => judge(example, output, exitCode),
  }));
  return runInBatches(scripts, sandbox, parallel);
}
