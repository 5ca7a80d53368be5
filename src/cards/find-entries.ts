import { closest } from '../base/closest.ts';
import { explain } from '../explain/explain.ts';
import type { ManualEntry, Manuals } from '../manuals/manuals.ts';
import { entriesOf, OUR_WORDS } from '../manuals/manuals.ts';
import type { Example } from './card.ts';
import type { Catalogue } from './catalogue.ts';
import type { ReferenceSources, Subject } from './look-up.ts';

/** One spelling may mean several things, as rpm's -i does. */
const MOST_MEANINGS = 3;

export type EntryMatch =
  | { outcome: 'found'; head: string; text: string; under?: string; source: string; spellings: string[] }
  | { outcome: 'unknown'; typed: string; suggestion?: string };

const spellingsOf = ({ spellings }: ManualEntry): string[] => spellings.map(({ name }) => name);

function inManual(subject: Subject, spelling: string): EntryMatch[] {
  const spelt = entriesOf(subject.page).filter((entry) => spellingsOf(entry).includes(spelling));
  // An entry with several heads is listed once for each.
  const entries = [...new Map(spelt.map((entry) => [entry.text || entry.summary, entry])).values()];
  return entries.slice(0, MOST_MEANINGS).map((entry) => ({
    outcome: 'found',
    head: entry.head,
    text: entry.text || entry.summary,
    under: entries.length > 1 ? entry.headings.at(-1) : undefined,
    source: entry.source ?? subject.page?.source ?? '',
    spellings: spellingsOf(entry),
  }));
}

/** An idea such as "vi keys" goes on where its command's card ends. */
function onCard({ card, name }: Subject, typed: string, { cards }: Catalogue): EntryMatch[] {
  return cards
    .filter((each) => each === card || each.names[0].startsWith(`${name} `))
    .flatMap(({ fields }) => fields)
    .filter(({ term }) => term === typed || term.split(/[\s,=]+/).includes(typed))
    .slice(0, MOST_MEANINGS)
    .map(({ term, meaning }) => ({
      outcome: 'found',
      head: term,
      text: meaning.replaceAll('`', ''),
      source: OUR_WORDS,
      spellings: [typed],
    }));
}

/** /explain knows how the command reads its words: bundled letters, shortened names, attached values. */
function asExplained(subject: Subject, typed: string, manuals: Manuals | undefined): EntryMatch[] {
  const parts =
    manuals && subject.card?.kind !== 'file' ? explain(`${subject.name} ${typed}`, manuals).parts : [];
  const named = parts.filter(
    ({ kind, start }) => start > subject.name.length && ['option', 'subcommand'].includes(kind),
  );
  if (!named.every(({ known }) => known)) return [];
  return named.flatMap(({ name = typed, explanation, source = OUR_WORDS }): EntryMatch[] => {
    const entries = inManual(subject, name);
    return entries.length > 0
      ? entries
      : [{ outcome: 'found', head: name, text: explanation, source, spellings: [name] }];
  });
}

function entriesFor(subject: Subject, typed: string, { catalogue, manuals }: ReferenceSources): EntryMatch[] {
  const bare = typed.replace(/(?<=.)=.*/, '');
  const ways = [
    ...[typed, bare, `${bare}=`].map((spelling) => () => inManual(subject, spelling)),
    () => onCard(subject, typed, catalogue),
    () => asExplained(subject, typed, manuals),
    ...[`-${bare}`, `--${bare}`].map(
      (spelling) => () => (/^\w/.test(bare) ? inManual(subject, spelling) : []),
    ),
  ];
  for (const way of ways) {
    const findings = way();
    if (findings.length > 0) return findings;
  }
  return [
    { outcome: 'unknown', typed, suggestion: closest(bare, entriesOf(subject.page).flatMap(spellingsOf)) },
  ];
}

/** What the manual, or else the card, says of each option, subcommand or field. Their values are passed over. */
export function findEntries(subject: Subject, asked: string[], sources: ReferenceSources): EntryMatch[] {
  const findings = asked.flatMap((typed) => entriesFor(subject, typed, sources));
  return findings.filter(
    (finding, index) =>
      finding.outcome === 'found' ||
      /^--?[a-z]/i.test(finding.typed) ||
      findings[index - 1]?.outcome !== 'found',
  );
}

/** The card's examples that give the command one of these options or subcommands. */
export function examplesUsing({ card, name }: Subject, spellings: string[], manuals: Manuals): Example[] {
  return (card?.examples ?? []).filter(({ code }) =>
    explain(code, manuals).parts.some(
      (part) => part.command === name && part.kind !== 'command' && spellings.includes(part.name ?? ''),
    ),
  );
}
