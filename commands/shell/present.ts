import { diagnoseOutput } from '../../src/answers/errors/diagnose-run.ts';
import { diagnosisSources } from '../../src/answers/errors/sources.ts';
import type { CommandContext } from '../../src/chat/command.ts';
import type { Block, Reply } from '../../src/chat/reply.ts';
import type { Input, View } from '../../src/machines/protocol.ts';
import type { RemoteMachine } from '../../src/machines/remote-machine.ts';
import { controlKeyIn } from '../../src/machines/terminal/keys.ts';
import type { FinishedCommand } from '../../src/machines/terminal/transcript.ts';
import type { Services } from '../define.ts';
import { diagnosisBlocks } from '../replies/diagnosis.ts';
import type { MachineRef } from './button.ts';
import { follow, isMoving } from './follow.ts';
import { hasFailed, resultReply } from './result-reply.ts';
import { screenReply } from './screen-reply.ts';

export type ShellContext = Services & CommandContext;

/** A chat shows a slow command's screen soon, and the result later. A terminal cannot edit, so it waits longer. */
const FIRST_ANSWER_MS = { chat: 4000, terminal: 10_000 };
const DIAGNOSED_CHARACTERS = 4000;

export interface Target {
  machine: RemoteMachine;
  ref: MachineRef;
  context: ShellContext;
}

async function diagnosisOf(finished: FinishedCommand, context: ShellContext): Promise<Block[]> {
  if (!hasFailed(finished)) return [];
  const end = finished.output.text.slice(-DIAGNOSED_CHARACTERS);
  const diagnosis = diagnoseOutput(finished.command, end, await diagnosisSources(context));
  return diagnosis ? diagnosisBlocks(diagnosis) : [];
}

export async function finishedReply(
  finished: FinishedCommand,
  prompt: string,
  page: number,
  { ref, context }: Target,
): Promise<Reply> {
  const diagnosis = page === 0 ? await diagnosisOf(finished, context) : [];
  const details = { finished, prompt, diagnosis, page: context.platform.shared ? page : undefined };
  const whole = resultReply(details, ref);
  // The router would cut it into pages, and put those in the store. The diagnosis begins with its meaning.
  return context.platform.fits(whole)
    ? whole
    : resultReply({ ...details, diagnosis: diagnosis.slice(0, 1) }, ref);
}

async function draw(view: View, target: Target): Promise<Reply> {
  if (view.result) return finishedReply(view.result, view.prompt, 0, target);
  return screenReply(view, target.ref, target.context.platform.shared);
}

/** Acts on the machine and shows what came of it. While a program runs, the message goes on following it. */
export async function present(
  target: Target,
  act: () => Promise<View>,
  above?: (view: View) => Block[],
): Promise<Reply> {
  const { machine, ref, context } = target;
  const { machineMessages, caller } = context;
  const turn = await machineMessages.takeTurn(caller);
  const view = await act();
  const heading = above?.(view) ?? [];
  const drawWhole = async (next: View): Promise<Reply> => {
    const drawn = await draw(next, target);
    return { ...drawn, blocks: [...heading, ...drawn.blocks] };
  };
  const sendApart = async (next: View): Promise<void> => {
    await machineMessages.tell(caller, await draw(next, { ...target, ref: { ...ref, shown: false } }));
  };
  return {
    ...(await drawWhole(view)),
    live: (updateMessage) =>
      turn.start(updateMessage, async (update, signal) => {
        if (isMoving(view)) await follow({ machine, view, draw: drawWhole, update, sendApart, signal });
      }),
  };
}

export function send({ machine, context }: Target, input: Input): Promise<View> {
  return machine.send(input, FIRST_ANSWER_MS[context.platform.shared ? 'chat' : 'terminal']);
}

/** The screen, even where a command has just finished. */
export async function look({ machine }: Target): Promise<View> {
  return { ...(await machine.call('look', {})), result: undefined };
}

/** A line, then keys that are written with spaces between them. Without either, the screen. */
export async function type(
  target: Target,
  line: string | undefined,
  keys: string | undefined,
): Promise<View> {
  const names = keys?.match(/\S+/g);
  const key = line && controlKeyIn(line);
  const afterLine = line ? await send(target, key ? { keys: [key] } : { line }) : undefined;
  return names ? send(target, { keys: names }) : (afterLine ?? look(target));
}
