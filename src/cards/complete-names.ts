import { basename } from 'node:path';
import { entriesOf } from '../manuals/manuals.ts';
import { summaryOf } from './card.ts';
import { lookUp, type ReferenceSources, suggestNames } from './look-up.ts';

const MOST = 25;

export interface Completion {
  value: string;
  summary: string;
}

const shortestFirst = (a: string, b: string): number => a.length - b.length || a.localeCompare(b);

/** Names that start with what was typed, cards first; then those that hold it; then what it may be a slip for. */
export function completeNames(sources: ReferenceSources, text: string): Completion[] {
  const { catalogue, manuals } = sources;
  const typed = text.trim().toLowerCase();
  const carded = catalogue.entries.map(({ name }) => name);
  const paged = manuals?.commandNames() ?? [];
  const starts = (name: string): boolean => name.toLowerCase().startsWith(typed);
  const holds = (name: string): boolean => name.toLowerCase().includes(typed);
  const exact = lookUp(text, sources);
  const matches = typed
    ? [
        ...(exact.outcome === 'found' && exact.asked.length === 0 ? [exact.subject.reference] : []),
        ...carded.filter((name) => starts(name) || starts(basename(name))).sort(shortestFirst),
        ...paged.filter(starts).sort(shortestFirst),
        ...carded.filter(holds),
      ]
    : catalogue.cards.filter(({ objectives }) => objectives.includes('basics')).map(({ names }) => names[0]);
  // Offering "tar" for "tar -z" would throw the option away.
  const names = matches.length > 0 || /\s/.test(typed) ? matches : suggestNames(sources, typed);
  return [...new Set(names)].slice(0, MOST).map((value) => {
    const named =
      catalogue.exactly(value) ?? (manuals?.command(value) ? undefined : catalogue.loosely(value));
    const summary = named ? summaryOf(named.card, named.name) : manuals?.command(value)?.summary;
    return { value, summary: summary?.replaceAll('`', '') ?? '' };
  });
}

export function completeOptions(sources: ReferenceSources, name: string, text: string): Completion[] {
  const found = lookUp(name, sources);
  const page = found.outcome === 'found' ? found.subject.page : undefined;
  const typed = text.trim();
  const completions = new Map<string, Completion>();
  for (const { spellings, summary } of entriesOf(page)) {
    const value = spellings.find(
      ({ name }) => name.startsWith(typed) || name.replace(/^-+/, '').startsWith(typed),
    )?.name;
    if (value && !completions.has(value)) completions.set(value, { value, summary });
  }
  return [...completions.values()]
    .sort((a, b) => Number(b.value === typed) - Number(a.value === typed))
    .slice(0, MOST);
}
