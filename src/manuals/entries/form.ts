import { type Line, lineOf, slice, squeeze, trim } from '../layout/line.ts';
import type { Spelling } from '../manuals.ts';
import { closerOf, outsideBrackets, splitOutsideBrackets } from './brackets.ts';

/** One way of writing an option or term, as a head shows it. */
export interface Form extends Spelling {
  /** What the head prints after the name. */
  printed: string;
}

const NEGATABLE = /^(--?|\+|)[[({](no-?|dont-|un|in|n|-)[\])}](-?)/;
const BOOLEAN = /^\[?=\s*(?:true\|false|false\|true|true|false)\]?$/;

export function bareForm(name: string): Form {
  return { name, printed: '', value: 'none', valueNames: [] };
}

/** Two words are two values only if each is marked as a name by itself: "file name" is one. */
function valueNamesOf(value: Line): string[] {
  const words = splitOutsideBrackets(value, /\s+/g).filter(({ text }) => !/^(?:\[.*\])?[.;]*$/.test(text));
  const oneRun = /^i+$/.test(value.fonts) || /^r+$/.test(value.fonts);
  const isName = oneRun ? /^(?:<[^<>]+>|[A-Z][A-Z\d_-]*)$/ : /^(?:<[^<>]+>|\w[\w-]*)$/;
  const separate = words.length === 1 || words.every(({ text }) => isName.test(text));
  const names = (separate ? words.map(({ text }) => text) : [squeeze(value.text)])
    .map((name) => name.replace(/^<([^<>]*)>$|^\{([^{}|]*)\}$|^"([^"]*)"$|^'([^']*)'$/, '$1$2$3$4'))
    // Some pages print the default where the name belongs.
    .filter((name) => /[A-Za-z#]/.test(name));
  return names.length > 0 ? names : ['value'];
}

/** Reads what follows a name: nothing, "=FILE", " <file>", "[=WHEN]" or " [host:]port". */
export function formOf(name: string, after: Line): Form {
  const rest = trim(after);
  const printed = after.text.trimEnd();
  if (!/[^\s.,:;*]/.test(rest.text)) return bareForm(name);
  if (BOOLEAN.test(rest.text)) return { name, printed, value: 'attached', valueNames: ['true|false'] };
  // "-U [d|i|x]" shows a choice, and "-s [bus:][device]" the parts of one value, not that it may be left out.
  const hasParts = /^ \[\S*$/.test(printed) && rest.text[closerOf(rest.text, 0) + 1] === '[';
  const isSpelledOut = /^-\w$/.test(name) && (hasParts || /^ \[\w(?:\|\w){2,}\]$/.test(printed));
  if (!isSpelledOut && rest.text.startsWith('[') && /^_[_\s.]*$/.test(outsideBrackets(rest.text, '['))) {
    const inner = rest.text.slice(1, closerOf(rest.text, 0)).replace(/^[=\s]+/, '');
    return { name, printed, value: 'attached', valueNames: valueNamesOf(lineOf(inner, 'i')) };
  }
  // Both "--x=V" and "--x[=]V" need their value.
  const start = /^(?:\[=\]|=)?\s*/.exec(rest.text)?.[0].length ?? 0;
  return { name, printed, value: 'required', valueNames: valueNamesOf(slice(rest, start)) };
}

/** A name ends where its characters do, or where the font changes to that of a value: -o<i>file</i>. */
export function nameLength(part: Line, pattern: RegExp): number {
  const length = pattern.exec(part.text)?.[0].length ?? 0;
  const first = part.text.search(/[^-+]/);
  const italics = part.fonts[first] === 'i' ? -1 : part.fonts.indexOf('i', first);
  return italics > 0 && italics < length ? italics : length;
}

/** Reads "--[no-]edit" as "--edit" and "--no-edit", and "[-]echo" as "echo" and "-echo". */
export function withNegation(part: Line, read: (part: Line) => Form[]): Form[] {
  const [whole, lead = '', negation = '', dash = ''] = NEGATABLE.exec(part.text) ?? [];
  if (!whole) return read(part);
  const rest = slice(part, whole.length);
  const fonts = (rest.fonts[0] ?? 'r').repeat(lead.length) + rest.fonts;
  const forms = read({ text: lead + rest.text, fonts });
  return [...forms, ...forms.map(({ name }) => bareForm(lead + negation + dash + name.slice(lead.length)))];
}
