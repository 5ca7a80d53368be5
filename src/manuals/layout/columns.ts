import { type Line, slice, trim } from './line.ts';
import type { Definition, OutlineNode, Prose } from './outline-node.ts';

const TAB_WIDTH = 8;
/** A spelling after a comma or a lone letter stays in the head, however far off it is set. */
const GAP = /(?<![,\s])(?!(?<=^-\w)\s+--\w)(?:\s*\t\s*| {2,})(?=\S)/;

function indentOf({ text }: Line): number {
  let column = 0;
  for (const character of /^\s*/.exec(text)?.[0] ?? '') {
    column += character === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  }
  return column;
}

/** Reads text set in columns, a head on the left and its description on the right, as `--help` prints it. */
export function readColumns(lines: Line[], startsRow: (line: Line) => boolean): OutlineNode[] {
  const nodes: OutlineNode[] = [];
  let row: { indent: number; definition: Definition; prose: Prose } | undefined;
  let prose: Prose | undefined;

  for (const whole of lines) {
    const line = trim(whole);
    const indent = indentOf(whole);
    const gap = GAP.exec(line.text);
    // A long option with no short one is often set further in than the row above it.
    const isRow = startsRow(whole) && (!row || indent <= row.indent + (gap ? 4 : 0));
    if (line.text === '') prose = undefined;
    else if (isRow) {
      const head = gap ? slice(line, 0, gap.index) : line;
      if (row?.prose.lines.length === 0) row.definition.heads.push(head);
      else {
        const body: Prose = { kind: 'prose', lines: [], literal: false };
        row = { indent, prose: body, definition: { kind: 'definition', heads: [head], body: [body] } };
        nodes.push(row.definition);
      }
      if (gap) row.prose.lines.push(slice(line, gap.index + gap[0].length));
      prose = undefined;
    } else if (row && indent > row.indent) row.prose.lines.push(line);
    else {
      row = undefined;
      if (!prose) {
        prose = { kind: 'prose', lines: [], literal: false };
        nodes.push(prose);
      }
      prose.lines.push(line);
    }
  }
  return nodes;
}
