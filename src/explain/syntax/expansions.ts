import type {
  CommandExpansionPart,
  ParsedScript,
  ProcessSubstitutionPart,
  Word as WordNode,
  WordPart,
} from 'unbash';
import { add, nested, type Scope } from '../draft.ts';
import type { Char, Expansion, Word } from '../model.ts';
import { sentence } from '../values/wording.ts';
import { variableValue } from '../variables.ts';
import { readArithmetic } from './arithmetic.ts';
import { describeParameter, innerWords } from './parameters.ts';
import { place, type Reader, say, typed } from './reader.ts';

/** Inside backticks, a backslash before $, ` or \ is dropped before the script is read. */
function unescaped(reader: Reader, node: CommandExpansionPart, text: string): Word {
  const chars: Char[] = [];
  let at = node.pos + 1;
  for (const char of text.split('')) {
    const from = at;
    if (reader.text[at] === '\\' && reader.text[at + 1] === char && /[$`\\"]/.test(char)) at++;
    const range = { pos: Math.min(from, node.end - 1), end: Math.min(++at, node.end) };
    chars.push({ ...reader.source.chars[range.end - 1], ...place(reader, range), quoted: false });
  }
  return { text, chars, ...place(reader, node) };
}

function readSubstitution(
  reader: Reader,
  node: CommandExpansionPart | ProcessSubstitutionPart,
  script: ParsedScript,
  expansion: Expansion,
  scope: Scope,
): void {
  const { draft } = reader;
  const streams = new Map(scope.streams).set(1, 'the substitution');
  const inner = nested(scope, { depth: 0, streams, pipeline: undefined, background: false });
  const before = draft.invocations.length;
  if (node.type === 'CommandExpansion' && script.source !== undefined) {
    expansion.script = draft.script(unescaped(reader, node, script.source), inner);
  } else expansion.script = reader.substitution(script, inner);
  expansion.invocations = draft.invocations.slice(before);
}

function describeSubstitution(node: CommandExpansionPart | ProcessSubstitutionPart): string {
  if (node.type === 'ProcessSubstitution') {
    return node.operator === '<'
      ? 'Process substitution: runs the command inside, and stands for a file name from which its output can be read.'
      : 'Process substitution: stands for a file name; whatever is written to it becomes the input of the command inside.';
  }
  if (/^\$\(\s*<[^<(]/.test(node.text)) return 'Command substitution: stands for the contents of the file.';
  const form = node.text.startsWith('`') ? ', in its older backtick form' : '';
  return `Command substitution${form}: runs the command inside and puts its output here.`;
}

const KINDS = new Map<WordPart['type'], Expansion['kind']>([
  ['SimpleExpansion', 'variable'],
  ['ParameterExpansion', 'variable'],
  ['CommandExpansion', 'command'],
  ['ProcessSubstitution', 'process'],
  ['ArithmeticExpansion', 'arithmetic'],
]);

/** The expansion that a part of a word makes, if the shell has to compute it. */
export function computedExpansion(reader: Reader, node: WordPart, quoted: boolean): Expansion | undefined {
  const kind = KINDS.get(node.type);
  if (!kind) return undefined;
  const expansion: Expansion = { kind, quoted, invocations: [], ...place(reader, node) };
  if (node.type === 'SimpleExpansion') expansion.name = typed(reader, node).slice(1);
  if (node.type === 'ParameterExpansion') {
    expansion.name = node.parameter;
    expansion.operator = node.prefix === '#' ? 'length' : node.operation?.operator;
  }
  return expansion;
}

/** Explains the computed expansions among these parts, wherever they hide. */
export function expandAll(reader: Reader, parts: WordNode['parts'], scope: Scope): void {
  for (const part of parts ?? []) {
    const expansion = computedExpansion(reader, part, true);
    if (expansion) describeExpansion(reader, part, expansion, scope);
    else if ('parts' in part) expandAll(reader, part.parts, nested(scope));
  }
}

export function describeExpansion(reader: Reader, node: WordPart, expansion: Expansion, scope: Scope): void {
  if (node.type === 'SimpleExpansion') {
    say(reader, node, 'expansion', sentence(variableValue(expansion.name ?? '')));
  } else if (node.type === 'ParameterExpansion') {
    const explanation = describeParameter(node);
    if (explanation) say(reader, node, 'expansion', explanation);
    else
      add(reader.draft, expansion, {
        kind: 'expansion',
        explanation: 'Bash has no expansion of this form: it reports a bad substitution.',
      });
    for (const word of innerWords(node)) expandAll(reader, word.parts, nested(scope));
  } else if (node.type === 'ArithmeticExpansion') {
    say(
      reader,
      node,
      'expansion',
      'Arithmetic expansion: calculates with whole numbers and puts the result here.',
    );
    const inner = nested(scope);
    readArithmetic(reader, node.expression, (parts) => expandAll(reader, parts, inner));
  } else if (node.type === 'CommandExpansion' || node.type === 'ProcessSubstitution') {
    say(reader, node, 'expansion', describeSubstitution(node));
    if (node.script) readSubstitution(reader, node, node.script, expansion, scope);
  }
}
