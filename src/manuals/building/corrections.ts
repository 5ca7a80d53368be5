import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readYamlFile } from '../../base/yaml-file.ts';
import type { Library } from './library.ts';

const schema = z.record(z.string(), z.strictObject({ page: z.string() }));

export function correct(library: Library, folder: string): void {
  for (const file of readdirSync(folder).sort()) {
    for (const [key, { page }] of Object.entries(readYamlFile(join(folder, file), schema))) {
      const target = library.get(page);
      if (target) library.set(key, target);
      else console.error('missing', page);
    }
  }
}
