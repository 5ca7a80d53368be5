import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeCache } from '../../base/cache-file.ts';
import { decodeText } from '../../base/decode-text.ts';
import { messageOf, UserError } from '../../base/errors.ts';
import { readYamlFile } from '../../base/yaml-file.ts';

const stored = z.record(z.string(), z.object({ hash: z.string(), value: z.unknown() }));
type Entries = z.output<typeof stored>;

export interface YamlCache {
  /** As `readYamlFile`, but a file is parsed only when its bytes are new. The schema is always applied. */
  read<Schema extends z.ZodType>(file: string, schema: Schema): z.output<Schema>;
  save(): void;
}

function bytesOf(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new UserError(`${file} cannot be read (${messageOf(error).split(',')[0]}).`);
  }
}

function parse(file: string, bytes: Buffer): unknown {
  const hasNoBreakSpace = decodeText(bytes, file).includes('\u00a0');
  try {
    return readYamlFile(file, z.unknown());
  } catch (error) {
    const usual =
      'Indent with spaces, and put quotes around a value that starts with punctuation or holds ": ".';
    const fix = hasNoBreakSpace ? `The file has no-break spaces: make them plain. ${usual}` : usual;
    throw new UserError(
      `${error instanceof UserError ? error.message : `${file}: ${messageOf(error)}`}. ${fix}`,
    );
  }
}

function entriesIn(path: string | undefined): Entries {
  try {
    return path ? stored.parse(JSON.parse(readFileSync(path, 'utf8'))) : {};
  } catch {
    return {};
  }
}

function write(path: string, entries: Entries): void {
  const current = Object.entries(entries).filter(([file]) => existsSync(file));
  writeCache(path, JSON.stringify(Object.fromEntries(current)));
}

/** Parsing the bank's YAML takes far longer than reading it back as JSON. */
export function yamlCache(folder: string | undefined): YamlCache {
  const path = folder && join(folder, 'content-cache.json');
  const entries = entriesIn(path);
  let changed = false;
  return {
    read(file, schema) {
      const bytes = bytesOf(file);
      const hash = createHash('sha256').update(bytes).digest('base64url');
      if (entries[file]?.hash !== hash) {
        entries[file] = { hash, value: parse(file, bytes) };
        changed = true;
      }
      const parsed = schema.safeParse(entries[file]?.value);
      // Only the YAML itself knows the line of a fault.
      return parsed.success ? parsed.data : readYamlFile(file, schema);
    },
    save() {
      if (path && changed) write(path, entries);
      changed = false;
    },
  };
}
