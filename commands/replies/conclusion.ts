import type { Answer } from '../../src/answers/answer.ts';
import type { Conclusion } from '../../src/answers/answer-message.ts';
import { type Entry, titleOf } from '../../src/answers/entry.ts';
import type { Order } from '../../src/answers/orders/read-order.ts';
import { cleanPaste, repairNote } from '../../src/chat/paste/clean-paste.ts';
import { type Block, code, item, note, type Reply, reply, strong, text } from '../../src/chat/reply.ts';
import { longOptionsIn } from '../../src/explain/long-options.ts';
import { comparisonReply, conceptReply, noteReply } from './concept.ts';
import type { ReplyContext } from './context.ts';
import { diagnosisBlocks } from './diagnosis.ts';
import { explainReply } from './explain.ts';
import { recipesReply } from './how.ts';
import { manReply } from './man.ts';
import { outputBlocks } from './output.ts';
import { prose } from './prose.ts';

const LETTERS = 'ABC';

/** /ask carries out no order itself, so it can never run code. */
function orderReply(order: Order, { platform, commandButton }: ReplyContext): Reply {
  if (order.kind === 'small-talk') return reply([text(order.answer)]);
  const name = order.kind === 'line' ? order.text.split(/\s/, 1).join('').toLowerCase() : order.name;
  const blocks = [text('That is a job for ', code(platform.spell(name)), '.')];
  return reply(
    blocks,
    order.kind === 'line' ? [] : [commandButton(`Open ${platform.spell(name)}`, name, order.values)],
  );
}

function unknownBlocks(subject: string | undefined, hasGuesses: boolean): Block[] {
  if (subject)
    return [
      text(
        `I do not know. That seems to be about ${subject}, and I know only the Linux command line. If I have misread it, ask in one short sentence.`,
      ),
    ];
  if (hasGuesses) return [text('I do not know the answer to that.')];
  return [
    text('I do not know the answer to that.'),
    text(
      'I can help with the Linux command line. Paste the command and the exact error, or say in one sentence what you want to do.',
    ),
  ];
}

async function answerReply(answer: Answer, hasAlternatives: boolean, context: ReplyContext): Promise<Reply> {
  switch (answer.kind) {
    case 'explain': {
      const { text: line, repairs } = cleanPaste(answer.code, longOptionsIn(context));
      const explained = await explainReply(line, context);
      return { ...explained, blocks: [...repairNote(repairs), ...explained.blocks] };
    }
    case 'card':
      return manReply(answer.name, answer.option ?? '', context);
    case 'cards':
      return comparisonReply(answer.named, context);
    case 'how':
      return recipesReply(answer.recipes, context);
    case 'error': {
      const { diagnosis, pasted } = answer;
      const lead = pasted ? [] : [text('That sounds like this error: ', code(diagnosis.entry.title))];
      return reply(
        [...lead, ...diagnosisBlocks(diagnosis)],
        [context.commandButton('Explain the check', 'explain', { command: diagnosis.check.command })],
      );
    }
    case 'output':
      return reply(outputBlocks(answer.output));
    case 'concept':
      return conceptReply(answer.concept, context);
    case 'note':
      return noteReply(answer.entry, context);
    case 'order':
      return orderReply(answer.order, context);
    case 'none':
      return reply(unknownBlocks(answer.subject, hasAlternatives));
  }
}

function alternativeBlock(entry: Entry, index: number): Block {
  const title = entry.kind === 'error' ? ['The error ', code(titleOf(entry))] : prose(titleOf(entry));
  // A harmful command is never put forward on a guess.
  const line =
    entry.kind === 'task' && !entry.example.harm && !entry.example.code.includes('\n')
      ? [': ', code(entry.example.code)]
      : [];
  return item([strong(`${LETTERS[index]}.`), ' ', ...title, ...line]);
}

/** The answer, and under it what else may have been meant. */
export async function conclusionReply(
  { answer, alternatives, code: line }: Conclusion,
  context: ReplyContext,
): Promise<Reply> {
  const { blocks, buttons } = await answerReply(answer, alternatives.length > 0, context);
  const lead =
    answer.kind === 'none' ? text('These are only guesses, from the words that you used:') : note('See also');
  return reply(
    [...blocks, ...(alternatives.length > 0 ? [lead, ...alternatives.map(alternativeBlock)] : [])],
    [
      ...buttons,
      ...alternatives.map((entry, index) =>
        context.commandButton(`Show ${LETTERS[index]}`, 'how', { task: titleOf(entry) }),
      ),
      ...(line
        ? [
            context.commandButton('Explain as a command', 'explain', {
              command: cleanPaste(line, longOptionsIn(context)).text,
            }),
          ]
        : []),
    ],
  );
}
