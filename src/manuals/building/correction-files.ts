import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../base/errors.ts';
import { readYamlFile } from '../../base/yaml-file.ts';

const KEY = /^\S+\.(?:[1-9]|builtin)$/;
const NOT_A_KEY = 'must be a name and a section, such as tar.1 or set.builtin';

const text = z.string().trim().min(1, 'is empty');
const key = z.string().regex(KEY, NOT_A_KEY);
const optionHead = z
  .string()
  .regex(/^(?:[-+]\S|[A-Za-z](?: |$))/, 'must be a head such as "-f, --file FILE"');
const ownWords = { options: z.record(optionHead, text).optional(), terms: z.record(text, text).optional() };

const correction = z.strictObject({
  /** The page that this name leads to. With any change but `summary`, the name gets a copy. */
  page: key.optional(),
  summary: text.optional(),
  synopsis: z.array(text).optional(),
  /** Pages whose options or terms apply here too: all of them, those under a heading, or those named. */
  borrow: z
    .array(
      z.strictObject({
        from: key,
        list: z.enum(['options', 'terms']).default('options'),
        under: text.optional(),
        only: text.optional(),
      }),
    )
    .optional(),
  /** The heads of entries that are not what they seem, and headings whose options are not the command's. */
  drop: z.array(text).optional(),
  /** Heads as they should read. The entry with the same spelling keeps the page's words. */
  heads: z.array(optionHead).optional(),
  /** Heads and what they mean, in our own words. */
  ...ownWords,
  /** The same, for one heading or subcommand. */
  under: z.record(text, z.strictObject(ownWords)).optional(),
});

export type Correction = z.output<typeof correction>;

/** The corrections of every file in the folder, by a key such as "tar.1". */
export function readCorrections(folder: string): Map<string, Correction> {
  const corrections = new Map<string, Correction>();
  for (const name of readdirSync(folder).sort()) {
    if (!name.endsWith('.yaml')) continue;
    const file = join(folder, name);
    for (const [page, fields] of Object.entries(readYamlFile(file, z.record(z.string(), correction)))) {
      if (!KEY.test(page)) throw new UserError(`${file}: ${page} ${NOT_A_KEY}.`);
      if (corrections.has(page))
        throw new UserError(`${file}: ${page} is corrected in another file too. Keep one.`);
      corrections.set(page, fields);
    }
  }
  return corrections;
}
