import { count, ordinal, quote, shorten } from '../../../base/wording.ts';
import type { Span } from '../../model.ts';
import { nameCharacter, readEscape } from '../escapes.ts';
import { readRegex } from '../patterns/regex.ts';
import { type Field, field, piece, shifted, unknownPiece } from '../pieces.ts';
import { readDelimited } from '../sed/delimited.ts';
import { literal } from '../wording.ts';
import { ASSIGNMENTS, FUNCTIONS, KEYWORDS, VARIABLES } from './builtins.ts';
import { assignment, asTest, combine, type Expression, joined, type Reader } from './phrases.ts';

const LEVELS = [
  ['||'],
  ['&&'],
  ['in'],
  ['~', '!~'],
  ['<', '<=', '==', '!=', '>', '>='],
  ['|'],
  [' '],
  ['+', '-'],
  ['*', '/', '%'],
  [],
  ['^', '**'],
];
const BINDINGS = new Map(
  LEVELS.flatMap((operators, level) => operators.map((each) => [each, level + 1] as const)),
);
const UNARY = 10;
const NAME = /^[A-Za-z_\uf700-\uf77f]/;

export function readExpression(reader: Reader): Expression {
  const { tokens } = reader;
  return tokens.nested(() => {
    const left = readBinary(reader, 1);
    if (ASSIGNMENTS.has(tokens.next.text)) {
      const operator = tokens.take().text;
      const right = readExpression(reader);
      return joined(reader, left, assignment(operator, left, right));
    }
    if (!tokens.accept('?')) return left;
    const yes = readExpression(reader);
    tokens.expect(':');
    const no = readExpression(reader);
    return joined(reader, left, { value: `(${yes.value} if ${asTest(left)}, otherwise ${no.value})` });
  });
}

export function readList(reader: Reader): Expression[] {
  const members = [readExpression(reader)];
  while (reader.tokens.accept(',')) {
    reader.tokens.skip('\n');
    members.push(readExpression(reader));
  }
  return members;
}

