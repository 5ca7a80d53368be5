import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MOST_PACKAGES = 3;

/** A line for each command: its name, a tab, and its packages with spaces between. Set-up writes it. */
export const commandPackagesPath = (dataDir: string): string => join(dataDir, 'command-packages.tsv');

/** Read at each call and not kept: it is large, seldom needed, and may be built while the bot runs. */
export function packagesOf(dataDir: string, command: string): string[] {
  const path = commandPackagesPath(dataDir);
  if (!existsSync(path)) return [];
  const table = readFileSync(path);
  const start = table.indexOf(`\n${command}\t`);
  // Debian ships vim.basic in the package vim, and update-alternatives gives it its plain name.
  if (start < 0) return table.includes(`\n${command}.`) && table.includes(`\t${command}\n`) ? [command] : [];
  const [, packages = ''] = table.toString('utf8', start + 1, table.indexOf('\n', start + 1)).split('\t');
  const rankOf = (name: string): number => name.length + (name.startsWith(command) ? 0 : 100);
  return packages
    .split(' ')
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MOST_PACKAGES);
}
