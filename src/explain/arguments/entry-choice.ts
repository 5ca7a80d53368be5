import type { ManualEntry, ManualPage, Spelling } from '../../manuals/manuals.ts';
import type { Level } from '../grammar/grammar.ts';

export interface EntryMatch {
  entry: ManualEntry;
  spelling: Spelling;
  source: string;
}

const ASIDE = /example|environment|\bfiles\b|\bnotes\b|\bbugs\b|standards|compatib|diagnostic/i;

/** Whether an entry is for values of this form, as `-perm -mode` is for -4000 and `-e trace=set` for trace=open. */
function isForValue({ entry, spelling }: EntryMatch, value: string): boolean {
  const lead = /^[-+/]|^[a-z-]+=|^[a-z-]+$/.exec(value.slice(0, 40))?.[0];
  return lead !== undefined && [' ', '='].some((joint) => entry.head.includes(spelling.name + joint + lead));
}

/** Whether an entry is for this very value, as lp has one for `-o sides=one-sided`. */
function namesValue({ entry, spelling }: EntryMatch, value: string): boolean {
  return value.includes('=') && entry.head.split(', ').includes(`${spelling.name} ${value}`);
}

/** Of entries that share a spelling, the one that best fits the mode, subcommand and value in hand. */
export function bestEntry(
  { grammar, path }: Level,
  candidates: readonly EntryMatch[],
  value = '',
): EntryMatch | undefined {
  if (candidates.length < 2) return candidates[0];
  // Several entries for one name= are each for one value, and say nothing of another.
  const formTells =
    !value.includes('=') || candidates.filter((found) => isForValue(found, value)).length === 1;
  const score = (found: EntryMatch): number => {
    const { headings, summary } = found.entry;
    const words = headings
      .join(' ')
      .toLowerCase()
      .split(/[^\w-]+/);
    const merits = [
      summary !== '',
      headings.some((heading) => grammar.under?.test(heading)),
      path.length > 2 && words.includes(path.at(-2) ?? ''),
      path.length > 1 && words.includes(path.at(-1) ?? ''),
      namesValue(found, value),
      formTells && isForValue(found, value),
      !ASIDE.test(headings[0] ?? ''),
      /option/i.test(headings[0] ?? ''),
    ];
    // Each merit outweighs all those after it.
    return merits.reduce((sum, merit) => 2 * sum + Number(merit), 0);
  };
  return candidates.reduce((best, next) => (score(next) > score(best) ? next : best));
}

const knownOwners = new WeakMap<ManualEntry, ManualEntry[]>();

/** The terms that an entry stands under. */
function ownersOf(page: ManualPage, entry: ManualEntry): ManualEntry[] {
  const { headings } = entry;
  // A subsection such as "Time commands" may be indexed as a term too, but is no subcommand.
  if (/commands$/i.test(headings.at(-1) ?? '')) return [];
  const owners =
    knownOwners.get(entry) ??
    page.terms.filter(
      ({ head, spellings }) => headings.includes(head) || headings.includes(spellings[0]?.name ?? head),
    );
  knownOwners.set(entry, owners);
  return owners;
}

/** Whether the page lists an entry under a subcommand other than those in hand. */
export function isUnderOther({ path }: Level, page: ManualPage, entry: ManualEntry): boolean {
  const owners = ownersOf(page, entry);
  return (
    owners.length > 0 && !owners.some(({ spellings }) => spellings.some(({ name }) => path.includes(name)))
  );
}

/** Whether the page lists an option for some other place: another subcommand, or before any. */
export function isElsewhere(level: Level, page: ManualPage, entry: ManualEntry): boolean {
  const { path, grammar } = level;
  if (path.length === 1 && !grammar.subcommands) return false;
  if (isUnderOther(level, page, entry)) return true;
  if (!grammar.optionsBefore || grammar.subcommands) return false;
  return ownersOf(page, entry).length === 0 && !entry.headings.some((heading) => /^commands$/i.test(heading));
}
