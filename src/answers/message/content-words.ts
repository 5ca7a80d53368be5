import { CODE } from './backticks.ts';
import { isTalk, wordSet } from './english.ts';

/** They ask about a thing, and say nothing of their own. */
const ABOUT = wordSet(
  `explain explian expalin eli5 describe tell teach learn understand understanding explanation info information overview summary
   understood define definition short brief docs documentation man manpage manual page help purpose point use usage useful
   command commands cmd tool file files option options flag flags switch format syntax example examples concept idea linux
   bash shell unix systemd stand stands simple simply terms words english basics confused confuses confusing lost heard
   see saw seen show good called inside stored kept lives goes contains read line script snippet code break down run
   running ran type typed found sorry anybody somebody wat wut whats exactly happen happening no clue decode part bit
   variable utility program`,
);

/** The words of a text as typed, without the punctuation round them. */
export function plainWords(text: string): string[] {
  return text
    .replaceAll('`', '')
    .replaceAll(CODE, ' ')
    .split(/\s+/)
    .map((word) =>
      word === '$?' ? word : word.slice(0, 200).replace(/^["'“(]|(?:['’]s)?["'”),.!?:]{0,9}$/g, ''),
    )
    .filter((word) => /[\p{L}\d$]/u.test(word));
}

/** Whether a word adds something of its own to a question about a command. */
export const isContentWord = (word: string): boolean => !isTalk(word) && !ABOUT.has(word.toLowerCase());
