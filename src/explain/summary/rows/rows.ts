import type { Rows } from '../../grammar/rules.ts';
import type { Row } from '../row.ts';
import { ADMINISTRATION } from './administration.ts';
import { ARCHIVES } from './archives.ts';
import { CONDITIONS } from './conditions.ts';
import { DEVELOPMENT } from './development.ts';
import { FILES } from './files.ts';
import { FILTERS } from './filters.ts';
import { find } from './find.ts';
import { NETWORK } from './network.ts';
import { PACKAGES } from './packages.ts';
import { PATTERNS } from './patterns.ts';
import { PERMISSIONS } from './permissions.ts';
import { PROCESSES } from './processes.ts';
import { SHELL } from './shell.ts';
import { SORTING } from './sorting.ts';
import { SYSTEM } from './system.ts';
import { WRAPPERS } from './wrappers.ts';

/** By command, with colons before subcommands: "git:remote:add". "ip:*" would stand for any subcommand. */
export const ROWS: Rows<Row> = {
  ...ADMINISTRATION,
  ...FILES,
  ...CONDITIONS,
  ...SORTING,
  ...PROCESSES,
  ...PERMISSIONS,
  ...ARCHIVES,
  ...FILTERS,
  ...PATTERNS,
  ...SHELL,
  ...WRAPPERS,
  ...SYSTEM,
  ...NETWORK,
  ...PACKAGES,
  ...DEVELOPMENT,
  find,
};
