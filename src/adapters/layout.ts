import type { Block, Button, Reply } from '../chat/reply.ts';

/** Some consecutive blocks of a reply, and the rows of buttons under them. */
export interface Section {
  blocks: readonly Block[];
  rows: Button[][];
}

/** Neighbouring buttons of one group make a row, which goes under that group's listing, or else at the end. */
export function sectionsOf({ blocks, buttons }: Pick<Reply, 'blocks' | 'buttons'>): Section[] {
  const rows: Button[][] = [];
  for (const button of buttons) {
    const row = rows.at(-1);
    if (row && row[0]?.group === button.group) row.push(button);
    else rows.push([button]);
  }
  const sections: Section[] = [];
  let start = 0;
  for (const [at, block] of blocks.entries()) {
    if (block.kind !== 'listing' || block.group === undefined) continue;
    const own = rows.findIndex(([first]) => first?.group === block.group);
    if (own < 0) continue;
    sections.push({ blocks: blocks.slice(start, at + 1), rows: rows.splice(own, 1) });
    start = at + 1;
  }
  return [...sections, { blocks: blocks.slice(start), rows }];
}

/**
 * Whether to put a blank line above the block. Listings and headings have their own margin, and a note
 * belongs with what follows it.
 */
export function needsBlankLine({ kind }: Block, previous: Block | undefined): boolean {
  const afterProse = previous?.kind === 'text' || previous?.kind === 'item' || previous?.kind === 'quote';
  return afterProse && (kind === 'text' || kind === 'quote' || kind === 'note');
}

export function exceedsPreview(block: Block): boolean {
  if (block.kind !== 'listing' || block.preview === undefined) return false;
  // A page's last line break starts no further line.
  return block.text.replace(/\n$/, '').split('\n', block.preview + 1).length > block.preview;
}
