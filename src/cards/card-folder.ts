import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../base/paths.ts';

export const CARD_FOLDER = packagePath('content/commands');

export function cardFiles(folder = CARD_FOLDER): string[] {
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.ya?ml$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}
