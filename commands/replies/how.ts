import type { Recipe } from '../../src/answers/answer.ts';
import { asSentence } from '../../src/base/wording.ts';
import {
  type Block,
  type Button,
  grouped,
  listing,
  note,
  quote,
  type Reply,
  reply,
  strong,
  text,
} from '../../src/chat/reply.ts';
import { needsNote } from './card.ts';
import type { ReplyContext } from './context.ts';
import { prose } from './prose.ts';
import { runButton } from './subject.ts';

/** The group of the buttons that stand under the first result. */
const BEST = 'best';

function recipeBlocks(
  { description, example, source, note: remark, checked }: Recipe,
  index: number,
): Block[] {
  return [
    ...(index === 1 ? [note('Other matches')] : []),
    text(
      strong(`${index + 1}.`),
      ' ',
      ...(source ? [`${asSentence(description)} From ${source}:`] : prose(description)),
    ),
    ...(checked?.harm ? [quote(strong('Take care:'), ' this ', ...prose(`${checked.harm}.`))] : []),
    { ...listing(example, source ? undefined : 'bash'), group: index === 0 && !remark ? BEST : undefined },
    ...(remark ? [text(...prose(remark))] : []),
  ];
}

function studyButton(
  { checked, example, subject }: Recipe,
  index: number,
  { commandButton }: ReplyContext,
): Button {
  // A manual's synopsis cannot be run or explained as a command line.
  return checked
    ? commandButton(`Explain ${index + 1}`, 'explain', { command: example })
    : commandButton(`Manual ${index + 1}`, 'man', { name: subject });
}

/** The others have one button each: an explanation has its own Run. */
function bestButtons(best: Recipe, context: ReplyContext): Button[] {
  return grouped(BEST, [
    studyButton(best, 0, context),
    ...runButton(best.checked, 0, context),
    ...(best.checked ? [context.commandButton(`About ${best.subject}`, 'man', { name: best.subject })] : []),
  ]);
}

export function recipesReply(recipes: Recipe[], context: ReplyContext): Reply {
  return reply(
    [...recipes.flatMap(recipeBlocks), ...needsNote(recipes.map(({ checked }) => checked))],
    recipes.flatMap((recipe, index) =>
      index === 0 ? bestButtons(recipe, context) : studyButton(recipe, index, context),
    ),
  );
}
