import { readColumns } from './columns.ts';
import { type Line, lineOf } from './line.ts';
import type { Definition, OutlineNode } from './outline-node.ts';

/** A row is indented below the prose, and has a gap after its head or starts as an option. */
function startsRow({ text }: Line): boolean {
  return /^ {6,10}(?:[-+]\S|\S.{0,30}?(?:\t| {2,})\S|\S+ -\w\w \S+$)/.test(text);
}

/** A line such as "Options:" heads the rows below it. */
function underLabels(nodes: OutlineNode[]): OutlineNode[] {
  const result: OutlineNode[] = [];
  let group: Definition | undefined;
  for (const node of nodes) {
    const label = node.kind === 'prose' && /^([\w ]{1,40}):$/.exec(node.lines[0]?.text ?? '')?.[1];
    if (label && node.kind === 'prose') {
      const rest = node.lines.length > 1 ? [{ ...node, lines: node.lines.slice(1) }] : [];
      group = { kind: 'subsection', heads: [lineOf(label)], body: rest };
      result.push(group);
    } else (group?.body ?? result).push(node);
  }
  return result;
}

/** The sections of what Bash's `help -m` prints. */
export function helpOutline(help: string): Definition[] {
  return [...help.matchAll(/^([A-Z]+)\n((?:[ \t].*\n|\n)*)/gm)].map(([, title = '', text = '']) => {
    const lines = text.split('\n').map((line) => lineOf(line));
    return { kind: 'section', heads: [lineOf(title)], body: underLabels(readColumns(lines, startsRow)) };
  });
}
