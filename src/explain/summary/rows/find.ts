import { list } from '../../../base/wording.ts';
import { table } from '../../values/wording.ts';
import { hasGlob } from '../../warnings/calls.ts';
import { fresh } from '../context.ts';
import { FILES_ONLY, few } from '../nouns.ts';
import type { Call, Row } from '../row.ts';
import { type Expression, opposite, readExpression } from './find-expression.ts';

type Action = Extract<Expression, { type: 'action' }>;

const EACH = 'each one';
const EMPTY_ONLY = ' (a directory only if it is empty)';
const ACTIONS = table({
  '-print': '',
  '-print0': '',
  '-ls': 'lists the details of each one',
  '-printf': 'prints each one in the given format',
  '-fprint': 'writes their paths to %',
  '-fprint0': 'writes their paths to %',
  '-fprintf': 'writes about each one to %',
  '-fls': 'writes their details to %',
  '-delete': `deletes ${EACH}${EMPTY_ONLY}`,
  '-quit': 'stops at the first one',
});

const isAction = (term: Expression): term is Action => term.type === 'action';
const hasAction = (term: Expression): boolean =>
  term.type === 'action' || (term.type !== 'test' && term.terms.some(hasAction));
const isPrune = (term: Expression | undefined): boolean =>
  term?.type === 'action' && term.option.name === '-prune';

/** "have a name that ends in "a" or have a name that ends in "b"" says its start only once. */
function alternatives(phrases: string[]): string {
  const [lead] = /^[^"]+(?="[^"]*"$)/.exec(phrases[0] ?? '') ?? [];
  const shared =
    lead && phrases.every((each) => each.startsWith(lead) && /^"[^"]*"$/.test(each.slice(lead.length)));
  return shared
    ? lead +
        list(
          phrases.map((each) => each.slice(lead.length)),
          'or',
        )
    : phrases.join(' or ');
}

function phraseOf(term: Expression, nested = false): string {
  if (term.type === 'test') return term.phrase;
  if (term.type === 'action') return '';
  const [only, other] = term.terms;
  if (only && !other) return phraseOf(only, nested);
  const phrases = term.terms.map((each) => phraseOf(each, true));
  const joined = term.type === 'or' ? alternatives(phrases) : list(phrases);
  return nested && (term.type === 'and' || joined === phrases.join(' or ')) ? `(${joined})` : joined;
}

function placeOf(call: Call): string {
  const starts = call.operands.map((word) => (hasGlob(word) ? word.text.slice(0, 60) : call.path(word)));
  const where = few(starts) || 'the current directory';
  const [least, most] = [call.value('-mindepth')?.text, call.value('-maxdepth')?.text];
  if (most === '0') return `among ${where} (without looking inside)`;
  if (most === '1' && Number(least ?? 0) <= 1) return `directly in ${where}`;
  const limits = [least && !/^[01]$/.test(least) && `at least ${least}`, most && `at most ${most}`].filter(
    Boolean,
  );
  const depth = least === most ? `exactly ${most}` : limits.join(' and ');
  const notes = [
    limits.length > 0 && `${depth} levels down`,
    call.when('-xdev -mount', 'on the same filesystem'),
  ];
  const limited = notes.filter(Boolean).join(', ');
  return `${where === '/' ? 'anywhere under /' : `under ${where}`}${limited && ` (${limited})`}`;
}

function relative(phrase: string): string {
  const [, noun, rest] = /^have a (name|path) that (.*)$/s.exec(phrase) ?? [];
  return noun && !/ (or|and) \(?(have|are|were|do|belong) /.test(phrase)
    ? `whose ${noun} ${rest}`
    : `that ${phrase}`;
}

function selection(call: Call, tests: Expression[]): string {
  const type = tests.find((term) => term.type === 'test' && term.name === '-type');
  const kinds = type ? phraseOf(type).replace(/^are (regular )?/, '') : 'files and directories';
  const terms = tests.filter((term) => term !== type);
  const condition = list(terms.map((term) => relative(phraseOf(term, terms.length > 1))));
  return `${condition ? 'the' : 'all'} ${kinds} ${placeOf(call)}${condition && ` ${condition}`}`;
}

function actionClause(call: Call, { option, runs }: Action): string | undefined {
  const { name, values } = option;
  const fixed = ACTIONS.get(name);
  if (fixed !== undefined || name === '-prune')
    return fixed?.replace('%', () => call.path(values[0])) ?? 'does not look inside them';
  const clause = call.inner({ ...fresh(call.context), item: EACH }, runs);
  const how = [
    name.endsWith('dir') && 'from its own directory',
    name.startsWith('-ok') && 'asking first',
  ].filter(Boolean);
  const applied = clause?.includes(EACH) ? clause : `for ${EACH} ${clause}`;
  return clause && `${applied}${how.length > 0 ? ` (${how.join(', ')})` : ''}`;
}

function withActions(call: Call, found: string, actions: Action[]): string {
  const clauses = actions.flatMap((action, index) => {
    const conditional = actions.slice(0, index).some(({ canFail }) => canFail);
    const clause = actionClause(call, action) || (conditional ? 'prints its path' : '');
    return clause ? `${conditional ? 'where that succeeds, ' : ''}${clause}` : [];
  });
  const deletes =
    clauses.join().replace(FILES_ONLY, '').replace(EMPTY_ONLY, '') === `deletes ${EACH}` &&
    !/^\w+ directories/.test(found);
  if (!deletes) return [`finds ${found}`, ...clauses].join(', and ');
  // Neither -delete nor a plain rm removes a directory that has something in it.
  const removable = call.has('-delete') ? 'files and empty directories' : 'files';
  return `deletes ${found.replace(/(?<=^\w+ )files and directories/, removable)}`;
}

function describe(call: Call, branches: Expression[][]): string | undefined {
  const last = branches.at(-1) ?? [];
  const earlier = branches.slice(0, -1);
  const skipped = earlier
    .filter((terms) => terms.length > 1 && isPrune(terms.at(-1)))
    .map((terms) => terms.slice(0, -1));
  const others = earlier.filter((terms) => !isPrune(terms.at(-1)));
  const split = last.findIndex(isAction);
  const [tests, actions] = split < 0 ? [last, []] : [last.slice(0, split), last.slice(split)];
  if (!actions.every(isAction) || [tests, ...skipped, ...others].flat().some(hasAction)) return undefined;
  if (skipped.length + others.length < earlier.length) return undefined;
  // With these, find has been inside a directory before it reads -prune.
  if (call.has('-prune') && call.has('-depth', '-d', '-delete')) return undefined;

  const anyOf = (lists: Expression[][]): Expression => ({
    type: 'or',
    terms: lists.map((terms) => ({ type: 'and', terms })),
  });
  const acts = actions.some((action) => !isPrune(action));
  if (others.length > 0 && actions.length > 0 && !acts) return undefined;
  // An action after -o is reached only by the files that failed the tests before it.
  const failed = others.length > 0 ? (opposite(anyOf(others)) ?? []) : [];
  const chosen = acts || others.length === 0 ? [...tests, failed].flat() : [anyOf([...others, tests])];
  const skips = acts ? 'skipping, with their contents,' : 'listing but not looking inside';
  const aside = skipped.length > 0 ? ` (${skips} any that ${phraseOf(anyOf(skipped))})` : '';
  return withActions(call, selection(call, chosen) + aside, actions);
}

export const find: Row = (call) => {
  const branches = call.context.openEnded ? undefined : readExpression(call.invocation);
  return branches && describe(call, branches);
};
