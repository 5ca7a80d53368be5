import { ACCOUNTS } from './accounts.ts';
import { BUILTINS } from './builtins.ts';
import { DEVELOPMENT_TOOLS } from './development.ts';
import { DISK_TOOLS } from './disks.ts';
import { COMPOSE, DOCKER } from './docker.ts';
import { FILES } from './files.ts';
import { FIREWALLS } from './firewalls.ts';
import { GIT } from './git.ts';
import type { Grammar } from './grammar.ts';
import { NETWORK } from './network.ts';
import { PACKAGE_TOOLS } from './packages.ts';
import { PROCESSES } from './processes.ts';
import { indexOf, type Rows, rowOf } from './rules.ts';
import { SYSTEM } from './system.ts';
import { TEXT } from './text.ts';
import { WRAPPERS } from './wrappers.ts';

export const GRAMMARS: Rows<Grammar> = {
  ...FILES,
  ...TEXT,
  ...BUILTINS,
  ...WRAPPERS,
  ...PROCESSES,
  ...SYSTEM,
  ...ACCOUNTS,
  ...NETWORK,
  ...FIREWALLS,
  ...DISK_TOOLS,
  ...PACKAGE_TOOLS,
  ...DEVELOPMENT_TOOLS,
  git: GIT,
  'docker podman': DOCKER,
  'docker-compose': COMPOSE,
};

/** The commands that have a row, which are the likelier ones for a slip to have meant. */
export const COMMON_COMMANDS: readonly string[] = [...indexOf(GRAMMARS).keys()];

/** By a command's name, or by the path of one that lies outside the usual folders. */
export function grammarOf(name: string): Grammar | undefined {
  return rowOf(GRAMMARS, name) ?? rowOf(GRAMMARS, `${name.slice(0, name.lastIndexOf('/'))}/*`);
}
