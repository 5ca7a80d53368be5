import { groupBy } from '../../base/group-by.ts';
import { memoize } from '../../base/memoize.ts';
import type { ManualPage, Manuals } from '../../manuals/manuals.ts';
import { OUR_WORDS } from '../../manuals/manuals.ts';
import type { Grammar, Level } from '../grammar/grammar.ts';
import { indexOf, type OptionRule, rowOf } from '../grammar/rules.ts';
import type { KnownOption } from './argument.ts';
import type { EntryMatch } from './entry-choice.ts';
import { bestEntry, isElsewhere } from './entry-choice.ts';

const indexed = (list: 'options' | 'terms'): ((page: ManualPage) => Map<string, EntryMatch[]>) =>
  memoize((page) => {
    const found = page[list].flatMap((entry) =>
      entry.spellings.map((spelling) => ({ entry, spelling, source: entry.source ?? page.source })),
    );
    return groupBy(found, ({ spelling }) => spelling.name);
  });

const optionsOf = indexed('options');
const termsOf = indexed('terms');

export function termsNamed(pages: readonly ManualPage[], name: string): EntryMatch[] {
  return pages.flatMap((page) => termsOf(page).get(name) ?? []);
}

/** A page by a name such as "apt-get" or "ssh_config.5". */
export function pageNamed(manuals: Manuals, name: string): ManualPage | undefined {
  const [, title, section] = /^(.+)\.(\d)$/.exec(name) ?? [];
  return title && section ? manuals.page(title, section) : manuals.command(name);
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

export function optionNamed(level: Level, name: string, given?: string): KnownOption | undefined {
  const candidates = level.pages.map((page) =>
    (optionsOf(page).get(name) ?? []).filter(({ entry }) => !isElsewhere(level, page, entry)),
  );
  const found = bestEntry(level, candidates.find((entries) => entries.length > 0) ?? [], given);
  const spellings = found?.entry.spellings.map((spelling) => spelling.name) ?? [name];
  const rule = ruleFor(level, [name, ...spellings]) ?? {};
  const ours = rule.says ?? found?.entry.plain;
  const summary = ours ?? found?.entry.summary;
  if (!summary) return undefined;
  let value = found?.spelling.value ?? 'none';
  if (rule.takes instanceof RegExp || rule.attached) value = 'attached';
  else if (rule.takes !== undefined) value = rule.takes > 0 ? 'required' : 'none';
  const source = found && !ours ? found.source : OUR_WORDS;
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

const hasWordyOptions = memoize((page: ManualPage) => {
  const names = [...optionsOf(page).keys()];
  const count = (pattern: RegExp): number => names.filter((name) => pattern.test(name)).length;
  return count(/^-[a-z]{3}/) > count(/^-.$/) + 2;
});

/** Whether a single dash starts a whole word: by the command's row, or else by the look of its options. */
export function wordsOf({ grammar, pages: [page] }: Level): Grammar['words'] {
  return grammar.words ?? (page && hasWordyOptions(page) ? 'exact' : undefined);
}

export function optionNames({ pages, rules }: Level): string[] {
  return [
    ...pages.flatMap((page) => [...optionsOf(page).keys()]),
    ...rules.flatMap((rows) => [...indexOf(rows).keys()]),
  ];
}

/** The level with more said about it, as by a mode. */
export function extendLevel(manuals: Manuals, level: Level, grammar: Grammar): Level {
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
