import { isUnfinished } from '../../explain/syntax/unfinished.ts';
import { WORDY } from './classify-text.ts';
import { isQuestionWord, isTalk } from './english.ts';
import { isSyntax, OPERATOR, OPTION, SHELLISH, STARTS_SHELL, type Word } from './words.ts';

const OBJECT = /^(?:the|my|your|everything|anything)\b[?.!]*$/;
/** In "ufw allow from 10.0.0.1 to any", these are no talk. */
const WORDY_WORDS = /^(?:a|all|and|any|from|get|in|not|on|or|to)$/;
const TAKES_DATE = /^--(?:since|until|date)$/;
const AFTERTHOUGHT =
  /^(?:for (?:me|us)|lol|please|pls|plz|thanks|thx|ty|and (?:show|tell) me|run (?:that|this|it)|prints|gives|outputs)\b/i;

/** Whether a sign stands between the command and a remark on it: "df -h <- why?" */
function signBegins([first = '', ...after]: string[], name: string): boolean {
  if (/^\?+$/.test(first)) return !/^(?:ls|echo|rm)$/.test(name);
  if (/^(?:<[-=]+|[-=]+>|[←→])$/.test(first)) return after.length > 0;
  if (/^(?:\.{3}|…)$/.test(first)) return /^[a-z]+$/i.test(after[0] ?? '');
  if (/^(?:--?|[–—^])$/.test(first)) {
    return (isTalk(after[0] ?? '') && after[0] !== 'a') || /^run |^\w+\?$/.test(after.join(' '));
  }
  if (first.startsWith('(')) return isTalk(first.slice(1));
  return /^\p{Extended_Pictographic}|^[:;]-?[)(DP]$/u.test(first) && name !== 'echo';
}

/** Whether `rest` is the writer's own words. It takes more to cut short a line that began as a command. */
function talkBegins(taken: string[], rest: string[], inSentence: boolean): boolean {
  const name = taken.find((text) => text !== 'sudo') ?? '';
  const last = taken.at(-1) ?? '';
  const [first = '', second = ''] = rest;
  if (OPERATOR.test(second) || TAKES_DATE.test(last)) return false;
  if (signBegins(rest, name)) return true;
  if (AFTERTHOUGHT.test(rest.join(' ')) && (inSentence || rest.length > 1)) return true;
  const isEchoedText = name === 'echo' && !(inSentence && taken.some((text) => SHELLISH.test(text)));
  if (isEchoedText) return false;
  // As in "will gzip x.sql delete the original".
  const isVerbWithObject = /^[a-z]+$/.test(first) && OBJECT.test(second) && !OPTION.test(last);
  if (inSentence && isVerbWithObject) return true;
  const areLetterNames = first.length === 1 && second.length <= 1;
  if (!isTalk(first) || areLetterNames) return false;
  if (isQuestionWord(first)) return true;
  if (WORDY.test(name) && name !== 'echo' && WORDY_WORDS.test(first)) return false;
  if (inSentence) return first.length > 1 || !SHELLISH.test(second);
  return rest.some(isSyntax) ? rest.some(isQuestionWord) : rest.slice(0, 4).filter(isTalk).length > 1;
}

/** The comma of "cut -d," is none. */
const punctuationAfter = (word: string): string =>
  /^-[dFst][,.:]$/.test(word) ? '' : (/(?<=[\w"'/*})])(?:[,.]|[!?]+)$/.exec(word)?.[0] ?? '');

/** Where the command that starts with the first of these words ends. */
export function endOf(line: string, words: Word[], inSentence: boolean): number {
  const texts = words.map(({ text }) => text);
  const from = words[0]?.from;
  for (const [at, { text, to }] of words.entries()) {
    const rest = texts.slice(at + 1);
    if (rest[0]?.startsWith('#')) break;
    if (text.endsWith(';') && STARTS_SHELL.test(rest[0] ?? '')) continue;
    const stop = punctuationAfter(text);
    const [next] = rest;
    const endsClause = stop && next && (isTalk(next) || (inSentence && !SHELLISH.test(next)));
    const ends = next ? endsClause || talkBegins(texts.slice(0, at + 1), rest, inSentence) : inSentence;
    if (ends && !/[<>]$/.test(text) && !isUnfinished(line.slice(from, to))) return to - stop.length;
  }
  return words.at(-1)?.to ?? 0;
}
