import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { scratchFolder } from '../../scratch-folder.ts';

export const concept = (id, more = {}) => ({
  id,
  title: 'Why?',
  asks: 'a\nb\nc\nd\ne',
  answer: 'Because\nof `x`.',
  ...more,
});

export function conceptFolder(...concepts) {
  const folder = scratchFolder();
  const file = join(folder, 'own.yaml');
  writeFileSync(file, stringify(concepts));
  return { folder, file };
}
