import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from './scratch-folder.ts';
import { testsIn } from './tiers.ts';

test('a test falls into one tier, by its name and by what it or its helpers use', () => {
  const root = scratchFolder();
  // In two pieces, or this file would itself count as needing Docker.
  const variable = ['DOCKER', 'HOST'].join('_');
  const files = {
    'plain.test.ts': "import { a } from './plain.ts';",
    'plain.ts': "import { b } from './plain.test.ts';",
    'direct.test.ts': variable,
    'indirect.test.ts': "import {\n  rig,\n} from './rig.ts';",
    'rig.ts': variable,
    'slow.integration.test.ts': '',
    'long.soak.test.ts': variable,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  expect(testsIn('unit', root)).toEqual(['plain.test.ts']);
  expect(testsIn('integration', root)).toEqual([
    'direct.test.ts',
    'indirect.test.ts',
    'slow.integration.test.ts',
  ]);
  expect(testsIn('soak', root)).toEqual(['long.soak.test.ts']);
});
