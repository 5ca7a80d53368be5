import type { ManualEntry, ManualPage, Manuals } from '../../manuals/manuals.ts';
import { entriesOf, OUR_WORDS, pageCited } from '../../manuals/manuals.ts';
import { essentialText, positionsOf } from './mentions.ts';
import type { ProofOf } from './proof.ts';
import type { Question } from './question.ts';

/** For a subject in running text, the greatest distance between it and the quoted words. */
const NEARBY = 300;
const EXCERPT = 500;

const spaced = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[‐‑−–]/g, '-')
    .trim();
const plain = (text: string): string =>
  spaced(text)
    .replace(/["'`‘’“”]/g, '')
    .toLowerCase();

const namesOf = ({ spellings, head }: ManualEntry): string[] => [head, ...spellings.map(({ name }) => name)];

function isMentioned(name: string, text: string): boolean {
  const bare = name.replace(/=$/, '');
  if (/^-\w$/.test(bare)) return new RegExp(`(?<![\\w-])-\\w*${bare[1]}`).test(text);
  return bare.startsWith('-')
    ? text.includes(bare)
    : positionsOf(bare.toLowerCase(), text.toLowerCase()).length > 0;
}

/**
 * The question must mention the subject, so that changing its right answer fails the proof. It may refer to a
 * field by position, or to a subcommand by a short form.
 */
function bearsOn(question: Question, names: string[], page: ManualPage): boolean {
  const isIn = (text: string): boolean => names.some((name) => isMentioned(name, text));
  if (isIn(essentialText(question))) return true;
  if (names.some((name) => name.startsWith('-')) || question.wrong.some(({ choice }) => isIn(choice)))
    return false;
  return isMentioned(page.name, essentialText(question));
}

function passagesAbout(subject: string, page: ManualPage): string[] {
  const whole = spaced([page.summary, ...page.synopsis, page.text ?? page.description].join(' '));
  return positionsOf(subject, whole).map((at) =>
    whole.slice(Math.max(0, at - NEARBY), at + subject.length + NEARBY),
  );
}

function quotationFault(
  question: Question,
  page: ManualPage,
  subject: string,
  words: string,
): string | undefined {
  // Our own corrections to a page prove nothing.
  const entries = entriesOf(page).filter(
    (entry) =>
      entry.source !== OUR_WORDS && namesOf(entry).some((name) => name === subject || name === `${subject}=`),
  );
  const names = [subject, ...entries.flatMap(namesOf)];
  if (!bearsOn(question, names, page)) {
    return `the proof is about ${subject}, which neither the question nor its right answer mentions`;
  }
  // Some pages define their own synopsis as a term, but all of a page is about its command.
  const passages =
    entries.length > 0 && subject !== page.name
      ? entries.map(({ head, text }) => `${head} ${text}`)
      : passagesAbout(subject, page);
  if (passages.some((passage) => plain(passage).includes(plain(words)))) return undefined;
  if (passages.length === 0) return `${page.source} has nothing on ${subject}`;
  return `${page.source} does not say "${words}" of ${subject}. It says: ${spaced(passages.join(' … ')).slice(0, EXCERPT)}`;
}

/** What is wrong with a question's quotations. */
export function manualFaults(question: Question, proof: ProofOf<'manual'>, manuals: Manuals): string[] {
  const page = pageCited(manuals, proof.page);
  if (!page || page.source === OUR_WORDS) return [`there is no page ${proof.page} in the manual index`];
  return Object.entries(proof.says).flatMap(
    ([subject, words]) => quotationFault(question, page, subject, words) ?? [],
  );
}
