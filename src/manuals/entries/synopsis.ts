import { squeeze } from '../layout/line.ts';
import { type OutlineNode, textOf } from '../layout/outline-node.ts';
import type { ManualEntry, Spelling } from '../manuals.ts';

const NAME = String.raw`--?[A-Za-z\d][\w-]*`;
const NAMES = `${NAME}(?: ?[|,] ?${NAME})*`;
/** "[-f file]", "[-f|--file <file>]", "[-a]": in brackets of its own, an option shows all that it takes. */
const BRACKETED = new RegExp(
  String.raw`\[ ?(${NAMES}|[({] ?${NAMES} ?[)}])(?:[ =]([A-Za-z<][^\s[\]|]*))? ?\]`,
  'g',
);

const PROSE = /(?: [a-z]+,?){3} (?:the|is|are|of) [a-z]/;

/** One form of use a line. */
export function synopsisOf(nodes: OutlineNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'subsection') return synopsisOf(node.body);
    if (node.kind !== 'prose') return [squeeze(textOf([node]))];
    const lines = node.lines.map(({ text }) => text).filter((text) => text.trim() !== '');
    const margin = Math.min(...lines.map((text) => text.search(/\S/)));
    // An indented line, or one that starts as no command does, goes on from the line above.
    return lines
      .map((text) => text.slice(margin))
      .join('\n')
      .split(/\n(?![\s[|{<(-])/)
      .map(squeeze)
      .filter((line) => !PROSE.test(line));
  });
}

function spellingOf(name: string, valueName: string | undefined): Spelling {
  return valueName
    ? { name, value: 'required', valueNames: [valueName.replace(/[<>]/g, '')] }
    : { name, value: 'none', valueNames: [] };
}

/** A word such as -options has a letter twice, or no capital and few letters that the page defines. */
function isRunOfLetters(name: string, defined: Set<string>): boolean {
  const letters = [...name.slice(1)];
  if (defined.has(name) || !/^-[A-Za-z\d]{2,}$/.test(name) || new Set(letters).size < letters.length)
    return false;
  const known = letters.filter((letter) => defined.has(`-${letter}`));
  return known.length > letters.length / 2 || letters.length < 4 || /[A-Z]/.test(name.slice(2));
}

/** The options that forms of use show in brackets, each with its spellings. */
export function bracketedOptions(usage: string[], defined: Set<string>): Spelling[][] {
  return [...usage.join('\n').matchAll(BRACKETED)].flatMap(([, list = '', valueName]) => {
    const names = list
      .replace(/[({})]/g, '')
      .trim()
      .split(/ ?[|,] ?/);
    const [first = ''] = names;
    // A letter and a long name are one option; any other list is a choice, whose last member has the value.
    const isPair =
      names.length === 2 &&
      names.some((name) => name.startsWith('--')) &&
      names.some((name) => name.length === 2);
    if (isPair) return [names.map((name) => spellingOf(name, valueName))];
    if (names.length === 1 && !valueName && isRunOfLetters(first, defined)) {
      return [...first.slice(1)].map((letter) => [spellingOf(`-${letter}`, undefined)]);
    }
    return (valueName ? names.slice(-1) : names).map((name) => [spellingOf(name, valueName)]);
  });
}

/** Gives an entry the long or short name, and the value, that only the synopsis shows. */
export function mendFromSynopsis(options: ManualEntry[], shown: Spelling[][]): void {
  const has = (spellings: Spelling[], name: string): boolean =>
    spellings.some((spelling) => spelling.name === name);
  for (const group of shown) {
    const [entry, other] = options.filter(({ spellings }) => group.some(({ name }) => has(spellings, name)));
    if (!entry || other) continue;
    const [first] = entry.spellings as [Spelling];
    const missing = group.find(({ name }) => !has(entry.spellings, name));
    if (missing && entry.spellings.length === 1) entry.spellings.push({ ...first, name: missing.name });

    const uses = shown.flat().filter(({ name }) => has(entry.spellings, name));
    if (
      entry.spellings.every(({ value }) => value === 'none') &&
      uses.every(({ value }) => value === 'required')
    ) {
      entry.spellings = entry.spellings.map(({ name }) => ({ ...(uses[0] as Spelling), name }));
    }
  }
}
