import type { Pair } from './align.ts';
import type { Values } from './entry.ts';
import { escapeRegex, fitsPlaceholder, PLACEHOLDER, placeholdersIn, shapeOf } from './placeholders.ts';
import type { Template } from './template.ts';
import { isChatter } from './words.ts';

/** Gap patterns see no more than this, so their work has a fixed bound. */
const LONGEST_VALUE = 240;
const QUOTES = '\'"`‘’“”«»';
const QUOTE = new RegExp(`[${QUOTES}]`, 'g');
const QUOTED = new RegExp(`^[${QUOTES}](.+)[${QUOTES}]$`);
/** Punctuation that programs print beside a value, and that people leave out. */
const MARKS = [/^:/, /:\s*$/, /->/];

/** Which of a gap's two neighbouring words were found. */
type Side = 'both' | 'before' | 'after';

function gapPattern(gap: string, side: Side): RegExp {
  const pieces = gap.split(PLACEHOLDER).filter((_, at) => at % 3 === 0);
  const marks = pieces.map((piece) => [...piece.replace(QUOTE, '').replace(/\s/g, '')].map(escapeRegex));
  const optional = (at: number): string =>
    marks
      .at(at)
      ?.map((mark) => `(?:${mark} ?)?`)
      .join('') ?? '';
  const anyValue = `([${QUOTES}][^${QUOTES}]+[${QUOTES}]|${side === 'both' ? '.+?' : '\\S+?'})`;
  const separators = marks.slice(1, -1).map((mark) => (mark.length > 0 ? ` ?${mark.join(' ?')} ?` : ' '));
  const start = side === 'after' ? '(?<=^|[ (]|[\'"`‘“])' : `^ ?${optional(0)}`;
  const end = side === 'before' ? `${optional(-1)}[.,:;?!]*(?= |$)` : ` ?${optional(-1)} ?$`;
  const values = placeholdersIn(gap).map(
    (name, at) => (separators[at - 1] ?? '') + (shapeOf(name) === 'number' ? '([0-9]+)' : anyValue),
  );
  return new RegExp(start + values.join('') + end);
}

const patterns = new Map<string, RegExp>();

function readGap(gap: string, side: Side, between: string): string[] {
  const key = side + gap;
  const pattern = patterns.get(key) ?? gapPattern(gap, side);
  patterns.set(key, pattern);
  return pattern.exec(between.replace(/\s+/g, ' '))?.slice(1) ?? [];
}

/** Without its own quotes, and without one that belongs to a quotation of the whole message. */
function unquote(raw: string): string {
  if (raw.startsWith("$'")) return raw;
  return (QUOTED.exec(raw)?.[1] ?? raw).replace(/^['"`‘“]+|['"`’”][.,?!'"`’”]*$/g, '');
}

/** Beside a retyped message stands the writer's own sentence, which holds no value. */
function isCredible(name: string, raw: string, gap: string, between: string): boolean {
  if (QUOTED.test(raw) || shapeOf(name) === 'symbol') return true;
  if (isChatter(unquote(raw))) return false;
  const marks = MARKS.filter((mark) => mark.test(gap));
  const printed = marks.length === 0 || marks.some((mark) => mark.test(between));
  return printed
    ? !/ .* .* /.test(raw) || shapeOf(name) === 'text'
    : !raw.includes(' ') && (name === 'command' || /[/.]\w/.test(raw));
}

function fitsGlobs(value: string, globs: string): boolean {
  const source = globs.split('|').map((glob) => glob.split('*').map(escapeRegex).join('.*'));
  return new RegExp(`^(?:${source.join('|')})$`, 'i').test(value);
}

function textOfGap(text: string, left?: Pair, right?: Pair): [Side, string] {
  const [start, end] = [left?.word.end ?? 0, right?.word.start ?? 0];
  if (left && right) return ['both', end - start > LONGEST_VALUE ? '' : text.slice(start, end)];
  if (left) return ['before', /^:?\s*[^\n]*/.exec(text.slice(start, start + LONGEST_VALUE))?.[0] ?? ''];
  const before = text.slice(Math.max(end - LONGEST_VALUE, 0), end).replace(/:\s+$/, ': ');
  return ['after', right ? before.slice(before.lastIndexOf('\n') + 1) : ''];
}

export interface ReadValues {
  values: Values;
  /** How many were held to a glob. */
  constrained: number;
  /** Whether one has quotes or punctuation around it, as in a printed message. */
  delimited: boolean;
}

/** Nothing if a value does not fit its glob. */
export function readValues({ gaps }: Template, chain: Pair[], text: string): ReadValues | undefined {
  const values: Values = {};
  let constrained = 0;
  let delimited = false;
  for (const [at, gap] of gaps.entries()) {
    if (!gap.includes('{')) continue;
    const [left, right] = [at - 1, at].map((wanted) => chain.find(({ index }) => index === wanted));
    const [side, between] = textOfGap(text, left, right);
    const found = readGap(gap, side, between);
    for (const [place, [, name = '', globs]] of [...gap.matchAll(PLACEHOLDER)].entries()) {
      const raw = found[place] ?? '';
      const value = unquote(raw);
      if (globs && !fitsGlobs(value, globs)) return undefined;
      if (globs) constrained += 1;
      if (!fitsPlaceholder(name, value) || !(globs || isCredible(name, raw, gap, between))) continue;
      values[name] ??= value;
      delimited ||= QUOTED.test(raw) || MARKS.some((mark) => mark.test(gap) && mark.test(between));
    }
  }
  return { values, constrained, delimited };
}
