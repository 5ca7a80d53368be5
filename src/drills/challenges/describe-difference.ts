import { count, cut } from '../../base/wording.ts';
import type { Difference } from './difference.ts';
import { likelyMistake } from './likely-mistake.ts';

const LINES_SHOWN = 5;
const LONGEST_LINE = 120;
const CONTEXT = 20;

/** Makes every character visible that a reader could miss. A single space between words needs no mark. */
export function marked(line: string): string {
  if (!line) return '(an empty line)';
  return cut(line, LONGEST_LINE)
    .replace(/^ +| +$| {2,}/g, (spaces) => '·'.repeat(spaces.length))
    .replaceAll('\t', '→')
    .replace(/(?! )[\p{C}\p{Z}]/gu, (character) => {
      const point = character.codePointAt(0) ?? 0;
      return point < 32
        ? String.fromCodePoint(0x2400 + point)
        : `<U+${point.toString(16).toUpperCase().padStart(4, '0')}>`;
    });
}

function sample(label: string, lines: string[]): string[] {
  const rest = lines.length - LINES_SHOWN;
  const shown = lines.slice(0, LINES_SHOWN).map((line) => `${label} ${marked(line)}`);
  return rest > 0 ? [...shown, `${label} (and ${rest} more)`] : shown;
}

/** Where two long lines start alike, what tells them apart would be cut off. This drops their start instead. */
function fromFork(a: string, b: string): (line: string) => string {
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared += 1;
  const start = shared < LONGEST_LINE - CONTEXT ? '' : a.slice(0, shared - CONTEXT);
  return (line) => (start && line.startsWith(start) ? `…${line.slice(start.length)}` : line);
}

interface Description {
  path?: string;
  /** It follows the path, if there is one. */
  sentence: string;
  lines: string[];
}

function describedLines(difference: Difference & { kind: 'lines' }): Description {
  const { missing, extra, right, line, isReport } = difference;
  const shortened = fromFork(missing[0] ?? '', extra[0] ?? '');
  const mistake = isReport ? undefined : likelyMistake(missing, extra, right);
  const value = ([only]: string[]): string => (only === undefined ? 'empty' : `"${marked(shortened(only))}"`);
  if (right.length === 0 && missing.length <= 1 && extra.length <= 1) {
    const wanted = isReport && missing.length === 0 ? 'there should be none' : `should be ${value(missing)}`;
    return { sentence: `is ${value(extra)}, but ${wanted}. ${mistake ?? ''}`.trim(), lines: [] };
  }
  const lines = [...sample('missing:', missing.map(shortened)), ...sample('extra:  ', extra.map(shortened))];
  if (right.length + extra.length === 0) {
    return { sentence: `is empty, but should have ${count(missing.length, 'line')}.`, lines };
  }
  const faults = [
    missing.length > 0 && `lacks ${count(missing.length, 'line')}`,
    extra.length > 0 && `has ${count(extra.length, 'line')} that should not be there`,
  ];
  const place = line && !isReport ? `The first difference is in line ${line}.` : '';
  return { sentence: `${faults.filter(Boolean).join(' and ')}. ${mistake ?? place}`.trim(), lines };
}

function describedOrder({ line, expected, got, reversed }: Difference & { kind: 'order' }): Description {
  const shortened = fromFork(expected, got);
  return {
    sentence: `has the right lines in ${reversed ? 'reverse order' : `the wrong order, from line ${line}`}.`,
    lines: [`wanted: ${marked(shortened(expected))}`, `yours:  ${marked(shortened(got))}`],
  };
}

export function described(difference: Difference): Description {
  const path = difference.path && marked(difference.path);
  if (difference.kind === 'fact') return { path, sentence: difference.text, lines: [] };
  const { sentence, lines } =
    difference.kind === 'order' ? describedOrder(difference) : describedLines(difference);
  return { path, sentence: path ? sentence : `${marked(difference.what)} ${sentence}`, lines };
}

export function inPlainText(differences: Difference[]): string {
  const texts = differences.slice(0, LINES_SHOWN).map(described);
  return texts
    .flatMap(({ path, sentence, lines }) => [path ? `${path} ${sentence}` : sentence, ...lines])
    .join('\n');
}
