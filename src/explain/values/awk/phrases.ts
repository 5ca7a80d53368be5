import { quote } from '../../../base/wording.ts';
import type { Span } from '../../model.ts';
import type { Field, Piece } from '../pieces.ts';
import { briefly } from '../wording.ts';
import { ARITHMETIC, ASSIGNMENTS, COMPARISONS } from './builtins.ts';
import type { Tokens } from './tokens.ts';

export interface Reader {
  tokens: Tokens;
  /** Pieces found inside expressions: those of patterns and formats. */
  details: Piece[];
  /** The first use of each field and built-in variable, by its meaning. */
  terms: Map<string, Piece>;
  /** The functions that the program defines. */
  functions: ReadonlySet<string>;
  /** After print, a bare > redirects. */
  printing?: boolean;
}

/** An expression in words: as a noun, and where it has them, as a condition and as an order. */
export interface Expression extends Span {
  value: string;
  test?: string;
  opposite?: string;
  effect?: string;
  /** The inside of a string constant. */
  string?: Field;
  /** The members of a list in parentheses. */
  members?: Expression[];
  /** For a plain assignment: what it sets, and to what. */
  sets?: { targets: string; value: string };
  /** How tightly its outermost operator binds. */
  binding?: number;
}

export function asTest({ test, value }: Expression): string {
  return test ?? `${value} is not zero or empty`;
}

/** The expression that runs from `first` to here. Words that grow too long give way to the code itself. */
export function joined({ tokens }: Reader, first: Span, words: Omit<Expression, keyof Span>): Expression {
  const code = quote(tokens.text.slice(first.start, Math.min(tokens.end, first.start + 80)));
  const { value, test, opposite, effect } = words;
  return {
    ...words,
    start: first.start,
    end: tokens.end,
    value: briefly(value, `the result of ${code}`),
    test: test && briefly(test, `${code} is true`),
    opposite: opposite && briefly(opposite, `${code} is false`),
    effect: effect && briefly(effect, `do ${code}`),
  };
}

export function combine(
  operator: string,
  binding: number,
  left: Expression,
  right: Expression,
): Omit<Expression, keyof Span> {
  const condition = (test: string, opposite?: string): Omit<Expression, keyof Span> => ({
    value: `whether ${test}`,
    test,
    opposite,
  });
  const enclosed = (side: Expression, words: string): string =>
    (side.binding ?? binding) === binding ? words : `(${words})`;
  const comparison = COMPARISONS.get(operator);
  if (comparison)
    return condition(
      `${left.value} ${comparison[0]} ${right.value}`,
      `${left.value} ${comparison[1]} ${right.value}`,
    );
  if (binding <= 2) {
    const [first, second] = [left, right].map((side) =>
      (side.binding ?? 3) > 2 ? asTest(side) : enclosed(side, asTest(side)),
    );
    return condition(`${first} ${operator === '&&' ? 'and' : 'or'} ${second}`);
  }
  if (operator === '|') {
    const effect = `${right.effect}, from the output of the command ${left.value}`;
    return { value: `the result (${effect})`, effect };
  }
  const second = right.binding ? `(${right.value})` : right.value;
  return { value: `${enclosed(left, left.value)} ${ARITHMETIC.get(operator) ?? 'followed by'} ${second}` };
}

export function assignment(
  operator: string,
  left: Expression,
  right: Expression,
): Omit<Expression, keyof Span> {
  const assign = ASSIGNMENTS.get(operator) ?? String;
  const value = `${left.value} (${assign('it', right.value)})`;
  if (operator !== '=') return { value, effect: assign(left.value, right.value) };
  if (left.value === right.value && left.value.startsWith('field ')) {
    return {
      value,
      effect: `rebuild the line with the output separator between its fields (by setting ${left.value} to itself)`,
    };
  }
  const targets = right.sets
    ? briefly(`${left.value} and ${right.sets.targets}`, 'all of these')
    : left.value;
  const sets = { targets, value: right.sets?.value ?? right.value };
  return { value, sets, effect: assign(sets.targets, sets.value) };
}
