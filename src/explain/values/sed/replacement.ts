import type { Span } from '../../model.ts';
import { characterAt, nameCharacter, readEscape } from '../escapes.ts';
import type { Piece } from '../pieces.ts';
import { matchAt, piece, unknownPiece } from '../pieces.ts';
import { briefly, literal, table } from '../wording.ts';

export interface ReplacementRules {
  /** How many groups the pattern has. */
  groups: number;
  /** Perl writes $1 and $& where sed writes \1 and &. */
  perl?: boolean;
}

interface Element extends Span {
  kind: 'text' | 'special' | 'fault';
  phrase: string;
}

const CASE_SWITCHES = table({
  U: 'a switch to uppercase',
  L: 'a switch to lowercase',
  E: 'the end of the case switch',
  u: 'a capital for the next character',
  l: 'lowercase for the next character',
});

/** The right-hand side of s///, as a noun and piece by piece. */
export function readReplacement(text: string, rules: ReplacementRules): { phrase: string; pieces: Piece[] } {
  const elements: Element[] = [];
  for (let start = 0; start < text.length; start = elements.at(-1)?.end ?? text.length) {
    const element = readElement(text, start, rules);
    const previous = elements.at(-1);
    if (previous?.kind === 'text' && element.kind === 'text') {
      Object.assign(previous, { end: element.end, phrase: previous.phrase + element.phrase });
    } else {
      elements.push(element);
    }
  }
  const describe = ({ kind, phrase }: Element): string => (kind === 'text' ? literal(phrase) : phrase);
  const faulty = elements.some(({ kind }) => kind === 'fault');
  const pieces = elements
    .filter(({ kind }) => kind === 'fault' || (kind === 'special' && elements.length > 1))
    .map((each) => (each.kind === 'fault' ? unknownPiece : piece)(each, each.phrase));
  const joined = elements.map(describe).join(' + ');
  const phrase = briefly(joined.replace(/^a switch to (\w+) \+ ([^+]*)$/, '$2 in $1'), 'the new text');
  return { phrase: faulty ? 'the new text' : phrase, pieces };
}

function readElement(text: string, start: number, { groups, perl }: ReplacementRules): Element {
  const reference = matchAt(perl ? /\$(&)|[$\\](\d)|\$\{(\d)\}/y : /(&)|\\(\d)/y, text, start);
  if (reference) {
    const span = { start, end: start + reference[0].length };
    const group = Number(reference[2] ?? reference[3] ?? 0);
    if (group > groups) return { ...span, kind: 'fault', phrase: `the pattern has no group ${group}` };
    return { ...span, kind: 'special', phrase: group ? `the text of group ${group}` : 'the matched text' };
  }
  const variable = perl ? matchAt(/\$(?:\w+(?:\{\w+\})?|\{\w+\})/y, text, start)?.[0] : undefined;
  if (variable) return { start, end: start + variable.length, kind: 'special', phrase: `Perl's ${variable}` };
  const control = readEscape(text, start, perl ? 'c' : 'sed');
  if (control) return { start, end: control.end, kind: 'special', phrase: nameCharacter(control.char) };
  const from = text[start] === '\\' && start + 1 < text.length ? start + 1 : start;
  const char = characterAt(text, from);
  const caseSwitch = from > start ? CASE_SWITCHES.get(char) : undefined;
  return {
    start,
    end: from + char.length,
    kind: caseSwitch ? 'special' : 'text',
    phrase: caseSwitch ?? char,
  };
}
