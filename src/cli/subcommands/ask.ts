import { answerTo } from '../../../commands/ask.ts';
import { commands } from '../../../commands/index.ts';
import { conclusionReply } from '../../../commands/replies/conclusion.ts';
import { renderReply } from '../../adapters/terminal/render.ts';
import type { Answer } from '../../answers/answer.ts';
import { UserError } from '../../base/errors.ts';
import { type Block, reply, text } from '../../chat/reply.ts';
import type { CliContext } from '../config/cli-context.ts';
import { answerInput, type OutputOptions } from '../process/answer-input.ts';
import { untilDone } from '../process/shutdown.ts';
import { replyContextFor } from '../wiring/reply-context.ts';

export interface AskResult {
  kind: 'explain' | 'how' | 'error' | 'output' | 'concept' | 'card' | 'command' | 'none';
  /** False when the reply says that it does not know. */
  sure: boolean;
  text: string;
  error?: string;
}

/** About as much as a chat shows before its More button. */
const PAGE_CHARACTERS = 3500;

function kindOf(answer: Answer): AskResult['kind'] {
  if (answer.kind === 'order') return answer.order.kind === 'small-talk' ? 'none' : 'command';
  if (answer.kind === 'cards') return 'card';
  return answer.kind === 'note' ? 'concept' : answer.kind;
}

function firstPage(blocks: Block[]): string {
  const whole = renderReply(reply(blocks), false).trimEnd();
  if (whole.length <= PAGE_CHARACTERS) return whole;
  const lineEnd = whole.lastIndexOf('\n', PAGE_CHARACTERS);
  return whole.slice(0, lineEnd > 0 ? lineEnd : PAGE_CHARACTERS);
}

/** Gives a function that answers as a direct message would be answered. */
export function asker(cli: CliContext): (message: string) => Promise<{ result: AskResult; blocks: Block[] }> {
  const context = replyContextFor(cli);
  const names = commands.map(({ name }) => name);
  return async (message) => {
    if (!message.trim()) throw new UserError('There is no question. Ask one, such as: how do I count lines');
    const conclusion = await answerTo(message, context, names);
    const { blocks } = await conclusionReply(conclusion, context);
    const kind = kindOf(conclusion.answer);
    return { result: { kind, sure: kind !== 'none', text: firstPage(blocks) }, blocks };
  };
}

export async function ask(cli: CliContext, words: string[], options: OutputOptions): Promise<void> {
  const answer = asker(cli);
  const answering = answerInput<AskResult>(words, options, {
    prose: true,
    answer: async (message) => (await answer(message)).result,
    refuse: (error) => ({ kind: 'none', sure: false, text: error, error }),
    blocks: async (message, { error }) => (error ? [text(error)] : (await answer(message)).blocks),
    failed: ({ error }) => error !== undefined,
    parallel: 1,
  });
  await untilDone(answering, async () => undefined);
}