function nextOperator({ tokens, printing }: Reader): string {
  const { text } = tokens.next;
  if (printing && (text === '>' || text === '|')) return '';
  const startsValue = /^[\d"$(]|^\.\d/.test(text) || (NAME.test(text) && !KEYWORDS.has(text));
  return startsValue ? ' ' : text;
}

function readBinary(reader: Reader, loosest: number): Expression {
  let left = readUnary(reader);
  for (;;) {
    const operator = nextOperator(reader);
    const binding = BINDINGS.get(operator) ?? 0;
    if (binding < loosest) return left;
    if (operator !== ' ') reader.tokens.take();
    if (binding <= 2) reader.tokens.skip('\n');
    const right = readBinary(reader, binding + 1);
    left = joined(reader, left, { ...combine(operator, binding, left, right), binding });
  }
}

function readUnary(reader: Reader): Expression {
  const { tokens } = reader;
  if (!tokens.at('!', '-', '+', '++', '--')) return readPostfix(reader);
  const operator = tokens.take();
  const operand = tokens.nested(() => readBinary(reader, UNARY));
  if (operator.text === '!') {
    const test =
      operand.opposite ??
      (operand.test ? `it is not so that ${operand.test}` : `${operand.value} is zero or empty`);
    return joined(reader, operator, { value: `whether ${test}`, test, opposite: asTest(operand) });
  }
  if (operator.text.length === 1)
    return joined(reader, operator, {
      value: operator.text === '-' ? `minus ${operand.value}` : operand.value,
    });
  const [effect, change] =
    operator.text === '++' ? ['add 1 to', 'adding 1'] : ['subtract 1 from', 'subtracting 1'];
  return joined(reader, operator, {
    value: `${operand.value} (after ${change})`,
    effect: `${effect} ${operand.value}`,
  });
}

function readPostfix(reader: Reader): Expression {
  const operand = readPrimary(reader);
  if (operand.string || !reader.tokens.at('++', '--')) return operand;
  const up = reader.tokens.take().text === '++';
  const key = up ? /^\w+\[(.*)\]$/.exec(operand.value)?.[1] : undefined;
  return joined(reader, operand, {
    value: `${operand.value} (which then goes ${up ? 'up' : 'down'} by 1)`,
    effect: `${up ? 'add 1 to' : 'subtract 1 from'} ${operand.value}`,
    test: key && `${key} has been seen before (${operand.value} counts it)`,
    opposite: key && `${key} has not been seen before (${operand.value} counts it)`,
  });
}

function readPrimary(reader: Reader): Expression {
  const { tokens } = reader;
  const token = tokens.next;
  if (token.text.startsWith('/')) return readPattern(reader);
  if (token.text === '"') throw tokens.fault('this string is never closed');
  if (!/^[\d"$(]|^\.\d/.test(token.text) && (!NAME.test(token.text) || KEYWORDS.has(token.text))) {
    throw tokens.fault('awk expects a value here');
  }
  tokens.take();
  if (token.text === '$') return readField(reader, token);
  if (token.text === 'getline') return readGetline(reader, token);
  if (NAME.test(token.text)) return readName(reader, token);
  if (token.text.startsWith('"')) {
    const string = field(token.text.slice(1, -1), token.start + 1);
    const control = readEscape(string.text, 0, 'c');
    const value = control?.end === string.text.length ? nameCharacter(control.char) : literal(string.text);
    return joined(reader, token, { value: string.text === '' ? 'empty text' : value, string });
  }
  if (token.text !== '(') return joined(reader, token, { value: shorten(token.text) });
  const members = readList({ ...reader, printing: false });
  tokens.expect(')');
  const whole =
    members.length === 1 && members[0] ? members[0] : { value: `(${valuesOf(members).join(', ')})` };
  return joined(reader, token, { ...whole, members });
}

function valuesOf(expressions: Expression[]): string[] {
  return expressions.map(({ value }) => value);
}

function readPattern(reader: Reader): Expression {
  const { tokens } = reader;
  const opening = tokens.next;
  const body = readDelimited(tokens.text, opening.start + 1, '/', 'regex');
  if (!body) throw tokens.fault('this pattern has no closing /');
  tokens.moveTo(body.end + 1);
  const { phrase, plain, pieces } = readRegex(body.text, {
    syntax: 'extended',
    subject: 'text',
    host: 'awk',
    delimiter: '/',
  });
  if (plain === undefined) reader.details.push(...shifted(pieces, body.start));
  const value =
    phrase.length <= 60 && !phrase.includes(', then') ? phrase : `the pattern /${shorten(body.text)}/`;
  const words = value.replace(/\b(of the|an empty|a whole) text\b/g, '$1 line');
  return joined(reader, opening, {
    value,
    test: `the line matches ${words}`,
    opposite: `the line does not match ${words}`,
  });
}

function readField(reader: Reader, dollar: Field): Expression {
  const { tokens } = reader;
  // The field's own term covers the NF of $NF.
  const inner = { ...reader, terms: new Map() };
  const index = tokens.nested(() => (tokens.at('++', '--', '-') ? readUnary(inner) : readPrimary(inner)));
  const code = tokens.text.slice(index.start, Math.min(index.end, index.start + 80)).replace(/[\s()]/g, '');
  const fromEnd = /^NF-(\d{1,4})$/.exec(code)?.[1];
  let value = /^\d+$/.test(code)
    ? `field ${code}`
    : `field number ${index.binding ? `(${index.value})` : index.value}`;
  if (code === '0') value = 'the whole line';
  if (code === 'NF') value = 'the last field';
  if (fromEnd) value = fromEnd === '1' ? 'the last field but one' : `the field ${fromEnd} before the last`;
  const column = /^[1-9]\d{0,3}$/.test(code) ? `: the line's ${ordinal(Number(code))} column` : '';
  noteTerm(reader, { start: dollar.start, end: index.end }, value + column);
  return joined(reader, dollar, { value });
}

function noteTerm({ terms }: Reader, span: Span, meaning: string): void {
  if (!terms.has(meaning)) terms.set(meaning, piece(span, meaning));
}

function readGetline(reader: Reader, keyword: Field): Expression {
  const { tokens } = reader;
  const named = tokens.at('$') || (NAME.test(tokens.next.text) && !KEYWORDS.has(tokens.next.text));
  const target = named ? ` into ${tokens.nested(() => readPrimary(reader)).value}` : '';
  const file = tokens.accept('<') ? ` of ${tokens.nested(() => readPrimary(reader)).value}` : '';
  const effect = `read the next line${file}${target}`;
  return joined(reader, keyword, {
    value: `the result (${effect})`,
    effect,
    test: `the next line${file} can be read${target}`,
  });
}

function readName(reader: Reader, name: Field): Expression {
  const { tokens } = reader;
  const inner = { ...reader, printing: false };
  const shown = shorten(name.text);
  if (tokens.accept('[')) {
    const keys = valuesOf(readList(inner)).join(', ');
    tokens.expect(']');
    return joined(reader, name, {
      value: name.text === 'ENVIRON' ? `the environment variable ${keys}` : `${shown}[${keys}]`,
    });
  }
  const builtin = FUNCTIONS.get(name.text);
  if (!tokens.at('(') || !(builtin || tokens.next.start === name.end)) {
    const test = name.text === 'NF' ? 'the line is not blank (NF is not 0)' : undefined;
    const variable = VARIABLES.get(name.text);
    if (variable) noteTerm(reader, name, variable.replace(/ \(\w+\)$/, ''));
    return joined(reader, name, { value: variable ?? shown, test });
  }
  tokens.take();
  const args = tokens.at(')') ? [] : valuesOf(readList(inner));
  tokens.expect(')');
  if (!builtin && !reader.functions.has(name.text)) {
    reader.details.push(unknownPiece(name, `I know no awk function ${quote(name.text)}`));
  }
  if (builtin && args.length < (builtin.least ?? 0)) {
    reader.details.push(
      unknownPiece(name, `this function needs at least ${count(builtin.least ?? 0, 'argument')}`),
    );
  } else if (builtin) {
    return joined(reader, name, {
      value: builtin.value(args),
      effect: builtin.effect?.(args),
      test: builtin.test?.(args),
    });
  }
  const call = `${shown}(${args.join(', ')})`;
  return joined(reader, name, { value: `the result of ${call}`, effect: `call ${call}` });
}
