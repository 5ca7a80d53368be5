import { list, quote } from '../../../base/wording.ts';
import type { Span } from '../../model.ts';
import { characterAt } from '../escapes.ts';
import type { Piece } from '../pieces.ts';
import { type Decoder, decoded, matchAt, piece, unknownPiece } from '../pieces.ts';
import { briefly, literal, table } from '../wording.ts';
import { readBracket } from './bracket.ts';

/** `shell` expands file names; `name` and `path` are matched by a program, and in `path` * crosses slashes. */
type Use = 'shell' | 'name' | 'path';

interface Element extends Span {
  kind: 'text' | 'star' | 'other' | 'fault';
  /** For text, the characters themselves. */
  phrase: string;
}

const SUBJECTS = { shell: 'existing names', name: 'names', path: 'anything' };

const EXTENDED = table({
  '?': 'optionally',
  '*': 'zero or more of',
  '+': 'one or more of',
  '@': 'one of',
  '!': 'anything but',
});

export function globDecoder(use: Use, anyCase = false): Decoder {
  return (text) => {
    const elements = readGlob(text, use);
    if (elements.length === 0) return undefined;
    const usual = usualShape(elements, use);
    const phrase =
      usual ??
      (elements.some(({ kind }) => kind === 'fault')
        ? 'of this shape'
        : briefly(`made of ${elements.map(describe).join(', then ')}`, 'of this shape'));
    const hidden =
      use === 'shell' && /(^|\/)[*?][^/]*$/.test(text.slice(-200)) ? ', hidden ones left out' : '';
    const subject = use === 'shell' && text.includes('/') ? 'existing paths' : SUBJECTS[use];
    const lead = use === 'shell' ? 'the shell replaces this with' : 'matches';
    const plain = usual !== undefined && elements.every(({ kind }) => kind === 'text' || kind === 'star');
    return decoded(
      `${lead} ${whole(elements, use, subject, phrase)}${hidden}${anyCase ? ', in upper or lower case' : ''}`,
      'glob(7)',
      plain ? [] : elements.map(toPiece),
    );
  };
}

function whole(elements: Element[], use: Use, subject: string, phrase: string): string {
  const [first] = elements;
  if (elements.length === 1 && first?.kind === 'text') return `exactly ${literal(first.phrase)}`;
  if (elements.length === 1 && first?.kind === 'star') {
    return { shell: 'every name in the current folder', name: 'every name', path: 'anything' }[use];
  }
  return `${phrase.startsWith('in ') ? 'the names' : subject} ${phrase}`;
}

/** The everyday shapes, in everyday words. */
function usualShape(elements: Element[], use: Use): string | undefined {
  const [first = '', second = ''] = elements
    .filter(({ kind }) => kind === 'text')
    .map(({ phrase }) => phrase);
  const shape = elements.map(({ kind }) => ({ text: 't', star: '*', other: '?', fault: '?' })[kind]).join('');
  if (use === 'shell' && shape.startsWith('t*') && first.endsWith('/') && !second.includes('/')) {
    if (shape === 't*') return `in ${quote(first)}`;
    if (shape === 't*t') return `in ${quote(first)} ending in ${literal(second)}`;
  }
  if (use === 'shell' && shape === '*t' && first === '/') return 'of the folders here';
  if (use === 'shell' && (shape.startsWith('*') ? first : second).includes('/')) return undefined;
  return table({
    t: '',
    '*': '',
    '*t': `ending in ${literal(first)}`,
    't*': `starting with ${literal(first)}`,
    '*t*': `containing ${literal(first)}`,
    't*t': `starting with ${literal(first)} and ending in ${literal(second)}`,
  }).get(shape);
}

function describe({ kind, phrase }: Element): string {
  return kind === 'text' ? literal(phrase) : phrase;
}

function toPiece(element: Element): Piece {
  if (element.kind === 'fault') return unknownPiece(element, element.phrase);
  const phrase = describe(element);
  if (element.kind === 'star') return piece(element, `${phrase}, even none`);
  return piece(element, element.kind === 'text' && phrase.startsWith('"') ? `the text ${phrase}` : phrase);
}

function readGlob(text: string, use: Use): Element[] {
  const elements: Element[] = [];
  let bracketsClose = true;
  for (let start = 0; start < text.length; ) {
    const opens: boolean = bracketsClose && text[start] === '[';
    const bracket = opens ? readBracket(text, start, { negators: '!^', backslash: 'escapes' }) : undefined;
    if (opens && !bracket) bracketsClose = false;
    const element: Element = bracket
      ? {
          start,
          end: bracket.end,
          kind: bracket.fault ? 'fault' : 'other',
          phrase: bracket.fault ?? bracket.one,
        }
      : readElement(text, start, use);
    const previous = elements.at(-1);
    if (previous?.kind === 'text' && element.kind === 'text') {
      Object.assign(previous, { end: element.end, phrase: previous.phrase + element.phrase });
    } else {
      elements.push(element);
    }
    start = element.end;
  }
  return elements;
}

function readElement(text: string, start: number, use: Use): Element {
  const extended = use === 'name' ? undefined : matchAt(/([?*+@!])\(([^()]{0,200})\)/y, text, start);
  if (extended) {
    const phrase = `${EXTENDED.get(extended[1] ?? '')} ${list((extended[2] ?? '').split('|').map(quote), 'or')}`;
    return {
      start,
      end: start + extended[0].length,
      kind: 'other',
      phrase: `${phrase} (needs Bash's extglob)`,
    };
  }
  const run = matchAt(/\*+|\?+/y, text, start)?.[0];
  if (run) {
    const span = { start, end: start + run.length };
    if (run === '**' && use === 'shell') {
      return { ...span, kind: 'other', phrase: 'any text (folders at any depth, if globstar is on)' };
    }
    if (run.startsWith('*')) return { ...span, kind: 'star', phrase: 'any text' };
    return {
      ...span,
      kind: 'other',
      phrase: run === '?' ? 'any one character' : `any ${run.length} characters`,
    };
  }
  const from = text[start] === '\\' && start + 1 < text.length ? start + 1 : start;
  const char = characterAt(text, from);
  return { start, end: from + char.length, kind: 'text', phrase: char };
}
