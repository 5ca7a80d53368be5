import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { CamelCasePlugin, Kysely } from 'kysely';
import type { Logger } from '../base/logger.ts';
import { StoreDialect } from './dialect.ts';
import { lockStore } from './lock.ts';
import { MIGRATIONS } from './maintenance/migrations.ts';
import { upgrade } from './maintenance/upgrade.ts';
import type { Schema } from './schema.ts';
import { cannotOpenError, refuseNewer, storePath, withReadOnly } from './store-file.ts';

export type Store = Kysely<Schema>;

/** Whose data a row is. One server never sees another's. */
export interface Server {
  platform: string;
  serverId: string;
}

/** How long a write waits for another process's. */
export const BUSY_MS = 5000;

/** A key that cannot be guessed, short enough for a button's id and for Discord's nonce. */
export function newKey(): string {
  return randomBytes(12).toString('base64url');
}

/** Makes the store, or brings it to the newest format, as need be. */
export function openStore(
  dataDir: string,
  { logger, migrations = MIGRATIONS }: { logger?: Logger; migrations?: readonly string[] } = {},
): Store {
  const file = storePath(dataDir);
  let release: (() => void) | undefined;
  let database: Database.Database | undefined;
  const close = (): void => {
    database?.close();
    release?.();
  };
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    release = lockStore(dataDir, 'shared');
    if (existsSync(file)) withReadOnly(file, (found) => refuseNewer(found, migrations.length));
    else writeFileSync(file, '', { flag: 'a', mode: 0o600 });
    database = new Database(file);
    database.pragma('synchronous = FULL');
    // What a user erases must not linger in free pages.
    database.pragma('secure_delete = ON');
    const upgraded = upgrade(database, dataDir, migrations);
    if (upgraded) logger?.info(upgraded, 'The store was backed up, and upgraded');
    database.pragma(`busy_timeout = ${BUSY_MS}`);
    // From here on the dialect syncs each commit.
    database.pragma('synchronous = NORMAL');
  } catch (error) {
    close();
    throw cannotOpenError(file, error);
  }
  const store = new Kysely<Schema>({ dialect: new StoreDialect(database), plugins: [new CamelCasePlugin()] });
  // Kysely closes only a database that it has used, and knows nothing of the lock.
  const destroy = store.destroy.bind(store);
  store.destroy = () => destroy().finally(close);
  return store;
}
