import { forEachChild, parse, type SyntaxNode, type Word } from 'unbash';
import { isStackOverflow, isTooDeepToParse } from './depth.ts';

const QUOTING = new Set(['Literal', 'SingleQuoted', 'AnsiCQuoted']);

function isLiteral(word: Word): boolean {
  return (word.parts ?? []).every((part) =>
    part.type === 'DoubleQuoted'
      ? part.parts.every(({ type }) => type === 'Literal')
      : QUOTING.has(part.type),
  );
}

function collect(script: string, names: Set<string>): void {
  // A stack of its own, because a long chain such as 1+1+1+… is deeper than the call stack.
  const pending: SyntaxNode[] = [parse(script)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'Command' && node.name && isLiteral(node.name)) names.add(node.name.value);
    const children: SyntaxNode[] = [];
    forEachChild(node, (child) => children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/**
 * The literal names in command position anywhere in a script, once each, in the order written.
 * A script nested too deeply to parse may give none.
 */
export function commandNames(script: string): string[] {
  const names = new Set<string>();
  try {
    if (!isTooDeepToParse(script)) collect(script, names);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return [...names];
}
