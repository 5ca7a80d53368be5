import type { ManualEntry, ManualPage, Manuals, Spelling } from '../../manuals/manuals.ts';
import { type Grammar, indexOf, type OptionRule, rowOf } from '../grammar/grammar.ts';
import { OUR_WORDS } from '../sheet.ts';
import type { KnownOption } from './argument.ts';

/** A command, or one of its subcommands, with all that is known about it. */
export interface Level {
  /** The command and its subcommands so far. */
  path: string[];
  grammar: Grammar;
  /** The nearest first. */
  pages: ManualPage[];
  /** The rows of this level and those above it that share its pages, the nearest first. */
  rules: NonNullable<Grammar['options']>[];
  /** The forms of use that name its operands. */
  synopsis: string[];
}

export interface Found {
  entry: ManualEntry;
  spelling: Spelling;
  source: string;
}

const indexes = new WeakMap<ManualEntry[], Map<string, Found[]>>();

function spellingsOf(page: ManualPage, list: 'options' | 'terms'): Map<string, Found[]> {
  let index = indexes.get(page[list]);
  if (!index) {
    index = new Map();
    for (const entry of page[list]) {
      for (const spelling of entry.spellings) {
        index.set(spelling.name, [
          ...(index.get(spelling.name) ?? []),
          { entry, spelling, source: entry.source ?? page.source },
        ]);
      }
    }
    indexes.set(page[list], index);
  }
  return index;
}

export function termsNamed(pages: readonly ManualPage[], name: string): Found[] {
  return pages.flatMap((page) => spellingsOf(page, 'terms').get(name) ?? []);
}

/** A page by a name such as "apt-get" or "ssh_config.5". */
export function pageNamed(manuals: Manuals, name: string): ManualPage | undefined {
  const [, title, section] = /^(.+)\.(\d)$/.exec(name) ?? [];
  return title && section ? manuals.page(title, section) : manuals.command(name);
}

const ASIDE = /example|environment|\bfiles\b|\bnotes\b|\bbugs\b|standards|compatib|diagnostic/i;

/** Whether an entry is for values of this form, as `-perm -mode` is for -4000 and `-e trace=set` for trace=open. */
function isForValue({ entry, spelling }: Found, value: string): boolean {
  const lead = /^[-+/]|^[a-z-]+=|^[a-z-]+$/.exec(value.slice(0, 40))?.[0];
  return lead !== undefined && [' ', '='].some((joint) => entry.head.includes(spelling.name + joint + lead));
}

/** Of entries that share a spelling, the one that best fits the mode, subcommand and value in hand. */
export function fittest(
  { grammar, path }: Level,
  candidates: readonly Found[],
  value = '',
): Found | undefined {
  if (candidates.length < 2) return candidates[0];
  const score = (found: Found): number => {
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
      isForValue(found, value),
      !ASIDE.test(headings[0] ?? ''),
      /option/i.test(headings[0] ?? ''),
    ];
    // Each merit outweighs all those after it.
    return merits.reduce((sum, merit) => 2 * sum + Number(merit), 0);
  };
  return candidates.reduce((best, next) => (score(next) > score(best) ? next : best));
}

function ruleFor({ rules }: Level, spellings: string[]): OptionRule | undefined {
  for (const rows of rules) {
    for (const spelling of spellings) {
      const rule = rowOf(rows, spelling);
      if (rule) return typeof rule === 'string' ? { language: rule } : rule;
    }
  }
  return undefined;
}

/** Whether the page lists an option under a subcommand other than the one in hand. */
function isElsewhere({ path, grammar }: Level, page: ManualPage, { headings }: ManualEntry): boolean {
  if (path.length === 1 && !grammar.subcommands) return false;
  const owners = page.terms.filter(({ head }) => headings.includes(head));
  return (
    owners.length > 0 && !owners.some(({ spellings }) => spellings.some(({ name }) => path.includes(name)))
  );
}

export function optionNamed(level: Level, name: string, given?: string): KnownOption | undefined {
  const candidates = level.pages.map((page) =>
    (spellingsOf(page, 'options').get(name) ?? []).filter(({ entry }) => !isElsewhere(level, page, entry)),
  );
  const found = fittest(level, candidates.find((entries) => entries.length > 0) ?? [], given);
  const spellings = found?.entry.spellings.map((spelling) => spelling.name) ?? [name];
  const rule = ruleFor(level, [name, ...spellings]) ?? {};
  const summary = rule.says ?? found?.entry.summary;
  if (!summary) return undefined;
  let value = found?.spelling.value ?? 'none';
  if (rule.takes instanceof RegExp || rule.attached) value = 'attached';
  else if (rule.takes !== undefined) value = rule.takes > 0 ? 'required' : 'none';
  const source = found && !rule.says ? found.source : OUR_WORDS;
  return {
    name,
    spellings,
    summary,
    source,
    head: found?.entry.head,
    value,
    valueNames: found?.spelling.valueNames ?? [],
    rule,
  };
}

const wordy = new WeakMap<ManualPage, boolean>();

/** Whether a single dash starts a whole word: by the command's row, or else by the look of its options. */
export function wordsOf({ grammar, pages: [page] }: Level): Grammar['words'] {
  if (grammar.words || !page) return grammar.words;
  if (!wordy.has(page)) {
    const names = [...spellingsOf(page, 'options').keys()];
    const count = (pattern: RegExp): number => names.filter((name) => pattern.test(name)).length;
    wordy.set(page, count(/^-[a-z]{3}/) > count(/^-.$/) + 2);
  }
  return wordy.get(page) ? 'exact' : undefined;
}

export function optionNames({ pages, rules }: Level): string[] {
  return [
    ...pages.flatMap((page) => [...spellingsOf(page, 'options').keys()]),
    ...rules.flatMap((rows) => [...indexOf(rows).keys()]),
  ];
}

/** The level with more said about it, as by a mode. */
export function amended(manuals: Manuals, level: Level, grammar: Grammar): Level {
  const more = (grammar.also ?? []).flatMap((name) => pageNamed(manuals, name) ?? []);
  return {
    ...level,
    grammar: { ...level.grammar, ...grammar },
    pages: [...level.pages, ...more],
    rules: grammar.options ? [grammar.options, ...level.rules] : level.rules,
  };
}

export function levelOf(
  manuals: Manuals,
  path: string[],
  page: ManualPage | undefined,
  grammar: Grammar,
): Level {
  const pages = [page, ...(grammar.also ?? []).map((name) => pageNamed(manuals, name))].filter(
    (one) => one !== undefined,
  );
  return {
    path,
    grammar,
    pages,
    rules: grammar.options ? [grammar.options] : [],
    synopsis: page?.synopsis ?? [],
  };
}
