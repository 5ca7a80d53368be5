import { quote, shorten } from '../../base/wording.ts';
import type { Span } from '../model.ts';
import type { Decoded, Piece } from './pieces.ts';
import { decoded, matchAt, piece } from './pieces.ts';
import { briefly, table } from './wording.ts';

const FILTERS = table({
  '.': 'pass the input on as it is',
  '..': 'take every value at every depth',
  length: 'count its items, keys or characters',
  keys: 'list its keys, sorted',
  type: 'name its type',
  add: 'add up its items',
  sort: 'sort the array',
  unique: 'sort the array and drop repeats',
  reverse: 'reverse the array',
  flatten: 'flatten nested arrays',
  first: 'take the first item',
  last: 'take the last item',
  min: 'take the smallest item',
  max: 'take the largest item',
  not: 'turn true into false, and false into true',
  tostring: 'turn it into a string',
  tonumber: 'turn it into a number',
  to_entries: 'turn the object into a list of key and value pairs',
  from_entries: 'turn a list of key and value pairs into an object',
  '@csv': 'write the array as a line of CSV',
  '@tsv': 'write the array as a tab-separated line',
  '@base64': 'encode it in Base64',
  '@base64d': 'decode it from Base64',
});

/** The argument takes the place of {}. */
const CALLS = table({
  select: 'keep it only if {} is true',
  map: 'apply {} to each item of the array',
  sort_by: 'sort the array by {}',
  group_by: 'group the items of the array by {}',
  unique_by: 'keep one item for each value of {}',
  min_by: 'take the item with the smallest {}',
  max_by: 'take the item with the largest {}',
  has: 'tell whether it has the key {}',
  del: 'delete {}',
  join: 'join the items with {} between them',
  split: 'split the string at {}',
  test: 'tell whether the string matches {}',
});

const STEP = /\.([A-Za-z_]\w*)\??|\.?\["([^"\\]*)"\]|\."([^"\\]*)"|\.?\[(-?\d{0,9})\]\??/y;

/** The stages of a pipeline of simple filters. Anything more is left to the manual. */
export function decodeJq(text: string): Decoded | undefined {
  const pieces: Piece[] = [];
  const phrases: string[] = [];
  for (const { start, end } of stagesOf(text)) {
    const stage = text.slice(start, end);
    const code = stage.trim();
    const phrase = FILTERS.get(code) ?? describePath(code) ?? describeCall(code);
    if (!phrase) return undefined;
    const from = start + stage.length - stage.trimStart().length;
    pieces.push(piece({ start: from, end: from + code.length }, phrase));
    phrases.push(phrase);
  }
  if (phrases.length === 1) return decoded(phrases.join(''), 'jq(1)');
  return decoded('a jq filter: each step hands its results to the next', 'jq(1)', pieces);
}

/** Splits at each | that is outside all brackets and strings. */
function stagesOf(text: string): Span[] {
  const stages = [{ start: 0, end: text.length }];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"?|[()[\]{}]|\|=?/gs)) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    const last = stages.at(-1);
    if (token !== '|' || depth !== 0 || !last) continue;
    last.end = index;
    stages.push({ start: index + 1, end: text.length });
  }
  return stages;
}

function describePath(code: string): string | undefined {
  const steps: string[] = [];
  for (let position = 0; position < code.length; ) {
    const step = code.startsWith('.') ? matchAt(STEP, code, position) : undefined;
    if (!step) return undefined;
    const [whole, name, bracketed, quoted, index] = step;
    const item =
      index === '-1' ? 'the last item' : index === '0' ? 'the first item' : `item ${index} (counting from 0)`;
    steps.push(
      index === undefined
        ? `the key ${quote(name ?? bracketed ?? quoted ?? '')}`
        : index === ''
          ? 'each item'
          : item,
    );
    position += whole.length;
  }
  return steps.length > 0
    ? briefly(`take ${steps.join(', then ')}`, 'follow this path into the data')
    : undefined;
}

function describeCall(code: string): string | undefined {
  if (/^\{[^{}]*\}$/.test(code)) return 'build an object with these keys';
  if (/^\[[^[\]]*(\[\][^[\]]*)?\]$/.test(code)) return 'collect these results into an array';
  const [, name = '', argument = ''] = /^(\w+)\(([^()]*(?:\([^()]*\)[^()]*)?)\)$/.exec(code) ?? [];
  return CALLS.get(name)?.replace('{}', () =>
    /^"[^"]*"$/.test(argument) ? quote(argument.slice(1, -1)) : shorten(argument),
  );
}
