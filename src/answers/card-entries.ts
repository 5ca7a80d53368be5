import { type Card, type Example, namesUsed, shellWords } from '../cards/card.ts';
import type { Catalogue } from '../cards/catalogue.ts';
import type { Entry } from './entry.ts';

/** Of a file's or an idea's example, the first command that is more than a way to run or feed another. */
function commandOf(catalogue: Catalogue, card: Card, example: Example): string {
  // [ and . are better known as test and source.
  if (card.kind === 'command')
    return namesUsed(card, example).find((name) => /\w/.test(name)) ?? card.names[0];
  const commands = shellWords(example.code).filter(
    (word) => catalogue.exactly(word)?.card.kind === 'command',
  );
  const own = commands.find((name) => card.names[0].startsWith(`${name} `));
  return own ?? commands.find((name) => name !== 'sudo') ?? card.names[0];
}

/** Each example, pitfall and field of a card is an answer in its own right. */
export function cardEntries(catalogue: Catalogue): Entry[] {
  return catalogue.cards.flatMap((card) => [
    ...card.examples.map((example): Entry => {
      const command = commandOf(catalogue, card, example);
      return {
        kind: 'task',
        card,
        example,
        command,
        subject: card.kind === 'command' ? command : card.names[0],
      };
    }),
    ...card.pitfalls.map((pitfall): Entry => ({ kind: 'pitfall', card, pitfall })),
    ...card.fields.map((field): Entry => ({ kind: 'field', card, field })),
  ]);
}
