import { shorten } from '../../../base/wording.ts';
import type { Warning } from '../../explanation.ts';
import type { Invocation, Word } from '../../model.ts';
import { expansionsOf, isComputed } from '../../word.ts';
import { type Context, caution, firstOf, on, type Rule, typed } from '../rule.ts';

const NUMERIC = /^-(eq|ne|lt|le|gt|ge)$/;
/** These are never empty, and hold no spaces. */
const ALWAYS_NUMBERS = /^([?#$]|E?UID|RANDOM|SECONDS|LINENO|PPID|OPTIND)$/;

function testedWords({ words, command }: Invocation): Word[] {
  return words.slice(1, command === '[' && words.at(-1)?.text === ']' ? -1 : undefined);
}

function bracketWithoutSpace({ words: [name], end }: Invocation, { model }: Context): Warning | undefined {
  if (!name || !/^\[\[?[^[]/.test(name.text) || model.input[end - 1] !== ']' || name.chars[0]?.quoted)
    return undefined;
  return caution(
    `[ is a command, so it needs a space after it, and ] needs one before it. As typed, the shell looks for a command named ${typed(model, name)}`,
  );
}

function comparesWithRedirection(
  { redirections, words, command }: Invocation,
  { model }: Context,
): Warning | undefined {
  // test has no closing word, so `test a > b` is told by its lack of an operator.
  const end = command === 'test' && words.length === 2 ? Infinity : (words.at(-1)?.start ?? 0);
  const slip = redirections.find(
    ({ operator, target }) => /^[<>]$/.test(operator) && target && target.start < end,
  );
  if (!slip?.target) return undefined;
  const [effect, number] = slip.operator === '>' ? ['writes a file', '-gt'] : ['reads a file', '-lt'];
  return caution(
    `In [ ], ${slip.operator} is a redirection: it ${effect} named ${typed(model, slip.target)} and compares nothing. For numbers use ${number}; for text, use [[ ]].`,
  );
}

function unclosedBracket({ command, words, followedBy }: Invocation): Warning | undefined {
  if (command !== '[' || words.at(-1)?.text === ']') return undefined;
  if (followedBy === '&&' || followedBy === '||') {
    return caution(`${followedBy} ends the [ command before its ]. Use two tests: [ … ] ${followedBy} [ … ]`);
  }
  return caution('[ needs ] as its last word, with a space before it.');
}

function comparisonWithoutSpaces(call: Invocation, { model }: Context): Warning | undefined {
  const [word, more] = testedWords(call);
  if (
    !word ||
    more ||
    !word.chars.some((char, at) => word.text[at] === '=' && !char.expansion && !char.quoted)
  )
    return undefined;
  return caution(
    `${typed(model, word)} is one word, and a test of one word that is not empty is always true. Put spaces round the =.`,
  );
}

function comparesTextAsNumber(call: Invocation): Warning | undefined {
  const words = testedWords(call);
  const at = words.findIndex(({ text }) => NUMERIC.test(text));
  const text = [words[at - 1], words[at + 1]].find(
    (word) => word && !word.chars.some(isComputed) && !/^\s*[-+]?\d+\s*$/.test(word.text),
  );
  if (at < 0 || !text) return undefined;
  return caution(
    `${words[at]?.text} compares whole numbers, and "${shorten(text.text)}" is not one. For text, use = or !=.`,
  );
}

function unquotedOperand(call: Invocation, { model, variables }: Context): Warning | undefined {
  const words = testedWords(call);
  // A counter in a numeric comparison is seldom empty.
  if (words.some(({ text }) => NUMERIC.test(text))) return undefined;
  const word = words.find((each) =>
    expansionsOf(each).some(
      ({ kind, quoted, name = '', operator }) =>
        (kind === 'variable' || kind === 'command') &&
        !quoted &&
        operator !== 'length' &&
        !ALWAYS_NUMBERS.test(name) &&
        !/^\S+$/.test(variables.get(name) ?? ''),
    ),
  );
  if (!word) return undefined;
  const shown = typed(model, word);
  const effect =
    words[0]?.text === '-n'
      ? `If ${shown} is empty it vanishes, and [ -n ] alone is true`
      : `If ${shown} is empty or has a space in it, the test gets the wrong number of words, and fails or gives a wrong answer`;
  return caution(`${effect}. Quote it: "${shown.replaceAll('"', '')}"`);
}

function comparesNumberAsText({ words }: Invocation, { model }: Context): Warning | undefined {
  const isNumber = (word: Word | undefined): boolean => /^-?\d+$/.test(word?.text ?? '');
  const at = words.findIndex(
    ({ text, chars }, index) =>
      /^[<>]$/.test(text) && !chars[0]?.quoted && (isNumber(words[index - 1]) || isNumber(words[index + 1])),
  );
  const [left, operator, right] = at < 1 ? [] : words.slice(at - 1);
  if (!left || !operator || !right) return undefined;
  const numeric = operator.text === '>' ? '-gt' : '-lt';
  return caution(
    `In [[ ]], ${operator.text} compares text, in which 10 comes before 9. For numbers, write ${typed(model, left)} ${numeric} ${typed(model, right)}`,
  );
}

function quotedPattern({ words }: Invocation, { model }: Context): Warning | undefined {
  const pattern = words.find(
    ({ text, chars }, index) =>
      words[index - 1]?.text === '=~' &&
      /^\^|\$$|\.\*|\][*+]/.test(text) &&
      chars.every(({ quoted, expansion }) => quoted && !expansion),
  );
  return (
    pattern &&
    caution(
      `After =~, what is in quotes is plain text, so ${typed(model, pattern)} is not read as a regular expression. Leave the quotes out, or keep the pattern in a variable.`,
    )
  );
}

/** One slip leads to the others, so only the first is told. */
const SLIPS: readonly Rule[] = [
  comparesWithRedirection,
  unclosedBracket,
  comparisonWithoutSpaces,
  comparesTextAsNumber,
  unquotedOperand,
];

export const CONDITIONS: readonly Rule[] = [
  bracketWithoutSpace,
  ...[comparesNumberAsText, comparisonWithoutSpaces, quotedPattern].map((rule) => on('[[', rule)),
  on('[ test', (call, context) => firstOf(SLIPS, (rule) => rule(call, context))),
];
