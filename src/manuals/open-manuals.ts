import { existsSync } from 'node:fs';
import { LRUCache } from 'lru-cache';
import { UserError } from '../base/errors.ts';
import { indexPath, type ListName, listId, openIndexFile, type StoredList } from './index-file.ts';
import type { ManualEntry, ManualPage, Manuals } from './manuals.ts';
import { ownPage, subpageWording, withWording } from './wording.ts';

const PAGES_CACHED = 500;

interface PageRow {
  id: number;
  name: string;
  source: string;
  summary: string;
  summarySource: string;
  synopsis: string;
}

const SELECT_PAGE =
  'SELECT id, pages.name, source, summary, summary_source AS summarySource, synopsis FROM names JOIN pages ON id = page';

function once<T>(load: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= load();
    return value;
  };
}

/** Opens the index that `shellcoach setup` built. A rebuild meanwhile does not disturb it. */
export function openManuals(dataDir: string): Manuals & { close(): void } {
  const database = openIndexFile(dataDir);
  if (!database) {
    const path = indexPath(dataDir);
    const fault = existsSync(path)
      ? `The manual index ${path} is damaged or of another version`
      : `There is no manual index at ${path}`;
    throw new UserError(`${fault}. The person who runs the bot must run \`shellcoach setup\` to build it.`);
  }
  // The file is replaced and never changed, so no look-up needs to lock it anew.
  database.pragma('locking_mode = EXCLUSIVE');

  const byCommand = database.prepare<[string], PageRow>(
    `${SELECT_PAGE} WHERE names.name = ? AND command_rank IS NOT NULL ORDER BY command_rank LIMIT 1`,
  );
  const bySection = database.prepare<[string, string], PageRow>(
    `${SELECT_PAGE} WHERE names.name = ? AND section = ?`,
  );
  const column = (sql: string): ((id: number) => string) => {
    const statement = database.prepare<[number], string>(sql).pluck();
    return (id) => statement.get(id) ?? '';
  };
  const listOf = column('SELECT entries FROM lists WHERE id = ?');
  const textOf = column('SELECT text FROM texts WHERE id = ?');
  const descriptionOf = column('SELECT text FROM descriptions WHERE page = ?');
  const wholeTextOf = column('SELECT text FROM whole_texts WHERE page = ?');

  function readList(page: number, list: ListName): ManualEntry[] {
    const stored: StoredList = JSON.parse(listOf(listId(page, list)));
    return stored.entries.map(([spellings, head, headings, summary, text, source]) => ({
      spellings: spellings.map(([name, value = 'none', ...valueNames]) => ({ name, value, valueNames })),
      head,
      headings: stored.headings[headings] ?? [],
      summary,
      source,
      get text(): string {
        return textOf(text);
      },
    }));
  }

  function pageOf(name: string, { id, synopsis, ...row }: PageRow): ManualPage {
    // Our wording is for one command: not for a namesake such as crontab(5), nor for swapoff on swapon's page.
    const worded = byCommand.get(name)?.id === id ? name : '';
    const options = once(() => withWording(worded, 'options', readList(id, 'options')));
    const terms = once(() => withWording(worded, 'terms', readList(id, 'terms')));
    return {
      ...row,
      plain: subpageWording(worded) ?? subpageWording(row.name),
      synopsis: synopsis ? synopsis.split('\n') : [],
      get description(): string {
        return descriptionOf(id);
      },
      get text(): string {
        return wholeTextOf(id);
      },
      get options(): ManualEntry[] {
        return options();
      },
      get terms(): ManualEntry[] {
        return terms();
      },
    };
  }

  const cache = new LRUCache<string, ManualPage>({ max: PAGES_CACHED });
  function cached(key: string, find: () => ManualPage | undefined): ManualPage | undefined {
    const page = cache.has(key) ? undefined : find();
    if (page) cache.set(key, page);
    return cache.get(key);
  }

  const found = (name: string, row: PageRow | undefined): ManualPage | undefined => row && pageOf(name, row);
  const names = 'SELECT DISTINCT name FROM names WHERE command_rank IS NOT NULL ORDER BY name';
  return {
    command: (name) => cached(`/${name}`, () => found(name, byCommand.get(name)) ?? ownPage(name)),
    page: (name, section) => cached(`.${section}/${name}`, () => found(name, bySection.get(name, section))),
    commandNames: once(() => database.prepare<[], string>(names).pluck().all()),
    close: () => void database.close(),
  };
}
