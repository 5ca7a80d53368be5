import { cleanPaste } from '../../chat/paste/clean-paste.ts';
import { isAlsoEnglish, isQuestionWord, isSentenceWord } from './english.ts';

/** Whether a word names a command. */
export type KnowsCommand = (word: string) => boolean;

/** Commands that begin a task far more often than a line of bare words: "find large files". */
const TASK_VERBS =
  /^(?:compare|convert|count|cut|find|install|join|kill|mount|rename|sort|split|unzip|which|zip)$/;
/** Commands whose arguments read like a sentence: "ufw allow from 10.0.0.1 to any". */
export const WORDY = /^(?:echo|ip|logger|nft|nmcli|parted|printf|tc|tcpdump|ufw|wall)$/;
const COMPOUNDS = /^(?:case|for|function|if|select|until|while)$/;

const QUOTED = /(?<![\p{L}\d])'[^'\n]*'|"[^"\n]*"|(?:^|\s)#.*/gu;
/** No sentence starts so. */
const SHELL_STARTS = [
  /^(?:[${!]|#!|\\\w|:\(\)|[([](?!\w+ \w+ \w+))/,
  // A path; an assignment or a function.
  /^(?:\.{0,2}\/\S|~\/|\. )/,
  /^\w+(?:\+?=| ?\(\))/,
  // A line of a crontab, of ls -l, or of /etc/passwd.
  /^(?:@(?:reboot|yearly|annually|monthly|weekly|daily|midnight|hourly) |[\d*][\d*/,-]* [\d*])/,
  /^[-dlcbps][-rwxsStT]{9}/,
  /^[\w-]+:[^: ]*:/,
];
// No first line needs more to be judged, and the patterns stay quick.
const JUDGED = 400;

export interface TextKind {
  isCommand: boolean;
  /** It could as well be the other. */
  doubtful: boolean;
}

const sure = (isCommand: boolean): TextKind => ({ isCommand, doubtful: false });

/** Whether text reads as a command line or as a sentence, going by its first line. */
export function classifyText(text: string, knows: KnowsCommand): TextKind {
  const lines = cleanPaste(text.slice(0, JUDGED)).text.split('\n');
  const line = lines.find((each) => /^\s*(?:#!|[^#\s])/.test(each))?.trim() ?? '';
  if (SHELL_STARTS.some((start) => start.test(line))) return sure(true);

  const bare = line.replace(QUOTED, ' Q ').trim();
  const [first = '', ...rest] = bare.toLowerCase().split(/[\s;|<>&]+/);
  const small = rest.filter(isSentenceWord).length;
  const operators = /[|<>]|&&|;\S|; \w+ -/.test(bare);
  const options = /\s-[\w-]/.test(bare);

  // A mistyped or unknown command still has the look of one.
  if (!knows(first)) {
    const named = /^[\w.+-]+$/.test(first) && !isSentenceWord(first) && small === 0;
    return sure(named && (/^-/.test(rest[0] ?? '') || bare.includes('|')));
  }
  if (rest.length === 0 || first === 'echo' || bare === 'who am i') return sure(true);
  if (rest.some(isQuestionWord)) return sure(false);
  if (COMPOUNDS.test(first)) return sure(/[;\n]\s*(?:do|then|esac)\b/.test(text) || /[$[({]/.test(bare));
  const opensWithWord = /^[a-z]{2,}$/.test(rest[0] ?? '');
  if (operators || WORDY.test(first) || (options && (small < 2 || !opensWithWord))) return sure(true);
  if (rest.every((word) => word.length === 1)) return sure(true);

  const smallWordsOfSentence = isAlsoEnglish(first) && rest.length > 1 ? 1 : 2;
  if (small >= smallWordsOfSentence) return { isCommand: false, doubtful: true };
  const onlyWords = rest.every((word) => /^[a-z]{2,}$/.test(word));
  return {
    isCommand: !(onlyWords && rest.length > 1 && TASK_VERBS.test(first)),
    doubtful: onlyWords && (small > 0 || isAlsoEnglish(first)),
  };
}

/** KnowsCommand the functions that a script defines, too. */
export function withFunctionsOf(script: string, knows: KnowsCommand): KnowsCommand {
  const definitions = script.toLowerCase().matchAll(/^[ \t]*(?:function ([\w-]+)|([\w-]+) ?\(\))/gm);
  const names = new Set([...definitions].map(([, named, bare]) => named ?? bare));
  return (word) => names.has(word.toLowerCase()) || knows(word);
}

export const isCommandLine = (text: string, knows: KnowsCommand): boolean =>
  classifyText(text, knows).isCommand;
