import { list } from '../../../base/wording.ts';
import type { Span } from '../../model.ts';
import type { Decoded, Piece } from '../pieces.ts';
import { type Decoder, decoded, piece, unknownPiece } from '../pieces.ts';
import { briefly, literal } from '../wording.ts';
import { plural } from './bracket.ts';
import { type Dialect, readToken, type Token } from './regex-tokens.ts';
import { describeSequence, type Item, repeated } from './regex-wording.ts';

export interface ParsedRegex {
  /** What it matches, as a noun: `"#" at the start of the line`. */
  phrase: string;
  /** Set where the expression is plain text. */
  plain?: string;
  groups: number;
  pieces: Piece[];
}

interface Group {
  start: number;
  number?: number;
  role?: string;
  branches: Item[][];
}

const GENERAL = 'the pattern';
const SYNTAX_NAMES = { basic: 'basic', extended: 'extended', perl: 'Perl-style', emacs: 'Emacs-style' };

export function regexDecoder(dialect: Dialect, source: string): Decoder {
  return (text) => {
    const { phrase, plain, pieces } = readRegex(text, dialect);
    const name = `${SYNTAX_NAMES[dialect.syntax]} regular expression`;
    if (pieces.some(({ known }) => !known))
      return decoded(`this ${name} has a doubtful part`, source, pieces);
    if (dialect.subject === 'path' && phrase !== GENERAL) {
      return decoded(`matches a whole path made of ${phrase}`, source, plain === undefined ? pieces : []);
    }
    if (text === '') return decoded(`an empty pattern matches every ${dialect.subject}`, source);
    if (plain !== undefined) return decoded(`matches ${phrase}${plainOperators(text, dialect)}`, source);
    const summary = phrase === GENERAL ? `a pattern (${name})` : `matches ${phrase}`;
    return decoded(summary + plainOperators(text, dialect), source, pieces);
  };
}

export function decodeFixedString(text: string): Decoded {
  if (text === '') return decoded('an empty string matches every line', 'grep(1)');
  const strings = list(text.split('\n').map(literal), 'or');
  return decoded(`matches exactly ${strings}: no character is special`, 'grep(1)');
}

function plainOperators(text: string, { syntax }: Dialect): string {
  const found = syntax === 'basic' && /(?<=[\w\])])[|+?]/.exec(text.replace(/\[[^\]]{0,80}\]/g, 'x'))?.[0];
  return found
    ? `. In a basic regular expression ${found} is a plain character; the operator is \\${found}`
    : '';
}

export function readRegex(text: string, dialect: Dialect): ParsedRegex {
  const pieces: Piece[] = [];
  const outer: Group[] = [];
  let group: Group = { start: 0, branches: [[]] };
  let groups = 0;
  for (let start = 0; start < text.length; ) {
    const items = group.branches.at(-1) ?? [];
    const token = inContext(readToken(text, start, dialect), {
      text,
      start,
      items,
      dialect,
      depth: outer.length,
    });
    const span = { start, end: token.end };
    if (token.kind === 'open') {
      outer.push(group);
      group = {
        start,
        role: token.role,
        number: token.role === undefined ? ++groups : undefined,
        branches: [[]],
      };
    } else if (token.kind === 'close') {
      const item = closeGroup(group, token.end, dialect, pieces);
      group = outer.pop() ?? group;
      group.branches.at(-1)?.push(item);
    } else if (token.kind === 'or') {
      pieces.push(piece(span, 'or'));
      group.branches.push([]);
    } else if (token.kind === 'reference' && token.group > groups) {
      items.push({ ...span, kind: 'fault', one: `there is no group ${token.group} to refer to` });
    } else {
      addItem(items, token, span, dialect);
    }
    start = token.end;
  }
  for (const parent of outer.reverse()) {
    describeBranches(group, dialect, pieces);
    pieces.push(unknownPiece({ start: group.start, end: text.length }, 'this group is never closed'));
    group = parent;
  }
  const phrase = describeBranches(group, dialect, pieces);
  const [only, ...others] = group.branches.flat();
  const plain = others.length === 0 && group.branches.length === 1 ? only?.text : undefined;
  return { phrase: pieces.every(({ known }) => known) ? phrase : GENERAL, plain, groups, pieces };
}

interface Context {
  text: string;
  start: number;
  items: Item[];
  dialect: Dialect;
  depth: number;
}

