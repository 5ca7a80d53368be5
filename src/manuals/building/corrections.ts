import { spellingsOf } from '../entries/arity.ts';
import { optionForms } from '../entries/option-head.ts';
import { namesOf, type ReadPage } from '../entries/read-page.ts';
import { termForms } from '../entries/term-head.ts';
import type { ListName } from '../index-file.ts';
import { lineOf } from '../layout/line.ts';
import type { ManualEntry, Spelling } from '../manuals.ts';
import type { Correction } from './correction-files.ts';
import { type Library, splitKey } from './library.ts';

const OUR_WORDS = 'Shellcoach';

/** Told of a correction that no longer fits the page, as after an update from Debian. */
type Report = (problem: string) => void;

function spellingsIn(head: string, list: ListName): Spelling[] {
  const isDashed = list === 'options' && /^[-+]/.test(head);
  const forms = isDashed ? optionForms(lineOf(head)) : termForms(lineOf(head));
  if (list === 'terms') return forms.map(({ printed: _, ...spelling }) => spelling);
  return spellingsOf(forms, { repeatsValues: false, listedByValue: new Set() });
}

function isUnder({ headings }: ManualEntry, heading: string | undefined): boolean {
  return heading === undefined || headings.some((other) => other.startsWith(heading));
}

/** Ours takes its spellings from the entries that have them, and the first one's place. */
function withOwnEntry(
  entries: ManualEntry[],
  list: ListName,
  head: string,
  summary: string,
  under?: string,
): ManualEntry[] {
  const spellings = spellingsIn(head, list);
  const names = namesOf({ spellings });
  const overlaps = (entry: ManualEntry): boolean =>
    isUnder(entry, under) && namesOf(entry).some((name) => names.includes(name));
  const replaced = entries.find(overlaps);
  const headings = replaced?.headings ?? [under ?? (list === 'options' ? 'OPTIONS' : 'COMMANDS')];
  const afterItsKind = entries.findLastIndex((entry) => isUnder(entry, under)) + 1 || entries.length;
  return entries
    .map((entry) =>
      overlaps(entry)
        ? { ...entry, spellings: entry.spellings.filter(({ name }) => !names.includes(name)) }
        : entry,
    )
    .toSpliced(replaced ? entries.indexOf(replaced) : afterItsKind, 0, {
      spellings,
      head,
      headings,
      summary,
      text: summary,
      source: OUR_WORDS,
    })
    .filter((entry) => entry.spellings.length > 0);
}

function withHead(entries: ManualEntry[], head: string, report: Report): ManualEntry[] {
  const spellings = spellingsIn(head, 'options');
  const names = namesOf({ spellings });
  const fits = (entry: ManualEntry): boolean => namesOf(entry).some((name) => names.includes(name));
  if (!entries.some(fits)) report(`no option is spelled as in "${head}"`);
  return entries.map((entry) => {
    if (!fits(entry)) return entry;
    const all = [...entry.spellings, ...spellings.filter(({ name }) => !namesOf(entry).includes(name))];
    return { ...entry, spellings: all.map((old) => spellings.find(({ name }) => name === old.name) ?? old) };
  });
}

function borrow(
  page: ReadPage,
  library: Library,
  loan: NonNullable<Correction['borrow']>[number],
  report: Report,
): void {
  const lender = library.get(loan.from)?.page;
  const own = new Set(page[loan.list].flatMap(namesOf));
  const wanted = loan.only?.split(' ');
  const entries = (lender?.[loan.list] ?? [])
    .filter(
      (entry) =>
        isUnder(entry, loan.under) && (!wanted || namesOf(entry).some((name) => wanted.includes(name))),
    )
    .map((entry) => ({
      ...entry,
      spellings: entry.spellings.filter(({ name }) => !own.has(name)),
      source: entry.source ?? lender?.source,
    }))
    .filter(({ spellings }) => spellings.length > 0);
  if (entries.length === 0) report(`there is nothing to borrow from ${loan.from}`);
  page[loan.list] = [...page[loan.list], ...entries];
}

function edit(page: ReadPage, library: Library, correction: Correction, report: Report): void {
  page.synopsis = correction.synopsis ?? page.synopsis;
  for (const head of correction.drop ?? []) {
    const before = page.options.length + page.terms.length;
    page.options = page.options.filter((entry) => entry.head !== head && !entry.headings.includes(head));
    page.terms = page.terms.filter((entry) => entry.head !== head);
    if (page.options.length + page.terms.length === before) report(`there is no "${head}" to drop`);
  }
  for (const loan of correction.borrow ?? []) borrow(page, library, loan, report);
  for (const head of correction.heads ?? []) page.options = withHead(page.options, head, report);
  for (const [under, words] of [
    [undefined, correction] as const,
    ...Object.entries(correction.under ?? {}),
  ]) {
    for (const list of ['options', 'terms'] as const) {
      for (const [head, summary] of Object.entries(words[list] ?? {})) {
        page[list] = withOwnEntry(page[list], list, head, summary, under);
      }
    }
  }
}

function ownPage(key: string, summary: string): ReadPage {
  const { name } = splitKey(key);
  return {
    name,
    source: OUR_WORDS,
    summary,
    titles: [],
    synopsis: [],
    options: [],
    terms: [],
  };
}

/** Applies the corrections, and returns those of them that no longer fit. */
export function correct(library: Library, corrections: Map<string, Correction>): string[] {
  const problems: string[] = [];
  const begun = new Set<string>();

  function apply(key: string): void {
    const correction = corrections.get(key);
    if (!correction || begun.has(key)) return;
    begun.add(key);
    const { page: target, summary, ...changes } = correction;
    // What is copied or borrowed is corrected first.
    for (const other of [target ?? key, ...(changes.borrow ?? []).map(({ from }) => from)]) apply(other);

    const report: Report = (problem) => void problems.push(`${key}: ${problem}`);
    const isOwn = !target && !library.has(key) && summary && changes.synopsis;
    const found = isOwn ? ownPage(key, summary) : library.get(target ?? key)?.page;
    if (!found) {
      report(`there is no page ${target ?? key}`);
      return;
    }
    const page = target && Object.keys(changes).length > 0 ? { ...found } : found;
    edit(page, library, changes, report);
    library.set(key, {
      page,
      summary: summary ? { text: summary, source: OUR_WORDS } : library.get(target ?? key)?.summary,
    });
  }

  for (const key of corrections.keys()) apply(key);
  return problems;
}
