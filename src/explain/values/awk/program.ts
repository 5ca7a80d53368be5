import { quote } from '../../../base/wording.ts';
import { nameCharacter, readEscape } from '../escapes.ts';
import { readRegex } from '../patterns/regex.ts';
import type { Decoded, Piece } from '../pieces.ts';
import { decoded, matchAt, piece, unknownPiece } from '../pieces.ts';
import { briefly, literal, sentence } from '../wording.ts';
import { readExpression } from './expression.ts';
import { asTest, type Reader } from './phrases.ts';
import { readBlock } from './statement.ts';
import { AwkSyntaxError, Tokens } from './tokens.ts';

const SOURCE = 'awk(1)';
const GENERAL = 'for each line, awk runs the rules whose conditions hold';

export function decodeAwk(text: string): Decoded | undefined {
  const functions = new Set(Array.from(text.matchAll(/\bfunction\s+(\w+)/g), (match) => match[1] ?? ''));
  const reader: Reader = { tokens: new Tokens(text), details: [], terms: new Map(), functions };
  const { tokens, details } = reader;
  const steps: Piece[] = [];
  const rules: string[] = [];
  try {
    for (tokens.skip(';', '\n'); !tokens.at(''); tokens.skip(';', '\n')) rules.push(readRule(reader, steps));
  } catch (error) {
    if (!(error instanceof AwkSyntaxError)) throw error;
    const before = [...steps, ...details].filter(({ end }) => end <= error.span.start);
    return decoded('I cannot read it to its end', SOURCE, [
      ...before,
      unknownPiece(error.span, error.message),
    ]);
  }
  if (rules.length === 0) return undefined;
  const summary = briefly(rules.map(sentence).join(' '), GENERAL);
  const saidAll = summary !== GENERAL && steps.length <= 2;
  return decoded(summary, SOURCE, saidAll ? [...reader.terms.values(), ...details] : [...steps, ...details]);
}

function readRule(reader: Reader, steps: Piece[]): string {
  const { tokens } = reader;
  if (tokens.at('{')) return `for each line, ${readBlock(reader, steps)}`;
  const { start } = tokens.next;
  const when = readWhen(reader);
  if (tokens.at('{')) {
    steps.push(piece({ start, end: tokens.end }, `${when}, do what follows`));
    return `${when}, ${readBlock(reader, steps)}`;
  }
  if (!tokens.at(';', '\n', '')) throw tokens.fault('awk expects { or the end of the rule here');
  steps.push(piece({ start, end: tokens.end }, `${when}, print the line (the default action)`));
  return `${when}, print the line`;
}

function readWhen(reader: Reader): string {
  const { tokens } = reader;
  const definition = matchAt(/function\s+(\w+)\s*\([^()]*\)\s*/y, tokens.text, tokens.next.start);
  if (definition) {
    tokens.moveTo(tokens.next.start + definition[0].length);
    return `when the function ${quote(definition[1] ?? '')} is called`;
  }
  if (tokens.at('BEGIN', 'END')) {
    const first = tokens.take().text === 'BEGIN';
    if (!tokens.at('{')) throw tokens.fault('a block in { } must follow');
    return first ? 'before reading any input' : 'after the last line';
  }
  const condition = readExpression(reader);
  if (tokens.accept(',')) return `from when ${asTest(condition)} until ${asTest(readExpression(reader))}`;
  if (/^[1-9]\d*$/.test(condition.value)) return `for every line (${condition.value} is always true)`;
  const firstFile = /^(NR==FNR|FNR==NR)$/.test(
    tokens.text.slice(condition.start, condition.end).replaceAll(' ', ''),
  );
  if (firstFile) return 'while reading the first file (NR equals FNR)';
  return condition.effect && !condition.test
    ? `for each line, ${condition.effect}; if the result is not zero or empty`
    : `when ${asTest(condition)}`;
}

export function decodeAwkSeparator(text: string): Decoded | undefined {
  if (text === '') return undefined;
  if (text === ' ') return decoded('fields are separated by runs of spaces and tabs, as by default', SOURCE);
  const control = readEscape(text, 0, 'c');
  const single =
    control?.end === text.length ? nameCharacter(control.char) : text.length === 1 && literal(text);
  if (single) return decoded(`fields are separated by ${single}`, SOURCE);
  const { phrase, pieces } = readRegex(text, { syntax: 'extended', subject: 'line', host: 'awk' });
  return decoded(`fields are separated by ${phrase}`, SOURCE, pieces);
}
