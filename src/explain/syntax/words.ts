import type { AnsiCQuotedPart, Assignment, HereDocBody, Word as WordNode, WordPart } from 'unbash';
import { shorten } from '../../base/wording.ts';
import { BASH } from '../../manuals/manuals.ts';
import { maskedText } from '../details.ts';
import { add, type Scope } from '../draft.ts';
import type { Char, Expansion, Word } from '../model.ts';
import { decodeValue } from '../values/languages.ts';
import { slice, spanOf } from '../word.ts';
import { describeBraces, wordsMade } from './braces.ts';
import { computedExpansion, describeExpansion, expandAll } from './expansions.ts';
import { describeHistory, HISTORY } from './history.ts';
import { describeQuotes } from './quoting.ts';
import { place, type Range, type Reader, say } from './reader.ts';

/** Only an argument has its globs and braces expanded. */
type Use = 'argument' | 'value';

interface WordBuilder {
  reader: Reader;
  scope: Scope;
  use: Use;
  text: string;
  chars: Char[];
  /** The first quote or backslash. */
  quote?: Range;
  braces: { from: number; to: number }[];
}

function copy(builder: WordBuilder, { pos, end }: Range, quoted: boolean, expansion?: Expansion): void {
  const { source } = builder.reader;
  builder.text += source.text.slice(pos, end);
  for (const char of source.chars.slice(pos, end)) {
    builder.chars.push({ start: char.start, end: char.end, quoted, expansion: expansion ?? char.expansion });
  }
}

function copyAs(
  builder: WordBuilder,
  range: Range,
  kind: Expansion['kind'],
  explanation?: string,
): Expansion {
  const { reader } = builder;
  const expansion = { kind, quoted: false, invocations: [], ...place(reader, range) };
  copy(builder, range, false, expansion);
  if (explanation) reader.later.push(() => say(reader, range, 'expansion', explanation));
  return expansion;
}

