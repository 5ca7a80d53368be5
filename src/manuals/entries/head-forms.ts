import { erase, type Line, slice, squeeze, trim } from '../layout/line.ts';
import type { Spelling } from '../manuals.ts';

/** One way of writing an option or term, as a head shows it. */
export interface Form extends Spelling {
  /** What the head prints after the name. */
  printed: string;
}

const CLOSERS: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<': '>' };
const NEGATABLE = /^(--?|\+|)[[({](no-?|dont-|un|in)[\])}](-?)/;
const BOOLEAN = /^=\s*(?:true\|false|false\|true|true|false)$/;

/** The text with all that stands in brackets, and the brackets too, replaced by `_`. */
function outsideBrackets(text: string, openers = '[{(<'): string {
  let result = '';
  for (let at = 0; at < text.length; at++) {
    const opener = text[at] as string;
    let end = at;
    for (let depth = 0; openers.includes(opener) && end < text.length; end++) {
      if (text[end] === opener) depth++;
      else if (text[end] === CLOSERS[opener] && --depth === 0) break;
    }
    if (end === at || end === text.length) result += opener;
    else result += '_'.repeat(end - at + 1);
    if (end < text.length) at = end;
  }
  return result;
}

function split(line: Line, separator: RegExp): Line[] {
  const parts: Line[] = [];
  let start = 0;
  for (const found of outsideBrackets(line.text).matchAll(separator)) {
    parts.push(slice(line, start, found.index));
    start = found.index + found[0].length;
  }
  return [...parts, slice(line, start)].map(trim).filter(({ text }) => text !== '');
}