/** Several operators are plain characters where they have nothing to work on. */
function inContext(token: Token, { text, start, items, dialect, depth }: Context): Token {
  const { end } = token;
  if (token.kind === 'set' || (token.kind === 'character' && token.char !== '\n')) return token;
  const plain: Token = { kind: 'character', end, char: text.slice(start, end).replace(/^\\/, '') };
  const basic = dialect.syntax === 'basic' || dialect.syntax === 'emacs';
  if (token.kind === 'start' && basic && items.length > 0) return plain;
  if (token.kind === 'end' && basic && !/^(\\[)|]|$)/.test(text.slice(end, end + 2))) return plain;
  if (token.kind === 'close' && depth === 0) {
    return dialect.syntax === 'extended' ? plain : { kind: 'fault', end, reason: 'no group is open here' };
  }
  if (token.kind === 'repeat' && (items.at(-1)?.kind ?? 'start') === 'start') {
    return basic
      ? plain
      : { kind: 'fault', end, reason: 'there is nothing before this to repeat. For any text, write .*' };
  }
  if (token.kind === 'character' && !dialect.host && dialect.subject === 'line') {
    return { kind: 'or', end };
  }
  return token;
}

function addItem(items: Item[], token: Token, { start, end }: Span, { subject }: Dialect): void {
  const previous = items.at(-1);
  if (token.kind === 'character') {
    const last = { start, char: token.char };
    if (previous?.kind === 'text') Object.assign(previous, { end, text: previous.text + token.char, last });
    else items.push({ start, end, kind: 'text', one: '', text: token.char, last });
  } else if (token.kind === 'repeat') {
    const item = takeRepeated(items);
    if (item?.kind === 'fault') items.push(item);
    else if (item)
      items.push({
        start: item.start,
        end,
        kind: 'atom',
        label: item.label,
        one: repeated(item, token),
      });
  } else if (token.kind === 'set') {
    items.push({ start, end, kind: 'atom', one: token.noun.one, many: token.noun.many });
  } else if (token.kind === 'reference') {
    items.push({ start, end, kind: 'atom', one: `the same text that group ${token.group} matched` });
  } else if (token.kind === 'assertion' || token.kind === 'fault') {
    items.push({ start, end, kind: token.kind, one: token.kind === 'fault' ? token.reason : token.phrase });
  } else if (token.kind === 'start' || token.kind === 'end') {
    items.push({ start, end, kind: token.kind, one: `the ${token.kind} of the ${subject}` });
  }
}

function takeRepeated(items: Item[]): Item | undefined {
  const item = items.pop();
  if (!item?.last || item.text === undefined) return item;
  const { start, char } = item.last;
  if (start > item.start)
    items.push({ ...item, kind: 'atom', end: start, one: literal(item.text.slice(0, -char.length)) });
  const one = /[\uf700-\uf77f]/.test(char) ? 'its last character' : literal(char);
  return {
    start,
    end: item.end,
    kind: 'atom',
    one,
    many: one.startsWith('a') ? plural(one) : undefined,
  };
}

function closeGroup(group: Group, end: number, dialect: Dialect, pieces: Piece[]): Item {
  const parts = group.branches.flat();
  const simple = parts.length === 1 && group.branches.length === 1;
  // The group's own piece says all there is to say about a single part.
  const inner = describeBranches(
    group,
    dialect,
    simple && parts[0]?.kind !== 'fault' && !parts[0]?.label ? [] : pieces,
  );
  const phrase = inner === GENERAL ? 'a group' : simple ? inner : `(${inner})`;
  const span = { start: group.start, end };
  if (group.role) return { ...span, kind: 'assertion', one: `${group.role} ${phrase}` };
  return { ...span, kind: 'atom', one: phrase, label: group.number ? `group ${group.number}: ` : undefined };
}

function describeBranches({ branches }: Group, dialect: Dialect, pieces: Piece[]): string {
  for (const item of branches.flat()) {
    if (item.kind === 'text') item.one = literal(item.text ?? '');
    const own = /^"[^"]*"( \(once.*)?$/.test(item.one) ? `the text ${item.one}` : item.one;
    const bare = item.label ? item.label + own.replace(/^\((.*)\)$/, '$1') : own;
    pieces.push(item.kind === 'fault' ? unknownPiece(item, own) : piece(item, bare));
  }
  const phrases = branches.map((items) => describeSequence(items, dialect));
  return briefly(
    phrases.some((each) => each.includes(', ')) ? phrases.join('; or ') : list(phrases, 'or'),
    GENERAL,
  );
}
