import { z } from 'zod';
import { packagePath } from '../base/paths.ts';
import { readYamlFile } from '../base/yaml-file.ts';
import type { Entry } from './entry.ts';

export const OUT_OF_SCOPE_FILE = packagePath('content/search/out-of-scope.yaml');

/** Subjects that we do not cover. They compete with the answers, so that a shared word does not win by default. */
export function outOfScopeEntries(): Entry[] {
  return Object.entries(readYamlFile(OUT_OF_SCOPE_FILE, z.record(z.string(), z.string()))).flatMap(
    ([subject, wordings]) =>
      wordings.split(/;\s+/).map((wording): Entry => ({ kind: 'out-of-scope', subject, wording })),
  );
}
