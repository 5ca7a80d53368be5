import { asSentence } from '../../src/base/wording.ts';
import { type Block, code, listing, note, strong, text } from '../../src/chat/reply.ts';
import type { Result } from '../../src/search/candidates.ts';
import { prose } from './prose.ts';

/** The group of the buttons that stand under the first result. */
export const BEST = 'best';

export function howBlocks({ results, loose }: { results: Result[]; loose?: true }): Block[] {
  if (results.length === 0)
    return [
      text(
        'Nothing in my notes or the manuals fits that. Try other words, such as ',
        code('find large files'),
        '.',
      ),
    ];
  const found = results.flatMap(({ description, example, source }, index) => [
    ...(index === 1 ? [note('Other matches')] : []),
    text(
      strong(`${index + 1}.`),
      ' ',
      ...(source ? [`${asSentence(description)} From ${source}:`] : prose(description)),
    ),
    { ...listing(example, source ? undefined : 'bash'), group: index === 0 ? BEST : undefined },
  ]);
  return loose ? [text('Nothing fits all of that. These are the nearest:'), ...found] : found;
}
