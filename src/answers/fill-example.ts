import type { Example, Slot } from '../cards/card.ts';
import type { OwnValue } from '../search/values.ts';

/** Needs no quotes anywhere, and cannot be taken for an option. */
const PLAIN = /^(?:~\/)?(?!-)[\w@%+=:,./-]*$/;
/** Needs no more than quotes around it. */
const WORDS = /^[\p{L}\d][\p{L}\d _.,:/-]*$/u;
const ANY_FILE = /^(?:|txt|log|csv|md|conf)$/;
const TIME_UNIT = /^\w* ?(sec|min|hour|day|week|month|year)/i;

const extensionOf = (name: string): string => /\w\.((?:tar\.)?\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';

/** Where the stand-in is a whole name or number, and not a part of a longer one or an option's letter. */
function occurrences(value: string): RegExp {
  const escaped = value.replace(/[^\w\s]/g, '\\$&');
  return new RegExp(
    /^\d/.test(value) ? `(?<![\\d.$]|(?<!-)[a-z])${escaped}(?![\\d>])` : `(?<![\\w-])${escaped}(?![\\w-])`,
    'g',
  );
}

/** The asker's value as the slot would hold it, or nothing if it would change what the example does. */
function fitted(
  { kind, value: standIn }: Slot,
  { text, at }: OwnValue,
  example: Example,
  question: string,
): string | undefined {
  if (kind === 'size') {
    const [, amount, unit = ''] = /^(\d+) ?(\w)/.exec(text) ?? [];
    const form = /\d+[kMGT](?=i?B?$)/i;
    return form.test(standIn)
      ? standIn.replace(form, amount + unit.toUpperCase().replace('K', 'k'))
      : undefined;
  }
  if (kind === 'number') {
    // "2 hours" is no value for a number of minutes.
    const unit = TIME_UNIT.exec(question.slice(at + text.length))?.[1]?.toLowerCase();
    return /^\d+$/.test(standIn) && (!unit || example.task.toLowerCase().includes(unit)) ? text : undefined;
  }
  if (kind === 'file' && !ANY_FILE.test(extensionOf(standIn)) && extensionOf(standIn) !== extensionOf(text))
    return undefined;
  if (kind === 'dir') return text.replace(/(?<=.)\/$/, '') + (standIn.endsWith('/') ? '/' : '');
  return PLAIN.test(text) || WORDS.test(text) ? text : undefined;
}

/** The code with the value in each place of the stand-in, quoted where it must be. */
function replaced(code: string, standIn: string, value: string): string | undefined {
  let safe = PLAIN.test(value) || WORDS.test(value);
  const result = code.replace(occurrences(standIn), (_, at: number) => {
    const quoted = /['"]/.test(code.slice(0, at).replace(/'[^']*'|"[^"]*"/g, ''));
    // In quotes, a slash may end a sed pattern, and ~ is not the home directory.
    if (quoted && /[/~]/.test(value)) safe = false;
    // Within a path, another path makes no sense.
    if (code[at - 1] === '/' && value.includes('/')) safe = false;
    return quoted || PLAIN.test(value) ? value : `'${value}'`;
  });
  return safe ? result : undefined;
}

/** The example with the asker's own names and numbers, where there is no doubt which goes where. */
export function fillExample(example: Example, values: OwnValue[], question: string): Example {
  const { slots = [] } = example;
  const filled = { ...example };
  const taken = new Set<OwnValue>();
  const done: string[] = [];
  for (const kind of new Set(slots.map((slot) => slot.kind))) {
    const places = slots.filter((slot) => slot.kind === kind);
    const free = values.filter((value) => value.kinds.includes(kind) && !taken.has(value));
    const likeliest = free.filter(({ kinds }) => kinds[0] === kind);
    const given = (likeliest.length > 0 ? likeliest : free).filter(
      ({ text }, at, all) => all.findIndex((other) => other.text === text) === at,
    );
    if (given.length !== places.length) continue;
    const changes = places.map((slot, at) => ({ slot, own: given[at] }));
    for (const { slot, own } of changes) {
      const value = own && fitted(slot, own, example, question);
      // A value that is already in place must not be taken for the next stand-in.
      if (!own || !value || done.some((earlier) => occurrences(slot.value).test(earlier))) continue;
      const code = replaced(filled.code, slot.value, value);
      if (code === undefined) continue;
      const inProse = (prose: string): string =>
        kind === 'size'
          ? prose.replace(/\b\d+ ?[KMGT]i?B\b/, own.text)
          : /\d|\W/.test(slot.value)
            ? prose.replace(occurrences(slot.value), value)
            : prose;
      Object.assign(filled, { code, task: inProse(filled.task), note: filled.note && inProse(filled.note) });
      taken.add(own);
      done.push(value);
    }
  }
  return filled;
}