function copyUnescaped(builder: WordBuilder, { pos, end }: Range, quoted: boolean): void {
  const { reader } = builder;
  let from = pos;
  for (const { index } of reader.text.slice(pos, end).matchAll(quoted ? /\\[$`"\\\n]/g : /\\./gs)) {
    const at = pos + index;
    copy(builder, { pos: from, end: at }, quoted);
    from = at + 2;
    if (reader.text[at + 1] === '\n') continue;
    builder.quote ??= { pos: at, end: at + 1 };
    builder.text += reader.source.text.charAt(at + 1);
    builder.chars.push({ ...place(reader, { pos: at, end: from }), quoted: true });
  }
  copy(builder, { pos: from, end }, quoted);
}

function describeTilde(user: string): string {
  if (user === '+') return 'The current directory.';
  if (user === '-') return 'The previous working directory.';
  return user ? `The home directory of the user ${shorten(user)}.` : 'Your home directory.';
}

function copyLiteral(builder: WordBuilder, range: Range, quoted: boolean): void {
  const { reader, scope } = builder;
  const text = reader.text.slice(range.pos, range.end);
  let { pos } = range;
  const startsValue = builder.use === 'value' && builder.text.endsWith('=');
  const tilde = !quoted && (builder.text === '' || startsValue) && /^~([\w.-]*|\+)(?=[/:]|$)/.exec(text);
  if (tilde) {
    copyAs(builder, { pos, end: pos + tilde[0].length }, 'tilde', describeTilde(tilde[1] ?? ''));
    pos += tilde[0].length;
  }
  for (const match of scope.interactive && text.includes('!') ? text.matchAll(HISTORY) : []) {
    if (match[0] === '!') continue;
    const found = { pos: range.pos + match.index, end: range.pos + match.index + match[0].length };
    copyUnescaped(builder, { pos, end: found.pos }, quoted);
    copyAs(builder, found, 'history', describeHistory(match));
    pos = found.end;
  }
  copyUnescaped(builder, { pos, end: range.end }, quoted);
}

const ANSI_C_UNIT = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[0-7]{1,3}|c.|[abeEfnrtv\\'"?])|./gs;

function copyAnsiC(builder: WordBuilder, node: AnsiCQuotedPart): void {
  const units = [...node.text.slice(2, -1).matchAll(ANSI_C_UNIT)];
  builder.text += node.value;
  for (let at = 0; at < node.value.length; at++) {
    const unit = units.length === node.value.length ? units[at] : undefined;
    const pos = node.pos + 2 + (unit?.index ?? 0);
    builder.chars.push({
      ...place(builder.reader, unit ? { pos, end: pos + unit[0].length } : node),
      quoted: true,
    });
  }
}

function copyPart(builder: WordBuilder, node: WordPart, quoted: boolean): void {
  const { reader, scope } = builder;
  const expansion = computedExpansion(reader, node, quoted);
  if (expansion) {
    copy(builder, node, quoted, expansion);
    reader.later.push(() => describeExpansion(reader, node, expansion, scope));
  } else if (node.type === 'Literal') copyLiteral(builder, node, quoted);
  else if (node.type === 'SingleQuoted') {
    builder.quote ??= { pos: node.pos, end: node.pos + 1 };
    copy(builder, { pos: node.pos + 1, end: Math.min(node.end, node.pos + 1 + node.value.length) }, true);
  } else if (node.type === 'AnsiCQuoted') {
    builder.quote = { pos: node.pos, end: node.pos + 2 };
    copyAnsiC(builder, node);
  } else if (node.type === 'DoubleQuoted' || node.type === 'LocaleString') {
    const pos = node.pos + node.text.indexOf('"');
    builder.quote ??= { pos, end: pos + 1 };
    for (const part of node.parts) copyPart(builder, part, true);
  } else copyPattern(builder, node);
}

function copyPattern(builder: WordBuilder, node: WordPart): void {
  const { reader, scope } = builder;
  const from = builder.text.length;
  if (builder.use === 'value') copy(builder, node, false);
  else if (node.type !== 'BraceExpansion') copyAs(builder, node, 'glob');
  else if (wordsMade(node.text)) {
    copyAs(builder, node, 'brace').words = wordsMade(node.text);
    builder.braces.push({ from, to: builder.text.length });
  } else copy(builder, node, false);
  if ('parts' in node) reader.later.push(() => expandAll(reader, node.parts, scope));
}

function describeGlob(word: Word): string {
  const pattern = maskedText(word).replace(/[*?[\\]/g, (char, at: number) =>
    word.chars[at]?.quoted ? `\\${char}` : char,
  );
  return (
    decodeValue('glob', pattern)?.summary ??
    'A glob: the shell replaces it with the names of the files that match.'
  );
}

function finish(builder: WordBuilder, range: Range): Word {
  const { reader, text, chars, quote, braces } = builder;
  const word = { text, chars, ...place(reader, range) };
  const expansion = (explanation: string, from: number, to: number): void =>
    add(reader.draft, spanOf(word, from, to), { kind: 'expansion', explanation, source: BASH });
  reader.later.push(() => {
    const quoting = quote && describeQuotes(reader.text.charAt(quote.pos), word);
    if (quoting) say(reader, quote, 'detail', quoting);
    const isGlob = ({ expansion }: Char): boolean => expansion?.kind === 'glob';
    if (chars.some(isGlob) && /[*?[(]/.test(reader.text.slice(range.pos, range.end))) {
      add(reader.draft, word, { kind: 'expansion', explanation: describeGlob(word), source: BASH });
    }
    for (const { from, to } of braces) {
      const [before, after] = braces.length === 1 ? [text.slice(0, from), text.slice(to)] : ['', ''];
      expansion(describeBraces(before, slice(word, from, to).text, after), from, to);
    }
  });
  return word;
}

function copyWord(builder: WordBuilder, node: WordNode): void {
  if (!node.parts) copyLiteral(builder, node, false);
  for (const part of node.parts ?? []) copyPart(builder, part, false);
}

/** Removes a word's quotes, and sees to it that its expansions get explained. */
export function readWord(reader: Reader, node: WordNode | Assignment, scope: Scope, use: Use): Word {
  const builder: WordBuilder = { reader, scope, use, text: '', chars: [], braces: [] };
  if (node.type === 'Word') copyWord(builder, node);
  else {
    const { value, index } = node;
    builder.use = 'value';
    copy(builder, { pos: node.pos, end: value.pos }, false);
    reader.later.push(() => expandAll(reader, index?.parts, scope));
    if (value.type === 'Word') copyWord(builder, value);
    else {
      copy(builder, value, false);
      for (const element of value.elements) readWord(reader, element, scope, 'argument');
    }
  }
  return finish(builder, node);
}

/** The text of a here-document, which expands much as if it stood in double quotes. */
export function readBody(reader: Reader, body: HereDocBody, scope: Scope): Word {
  const builder: WordBuilder = { reader, scope, use: 'value', text: '', chars: [], braces: [] };
  if (!body.parts) copy(builder, body, true);
  for (const part of body.parts ?? []) copyPart(builder, part, true);
  return { text: builder.text, chars: builder.chars, ...place(reader, body) };
}
