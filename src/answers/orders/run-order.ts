import { CODE } from '../message/backticks.ts';
import type { KnowsCommand } from '../message/classify-text.ts';
import { anyOf, anyPhrase, isAlsoEnglish, isTalk } from '../message/english.ts';

export interface RunOrder {
  root?: true;
}

const LEAD = anyOf(
  'hi|hello|hey|yo|bro|bot|o+h|ok|okay|so|you(?: can)?|u|now|and|then|just|actually|quickly|kindly|please(?: to)?|pls|plz|go ahead|lets',
  '(?:can|could|would|will) (?:you|u|ya)',
  'i (?:want|need|would like) you to',
);
const VERB = anyOf('runn?|exec|execute|launch|sandbox', 'mind (?:running|executing)');
const OBJECT = anyOf(
  'this|that|it|these|those|them|the|following|below|above|my|attached|code|script|snippet|commands?|lines?|file',
  'one|two|three|few|in order|one-liner|loop|block|with|again|both|out',
);
const SHOW =
  '(?:and )?(?:show|tell|give|send|share|post|paste|let)(?: me| us)?(?: know| see)? (?:the |its )?';
const OUTCOME = anyOf(
  `${SHOW}(?:output|result|exit code)s?`,
  `(?:${SHOW}|and see )what (?:it |you |u )?(?:prints|says|gives|outputs|get|happens|comes out)`,
  '(?:in|on) (?:the |your |ur |a )?(?:sandbox|container|shell|box|linux|machine|side|end)',
);
const TAIL = anyOf(
  OUTCOME,
  'for (?:me|us)|please|pls|plz|thanks|thank you|thx|ty|now|once|then|lol|again|instead|(?:and )?lets see|real quick|quickly|as root',
  '(?:can|could|would|will) you',
  'when (?:you|u) (?:can|get a (?:sec|second|chance|moment))',
);
const PURPOSE = 'so (?:that )?(?:i|we|(?:the )?\\w+) can (?:see|check|compare)\\b[\\w ]*';
const WISH_TO_SEE = `i (?:want to|wanna) (?:see|check|verify)\\b[\\w ]*`;
const PIECES = `${CODE}(?: (?:and |then )*${CODE})*`;
/** All that a plain order to run may say. Any other word could change what it means. */
const ORDER = new RegExp(
  `^(?:${PIECES} )?(?:${LEAD} )*(?:${VERB}|(?:try|test)(?=.* ${OUTCOME}))(?: ${OBJECT})*(?: ${TAIL})*(?: ${PIECES})?(?: ${TAIL})*(?: ${PURPOSE})?$`,
);
/** Anywhere in a message, these make it someone else's order, a doubt or a task. */
const NO_ORDER = anyPhrase(
  '(?:dont|do not)(?! guess| have)|never|not|without|no need|wait|before|unless|if|should|would i|safe|dangerous|risky|harmful',
  'kidding|joking|jk|nvm|stop|cancel',
  'asked|asks|said|(?<!what it )says|told|tells|(?<!\\bi )wrote|explain\\w*|means?|why|how|what (?:does|is|would|will)|whats|is (?:it|that|this)',
  'every|daily|hourly|background|boot|startup|cron|later|tomorrow',
);
/** Beside an order, these add nothing to it. */
const FILLER = new RegExp(
  `^(?:(?:${anyOf(LEAD, TAIL, PURPOSE, WISH_TO_SEE, CODE, 'and|great|fine|cool|cheers|morning|evening|mate')})(?: |$)){1,12}$`,
);
/** A tutorial or an error says "run this" too, but not in these words. */
const PERSONAL = anyPhrase(
  '(?:can|could|would|will) (?:you|u|ya)|mind',
  'i|me|us|lets see|pls|plz|sandbox|actually|when (?:you|u) get',
);
const COMMENT_OR_QUOTATION = /^\s*[#>]|["“”]/m;
const LONGEST_CLAUSE = 200;
const MOST_CLAUSES = 200;

interface Clause {
  text: string;
  line: number;
}

interface Setting {
  /** The code stood between backticks. */
  marked: boolean;
  knows: KnowsCommand;
}

const clausesOf = (said: string): Clause[] =>
  said.split('\n').flatMap((row, line) =>
    row
      .split(/[.,;:!?^)]|<-+|-+>| [-–—] /)
      .map((clause) => ({ text: clause.trim().replace(/\s+/g, ' '), line }))
      .filter(({ text }) => text),
  );

/** Whether words stand between two pieces of code, which may then not all be meant. */
function isCodeScattered(said: string): boolean {
  const amid = said.slice(said.indexOf(CODE), said.lastIndexOf(CODE));
  return /[\w|&<>]/.test(amid.replace(/\b(?:and|then)\b/g, ''));
}

/** Whether a clause beside the order, such as "im on my phone", is surely no part of the code. */
function isAside({ text, line }: Clause, order: Clause, leads: boolean, { marked, knows }: Setting): boolean {
  const words = text.split(' ');
  const [first = ''] = words;
  if (!words.some(isTalk) || (knows(first) && !isAlsoEnglish(first))) return false;
  if (marked) return leads || !text.includes(CODE);
  return leads && line === order.line && !text.includes(CODE);
}

/** The order to run in `prose`, which has `CODE` in place of the code. "What if I run this" is none. */
export function orderIn(prose: string, setting: Setting): RunOrder | undefined {
  const said = prose.toLowerCase().replace(/['’\p{Extended_Pictographic}]/gu, '');
  if (NO_ORDER.test(said) || COMMENT_OR_QUOTATION.test(said) || isCodeScattered(said)) return undefined;
  const clauses = clausesOf(said);
  if (clauses.length > MOST_CLAUSES || clauses.some(({ text }) => text.length > LONGEST_CLAUSE))
    return undefined;
  const at = clauses.findIndex(({ text }) => ORDER.test(text));
  const order = clauses[at];
  if (!order) return undefined;

  const isPlain = ({ text }: Clause): boolean => FILLER.test(text) || ORDER.test(text);
  const plain = clauses
    .filter(isPlain)
    .map(({ text }) => text)
    .join(' ');
  if (!clauses.every((each, place) => isPlain(each) || isAside(each, order, place < at, setting)))
    return undefined;

  // Below code, a lone "run" is its output or its last line.
  const isLoneVerb =
    !order.text.includes(' ') && clauses.slice(0, at).some(({ text }) => text.includes(CODE));
  const isAdvice = /\b(?:you|u)(?: can)? (?:\w+ )?(?:run|exec)/.test(order.text);
  const isQuestion = said.includes('?') && !plain.includes('please');
  const standsAlone = clauses.every(isPlain) && !isAdvice && !isQuestion;
  if (isLoneVerb || !(standsAlone || PERSONAL.test(plain))) return undefined;
  return { root: /\bas root\b/.test(plain) || undefined };
}
