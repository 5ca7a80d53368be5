import { closeSync, fdatasync, openSync } from 'node:fs';
import { promisify } from 'node:util';
import type Database from 'better-sqlite3';
import {
  type Compilable,
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
} from 'kysely';
import { LRUCache } from 'lru-cache';
import { DiskFullError, isDiskFull } from '../base/errors.ts';
import { logSyncer } from './log-syncer.ts';
import { logPath } from './store-file.ts';

const DISK_FULL =
  "The disk that holds Shellcoach's data is full, so this could not be saved. All that was saved before is safe. Try again once the operator has freed some space.";
const STATEMENTS_KEPT = 200;

const unsyncedQueries = new WeakSet<CompiledQuery>();

/** Marks a write that may be lost in a power cut, so that nobody waits for it to reach the disk. */
export function withoutSync(write: Compilable): CompiledQuery {
  const query = write.compile();
  unsyncedQueries.add(query);
  return query;
}

// A transaction waits even if it wrote nothing. It may have read a write that is not on disk yet, as after a double
// click.
const needsSync = (query: CompiledQuery): boolean =>
  !unsyncedQueries.has(query) && !/^(?:select|begin|pragma)\b/i.test(query.sql);

function rethrowDiskFull(error: unknown): never {
  throw isDiskFull(error) ? new DiskFullError(DISK_FULL) : error;
}

function withStatementCache(database: Database.Database): SqliteDatabase {
  const kept = new LRUCache<string, Database.Statement>({
    max: STATEMENTS_KEPT,
    memoMethod: (sql) => database.prepare(sql),
  });
  return {
    get inTransaction() {
      return database.inTransaction;
    },
    // A pragma does its work as it is prepared.
    prepare: (sql) => (sql.startsWith('PRAGMA') ? database.prepare(sql) : kept.memo(sql)),
    close: () => void database.close(),
  };
}

class StoreDriver extends SqliteDriver {
  readonly #database: Database.Database;
  readonly #writers = new WeakSet<DatabaseConnection>();
  readonly #synced = logSyncer({
    sync: () => promisify(fdatasync)(this.#log),
    checkpoint: () => this.#checkpoint(),
  });
  #log = -1;
  #syncing: Promise<unknown> | undefined;

  constructor(database: Database.Database) {
    super({ database: withStatementCache(database) });
    this.#database = database;
  }

  override async init(): Promise<void> {
    await super.init();
    // Kept open, so that every write error is reported to us. Closing a descriptor of the database file itself would
    // drop SQLite's locks.
    this.#log = openSync(logPath(this.#database.name), 'r+');
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    const shared = await super.acquireConnection();
    const connection: DatabaseConnection = {
      streamQuery: (query, chunkSize) => shared.streamQuery(query, chunkSize),
      executeQuery: async <Row>(query: CompiledQuery) => {
        const result = await shared.executeQuery<Row>(query).catch(rethrowDiskFull);
        if (needsSync(query)) this.#writers.add(connection);
        return result;
      },
    };
    return connection;
  }

  /** Releases before it waits, so that others read and write meanwhile. */
  override async releaseConnection(connection?: DatabaseConnection): Promise<void> {
    const safe = connection && this.#writers.has(connection) ? this.#synced() : undefined;
    if (safe) this.#syncing = safe.catch(() => undefined);
    await super.releaseConnection();
    await safe?.catch(rethrowDiskFull);
  }

  /** A transaction that reads before it writes would fail at once, not wait, if another process wrote between. */
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('BEGIN IMMEDIATE'));
  }

  /** On a full disk SQLite rolls back by itself, and its complaint at a second rollback would hide the cause. */
  override async rollbackTransaction(): Promise<void> {
    if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
  }

  override async destroy(): Promise<void> {
    await this.#betweenQueries(() => super.destroy());
    await this.#syncing;
    closeSync(this.#log);
  }

  #checkpoint(): Promise<void> {
    return this.#betweenQueries(() => {
      const busy = this.#database.pragma('wal_checkpoint(TRUNCATE)', { simple: true });
      if (busy)
        throw new Error('The disk failed a write, and no other is safe until the store has no reader.');
    });
  }

  async #betweenQueries(work: () => unknown): Promise<void> {
    await super.acquireConnection();
    try {
      await work();
    } finally {
      await super.releaseConnection();
    }
  }
}

/**
 * Kysely's SQLite dialect, adapted for several processes, a slow disk and a full one. A write resolves once it is
 * on disk.
 */
export class StoreDialect extends SqliteDialect {
  readonly #database: Database.Database;

  constructor(database: Database.Database) {
    super({ database });
    this.#database = database;
  }

  override createDriver(): Driver {
    return new StoreDriver(this.#database);
  }
}
