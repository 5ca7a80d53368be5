import { z } from 'zod';
import { UserError } from '../../base/errors.ts';
import type { MachineState, View } from '../../machines/protocol.ts';
import { MachineGone, type RemoteMachine } from '../../machines/remote-machine.ts';
import { runBatch } from '../process/batch.ts';

const ANSWER_WITHIN_MS = 10_000;
const LONGEST_WAIT_SECONDS = 3600;

const FORMAT = {
  name: `a JSON string such as "ls -l", {"keys": ["C-c"]}, or {"wait": 60} with at most ${LONGEST_WAIT_SECONDS} seconds`,
  schema: z.union([
    z.string(),
    z.strictObject({ keys: z.array(z.string()) }),
    z.strictObject({ wait: z.number().min(0).max(LONGEST_WAIT_SECONDS) }),
  ]),
};

const WHY_CLOSED: Partial<Record<MachineState, string>> = {
  off: 'The machine is powered off.',
  panic: "The machine's kernel has panicked.",
  closed: 'The machine has ended.',
};

interface BatchResult {
  state: 'prompt' | 'busy' | 'closed';
  output: string;
  /** Set if the start of the output is missing. */
  truncated?: true;
  screen: string;
  exitCode: number | null;
  error?: string;
}

function resultOf({ state, output, screen, exitCode }: View): BatchResult {
  const error = WHY_CLOSED[state];
  const running = state === 'prompt' ? 'prompt' : 'busy';
  return {
    state: error ? 'closed' : running,
    output: output?.text ?? '',
    truncated: output?.truncated || undefined,
    screen: screen.text,
    exitCode,
    error,
  };
}

/** Types each line of standard input into the machine. If none could be opened, every result says why. */
export async function driveBatch(machine: RemoteMachine | UserError): Promise<void> {
  const closed: BatchResult = { state: 'closed', output: '', screen: '', exitCode: null };
  let last = closed;
  const refuse = (error: string): BatchResult => ({
    ...closed,
    state: last.state,
    screen: last.screen,
    error,
  });
  if (!(machine instanceof UserError)) last = resultOf(await machine.call('look', {}));

  async function answer(line: z.infer<typeof FORMAT.schema>): Promise<BatchResult> {
    if (machine instanceof UserError) return refuse(machine.message);
    try {
      const view =
        typeof line === 'object' && 'wait' in line
          ? await machine.call('wait', { ms: line.wait * 1000 })
          : await machine.send(typeof line === 'string' ? { line } : line, ANSWER_WITHIN_MS);
      last = resultOf(view);
      return last;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (error instanceof MachineGone) last = closed;
      return refuse(error.message);
    }
  }

  await runBatch(FORMAT, { answer, refuse, parallel: 1 });
}
