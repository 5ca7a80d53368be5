import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { readJsonCache, writeCache } from './cache-file.ts';
import { yamlFilesIn } from './content-files.ts';
import { UserError } from './errors.ts';

export interface ContentSource<Item> {
  folder: string;
  cachePath: string;
  /** Raise it when an item's shape changes. */
  format: number;
  /** Imports the reader of one file, which a start that finds the cache never loads. */
  importReader(): Promise<(file: string) => Item[]>;
}

export interface Content<Item> {
  /** A hash of the files. */
  fingerprint: string;
  items: Item[];
  /** Why files were left out. */
  faults: string[];
}

/** YAML is slow to parse, so a folder's items are kept as JSON for as long as its files stay the same. */
export async function loadCachedContent<Item>(source: ContentSource<Item>): Promise<Content<Item>> {
  const files = yamlFilesIn(source.folder);
  const hash = createHash('sha256').update(`${source.format}`);
  for (const file of files) hash.update(`\0${basename(file)}\0`).update(readFileSync(file));
  const fingerprint = hash.digest('hex');

  const cached = readJsonCache(source.cachePath) as Content<Item> | undefined;
  if (cached?.fingerprint === fingerprint && cached.items) return cached;

  const read = await source.importReader();
  const content: Content<Item> = { fingerprint, items: [], faults: [] };
  for (const file of files) {
    await setImmediate();
    try {
      content.items.push(...read(file));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      content.faults.push(error.message);
    }
  }
  writeCache(source.cachePath, JSON.stringify(content));
  return content;
}
