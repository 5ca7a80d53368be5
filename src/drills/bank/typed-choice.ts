import { fillInMatches, readingsOf } from './fill-in.ts';
import { spansIn } from './mentions.ts';
import { allChoices, BLANK, filled, type Question } from './question.ts';

/** How far from the blank a typed answer may reach, in words and signs. */
const REACH = 30;
const NAME = /^[a-z][\w.+-]*$/;
/** Before an option, sudo would be the command that is asked about, as in `sudo -i`. */
const LEADING_SUDO = /^(?:\/usr\/bin\/)?sudo (?!-)/;

const tokensOf = (text: string): string[] => text.match(/\s*(?:\w+|\S)\s*/g) ?? [];

/** Spaces beside an operator change nothing: `sleep 1&` is `sleep 1 &`. */
const closedUp = (text: string): string =>
  text.replace(/(?<![<>|&=]) (?=[<>|&=])|(?<=[<>|&=]) (?![<>|&=])/g, '');

/** The choice in its blank, with any amount of the line on either side, or after one earlier word. */
function inLine(line: string, choice: string): string[] {
  const at = line.indexOf(BLANK);
  const [before, after] = [line.slice(0, at), filled(line.slice(at + BLANK.length), choice)];
  const [left, right] = [tokensOf(before).slice(-REACH), tokensOf(after).slice(0, REACH)];
  const earlier = before
    .split(/\s+/)
    .filter((word) => NAME.test(word))
    .slice(-REACH);
  const starts = [
    '',
    ...left.map((_, from) => left.slice(from).join('')),
    ...earlier.map((word) => `${word} `),
  ];
  const ends = ['', ...right.map((_, to) => right.slice(0, to + 1).join(''))];
  return starts.flatMap((start) => ends.map((end) => start + choice + end));
}

/** With no blank, the prompt gives the words: an option after its command, or a command before its argument. */
function withPrompt(question: Question, choice: string): string[] {
  const spans = spansIn(question.prompt);
  if (choice.startsWith('-')) {
    return spans.filter((span) => NAME.test(span.split(' ')[0] ?? '')).map((span) => `${span} ${choice}`);
  }
  // Where the prompt lists the candidates, a second one would be a second guess.
  if (!NAME.test(choice) || spans.includes(choice)) return [];
  return spans
    .filter((span) => (NAME.test(span) || span.startsWith('-')) && !allChoices(question).includes(span))
    .map((span) => `${choice} ${span}`);
}

function inContext(question: Question, choice: string): string[] {
  const { listing = '', code = '' } = question;
  const lines = `${listing}\n${code}`.split('\n').filter((line) => line.includes(BLANK));
  return lines.length > 0 ? lines.flatMap((line) => inLine(line, choice)) : withPrompt(question, choice);
}

/**
 * Which of a fill-in's right spellings or listed mistakes was typed, if any. It may come with the words
 * around the blank, and after `sudo`. A closer match wins, so an author can still list such a form as wrong.
 */
export function typedChoice(question: Question, given: string): string | undefined {
  const choices = allChoices(question);
  const plain = readingsOf(given);
  const readings = [...new Set([...plain, ...plain.map((text) => text.replace(LEADING_SUDO, ''))])];
  const isTyped = (forms: string[]): boolean => readings.some((text) => fillInMatches(text, forms));
  const closed = readings.map(closedUp);
  return (
    choices.find((choice) => fillInMatches(given, [choice])) ??
    choices.find((choice) => isTyped([choice])) ??
    choices.find((choice) => {
      const forms = inContext(question, choice);
      return (
        isTyped(forms) || forms.some((form) => closed.includes(closedUp(form.replace(/\s+/g, ' ').trim())))
      );
    })
  );
}
