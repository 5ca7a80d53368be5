import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../src/base/paths.ts';

export type Tier = 'unit' | 'integration' | 'soak' | 'package';

/** The only ways in which a test learns where Docker and the manual index are. */
const USES_INSTALLATION = /DOCKER_HOST|SHELLCOACH_DATA_DIR|process\.env\b(?![.[])/;
const RELATIVE_IMPORT = /(?<=^(?:import .*|\}) from ')\.[^']+/gm;

function needsInstallation(file: string, root: string, seen = new Set<string>()): boolean {
  if (!file.startsWith(root) || seen.has(file) || !existsSync(file)) return false;
  seen.add(file);
  const source = readFileSync(file, 'utf8');
  const imports = (source.match(RELATIVE_IMPORT) ?? []).map((path) => join(dirname(file), path));
  return USES_INSTALLATION.test(source) || imports.some((each) => needsInstallation(each, root, seen));
}

function tierOf(name: string, root: string): Tier {
  if (name.endsWith('.soak.test.ts')) return 'soak';
  if (name.endsWith('.integration.test.ts')) return 'integration';
  if (name === join('package', 'tarball.test.ts')) return 'package';
  return needsInstallation(join(root, name), root) ? 'integration' : 'unit';
}

/** The test files of one tier, relative to `root`. CONTRIBUTING.md gives the rule. */
export function testsIn(tier: Tier, root = packagePath('test')): string[] {
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith('.test.ts') && tierOf(name, root) === tier).sort();
}
