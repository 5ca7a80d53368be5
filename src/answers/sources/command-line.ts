import { cleanPaste } from '../../chat/paste/clean-paste.ts';
import { explain } from '../../explain/explain.ts';
import type { Explanation } from '../../explain/explanation.ts';
import type { Manuals } from '../../manuals/manuals.ts';
import { formOf } from '../../search/question-form.ts';
import type { Offer } from '../answer.ts';
import { classifyText, type KnowsCommand, WORDY } from '../message/classify-text.ts';
import { isContentWord, plainWords } from '../message/content-words.ts';
import { isAlsoEnglish } from '../message/english.ts';
import type { ReadMessage } from '../message/read-message.ts';

/** Code of one word, such as 2>&1 or a misspelt name, is known only by the question round it. */
const ONE_WORD =
  /^(?:(?:what|how) (?:does|do|will|would|is) |what['’]?s |explain )?(\S{1,200}?)(?: (?:do|mean|work|stand for|for))?(?: in (?:an? )?\w+)?(?<!\$)\??$/i;
const SYNTAX = /\s[-–—+]+\w|[|<>;&$=*/\\{(]|\w\.\w|\s['"]|^[-dl][-rwxsStT]{9}|\n/;
const TAKES_COMMAND = /^(?:which|whereis|whatis|type|help|man|info|time|watch)$/;
/** No line needs more than this to be judged. */
const JUDGED = 1000;

/** From 0 to 1: how surely the text is shell code that we can explain, and not words that begin with a command's name. */
function codeCertainty(
  code: string,
  { text }: ReadMessage,
  explanation: Explanation | undefined,
  knows: KnowsCommand,
): number {
  const parts = explanation?.parts ?? [];
  const commands = parts.filter(({ kind }) => kind === 'command');
  const marked = text.includes('`');
  const isUnknown = commands.length > 0 && commands.every(({ known }) => !known);
  if (explanation?.pasted) return 1;
  // In a sentence, a word that we do not know is more often a subject than a slip.
  if (isUnknown)
    return (commands[0]?.suggestion && isContentWord(code) && (marked || text.length <= code.length + 1)) ||
      /^\S*[/.-]\w|\s--?\w|\|/.test(code)
      ? 0.8
      : 0.3;
  if (marked) return 1;
  // "git fetch vs pull" and "useradd or adduser" only start like a command.
  if (/\s(?:vs\.?|versus|or|which one)(?:\s|$)/.test(code) && !/[|;\n'"]|tcpdump/.test(code)) return 0.4;
  if (code === 'who am i' || /\s#/.test(code)) return 1;
  const talk = plainWords(code).filter((word) => /^[a-z]{2,}$/.test(word) && !isContentWord(word)).length;
  // "make deploy.sh executable" has a file name and no other syntax.
  const isWordsAndName =
    isAlsoEnglish(code.split(' ', 1).join('')) && /^[a-z]+ [\w.-]+(?: [a-z]+)+$/.test(code);
  const subcommands = parts.filter(({ kind }) => kind === 'subcommand');
  if (SYNTAX.test(code))
    return isWordsAndName ||
      classifyText(code, knows).doubtful ||
      (talk > 1 && !WORDY.test(code.split(' ', 1).join('')) && !/[|;\n'"]|\s-/.test(code))
      ? 0.62
      : 1;
  if (subcommands.some(({ known }) => !known)) return 0.4;
  const [name = '', ...operands] = code.split(' ');
  const namesOrLetters = operands.every(
    (word) => /^(?:.|\d+)$/.test(word) || (TAKES_COMMAND.test(name) && knows(word)),
  );
  if (subcommands.length > 0 || namesOrLetters || !/\s/.test(code) || /^(?:sudo|echo) /.test(code))
    return 0.92;
  const isPhrase = /^\S+(?: [a-z]+){3,}$/.test(code) || talk > 0;
  return isPhrase || classifyText(code, knows).doubtful ? 0.5 : 0.65;
}

/** From 0 to 1: how far the rest of the message only asks what the code does. */
function aboutCode({ prose }: ReadMessage, explanation: Explanation | undefined): number {
  const others = plainWords(prose).filter(isContentWord).length;
  if (others === 0 && !formOf(prose).how) return prose.length > 3 ? 0.97 : 0.99;
  const form = formOf(prose);
  if (form.how) return 0.35;
  if (explanation?.warnings.some(({ level }) => level !== 'note')) return 0.92;
  // A command that is only mentioned is not what is asked about.
  if (
    !(form.what || form.why || form.whether || form.compare || /\?|\n/.test(prose)) &&
    /\b(?:want|need)\b/i.test(prose)
  )
    return 0.5;
  return Math.max(form.trouble ? 0.4 : 0.61, 0.82 - 0.05 * others);
}

/** The explanation of the shell code in a message. */
export function commandLineOffers(
  message: ReadMessage,
  manuals: Manuals | undefined,
  knows: KnowsCommand,
): Offer[] {
  const word = message.code === undefined ? ONE_WORD.exec(message.text.replaceAll('`', ''))?.[1] : undefined;
  const code = message.code ?? word;
  if (code === undefined) return [];
  const explanation = manuals && explain(cleanPaste(code.slice(0, JUDGED)).text, manuals);
  const certainty = codeCertainty(code, message, explanation, knows);
  // The search would only mend the spelling of a lone word, and answer another question.
  const isLoneWord =
    code === message.text && !/\s/.test(code) && certainty > 0.7 && !explanation?.parts[0]?.known;
  const confidence = isLoneWord
    ? 0.92
    : word
      ? 0.85 * certainty
      : certainty * aboutCode(message, explanation);
  return [{ answer: { kind: 'explain', code }, confidence }];
}
