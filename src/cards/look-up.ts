import { basename } from 'node:path';
import { closest } from '../base/closest.ts';
import type { ManualPage, Manuals } from '../manuals/manuals.ts';
import type { Card } from './card.ts';
import type { Catalogue, Named } from './catalogue.ts';

const SECTIONS = ['1', '8', '5', '7', '6', '4', '3', '2'];
const LONGEST_NAME_IN_WORDS = 4;
const MOST_SUGGESTIONS = 3;

/** The cards, and the manuals once their index is built. */
export interface ReferenceSources {
  catalogue: Catalogue;
  manuals: Manuals | undefined;
}

/** It has a card, a page, or both. */
export interface Subject {
  name: string;
  /** What finds it again: "tar", "passwd(5)". */
  reference: string;
  card?: Card;
  page?: ManualPage;
}

export type LookUp =
  /** `asked` is what followed the name: options, subcommands or fields. */
  | { outcome: 'found'; subject: Subject; asked: string[] }
  | { outcome: 'unknown'; name: string; section?: string; suggestions: string[] };

/** "passwd(5)" and "passwd.5" as a name and a section. */
function splitReference(reference: string): [name: string, section?: string] {
  const [, name, bracketed, dotted] = /^(.+?)(?: ?\((\d)[a-z]*\)|\.(\d))$/.exec(reference) ?? [];
  return name ? [name, bracketed ?? dotted] : [reference];
}

export function subjectOf({ name, card }: Named, manuals: Manuals | undefined): Subject {
  const [title, section] = splitReference(card.manual ?? '');
  const named = section ? manuals?.page(title, section) : undefined;
  const own = {
    command: () => manuals?.command(name),
    file: () => manuals?.page(basename(name), '5'),
    idea: () => undefined,
  }[card.kind]();
  return { name, reference: name, card, page: card.kind === 'command' ? (own ?? named) : (named ?? own) };
}

function inSection(
  { catalogue, manuals }: ReferenceSources,
  name: string,
  section: string,
): Subject | undefined {
  const page = manuals?.page(name, section);
  const reference = `${name}(${section})`;
  const fits = ({ name: own, card }: Named): boolean =>
    ({
      command: own === name && ['1', '8'].includes(section) && (!manuals || page !== undefined),
      file: basename(own) === name && section === '5',
      idea: card.manual === reference,
    })[card.kind];
  const named =
    catalogue.entries.find(fits) ?? catalogue.entries.find(({ card }) => card.manual === reference);
  if (named) return { ...subjectOf(named, manuals), reference, ...(page && { page }) };
  return page && { name, reference, page };
}

function inAnySection(sources: ReferenceSources, typed: string): Subject | undefined {
  const { catalogue, manuals } = sources;
  const name = typed.replace(/^\/(?:usr\/)?s?bin\/(?=.)/, '');
  const exact = catalogue.exactly(name);
  if (exact) return subjectOf(exact, manuals);
  const joined = name.replaceAll(' ', '-');
  const page = manuals?.command(joined);
  if (page) return { name, reference: name, page };
  const loose = catalogue.loosely(name);
  if (loose) return subjectOf(loose, manuals);
  if (name.startsWith('/etc/')) return inSection(sources, basename(name), '5');
  const section = SECTIONS.find((each) => manuals?.page(joined, each));
  return section ? inSection(sources, joined, section) : undefined;
}

/** The pages of this name, as references. */
export function sectionsOf(name: string, manuals: Manuals | undefined): string[] {
  return SECTIONS.filter((section) => manuals?.page(name, section)).map((section) => `${name}(${section})`);
}

/** The likeliest first, and cards before bare pages. */
export function suggestNames({ catalogue, manuals }: ReferenceSources, typed: string): string[] {
  const carded = catalogue.entries.flatMap(({ name, card }) =>
    card.kind === 'file' ? [name, basename(name)] : name,
  );
  const names = new Set([...carded, ...(manuals?.commandNames() ?? [])]);
  const found: string[] = [];
  while (found.length < MOST_SUGGESTIONS) {
    const name = closest(typed, names);
    if (!name) break;
    found.push(name);
    names.delete(name);
  }
  const longer = typed.length < 3 ? [] : [...names].filter((name) => name.startsWith(typed));
  return [...found, ...longer].slice(0, MOST_SUGGESTIONS);
}

/** Reads "tar", "tar -z", "5 passwd", "passwd(5)", "git commit -m" or "regular expressions". */
export function lookUp(text: string, sources: ReferenceSources): LookUp {
  const words = text
    .trim()
    .replace(/ (?=\(\d)/, '')
    .split(/\s+/);
  const leading = words.length > 1 && /^\d$/.test(words[0] ?? '') ? words.shift() : undefined;
  const find = (typed: string): Subject | undefined => {
    const [name, section = leading] = splitReference(typed);
    const whole = leading ? undefined : inAnySection(sources, typed);
    return whole ?? (section ? inSection(sources, name.replaceAll(' ', '-'), section) : undefined);
  };
  for (let count = Math.min(words.length, LONGEST_NAME_IN_WORDS); count > 0; count--) {
    const typed = words.slice(0, count).join(' ');
    const subject = find(typed) ?? find(typed.toLowerCase());
    if (subject) return { outcome: 'found', subject, asked: words.slice(count) };
  }
  const [name, section = leading] = splitReference(words[0] ?? '');
  const elsewhere = section ? sectionsOf(name, sources.manuals) : [];
  const whole = words.length > 1 ? suggestNames(sources, words.join(' ')) : [];
  const suggestions = [elsewhere, whole].find(({ length }) => length > 0) ?? suggestNames(sources, name);
  return { outcome: 'unknown', name, section, suggestions };
}
