import { shorten } from '../../../base/wording.ts';
import type { Rows } from '../../grammar/rules.ts';
import type { Word } from '../../model.ts';
import { binaryTest, unaryTest } from '../../test-operators.ts';
import type { Call, Row } from '../row.ts';

function claim(words: Word[], patterns: boolean): string | undefined {
  const [first, second, third, more] = words;
  if (first?.text === '!' && second && second.text !== '!') {
    const opposite = claim(words.slice(1), patterns);
    return opposite && `it is false that ${opposite}`;
  }
  if (!first || more) return undefined;
  if (!second) return `${shorten(first.text)} is not empty`;
  if (third && patterns && /^(==?|!=)$/.test(second.text) && /[*?[]/.test(third.text))
    return `${shorten(first.text)} ${second.text === '!=' ? 'does not match' : 'matches'} ${shorten(third.text)}`;
  const said = third ? binaryTest(first, second.text, third) : unaryTest(first.text, second);
  return said?.replace(/^True if |(: its \w+ is .*|, whatever kind.*)?\.$/g, '').replace(', as text,', '');
}

function test({ invocation: { command, words } }: Call): string {
  const said = claim(words.slice(1, command === '[' ? -1 : undefined), command === '[[');
  return `checks whether ${said ?? 'a condition holds'}`;
}

export const CONDITIONS: Rows<Row> = {
  'test [ [[': test,
};
