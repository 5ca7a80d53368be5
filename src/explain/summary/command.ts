import { shorten } from '../../base/wording.ts';
import { BASH } from '../../manuals/manuals.ts';
import { rowOf } from '../grammar/rules.ts';
import { type Assignment, hasOption, type Invocation } from '../model.ts';
import { expansionsOf } from '../word.ts';
import { type Context, fresh } from './context.ts';
import { asPhrase, few, isItem, pathNoun, textNoun } from './nouns.ts';
import { printedBy, stdinOf, withRedirections } from './redirections.ts';
import { callOf } from './row.ts';
import { ROWS } from './rows/rows.ts';

const LONGEST_GLOSS = 110;

function assigns({ name, value, append }: Assignment, context: Context): string {
  const variable = `the variable ${shorten(name)}`;
  const [only, other] = expansionsOf(value);
  const whole = !other && value.chars.every(({ expansion }) => expansion);
  if (only?.script && only.kind === 'command' && whole && !append) {
    context.notes.substitutions.delete(only);
    const clause = context.clause(only.script, fresh(context));
    const printed = printedBy(clause);
    return printed ? `stores ${printed} in ${variable}` : `${clause}, and stores the output in ${variable}`;
  }
  if (value.text.startsWith('(') && !value.chars[0]?.quoted)
    return `${append ? 'adds to' : 'fills'} the array ${shorten(name)}`;
  return append ? `adds ${textNoun(value)} to ${variable}` : `sets ${variable} to ${textNoun(value)}`;
}

function withoutCommand({ assignments, redirections }: Invocation, context: Context): string {
  context.notes.informative = true;
  if (assignments.length > 0) return few(assignments.map((each) => assigns(each, context)));
  const [only, other] = redirections;
  return only?.operator === '>' && only.target && !other
    ? `empties ${pathNoun(only.target)}, or creates it`
    : 'opens the files of its redirections';
}

/** Where no row fits, all that is sure is the command's name, and what its manual says that it is for. */
function byName(invocation: Invocation, context: Context, understood: boolean): string {
  const { notes } = context;
  const named = invocation.words.flatMap(({ start }) => notes.names.get(start) ?? []);
  const own = named.slice(0, invocation.subcommands.length + 1);
  const name = shorten(
    own.map(({ start, end }) => notes.input.slice(start, end)).join(' ') || invocation.command,
  );
  const last = own.at(-1);
  if (last?.source === BASH && last.explanation.startsWith('Calls')) return `calls the function ${name}`;
  const [sentence = ''] = last?.known
    ? last.explanation.replace(/^Stands for \S+ /, '').split(/(?<=\w\w)\. (?=[A-Z])/)
    : [];
  const gloss = sentence.includes(' ') && sentence.length <= LONGEST_GLOSS ? ` (${asPhrase(sentence)})` : '';
  notes.informative ||= gloss !== '';
  const [inner] = invocation.runs;
  // What the {} of find or xargs stands for, and when the command runs, only their rows can tell.
  const plain =
    inner?.type === 'command' &&
    !inner.invocation.words.some(isItem) &&
    inner.invocation.end >= (invocation.words.at(-1)?.end ?? 0);
  const wrapped = understood && plain && context.clause(inner, context);
  return `runs ${name}${gloss}${wrapped ? `, with a command that ${wrapped}` : ''}`;
}

function byRow(invocation: Invocation, context: Context): string | false | undefined {
  const { command, subcommands } = invocation;
  if (hasOption(invocation, '--help')) return `prints the help of ${[command, ...subcommands].join(' ')}`;
  if (invocation.words.length === 2 && invocation.words[1]?.text === '--version' && command !== 'echo')
    return `prints the version of ${command}`;
  const row = rowOf(ROWS, [command, ...subcommands].join(':')) ?? rowOf(ROWS, `${command}:*`);
  return row?.(callOf(invocation, context));
}

/** Whether the command, and every word that is its own, was recognised. */
function isUnderstood({ command, words, operands, start, end }: Invocation, { notes }: Context): boolean {
  const name = notes.names.get(words[0]?.start ?? -1);
  // A function has no name from a manual, and may do anything.
  if (command !== '[[' && !name?.name) return false;
  const own = notes.unknownParts.filter(
    (part) => part.command === command && part.start >= start && part.end <= end,
  );
  // An option among the operands is passed on to a script, and changes nothing about the command.
  return own.every((part) => part.kind === 'option' && operands.some((word) => word.start === part.start));
}

export function commandClause(invocation: Invocation, outer: Context): string {
  const { words, assignments, redirections } = invocation;
  const context = { ...outer, stdin: stdinOf(redirections) ?? outer.stdin };
  const targets = redirections.flatMap(({ target }) => target ?? []);
  for (const word of [...words, ...assignments.map(({ value }) => value), ...targets])
    for (const expansion of expansionsOf(word))
      if (expansion.script) context.notes.substitutions.add(expansion);
  if (words.length === 0) return withoutCommand(invocation, context);

  const understood = isUnderstood(invocation, context);
  const known = understood && byRow(invocation, context);
  if (known) context.notes.informative = true;
  const before = assignments.filter(({ value }) => value.start < (words[0]?.start ?? 0));
  const environment =
    before.length > 0 ? ` (with ${few(before.map(({ name }) => shorten(name)))} set for this command)` : '';
  return withRedirections(known || byName(invocation, context, understood), redirections) + environment;
}
