import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import type { ReadPage } from '../entries/read-page.ts';
import { BUILTIN, FORMAT, indexPath, listId, SCHEMA, type StoredList } from '../index-file.ts';
import type { ManualEntry } from '../manuals.ts';
import { type Library, splitKey } from './library.ts';

/** Where a typed name is looked for, in order. */
const COMMAND_SECTIONS = [BUILTIN, '1', '8', '6'];

/** No builder that is still at work has a draft as old as this. */
const ABANDONED_AFTER_MS = 60 * 60_000;

function storedList(entries: ManualEntry[], storeText: (text: string) => number): StoredList {
  const paths = [...new Set(entries.map(({ headings }) => JSON.stringify(headings)))];
  const positions = new Map(paths.map((path, position) => [path, position]));
  return {
    headings: paths.map((path) => JSON.parse(path)),
    entries: entries.map(({ spellings, head, headings, summary, text, source }) => [
      spellings.map(({ name, value, valueNames }) =>
        value === 'none' ? [name] : [name, value, ...valueNames],
      ),
      head,
      positions.get(JSON.stringify(headings)) ?? 0,
      summary,
      storeText(text),
      ...(source ? ([source] as const) : ([] as const)),
    ]),
  };
}

function fill(database: Database.Database, library: Library, fingerprint: string): void {
  database.exec(SCHEMA);
  const insert = (table: string, columns: number): Database.Statement =>
    database.prepare(`INSERT INTO ${table} VALUES (${Array(columns).fill('?').join()})`);
  const [pages, descriptions, wholeTexts, lists, texts, names] = [
    insert('pages', 4),
    insert('descriptions', 2),
    insert('whole_texts', 2),
    insert('lists', 2),
    insert('texts', 2),
    insert('names', 6),
  ];

  // Related pages repeat whole entries.
  const textIds = new Map<string, number>();
  const storeText = (text: string): number => {
    const id = textIds.get(text) ?? Number(texts.run(null, text).lastInsertRowid);
    textIds.set(text, id);
    return id;
  };
  const pageIds = new Map<ReadPage, number>();
  const storePage = (page: ReadPage): number => {
    const id = Number(pages.run(null, page.name, page.source, page.synopsis.join('\n')).lastInsertRowid);
    descriptions.run(id, page.description ?? '');
    wholeTexts.run(id, page.text ?? '');
    for (const list of ['options', 'terms'] as const) {
      lists.run(listId(id, list), JSON.stringify(storedList(page[list], storeText)));
    }
    pageIds.set(page, id);
    return id;
  };

  for (const [key, { page, summary }] of library) {
    const { name, section } = splitKey(key);
    const rank = COMMAND_SECTIONS.indexOf(section);
    const id = pageIds.get(page) ?? storePage(page);
    names.run(
      name,
      section,
      id,
      summary?.text ?? page.summary,
      summary?.source ?? page.source,
      rank < 0 ? null : rank,
    );
  }
  insert('build', 1).run(fingerprint);
  database.pragma(`user_version = ${FORMAT}`);
}

function removeAbandonedDrafts(dataDir: string): void {
  for (const path of readdirSync(dataDir).map((name) => join(dataDir, name))) {
    if (!path.startsWith(`${indexPath(dataDir)}.`) || !path.endsWith('.tmp')) continue;
    const modifiedMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - modifiedMs > ABANDONED_AFTER_MS) rmSync(path, { force: true });
  }
}

/** Writes a file of its own and renames it, so that readers and other builders see a whole index or the old one. */
export function writeIndex(dataDir: string, library: Library, fingerprint: string): void {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  removeAbandonedDrafts(dataDir);
  const draft = `${indexPath(dataDir)}.${randomUUID()}.tmp`;
  try {
    const database = new Database(draft);
    try {
      database.pragma('journal_mode = MEMORY');
      database.transaction(fill)(database, library, fingerprint);
    } finally {
      database.close();
    }
    renameSync(draft, indexPath(dataDir));
  } finally {
    rmSync(draft, { force: true });
  }
}
