import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { EXTRACTOR_VERSION } from '../../src/manuals/extractor-version.ts';

test('a change to the extractor changes its version', () => {
  const hash = createHash('sha256');
  for (const folder of ['building', 'entries', 'layout'].map((name) => packagePath('src/manuals', name))) {
    for (const file of readdirSync(folder).sort()) {
      hash.update(readFileSync(join(folder, file), 'utf8').replace(/\s+/g, ''));
    }
  }
  const version = hash.digest('hex').slice(0, 12);
  expect(EXTRACTOR_VERSION, `write '${version}' in src/manuals/extractor-version.ts`).toBe(version);
});
