import type { Catalogue } from '../../cards/catalogue.ts';
import { formOf } from '../../search/question-form.ts';
import type { Offer } from '../answer.ts';
import type { KnowsCommand } from '../message/classify-text.ts';
import { isContentWord, plainWords } from '../message/content-words.ts';
import { isAlsoEnglish } from '../message/english.ts';
import type { ReadMessage } from '../message/read-message.ts';

const OPTION = /^--?[a-z][\w-]*$/i;
const ASKS_ABOUT =
  /\b(?:wh?ats?|wtf|about|expl[ai]+n|describe|teach|eli5|means?|how does|how (?:(?:do|can) (?:i|you)|to) use|examples?|usage|syntax)\b/i;
/** "what groups am I in" wants a command that finds out. */
const OWN_CASE = /\b(?:my|using|(?:am|did|have) i|these)\b/i;
const COMPARING = /^(?:diff\w*|vs|versus|same|better)$/i;
const NAME_LENGTHS = [3, 2];
const LAST_CLAUSE_CONFIDENCE = 0.95;
const LONGEST = 200;

/** A name of several words counts as one. */
function joinNames(words: string[], catalogue: Catalogue): string[] {
  const joined = [...words];
  for (let at = 0; at < joined.length; at += 1) {
    const phrase = (length: number): string => joined.slice(at, at + length).join(' ');
    const length = NAME_LENGTHS.find((each) => at + each <= joined.length && catalogue.loosely(phrase(each)));
    if (length) joined.splice(at, length, phrase(length));
  }
  return joined;
}

function offersFor(
  text: string,
  code: string | undefined,
  catalogue: Catalogue,
  knows: KnowsCommand,
): Offer[] {
  if (text.length > LONGEST || OWN_CASE.test(text)) return [];
  const cardOf = (name: string): ReturnType<Catalogue['exactly']> =>
    catalogue.exactly(name) ?? catalogue.loosely(name);
  const words = joinNames(plainWords(text), catalogue);
  const option = words.find((word) => OPTION.test(word));
  const content = words.filter((word) => word !== option && isContentWord(word));
  const [name = '', other] = content;

  if (formOf(text).compare && !option) {
    const named = content.filter((word) => !COMPARING.test(word)).map(cardOf);
    const [a, b] = named;
    return a && b && named.length === 2 && a.card.kind !== 'idea' && b.card.kind !== 'idea'
      ? [{ answer: { kind: 'cards', named: [a, b] }, confidence: 0.61 }]
      : [];
  }
  // With its option after it, the name is a command line.
  if (option && code?.startsWith(`${name} `)) return [];
  if (!name || other !== undefined || !(knows(name) || (!option && cardOf(name)))) return [];
  const isBare = words.length === 1;
  if (!isBare && !ASKS_ABOUT.test(text)) return [];
  // "what is grep" asks for the command. For "what is a link" or "what is a service", a concept may do better.
  const isPlainName =
    (knows(name) || name.includes('/')) &&
    (isBare || option || !isAlsoEnglish(name)) &&
    !text.includes(` a ${name}`);
  return [{ answer: { kind: 'card', name, option }, confidence: isPlainName ? 0.96 : 0.7 }];
}

/** The card or page of a message that does no more than name one thing, or two to compare. */
export function namedSubjectOffers(
  { text, code }: ReadMessage,
  catalogue: Catalogue,
  knows: KnowsCommand,
): Offer[] {
  const whole = offersFor(text, code, catalogue, knows);
  // After a story, the question may be the last clause: "I know cp, but what is rsync?"
  const last = /[,.!] (?:but |and |so )?(what(?:'?s| is| does) [^,.?!]{1,60})\?*$/i.exec(
    text.slice(-LONGEST),
  )?.[1];
  if (whole.length > 0 || !last) return whole;
  return offersFor(last, code, catalogue, knows).map((offer) => ({
    ...offer,
    confidence: LAST_CLAUSE_CONFIDENCE * offer.confidence,
  }));
}
