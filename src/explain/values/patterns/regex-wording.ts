import { quote } from '../../../base/wording.ts';
import type { Span } from '../../model.ts';
import { briefly } from '../wording.ts';
import type { Noun } from './bracket.ts';
import { ANY_CHARACTER, type Dialect } from './regex-tokens.ts';

/** One part of an expression, with any repeat that follows it. */
export interface Item extends Span, Noun {
  kind: 'text' | 'atom' | 'start' | 'end' | 'assertion' | 'fault';
  /** For text: the characters, and the last of them, which is all that a repeat applies to. */
  text?: string;
  last?: { start: number; char: string };
  /** Goes before the phrase in the item's own piece. */
  label?: string;
}

export function repeated(
  { one, many }: Noun,
  { min, max, lazy }: { min: number; max: number; lazy: boolean },
): string {
  const manner = lazy ? ' (as few as possible)' : '';
  if (min === 0 && max === 1) return briefly(`optionally ${one}${manner}`, 'an optional part');
  if (many === 'characters' && min === 0 && max === Infinity)
    return lazy ? 'the shortest text that fits' : 'any text';
  if (min === 1 && max === 1) return one;
  let amount = `${min} to ${max}`;
  if (min === max) amount = `exactly ${min}`;
  if (max === Infinity) amount = `${['zero', 'one'][min] ?? min} or more`;
  if (Number.isNaN(min)) amount = 'a given number of';
  return briefly((many ? `${amount} ${many}` : `${one} ${amount} times`) + manner, 'a repeated part');
}

export function describeSequence(items: Item[], { subject }: Dialect): string {
  const fromStart = items[0]?.kind === 'start';
  const toEnd = items.at(-1)?.kind === 'end';
  const middle = phrasesOf(items.slice(fromStart ? 1 : 0, toEnd ? -1 : undefined));
  if (middle.length === 0) return fromStart && toEnd ? `an empty ${subject}` : (items[0]?.one ?? quote(''));
  const phrase = middle.join(', then ');
  if (subject === 'path') return phrase;
  if (fromStart && toEnd) return `a whole ${subject} made of ${phrase}`;
  if (fromStart) return [`${middle[0]} at the start of the ${subject}`, ...middle.slice(1)].join(', then ');
  return toEnd ? `${phrase} at the end of the ${subject}` : phrase;
}

/** Text with dots in it, such as 10.0.0.1, reads better whole than one character at a time. */
function phrasesOf(items: Item[]): string[] {
  const runs: Item[][] = [];
  const isDot = ({ one }: Item): boolean => one === ANY_CHARACTER.one;
  const joins = (item: Item | undefined): boolean =>
    item !== undefined && (isDot(item) || item.text?.includes('.') === false);
  for (const item of items) {
    const run = runs.at(-1);
    if (run && joins(item) && joins(run[0])) run.push(item);
    else runs.push([item]);
  }
  return runs.map((run) => {
    const dots = run.filter(isDot).length;
    if (run.length === 1) return run[0]?.one ?? '';
    if (dots === run.length) return `any ${dots} characters`;
    return `${quote(run.map(({ text }) => text ?? '.').join(''))} (${dots > 1 ? 'each' : 'the'} dot is any one character)`;
  });
}
