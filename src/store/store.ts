import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { CamelCasePlugin, CompiledQuery, type Driver, Kysely, SqliteDialect } from 'kysely';
import { messageOf, UserError } from '../base/errors.ts';
import { MIGRATIONS } from './migrations.ts';
import type { Schema } from './schema.ts';

export type Store = Kysely<Schema>;

/** Whose data a row is. One server never sees another's. */
export interface Server {
  platform: string;
  serverId: string;
}

/** A key that cannot be guessed, short enough for a button's id and for Discord's nonce. */
export function newKey(): string {
  return randomBytes(12).toString('base64url');
}

// A transaction that reads before it writes would fail at once, not wait, if another process wrote between.
class LockingDialect extends SqliteDialect {
  override createDriver(): Driver {
    const driver = super.createDriver();
    driver.beginTransaction = async (connection) => {
      await connection.executeQuery(CompiledQuery.raw('BEGIN IMMEDIATE'));
    };
    return driver;
  }
}

function migrate(database: Database.Database): void {
  const version = (): number => Number(database.pragma('user_version', { simple: true }));
  if (version() > MIGRATIONS.length) {
    throw new Error(
      `it is of format ${version()} and this release knows up to ${MIGRATIONS.length}; upgrade Shellcoach`,
    );
  }
  database.pragma('journal_mode = WAL');
  // The version is read again under the lock, as another process may be migrating too.
  const upgrade = database.transaction(() => {
    for (const migration of MIGRATIONS.slice(version())) database.exec(migration);
    database.pragma(`user_version = ${MIGRATIONS.length}`);
  });
  if (version() < MIGRATIONS.length) upgrade.immediate();
}

export function openStore(dataDir: string): Store {
  const file = join(dataDir, 'store.sqlite');
  let database: Database.Database | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    database = new Database(file);
    migrate(database);
    // An answer that was acknowledged must outlive a power cut.
    database.pragma('synchronous = FULL');
    // What a user erases must not linger in free pages.
    database.pragma('secure_delete = ON');
    return new Kysely({ dialect: new LockingDialect({ database }), plugins: [new CamelCasePlugin()] });
  } catch (error) {
    database?.close();
    throw new UserError(
      `The store ${file} cannot be opened: ${messageOf(error)}. SHELLCOACH_DATA_DIR sets its folder.`,
    );
  }
}
