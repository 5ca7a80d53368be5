import type { Manuals } from '../../manuals/manuals.ts';
import { grammarOf } from '../grammar/commands.ts';
import { setOf } from '../warnings/rule.ts';
import { type Format, logicalLines, markupAt } from './embedding.ts';

const PROMPT =
  'The prompt of root (the administrator), as books print it. Do not type it: a shell would take the whole line for a comment, and ignore it.';

const SMALL_WORDS = setOf(
  'the a an this that these is are was be to of for by with from and or if it its in on into we you your my our all not will should when here',
);
/** Commands whose names also start many comments, as in "# install dependencies". */
const VERBS = setOf(
  'install find set print sort make test read file time write wait exit return copy split join link start stop source export local help look watch open import convert compare display select enable let as at do done if for while case function more less last which who yes true false script clear reset replace rename update build run check go see view edit type command service host free top head patch size sum strip shift break continue kill echo mount code kind prettier',
);
const SYNTAX = /\s(?:--?[A-Za-z]|[|>]|[/~$.]\S|\S+[/=]\S)/;
const USUAL =
  /^(?:make (?:\w*install|\w*config|clean|modules)|service \S+ \w+|kill \d+|mount|top|free|last|who|exit|make)$/;

function isCommand(text: string, manuals: Manuals): boolean {
  const words = text.replace(/"[^"]*"|'[^']*'/g, '""').split(/\s+/);
  const [name = ''] = words;
  const talk = words.slice(1).filter((word) => SMALL_WORDS.has(word)).length;
  if (/^\.\/\w|^(?:\/\w+)*\/(?:s?bin|init\.d)\/\w/.test(name)) return talk === 0;
  const known = grammarOf(name) !== undefined || manuals.command(name) !== undefined;
  if (!known) return /^[a-z][\w.-]* (?:\w+ )?--?[a-z]/.test(text) && talk === 0;
  if (/\s--?[A-Za-z]/.test(text) && !words.includes('the')) return true;
  if (SYNTAX.test(text)) return talk === 0 || (talk === 1 && !VERBS.has(name));
  return USUAL.test(text) || (!VERBS.has(name) && words.length <= 4 && (talk === 0 || words.length === 2));
}

/** Among other lines, a # starts a real comment. So every line must have one. */
export const rootPrompt: Format = (input, manuals) => {
  if (!/^\s*# /.test(input)) return undefined;
  const lines = logicalLines(input);
  if (!lines.every(({ text }) => text.startsWith('#'))) return undefined;
  const markup = lines
    .filter(({ text }) => text.startsWith('# ') && isCommand(text.slice(1).trim(), manuals))
    .map(({ start }) => markupAt(start, '#', PROMPT));
  return markup.length > 0 ? { kind: 'prompt', markup } : undefined;
};
