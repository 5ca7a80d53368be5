import type { Manuals } from '../manuals/manuals.ts';
import { type Answer, type Offer, type Recipe, SURE, WORTH_A_GUESS } from './answer.ts';
import type { Entry } from './entry.ts';
import type { Knowledge } from './knowledge.ts';
import { commandsIn, readMessage } from './message/read-message.ts';
import { readOrder } from './orders/read-order.ts';
import { commandLineOffers } from './sources/command-line.ts';
import { namedSubjectOffers } from './sources/named-subject.ts';
import { pastedTextOffers } from './sources/pasted-text.ts';
import { type Searched, searchedAnswer, shownConfidence } from './sources/searched.ts';

/** However alike the words are, a command line or a name that was plainly asked about comes first. */
const SUREST_MATCH = 0.9;
/** Nobody checked that a manual's summary does the task, so it is never more than a guess. */
const SUREST_PAGE = 0.99 * SURE;
const MOST_ALTERNATIVES = 3;
/** Beside a sure answer, a match must be this likely to be offered too. */
const ALSO_LIKELY = 0.25;

export interface AnswerSources {
  knowledge: Knowledge;
  manuals: Manuals | undefined;
  /** The bot's own commands. */
  commandNames: readonly string[];
}

export interface Conclusion {
  answer: Answer;
  /** Beside an answer, what else may have been meant. Beside none, the guesses. */
  alternatives: Entry[];
  /** Shell code in the message that the answer does not explain. */
  code?: string;
}

const isShown = (entry: Entry, recipes: Recipe[]): boolean =>
  recipes.some(({ checked, command }) =>
    entry.kind === 'task' ? checked === entry.example : entry.kind === 'page' && entry.page.name === command,
  );

/** Takes the best offer, if it is sure enough. The search always makes one. */
export function conclude(offers: Offer[], searched: Searched): Conclusion {
  const fromSearch = {
    answer: searchedAnswer(searched),
    confidence: Math.min(
      searched.found[0]?.entry.kind === 'page' ? SUREST_PAGE : SUREST_MATCH,
      shownConfidence(searched.found.map(({ entry: { kind }, confidence }) => ({ kind, confidence }))),
    ),
  };
  // Being sure of what we do not cover says nothing against an error or a command in the same message.
  const rivals =
    fromSearch.answer.kind === 'none' && offers.some(({ confidence }) => confidence >= SURE)
      ? []
      : [fromSearch];
  const [best = fromSearch] = [...offers, ...rivals].sort((a, b) => b.confidence - a.confidence);
  const answer: Answer = best.confidence >= SURE ? best.answer : { kind: 'none' };
  const isDeclined = answer.kind === 'none' && answer.subject !== undefined;
  const least = answer.kind === 'none' ? WORTH_A_GUESS : ALSO_LIKELY;
  const alternatives = searched.found
    .slice(answer === fromSearch.answer ? 1 : 0)
    .filter(({ entry, confidence }) => confidence >= least && !isDeclined && entry.kind !== 'out-of-scope')
    .map(({ entry }) => entry)
    .filter((entry) => !(answer.kind === 'how' && isShown(entry, answer.recipes)))
    .filter(
      (entry) =>
        !(answer.kind === 'error' && entry.kind === 'error' && entry.error === answer.diagnosis.entry),
    );
  const [code] = offers.flatMap((offer) =>
    offer.answer.kind === 'explain' && offer.answer !== answer && offer.confidence >= 0.3
      ? offer.answer.code
      : [],
  );
  return { answer, alternatives: alternatives.slice(0, MOST_ALTERNATIVES), code };
}

/** The one path from a message in plain words to its answer. It runs nothing. */
export function answerMessage(
  typed: string,
  { knowledge, manuals, commandNames }: AnswerSources,
): Conclusion {
  const { catalogue, errors } = knowledge;
  const knows = commandsIn({ catalogue, manuals });
  const message = readMessage(typed, knows);
  const order = readOrder(message, { commandNames, knows });
  if (order) return { answer: { kind: 'order', order }, alternatives: [] };

  const offers = [
    ...pastedTextOffers(message, errors, manuals),
    ...namedSubjectOffers(message, catalogue, knows),
    ...commandLineOffers(message, manuals, knows),
  ];
  return conclude(offers, { question: message.text, ...knowledge.search(message.text) });
}
