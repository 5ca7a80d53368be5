import { packagePath } from '../base/paths.ts';
import type { ListName } from './index-file.ts';
import { type ManualEntry, type ManualPage, OUR_WORDS, type Spelling } from './manuals.ts';
import { type CommandWording, readWordingFiles, type Wording } from './wording-files.ts';

let shipped: Map<string, CommandWording> | undefined;

/** Our own words, by command. They are laid over a page when it is read, so a change needs no new index. */
export function commandWordings(): ReadonlyMap<string, CommandWording> {
  shipped ??= readWordingFiles(packagePath('content/wording'));
  return shipped;
}

const listOf = ({ head }: Wording): ListName => (/^[-+]/.test(head) ? 'options' : 'terms');

/** The names in a head, and the values in capitals that follow the last of them. */
function splitHead(head: string): [names: string[], values: string] {
  const at = head.search(/ \[?[A-Z]|\[=/);
  return at < 0 ? [head.split(', '), ''] : [head.slice(0, at).split(', '), head.slice(at)];
}

function valuesIn(values: string): Omit<Spelling, 'name'> {
  const valueNames = values.match(/[A-Z][A-Z_]*/g) ?? [];
  if (valueNames.length === 0) return { value: 'none', valueNames };
  return { value: values.startsWith('[=') ? 'attached' : 'required', valueNames };
}

function ownEntries(wording: Wording): ManualEntry[] {
  const { head, text, under } = wording;
  const [names, values] = splitHead(head);
  const entry = { summary: text, text, source: OUR_WORDS };
  if (listOf(wording) === 'options') {
    const spellings = names.map((name) => ({ name, ...valuesIn(values) }));
    return [{ ...entry, head, spellings, headings: ['OPTIONS', ...under] }];
  }
  // A subcommand's head is its synopsis, so each of its names needs one.
  return names.map((name) => ({
    ...entry,
    head: name + values,
    spellings: [{ name, ...valuesIn('') }],
    headings: ['COMMANDS'],
  }));
}

/** The first entry that has one of the wording's names, under one of its headings. */
export function entryFor({ head, under }: Wording, entries: ManualEntry[]): ManualEntry | undefined {
  const names = head.split(', ');
  return entries.find(
    ({ spellings, headings }) =>
      spellings.some(({ name }) => names.includes(name)) &&
      (under.length === 0 || under.some((start) => headings.some((heading) => heading.startsWith(start)))),
  );
}

/** A page's entries with our plain words on them, after the entries that only we have. */
export function withWording(command: string, list: ListName, entries: ManualEntry[]): ManualEntry[] {
  const { lines = [], page } = commandWordings().get(command) ?? {};
  // Notes on a tool with no page give way to a page that the operator has added.
  if (page) return entries;
  for (const wording of lines) {
    const entry = wording.own ? undefined : entryFor(wording, entries);
    if (entry) entry.plain = wording.text;
  }
  return [
    ...ownList(
      lines.filter(({ own }) => own),
      list,
    ),
    ...entries,
  ];
}

function ownList(lines: Wording[], list: ListName): ManualEntry[] {
  return lines.filter((wording) => listOf(wording) === list).flatMap(ownEntries);
}

/** Our words for a subcommand that has a page of its own: for git-push, the line "push" under git. */
export function subpageWording(name: string): string | undefined {
  const [command = '', ...rest] = name.split('-');
  const wanted = rest.join('-');
  if (!wanted) return undefined;
  const fits = ({ head, own }: Wording): boolean =>
    !own && head.replaceAll(', ', ',').replaceAll(' ', '-').split(',').includes(wanted);
  return commandWordings().get(command)?.lines.find(fits)?.text;
}

/** The page of a tool that only our notes describe. */
export function ownPage(name: string): ManualPage | undefined {
  const { page, lines = [] } = commandWordings().get(name) ?? {};
  return (
    page && {
      name,
      source: OUR_WORDS,
      summary: page.summary,
      synopsis: [page.synopsis],
      options: ownList(lines, 'options'),
      terms: ownList(lines, 'terms'),
    }
  );
}
