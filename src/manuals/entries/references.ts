import type { ManualEntry } from '../manuals.ts';
import { shortened } from './summary.ts';

const ABOVE =
  /^(?:(?:the )?same as (?:the )?(?:above|previous)(?: option)?|as above|likewise|ditto|see above)\W*$/i;
const LEAD =
  '(?:this (?:option |flag )?(?:is )?|is )?(?:an? |the |just |exactly )?(?:(?:deprecated|obsolete|historical|short|alternate|alternative|long|legacy) )?';
const RELATION =
  '(?:same(?: effect)? as|synonym(?:ous)? (?:for|of|to|with)|alias (?:for|of|to)|equivalent (?:to|of)|identical to|short(?:hand|cut)? for|(?:name|form) (?:for|of)|see)';
const NAME = String.raw`[-+]{0,2}\w[\w-]*`;
const TAIL = String.raw`(?: option| flag| command| above| below| used together)?(?:, (?:for compatibility|but (?:not )?POSIX)[^.]*)?\.?`;
const SYNONYM = new RegExp(
  `^${LEAD}${RELATION} (?:the |option |using |specifying )?["'\`]?(${NAME}(?: ${NAME})??)["']?${TAIL}$`,
  'i',
);
const REPLACED =
  /^(?:This option is )?(?:deprecated|obsolete)\b[^;]*[;,] (?:please )?use (?:the )?(--?[\w-]+)(?: option)?(?: instead)?\.?$/i;

/** Adds to "Same as -x" what -x does, and replaces "Same as above". */
export function resolveReferences(entries: ManualEntry[]): void {
  const spelled = new Map<string, ManualEntry[]>();
  for (const entry of entries) {
    for (const { name } of entry.spellings) {
      if (!spelled.has(name)) spelled.set(name, []);
      spelled.get(name)?.push(entry);
    }
  }
  for (const [index, entry] of entries.entries()) {
    if (ABOVE.test(entry.summary)) entry.summary = entries[index - 1]?.summary ?? entry.summary;
    const meanings = (
      (SYNONYM.exec(entry.summary) ?? REPLACED.exec(entry.summary))?.[1]?.split(' ') ?? []
    ).map((name) => {
      const others = spelled.get(name)?.filter((other) => other !== entry) ?? [];
      return (others.find(({ headings }) => headings.join() === entry.headings.join()) ?? others[0])?.summary;
    });
    if (meanings.length === 0 || meanings.some((meaning) => !meaning || SYNONYM.test(meaning))) continue;
    const sentences = meanings.map((meaning) => meaning?.replace(/(?<=\w)$/, '.'));
    entry.summary = shortened(`${entry.summary.replace(/\.$/, '')}: ${sentences.join(' ')}`);
  }
}
