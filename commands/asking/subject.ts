import type { OptionValues } from '../../src/chat/request.ts';
import type { Knows } from './classify-text.ts';
import { isAlsoEnglish, isTalk, wordSet } from './english.ts';

/** What the bot has heard of. */
export interface Vocabulary {
  knows: Knows;
  /** Whether a card has this name: a command's, a file's or an idea's. */
  hasCard(name: string): boolean;
}

const ABOUT = wordSet(
  `describe tell teach learn understand understanding explanation info information overview summary understood define definition short brief docs documentation
   man manpage manual page help difference differences different vs versus between purpose point use usage useful
   command commands tool file files option options flag flags switch field fields column columns format syntax example
   examples concept idea linux bash shell unix systemd stand stands simple simply terms words english basics confused
   confuses confusing lost heard see show good called inside stored kept lives goes contains read`,
);
const OPTION = /^--?[a-z][\w-]*$/i;
/** "what is using port 80" and "what groups am I in" want a command that finds out. */
const OWN_CASE = /\b(?:my|using|(?:am|did|have) i|this \w+ \w+|these)\b|\s\d{2,}\b/i;
const NAME_LENGTHS = [3, 2];
const LONGEST = 200;

function namesAndWords(text: string, { hasCard }: Vocabulary): string[] {
  const words = text
    .replaceAll('`', '')
    .split(/\s+/)
    .map((word) => (word === '$?' ? word : word.replace(/^["'(]|(?:['’]s)?["'),.!?:]*$/g, '')))
    .filter((word) => /[\w$]/.test(word));
  // A name of several words counts as one.
  for (let at = 0; at < words.length; at += 1) {
    const length = NAME_LENGTHS.find(
      (each) => at + each <= words.length && hasCard(words.slice(at, at + each).join(' ')),
    );
    if (length) words.splice(at, length, words.slice(at, at + length).join(' '));
  }
  return words;
}

/** The values of /man for a message that does no more than ask what one thing is: "what does -p do in mkdir". */
export function subjectIn(text: string, vocabulary: Vocabulary, code = ''): OptionValues | undefined {
  const { knows, hasCard } = vocabulary;
  if (text.length > LONGEST || OWN_CASE.test(text)) return undefined;
  const words = namesAndWords(text, vocabulary);
  const option = words.find((word) => OPTION.test(word));
  const telling = words.filter(
    (word) => !OPTION.test(word) && (word === code || !(isTalk(word) || ABOUT.has(word.toLowerCase()))),
  );
  const named = telling.filter((word) => knows(word) || (!option && hasCard(word)));
  const clear = named.filter((word) => word === code || !isAlsoEnglish(word.toLowerCase()));
  const [name] = clear.length > 0 ? clear : named;
  if (name === undefined) return undefined;
  const spare = telling.filter((word) => word !== name && !clear.includes(word));
  // An argument makes it a command line.
  const mayBeSpare = clear.length > 0 && !code.includes(' ') && spare.every((word) => /^[a-z]+$/i.test(word));
  return spare.length <= (mayBeSpare ? 1 : 0) ? { name, option } : undefined;
}
