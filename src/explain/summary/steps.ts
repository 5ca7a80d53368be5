import { shorten } from '../../base/wording.ts';
import type { Step } from '../model.ts';
import { expansionsOf } from '../word.ts';
import { commandClause } from './command.ts';
import type { Context } from './context.ts';
import { few, pathNoun, qualified } from './nouns.ts';
import { stdinOf, withRedirections } from './redirections.ts';

type StepOf<Type> = Extract<Step, { type: Type }>;

const MOST_STEPS = 8;
const LONGEST_BODY = 260;
const CHECKS = 'checks whether ';

/** The step itself, where it is a list or a pipeline of only one. */
export function unwrap(step: Step): Step {
  const plain = step.type === 'list' || (step.type === 'pipeline' && !step.negated && !step.timed);
  const [only, other] = plain ? step.steps : [];
  return only && !other ? unwrap(only) : step;
}

function inOrder(clauses: string[], total: number): string {
  const rest = total - clauses.length;
  const all = rest > 0 ? [...clauses, `runs ${rest} more`] : clauses;
  return all.join(all.some((clause) => /[,;] /.test(clause)) ? '; then ' : ', then ');
}

function body(step: Step, context: Context): string {
  const clause = stepClause(step, context);
  return clause.length > LONGEST_BODY ? 'runs a block of commands' : clause;
}

function pipeline({ steps, negated, timed }: StepOf<'pipeline'>, context: Context): string {
  const clauses = steps.slice(0, MOST_STEPS).map((step, index) => {
    const fedBy = steps[index - 1];
    const clause = stepClause(
      step,
      fedBy ? { ...context, fedBy, stdin: undefined, openEnded: false } : context,
    );
    const receives = fedBy && /^runs /.test(clause) && !/^runs that|as an argument$/.test(clause);
    const fed = receives ? clause.replace('runs', 'passes the result to') : clause;
    const whole = fedBy && /^(for|while|if)$/.test(fedBy.type) ? `, with all that output, ${fed}` : fed;
    return index < steps.length - 1 && step.type === 'command' ? whole.replace(/^prints /, 'takes ') : whole;
  });
  const clause = inOrder(clauses, steps.length).replaceAll('then , ', 'then, ');
  const opposite = clause.startsWith(CHECKS) && steps.length === 1;
  if (negated)
    return opposite
      ? `${CHECKS}it is false that ${clause.slice(CHECKS.length)}`
      : `${clause} (with success and failure swapped)`;
  return timed ? `${clause}, and reports how long that took` : clause;
}

const isCheck = (clause: string): boolean => clause.startsWith(CHECKS) && !/[,;] (then|if) /.test(clause);

function chain({ steps, operators }: StepOf<'chain'>, context: Context): string {
  const clauses = steps.slice(0, MOST_STEPS).map((step) => stepClause(step, context));
  const linked = clauses.map((clause, index) => {
    const [operator, earlier = operator] = [operators[index - 1], operators[index - 2]];
    if (!operator) return clause;
    if (index === 1 && isCheck(clauses[0] ?? '')) return `if ${operator === '&&' ? 'so' : 'not'}, ${clause}`;
    // After a && b, the || also catches a failure of a; after a || b, the && also follows a success of a.
    const subject = earlier === operator ? 'that' : 'any of that';
    return `if ${subject} ${operator === '&&' ? 'succeeds' : 'fails'}, ${clause}`;
  });
  const changes = operators.filter((operator, index) => index > 0 && operator !== operators[index - 1]);
  if (changes.length > 1 || steps.length > MOST_STEPS)
    return `${clauses[0]}; what runs next depends on what succeeds`;
  return linked.join('; ');
}

function choice({ branches, otherwise }: StepOf<'if'>, context: Context): string {
  const clauses = branches.slice(0, 2).map((branch) => {
    const condition = stepClause(branch.condition, context);
    return `${condition} and, if ${isCheck(condition) ? 'so' : 'that succeeds'}, ${body(branch.body, context)}`;
  });
  if (branches.length > 2) clauses.push('tries further conditions');
  else if (otherwise) clauses.push(body(otherwise, context));
  return clauses.join('; otherwise ');
}

function forLoop({ name, words, body: inside }: StepOf<'for'>, context: Context): string {
  for (const expansion of words?.flatMap(expansionsOf) ?? [])
    if (expansion.script) context.notes.substitutions.add(expansion);
  const items = words ? few(words.map(pathNoun)) || 'an empty list' : 'the arguments';
  return `goes through ${items}, and for each one (as $${shorten(name)}) ${body(inside, context)}`;
}

function whileLoop({ until, condition, body: inside }: StepOf<'while'>, context: Context): string {
  const test = unwrap(condition);
  const call = test.type === 'command' ? test.invocation : undefined;
  const repeated = body(inside, context);
  if (!until && call && /^(true|:)$/.test(call.command))
    return `loops until something stops it, and each time ${repeated}`;
  if (!until && call?.command === 'read' && call.options.every(({ name }) => name === '-r')) {
    const names = few(call.operands.map(({ text }) => `$${shorten(text)}`)) || '$REPLY';
    const source = context.stdin ?? (context.fedBy ? 'the result' : 'its input');
    return `reads ${source} line by line (into ${names}), and for each line ${repeated}`;
  }
  const clause = stepClause(test, context);
  const typed = call ? shorten(context.notes.input.slice(call.start, call.end)) : 'its condition';
  const claim = isCheck(clause) ? clause.slice(CHECKS.length) : `${typed} succeeds`;
  return `loops ${until ? 'until' : 'for as long as'} ${claim}, and each time ${repeated}`;
}

/** What a step does, as a clause without its subject: "deletes a, then lists b". */
export function stepClause(step: Step, context: Context): string {
  switch (step.type) {
    case 'command':
      return commandClause(step.invocation, context);
    case 'list': {
      const clauses = step.steps.slice(0, MOST_STEPS).map((each) => stepClause(each, context));
      return inOrder(clauses, step.steps.length) || 'does nothing';
    }
    case 'pipeline':
      return pipeline(step, context);
    case 'chain':
      return chain(step, context);
    case 'if':
      return choice(step, context);
    case 'for':
      return forLoop(step, context);
    case 'while':
      return whileLoop(step, context);
    case 'background':
      return qualified(stepClause(step.body, context), ', in the background');
    case 'subshell':
      return qualified(stepClause(step.body, context), ', in a subshell');
    case 'redirected': {
      const stdin = stdinOf(step.redirections) ?? context.stdin;
      return withRedirections(stepClause(step.body, { ...context, stdin }), step.redirections);
    }
    case 'function':
      return `defines a function ${shorten(step.name)}, which (when it is called) ${body(step.body, context)}`;
    case 'case':
      return `chooses which commands to run by comparing ${shorten(step.word.text)} with patterns`;
    case 'other':
      return step.clause;
  }
}
