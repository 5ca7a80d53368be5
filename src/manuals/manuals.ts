/** The source that is named for our own words. */
export const OUR_WORDS = 'Shellcoach';
/** The source of all shell syntax. */
export const BASH = 'bash(1)';

/** The manual index, as the rest of the program sees it. Look-ups are synchronous, on demand and cached. */
export interface Manuals {
  /** What typing `name` in Bash runs: a builtin or keyword first, then sections 1 and 8. */
  command(name: string): ManualPage | undefined;
  /** One page exactly, such as `page('crontab', '5')`. */
  page(name: string, section: string): ManualPage | undefined;
  /** Every command in the index. `command` also knows the tools that only our wording describes. */
  commandNames(): readonly string[];
}

export interface ManualPage {
  /** The page's own name, which for `egrep` is "grep". */
  name: string;
  /** How a reply names the page: "tar(1)", "help cd", or "Shellcoach" for our own words. */
  source: string;
  /** The one-line description from the NAME section. */
  summary: string;
  /** Whose words the summary is: the page's, or "Shellcoach" where one page serves several commands. */
  summarySource?: string;
  /** What it does as a subcommand, in our own plain words. */
  plain?: string;
  /** One form of use a line. */
  synopsis: string[];
  /** The text of the DESCRIPTION section. */
  description?: string;
  /** The whole page, with each paragraph on a line of its own. */
  text?: string;
  /** In the page's order. A spelling may occur more than once, under different headings. */
  options: ManualEntry[];
  /** Every other defined term: subcommands, dd's operands, find's operators, mount options, fields. */
  terms: ManualEntry[];
}

export interface ManualEntry {
  /** Without any value: ["-f", "--file"], ["-name"], ["u"], ["+short"], ["if="], ["enable"]. */
  spellings: Spelling[];
  /** The entry's head as the page prints it: "-f, --file=ARCHIVE". */
  head: string;
  /** The headings it stands under, outermost first; an enclosing entry's head counts as one. */
  headings: string[];
  /** The sentence or so that says what it does. */
  summary: string;
  /** The same in our own plain words, which /explain prefers. */
  plain?: string;
  /** The entry's whole text. */
  text: string;
  /** Set where the words are not the page's own: "Shellcoach", or the page that it borrows the entry from. */
  source?: string;
}

export interface Spelling {
  name: string;
  /** `attached`: the value is optional, and counts only in the same word (`-i.bak`, `--color=auto`). */
  value: 'none' | 'required' | 'attached';
  /** The page's names for the values it takes, usually one: ["ARCHIVE"]; jq's --arg has ["name", "value"]. */
  valueNames: string[];
}

/** The page that a source names: "tar(1)", "help cd", or a command's bare name. */
export function pageCited(manuals: Manuals, source: string): ManualPage | undefined {
  const [, name, section] = /^(\S+)\((\w+)\)$/.exec(source) ?? [];
  if (name && section) return manuals.page(name, section);
  return source.startsWith('help ')
    ? manuals.page(source.slice('help '.length), 'builtin')
    : manuals.command(source);
}

/** A page's options, and then its other terms. */
export function entriesOf(page: ManualPage | undefined): ManualEntry[] {
  return page ? [...page.options, ...page.terms] : [];
}