/** Two words are two values only if each is marked as a name by itself: "file name" is one. */
function valueNamesOf(value: Line): string[] {
  const words = split(value, /\s+/g).filter(
    ({ text }) => /\w/.test(text) && !/^\[.*\](?:\.\.\.)?$/.test(text),
  );
  const oneRun =
    /^i+$/.test(value.fonts) || (/^r+$/.test(value.fonts) && !/^[<A-Z]\S* [<A-Z]/.test(value.text));
  const separate =
    words.length > 1 && !oneRun && words.every(({ text }) => /^(?:<[^<>]+>|\w[\w-]*)$/.test(text));
  const names = separate || words.length === 1 ? words.map(({ text }) => text) : [squeeze(value.text)];
  return names
    .map((name) => name.replace(/^<([^<>]*)>$|^"([^"]*)"$/, '$1$2'))
    .filter((name) => /\w|#/.test(name));
}

function formOf(name: string, after: Line): Form {
  const rest = trim(after);
  const printed = after.text.trimEnd();
  if (!/[^\s.,:;]/.test(rest.text)) return { name, printed: '', value: 'none', valueNames: [] };
  if (BOOLEAN.test(rest.text)) return { name, printed, value: 'attached', valueNames: ['true|false'] };
  const optional = rest.text.startsWith('[') && /^[_\s.]+$/.test(outsideBrackets(rest.text, '['));
  if (optional) {
    const end = outsideBrackets(rest.text.replace(/\](?=\s*\[)/g, ']'), '[').search(/[^_]|$/);
    const inner = rest.text.slice(1, end - 1).replace(/^[=\s]+/, '');
    return {
      name,
      printed,
      value: 'attached',
      valueNames: valueNamesOf({ text: inner, fonts: 'i'.repeat(inner.length) }),
    };
  }
  // Both "--x=V" and "--x[=]V" need their value.
  const start = /^(?:\[=\]|=)?\s*/.exec(rest.text)?.[0].length ?? 0;
  return { name, printed, value: 'required', valueNames: valueNamesOf(slice(rest, start)) };
}

/** A name ends where its characters do, or where italics begin: -o<i>file</i>. */
function nameLength(part: Line, pattern: RegExp): number {
  const length = pattern.exec(part.text)?.[0].length ?? 0;
  const first = part.text.search(/[^-+]/);
  const italics = part.fonts[first] === 'i' ? -1 : part.fonts.indexOf('i', first);
  return italics > 0 && italics < length ? italics : length;
}

function withNegation(part: Line, read: (part: Line) => Form[]): Form[] {
  const [whole, lead = '', negation = '', dash = ''] = NEGATABLE.exec(part.text) ?? [];
  if (!whole) return read(part);
  const rest = slice(part, whole.length);
  const forms = read({
    text: lead + rest.text,
    fonts: (rest.fonts[0] ?? 'r').repeat(lead.length) + rest.fonts,
  });
  const negated = forms.map(({ name }): Form => {
    return {
      name: lead + negation + dash + name.slice(lead.length),
      printed: '',
      value: 'none',
      valueNames: [],
    };
  });
  return [...forms, ...negated];
}

function optionForm(part: Line): Form[] {
  // A number in place of a letter, as in "git log -5".
  if (
    /^-(?:<(?:n|num|number)>|NUM(?:BER)?)$/.test(part.text) ||
    (/^-(?:n|num|number)$/i.test(part.text) && /^[^i]i+$/.test(part.fonts))
  ) {
    return [{ name: '-NUM', printed: '', value: 'none', valueNames: [] }];
  }
  const length = nameLength(part, /^(?:(?:--?|\+)\w(?:[\w+-]|\.(?=\w))*|--(?=\s|$)|-[^\s\w[<]|-$)/);
  if (length === 0) return [];
  return [formOf(part.text.slice(0, length), slice(part, length))];
}

/** Reads a head such as "-f, --file=ARCHIVE", "-N or --lines", "-a|-b" or "--[no-]edit". */
export function optionForms(head: Line): Form[] {
  // Remarks go, but not alternatives such as "--x (a|b)" or "-a (--all)".
  let line = erase(head, /(?<=\s)\((?!-)(?:[^()|]|\([^()]*\))*\)\s*:?$|\s\[default[^\]]*\]|:$/gi);
  for (const found of line.text.matchAll(/(?<=^|\s)[({[]\s*(--?\w[^(){}[\]]*)[)}\]]/g)) {
    const text = `${line.text.slice(0, found.index)},${found[0].slice(1, -1)} ${line.text.slice(found.index + found[0].length)}`;
    if (found.index === 0 || found[0].startsWith('(')) line = { ...line, text };
  }
  const separator = /(?:\s*[,|/]\s*(?:or\s+|and\s+)?|\s+(?:or|and)\s+|\s+)(?=--?[\w?#@]|\+[a-z_])|^,|,\s*$/gi;
  return split(line, separator).flatMap((part) => withNegation(part, optionForm));
}

function termForm(part: Line): Form[] {
  const assigned = /^[\w][\w.-]*=/.exec(part.text)?.[0];
  if (assigned) return [formOf(assigned, slice(part, assigned.length - 1))];
  const length = nameLength(part, /^(?:\w[\w.+/@:-]*(?<!:)|\S+)/);
  const name = part.text.slice(0, length);
  // "install (in)" gives a short form.
  const [aside = '', short] = /^\s+\(([a-z][a-z-]*)\)/.exec(part.text.slice(length)) ?? [];
  const form = formOf(name, erase(slice(part, length + aside.length), /\s\([^|]*\)$/g));
  return short ? [form, { ...form, name: short }] : [form];
}

/** Reads a head such as "if=FILE", "enable UNIT..." or "start, stop". */
export function termForms(head: Line): Form[] {
  const line = erase(head, /(?<=\w):$/g);
  const parts = split(line, /,\s+(?:or\s+|and\s+)?|\s+or\s+|\s*\|\s*|(?<=^[a-z-]+),(?=[a-z-]+(?:\s|$))/g);
  // After "show a | b", b is another value and not another name.
  const isValue = (index: number): boolean =>
    index > 0 && line.text.includes('|') && parts.slice(0, index).some(({ text }) => /[\s=]/.test(text));
  return (parts.length > 0 ? parts : [line])
    .filter((_, index) => !isValue(index))
    .flatMap((part) => withNegation(part, termForm));
}
