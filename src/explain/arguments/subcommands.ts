import type { ManualPage, Manuals } from '../../manuals/manuals.ts';
import { OUR_WORDS } from '../../manuals/manuals.ts';
import type { Grammar, Level } from '../grammar/grammar.ts';
import { indexOf } from '../grammar/rules.ts';
import { bestEntry, type EntryMatch, isUnderOther } from './entry-choice.ts';
import { extendLevel, levelOf, pageNamed, termsNamed } from './level.ts';

export interface Subcommand {
  name: string;
  summary: string;
  source: string;
  level: Level;
}

const isCommandHeading = (heading: string): boolean =>
  /\b(sub)?commands?\b|\bactions\b|\bverbs\b/i.test(heading);

/** A page also defines files, variables and exit codes, which have another look or stand under other headings. */
const couldBeCommand = ({ entry, spelling }: EntryMatch): boolean =>
  /^[a-z]/.test(spelling.name) && !/^(environment|files|notes|exit)/i.test(entry.headings[0] ?? '');

function rowFor({ subcommands = {}, abbreviates }: Grammar, typed: string): [string, Grammar] | undefined {
  const index = indexOf(subcommands);
  const exact = index.get(typed);
  if (exact || !abbreviates || !typed) return exact;
  return [...index].find(([spelling]) => spelling.startsWith(typed))?.[1];
}

function termFor(level: Level, name: string): EntryMatch | undefined {
  const { path, pages, grammar } = level;
  const phrases = path.map((_, from) => [...path.slice(from), name].join(' '));
  const spelledOut = phrases.flatMap((phrase) => termsNamed(pages, phrase));
  if (spelledOut.length > 0 || grammar.listedInFull) return spelledOut[0];
  // The states that `systemctl is-enabled` prints are terms under it, and no subcommands.
  const terms = pages.flatMap((page) =>
    termsNamed([page], name).filter(({ entry }) => !isUnderOther(level, page, entry)),
  );
  const listed = terms.filter(({ entry }) => entry.headings.some(isCommandHeading));
  if (grammar.subcommands) return bestEntry(level, listed.length > 0 ? listed : terms.filter(couldBeCommand));
  // With no row to say so, a page must both list the command and leave room for it in its synopsis.
  const room = level.synopsis.some(
    (line) => /command|action/i.test(line) || line.split(/[^\w-]+/).includes(name),
  );
  return path.length === 1 && !grammar.operands && room ? listed[0] : undefined;
}

function subpageFor(manuals: Manuals, level: Level, name: string, row: Grammar): ManualPage | undefined {
  if (row.page) return pageNamed(manuals, row.page);
  // git-diff-index(1) is a command of its own, and no subcommand of `git diff`, which takes operands.
  const { subpages, subcommands, operands } = level.grammar;
  return subpages && (subcommands || !operands)
    ? manuals.command([...level.path, name].join('-'))
    : undefined;
}

export function subcommandOf(manuals: Manuals, level: Level, typed: string): Subcommand | undefined {
  const [name, row] = rowFor(level.grammar, typed) ?? [typed, {}];
  const { words, negates, subpages, abbreviates, optionsBefore } = level.grammar;
  const path = [...level.path, name];
  const page = subpageFor(manuals, level, name, row);
  const grammar = { words, negates, subpages, abbreviates, optionsBefore: optionsBefore && !page, ...row };
  const term = page || row.says ? undefined : termFor(level, name);
  const ours = row.says ?? page?.plain ?? term?.entry.plain;
  const summary = ours ?? page?.summary ?? term?.entry.summary;
  if (!summary) return undefined;
  const source = ours ? OUR_WORDS : (page?.summarySource ?? (page ?? term)?.source ?? OUR_WORDS);
  if (page) {
    const own = levelOf(manuals, path, page, grammar);
    return {
      name,
      summary,
      source,
      level: level.grammar.sharesOptions ? { ...own, pages: [...own.pages, ...level.pages] } : own,
    };
  }
  const synopsis =
    term && (term.entry.head.startsWith(name) || term.source === OUR_WORDS) ? [term.entry.head] : [];
  // In our notes, a head such as "s3 COMMAND" has subcommands of its own.
  const nests = term?.source === OUR_WORDS && term.entry.head.endsWith(' COMMAND') && !row.operands;
  const implied: Grammar = nests ? { subcommands: {}, listedInFull: true } : {};
  return {
    name,
    summary,
    source,
    level: extendLevel(manuals, { ...level, path, grammar: implied, synopsis }, grammar),
  };
}

/** The names to suggest from. */
export function subcommandNames(manuals: Manuals, { grammar, pages, path }: Level): string[] {
  const prefix = `${path.join('-')}-`;
  const paged = grammar.subpages ? manuals.commandNames().filter((name) => name.startsWith(prefix)) : [];
  const terms = pages.flatMap((page) =>
    page.terms.flatMap(({ spellings }) => spellings.map(({ name }) => name)),
  );
  return [
    ...indexOf(grammar.subcommands ?? {}).keys(),
    ...paged.map((name) => name.slice(prefix.length)),
    ...terms,
  ];
}
