import { didYouMean } from '../../base/closest.ts';
import { asSentence, quote, shorten } from '../../base/wording.ts';
import { OUR_WORDS } from '../../manuals/manuals.ts';
import { add, type Meaning, suggest } from '../draft.ts';
import { one, type Role } from '../grammar/rules.ts';
import type { Word } from '../model.ts';
import { addAssignment } from '../variables.ts';
import { expansionsOf, isComputed } from '../word.ts';
import type { Argument, KnownOption, OptionArgument } from './argument.ts';
import { type Call, placeIn } from './call.ts';
import { optionNamed, optionNames } from './level.ts';
import { runCommand } from './nesting.ts';
import { assignRoles, synopsisRoles } from './synopsis.ts';
import { addWord, meaningOf } from './word-meaning.ts';

function addValue(call: Call, option: KnownOption, word: Word, index: number, last: boolean): void {
  const { name, summary, source, valueNames, rule } = option;
  const valueName = valueNames[index] ?? '';
  // Where the manual's sentence turns on a name such as NUM, say what that is here.
  const named =
    /^[A-Z_]+$/.test(valueName) &&
    !word.chars.some(isComputed) &&
    new RegExp(`\\b${valueName}\\b`).test(summary);
  const plain: Meaning = named
    ? { kind: 'value', source, explanation: `Here ${valueName} is ${quote(word.text)}.` }
    : {
        kind: 'value',
        source,
        explanation: `The value of ${name}${valueName && ` (${valueName})`}.`,
        obvious: true,
      };
  addWord(call, word, last ? rule : {}, plain, option);
}

function addOption(call: Call, { word, option, values, implied }: OptionArgument): void {
  const { name, rule } = option;
  const { summary, source } = (values[0] && optionNamed(call.level, name, values[0].text)) ?? option;
  const meaning = implied && meaningOf(call, implied, rule);
  const missing = option.value === 'required' && values.length === 0 && !call.scope.openEnded;
  const explanation = [
    asSentence(summary),
    meaning?.summary,
    missing && 'It needs a value, and none follows.',
  ]
    .filter(Boolean)
    .join(' ');
  add(call.draft, word, { kind: 'option', name, explanation, source, ...placeIn(call) });
  for (const [index, value] of values.entries())
    addValue(call, option, value, index, index === values.length - 1);
}

function addUnknown(call: Call, { word, name, hint }: Extract<Argument, { type: 'unknown' }>): void {
  const { draft, level } = call;
  const suggestion = hint ? undefined : suggest(draft, name, () => optionNames(level));
  const manual = level.pages[0]?.source ?? OUR_WORDS;
  const lacks = `I find no ${shorten(name)} ${manual === OUR_WORDS || level.path.length > 1 ? `for ${level.path.join(' ')}` : `in ${manual}`}.`;
  const explanation = hint ? `Unknown option. ${hint}` : `Unknown option: ${lacks}${didYouMean(suggestion)}`;
  add(draft, word, { kind: 'option', name, explanation, suggestion, ...placeIn(call) });
}

function addOperand(call: Call, word: Word, role: Role | undefined, kind: 'operand' | 'value'): void {
  const { level, draft } = call;
  if (role?.assigns !== undefined) {
    call.invocation.assignments.push(addAssignment(draft, word, role.assigns, placeIn(call)));
    return;
  }
  if (role?.foreign && /^-./.test(word.text)) {
    const explanation = 'An option for the script, so its meaning is unknown.';
    add(draft, word, { kind: 'option', name: word.text, explanation, ...placeIn(call) });
    return;
  }
  const source = level.pages[0]?.source ?? OUR_WORDS;
  const plain: Meaning = {
    kind,
    explanation: role?.otherwise ?? `An argument for ${level.path.join(' ')}.`,
    source,
    obvious: kind === 'value' || undefined,
  };
  addWord(call, word, role ?? {}, plain);
}

/** Nothing says whether an unknown option takes a value. */
function hedged(role: Role | undefined, before: Argument | undefined): Role | undefined {
  if (before?.type !== 'unknown' || before.word.text.includes('=') || !role?.text) return role;
  return { ...role, text: `Perhaps the value of ${shorten(before.name)}. If not: ${role.text}` };
}

/** How many operands a word makes, as `f{,.bak}` makes two. Past a few, the number changes no role. */
function wordCount(word: Word): number {
  return Math.min(
    4,
    expansionsOf(word).reduce((product, { words = 1 }) => product * words, 1),
  );
}

function rolesFor({ level, invocation, scope }: Call, count: number): Role[] {
  const given = new Set(invocation.options.flatMap(({ spellings }) => spellings));
  const total = count + Number(scope.openEnded === true);
  if (total === 1 && level.grammar.alone) return [level.grammar.alone];
  const roles = level.grammar.operands?.filter(({ match, runs }) => !match && !runs);
  return assignRoles(roles ?? synopsisRoles(level, total, given), total);
}

/** Adds the parts for one level's arguments, and explains the commands among them. */
export function describeArguments(call: Call, found: readonly Argument[]): void {
  const unassigned = found.reduce(
    (sum, next) => sum + (next.type === 'operand' && !next.role ? wordCount(next.word) : 0),
    0,
  );
  const roles = unassigned > 0 ? rolesFor(call, unassigned) : [];
  let dealt = 0;
  const nextRole = (word: Word): Role | undefined => {
    const [first, ...others] = new Set(roles.slice(dealt, dealt + wordCount(word)));
    dealt += wordCount(word);
    const last = others.at(-1);
    return first?.text && last?.text
      ? one(`${first.text} And its last word is ${last.text.charAt(0).toLowerCase()}${last.text.slice(1)}`)
      : first;
  };
  for (const [index, argument] of found.entries()) {
    if (argument.type === 'option') addOption(call, argument);
    else if (argument.type === 'unknown') addUnknown(call, argument);
    else if (argument.type === 'command') runCommand(call, argument.words, argument.role);
    else if (argument.type === 'operand')
      addOperand(
        call,
        argument.word,
        argument.role ?? hedged(nextRole(argument.word), found[index - 1]),
        argument.kind ?? 'operand',
      );
    else {
      const { word, kind, explanation, source } = argument;
      add(call.draft, word, { kind, name: word.text, explanation, source, ...placeIn(call) });
    }
  }
}
