import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { messageOf, UserError } from '../../base/errors.ts';

/** npm can leave SQLite unbuilt and still report success, and a build serves one major version of Node. */
export function requireSqliteBinding(): void {
  try {
    new Database(':memory:').close();
  } catch (error) {
    const folder = dirname(createRequire(import.meta.url).resolve('better-sqlite3/package.json'));
    const cause = messageOf(error).includes('Could not locate the bindings file')
      ? "SQLite is not built: npm did not run better-sqlite3's install script."
      : `SQLite was built for another Node.js or machine, and does not load in ${process.version}.`;
    // Unlike `npm rebuild`, this works in a global install too, and whatever scripts npm is set to allow.
    throw new UserError(
      `${cause} Build it, with sudo if you installed with sudo:\n` +
        `  npm run install --prefix '${folder.replaceAll("'", "'\\''")}'\n` +
        'Where no ready-made binary can be fetched, that takes python3, make, g++ and a few minutes.',
    );
  }
}
