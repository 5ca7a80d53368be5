import { basename, join } from 'node:path';
import { loadCachedContent } from '../base/cached-content.ts';
import { packagePath } from '../base/paths.ts';
import { type Card, nameKey, namesOf } from './card.ts';

export const CARD_FOLDER = packagePath('content/commands');

/** Raise it when a card's shape changes. */
const FORMAT = 2;

export interface Named {
  /** As the card spells it. */
  name: string;
  card: Card;
}

interface Parsed {
  /** A hash of the files. */
  fingerprint: string;
  cards: Card[];
  /** Why files were left out. */
  faults: string[];
}

export interface Catalogue extends Parsed {
  entries: Named[];
  exactly(name: string): Named | undefined;
  /** In any case, a file by its last part, an idea in the singular. */
  loosely(name: string): Named | undefined;
}

function looseKeys({ name, card }: Named): string[] {
  const key = nameKey(name).toLowerCase();
  if (card.kind === 'file') return [key, basename(key), basename(key).replace(/^\./, '')];
  return card.kind === 'idea' ? [key, key.replace(/s$/, ''), `${key}s`, key.replaceAll(' ', '-')] : [key];
}

function catalogueOf(parsed: Parsed): Catalogue {
  const entries = parsed.cards.flatMap((card) => namesOf(card).map((name) => ({ name, card })));
  const exact = new Map(entries.map((entry) => [nameKey(entry.name), entry]));
  // Of two with one key the shorter name wins: "cron" is not /var/spool/cron while there is /etc/cron.
  const longestFirst = entries.toSorted((a, b) => b.name.length - a.name.length);
  const loose = new Map(longestFirst.flatMap((entry) => looseKeys(entry).map((key) => [key, entry])));
  return {
    ...parsed,
    entries,
    exactly: (name) => exact.get(nameKey(name)),
    loosely: (name) => loose.get(nameKey(name).toLowerCase()),
  };
}

export async function loadCatalogue(cacheDir: string, folder = CARD_FOLDER): Promise<Catalogue> {
  const { fingerprint, items, faults } = await loadCachedContent<Card>({
    folder,
    cachePath: join(cacheDir, 'cards.json'),
    format: FORMAT,
    importReader: async () => (await import('./card-file.ts')).readCardFile,
  });
  return catalogueOf({ fingerprint, cards: items, faults });
}
