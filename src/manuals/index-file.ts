import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import type { Spelling } from './manuals.ts';

/** Raise it when the tables or what they hold change shape. */
export const FORMAT = 1;

/** The section under which Bash's builtins and keywords are filed. */
export const BUILTIN = 'builtin';

// Long texts are stored separately, so that looking up a page reads only what /explain needs.
export const SCHEMA = `
  CREATE TABLE build (fingerprint TEXT NOT NULL);
  CREATE TABLE pages (id INTEGER PRIMARY KEY, name TEXT NOT NULL, source TEXT NOT NULL, synopsis TEXT NOT NULL);
  CREATE TABLE descriptions (page INTEGER PRIMARY KEY, text TEXT NOT NULL);
  CREATE TABLE whole_texts (page INTEGER PRIMARY KEY, text TEXT NOT NULL);
  CREATE TABLE lists (id INTEGER PRIMARY KEY, entries TEXT NOT NULL);
  CREATE TABLE texts (id INTEGER PRIMARY KEY, text TEXT NOT NULL);
  CREATE TABLE names (
    name TEXT NOT NULL, section TEXT NOT NULL, page INTEGER NOT NULL, summary TEXT NOT NULL,
    summary_source TEXT NOT NULL, command_rank INTEGER, PRIMARY KEY (name, section)
  ) WITHOUT ROWID;
`;

export type ListName = 'options' | 'terms';

export function listId(page: number, list: ListName): number {
  return page * 2 + (list === 'options' ? 0 : 1);
}

/** A row of `lists`. Entries give their headings by position, as most share them, and their text by its id. */
export interface StoredList {
  headings: string[][];
  entries: [
    spellings: StoredSpelling[],
    head: string,
    headings: number,
    summary: string,
    text: number,
    source?: string,
  ][];
}

type StoredSpelling = [name: string, value?: Spelling['value'], ...valueNames: string[]];

export function indexPath(dataDir: string): string {
  return join(dataDir, 'manuals.sqlite');
}

/** The index, read-only, unless it is missing, damaged or of another format. */
export function openIndexFile(dataDir: string): Database.Database | undefined {
  if (!existsSync(indexPath(dataDir))) return undefined;
  const database = new Database(indexPath(dataDir), { readonly: true });
  try {
    if (database.pragma('user_version', { simple: true }) === FORMAT) return database;
  } catch (error) {
    if (!(error instanceof Database.SqliteError && /NOTADB|CORRUPT/.test(error.code))) throw error;
  }
  database.close();
  return undefined;
}

/** What the index was built from, as given to the builder. */
export function storedFingerprint(dataDir: string): string | undefined {
  const database = openIndexFile(dataDir);
  try {
    return database?.prepare<[], string>('SELECT fingerprint FROM build').pluck().get();
  } finally {
    database?.close();
  }
}
