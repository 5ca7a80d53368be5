import { namesOf, shellWords } from '../cards/card.ts';
import type { Catalogue } from '../cards/catalogue.ts';
import type { SearchDocument } from '../search/document.ts';
import { type Entry, titleOf } from './entry.ts';

const MOST_MENTIONS = 40;

/** From 0 to 1: how much the other cards use a command, or point to it. */
function fameIn({ cards }: Catalogue): (name: string) => number {
  const mentions = new Map<string, number>();
  for (const card of cards) {
    const names = new Set([...card.related, ...card.examples.flatMap(({ code }) => shellWords(code))]);
    for (const own of namesOf(card)) names.delete(own);
    for (const name of names) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  }
  return (name) =>
    Math.log(1 + Math.min(MOST_MENTIONS, mentions.get(name) ?? 0)) / Math.log(1 + MOST_MENTIONS);
}

/** Gives a function that describes an entry to the search. */
export function describer(catalogue: Catalogue): (entry: Entry) => SearchDocument {
  const fameOf = fameIn(catalogue);
  return (entry) => {
    const [kind, title] = [entry.kind, titleOf(entry)];
    switch (entry.kind) {
      case 'task': {
        const { card, example, command } = entry;
        return {
          kind,
          wordings: [title, ...example.wordings],
          code: example.code,
          body: [example.note, card.names[0], card.summary, ...card.keywords].join(' '),
          names: [command],
          fame: fameOf(command),
          position: card.examples.indexOf(example),
          harmful: example.harm !== undefined,
          takes: example.slots?.map((slot) => slot.kind),
        };
      }
      case 'concept': {
        const { asks, answer, sides } = entry.concept;
        const body = [answer, ...sides.flatMap(({ term, meaning }) => [term, meaning])].join(' ');
        return { kind, wordings: [title, ...asks], body };
      }
      case 'error':
        return { kind, wordings: [title, ...entry.error.asks], body: entry.error.meaning };
      case 'pitfall':
        return { kind, wordings: [title], names: [entry.card.names[0]], fame: fameOf(entry.card.names[0]) };
      case 'field':
        return { kind, wordings: [title, entry.field.meaning], body: namesOf(entry.card).join(' ') };
      case 'page':
        return { kind, wordings: [title], names: [entry.page.name], fame: fameOf(entry.page.name) };
      case 'out-of-scope':
        return { kind, wordings: [title] };
    }
  };
}
