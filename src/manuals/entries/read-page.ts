import { type Definition, headOf, type OutlineNode, textOf } from '../layout/outline-node.ts';
import type { ManualEntry, ManualPage } from '../manuals.ts';
import { habitsOf, markOptionalValues, spellingsOf } from './arity.ts';
import { outsideBrackets } from './brackets.ts';
import { collect, type Found, withoutMentions } from './definitions.ts';
import { remarksOf } from './option-head.ts';
import { proseOption, proseSentences } from './prose-options.ts';
import { resolveReferences } from './references.ts';
import { withNegationsApart, withOptionsApart } from './shared-entries.ts';
import { summaryOf } from './summary.ts';
import { bracketedOptions, mendFromSynopsis, synopsisOf } from './synopsis.ts';
import { type Title, titlesOf } from './titles.ts';

/** A page, with what the index needs beyond what its readers see. */
export interface ReadPage extends ManualPage {
  titles: Title[];
}

const DASHED = /^--?[A-Za-z]/;

export function namesOf({ spellings }: Pick<ManualEntry, 'spellings'>): string[] {
  return spellings.map(({ name }) => name);
}

/** The entries that have such spellings, with only those. */
function spelledSo(entries: ManualEntry[], keeps: (name: string) => boolean): ManualEntry[] {
  return entries
    .map((entry) => ({ ...entry, spellings: entry.spellings.filter(({ name }) => keeps(name)) }))
    .filter(({ spellings }) => spellings.length > 0);
}

/** Some pages say what each option does in its head: "-sS (TCP SYN scan)". */
function captionOf(node: Definition): string | undefined {
  const remarks = remarksOf(headOf(node));
  return remarks.length === 1 && /^[A-Z]\S* \S/.test(remarks[0] ?? '') ? remarks[0] : undefined;
}

function entriesOf(found: Found[]): ManualEntry[] {
  const habits = habitsOf(found);
  const hasCaptions = found.filter(({ node }) => captionOf(node)).length > found.length / 2;
  const entries = found.map(({ node, headings, forms, isOption }): ManualEntry => {
    const head = headOf(node);
    const caption = node.kind === 'subsection' ? / - (.+)/.exec(head)?.[1] : hasCaptions && captionOf(node);
    return {
      spellings: isOption ? spellingsOf(forms, habits) : forms.map(({ printed: _, ...spelling }) => spelling),
      head,
      headings,
      summary: caption || summaryOf(node.body, namesOf({ spellings: forms })),
      text: textOf(node.body),
    };
  });
  resolveReferences(entries);
  return entries.flatMap(withOptionsApart).flatMap(withNegationsApart);
}

/** A subcommand such as "new-session [-d] [-s name]" may describe its options in its own text. */
function subcommandOptions(
  { node, headings, forms }: Found,
  command: string,
  synopsis: string[],
  options: ManualEntry[],
): ManualEntry[] {
  const name = forms[0]?.name ?? '';
  const head = headOf(node);
  const usage = [
    head,
    ...synopsis.filter((line) =>
      `${outsideBrackets(line).replace(/ _+/g, '')} `.startsWith(`${command} ${name} `),
    ),
  ];
  if (!/^[a-z]/.test(name) || !usage.some((line) => /\[ ?[({]?-/.test(line))) return [];
  const described = options.filter(
    (entry) => entry.headings.includes(head) || entry.text.includes(` ${name} `),
  );
  const defined = new Set(described.flatMap(namesOf));
  const sentences = proseSentences(node.body);
  return bracketedOptions(usage, defined).flatMap((spellings) => {
    if (spellings.some((spelling) => defined.has(spelling.name))) return [];
    for (const spelling of spellings) defined.add(spelling.name);
    return proseOption(spellings, sentences, [...headings, head]);
  });
}

/** Reads a page's name, options and terms from its outline. */
export function readPage(name: string, source: string, sections: Definition[]): ReadPage {
  const titled = (title: RegExp): Definition[] => sections.filter((section) => title.test(headOf(section)));
  const bodyOf = (title: RegExp): OutlineNode[] => titled(title)[0]?.body ?? [];
  const titles = titlesOf(bodyOf(/^NAME$/i));
  const synopsis = synopsisOf(bodyOf(/^(?:SYNOPSIS|SYNTAX|USAGE)$/i));

  const found = collect(sections, [], name);
  const foundTerms = found.filter(({ isOption }) => !isOption);
  const options = entriesOf(withoutMentions(found.filter(({ isOption }) => isOption)));
  markOptionalValues(options);
  const shown = bracketedOptions(synopsis, new Set(options.flatMap(namesOf)));
  mendFromSynopsis(options, shown);
  options.push(
    ...foundTerms.flatMap((term) => subcommandOptions(term, name.replaceAll('-', ' '), synopsis, options)),
  );

  const defined = new Set(options.flatMap(namesOf));
  for (const spellings of shown) {
    if (spellings.some((spelling) => defined.has(spelling.name))) continue;
    for (const spelling of spellings) defined.add(spelling.name);
    const described = titled(/DESCRIPTION|OPTIONS/i).flatMap((section) =>
      proseOption(spellings, proseSentences(section.body), [headOf(section)]),
    );
    options.push(...described.slice(0, 1));
  }

  // Terms such as "pipe, -a" and "[-]echo" have a spelling that is typed as an option.
  const terms = entriesOf(foundTerms);
  options.push(...spelledSo(terms, (spelling) => DASHED.test(spelling) && !defined.has(spelling)));

  const description = textOf(bodyOf(/^DESCRIPTION$/i));
  return {
    name,
    source,
    summary: (titles.find(({ names }) => names.includes(name)) ?? titles[0])?.summary ?? '',
    titles,
    synopsis,
    description,
    text: textOf(sections),
    options,
    terms: spelledSo(terms, (spelling) => !DASHED.test(spelling)),
  };
}
