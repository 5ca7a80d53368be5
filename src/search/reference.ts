import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ErrorCatalogue } from '../answers/errors/catalogue.ts';
import type { Knowledge } from '../answers/knowledge.ts';
import type { Clock } from '../base/clock.ts';
import { yamlFilesIn } from '../base/content-files.ts';
import type { Logger } from '../base/logger.ts';
import { CARD_FOLDER, type Catalogue, loadCatalogue } from '../cards/catalogue.ts';
import { indexPath } from '../manuals/index-file.ts';

const RECHECK_MS = 5000;

/** The cards and the search over them. Each is loaded when first needed, and again when its files have changed. */
export interface Reference {
  cards(): Promise<Catalogue>;
  knowledge(): Promise<Knowledge>;
  errors(): Promise<ErrorCatalogue>;
}

function stampOf(files: string[]): string {
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return JSON.stringify([files, stats.map((stat) => [stat?.mtimeMs, stat?.size])]);
}

/** Loads anew when the stamp differs from the last, or the last load failed. */
function following<T>(load: () => Promise<T>): (stamp: string) => Promise<T> {
  let last: { stamp: string; value: Promise<T> } | undefined;
  return (stamp) => {
    if (last?.stamp !== stamp) {
      last = { stamp, value: load() };
      last.value.catch(() => {
        last = undefined;
      });
    }
    return last.value;
  };
}

export function openReference(
  dataDir: string,
  clock: Clock,
  logger: Logger,
  folder = CARD_FOLDER,
): Reference {
  const manualIndex = indexPath(dataDir);
  // Beside the manual index, so that data folders which link to one index share these too.
  const cacheDir = (): string => (existsSync(manualIndex) ? dirname(realpathSync(manualIndex)) : dataDir);

  let seen = { at: Number.NEGATIVE_INFINITY, cards: '', all: '' };
  function stamps(): typeof seen {
    if (Math.abs(clock() - seen.at) >= RECHECK_MS) {
      const cards = stampOf(yamlFilesIn(folder));
      seen = { at: clock(), cards, all: cards + stampOf([manualIndex]) };
    }
    return seen;
  }

  const catalogue = following(async () => {
    const loaded = await loadCatalogue(cacheDir(), folder);
    for (const fault of loaded.faults) logger.warn(`A file of cards is left out. ${fault}`);
    return loaded;
  });
  const cards = (): Promise<Catalogue> => catalogue(stamps().cards);
  const errors = following(async () => {
    const loaded = await (await import('../answers/errors/catalogue.ts')).loadErrorCatalogue(cacheDir());
    for (const fault of loaded.faults) logger.warn(`A file of error messages is left out. ${fault}`);
    return loaded;
  });
  const knowledge = following(async () => {
    const concepts = await (await import('../answers/concepts/catalogue.ts')).loadConcepts(cacheDir());
    for (const fault of concepts.faults) logger.warn(`A file of concepts is left out. ${fault}`);
    const notes = { catalogue: await cards(), concepts, errors: await errors('once') };
    return (await import('../answers/knowledge.ts')).openKnowledge(cacheDir(), notes);
  });
  return { cards, knowledge: () => knowledge(stamps().all), errors: () => errors('once') };
}
