import type { KnowsCommand } from '../message/classify-text.ts';
import { anyOf, anyPhrase, isAlsoEnglish } from '../message/english.ts';
import { withoutGreeting } from '../message/greeting.ts';

const THANKS = /\b(?:thanks?|thx|tysm|ty|cheers|appreciated?|lifesaver|good bot)\b/i;
const ASKS =
  /\?|\b(?:how|wh?ats?|why|which|where|can|could|need|want|now|next|another|please|pls|explain|run|advance)\b/i;
const REMARK = new RegExp(
  `^(?:${anyOf(
    'ok|okay|k$|oh|ah|hm+|lol|lmao+|haha+|wow|cool|great|awesome|perfect|sweet|yep|yeah|yup|nope|nvm|never ?mind|brb',
    'bye|goodbye|good ?night|gn|gtg|gotta (?:go|run)|see (?:you|ya)|got it|makes sense|i see|nice one|(?:it|that) work(?:s|ed)',
  )}\\b|[^\\p{L}\\d\\x21-\\x7e]+$)`,
  'iu',
);

/** Words that make a task of what opens like a remark: "great, list all users". */
const TASK_WORD = anyPhrase(
  'list|delete|remove|copy|move|rename|create|find|search|install|count|sort|kill|unzip|extract|compress|mount|restart',
  'files?|folders?|director(?:y|ies)|disks?|permissions?|users?|process(?:es)?|ports?|logs?|packages?|services?|memory|password',
);
const SOLVED = anyPhrase('work(?:s|ed)|fixed|solved|figured|did (?:it|the trick)|makes sense');
const FILE_OR_PROGRAM = /^\w+[.-]\w\S*$/;

const THANKS_WITHIN = 3;
const LONGEST_REMARK = 6;

function namesWork(text: string, knows: KnowsCommand): boolean {
  if (SOLVED.test(text) && !/\bbut\b/i.test(text)) return false;
  const words = text.split(/[\s,!]+/);
  const [first = ''] = words;
  const hasCommand =
    (knows(first) && !/^(?:yes|nice)$/.test(first)) ||
    words.some((word) => knows(word) && !isAlsoEnglish(word));
  return hasCommand || TASK_WORD.test(text) || FILE_OR_PROGRAM.test(text);
}

/** The answer to a message that asks for nothing. */
export function smallTalk(text: string, knows: KnowsCommand): string | undefined {
  if (ASKS.test(text) || namesWork(text, knows)) return undefined;
  // In "list hidden files, thanks" they come before the help.
  if (THANKS.test(text.split(/\s+/, THANKS_WITHIN).join(' '))) return 'You are welcome.';
  const rest = withoutGreeting(text);
  return REMARK.test(rest) && rest.split(' ').length <= LONGEST_REMARK
    ? 'Ask me whenever you like.'
    : undefined;
}
