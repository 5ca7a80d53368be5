import type { Block, Paragraph, Tagged } from './html-blocks.ts';
import { erase, type Line, trim } from './line.ts';
import type { Definition, OutlineNode, Prose } from './outline-node.ts';
import { isHead, isOptionHead, readRunInHeads, runOnText } from './run-in-heads.ts';

const BULLET = /^(?:[•○·∙o*]|\(?\d{1,2}[.)])$/;

function filled(lines: Line[]): Line[] {
  return lines.map(trim).filter(({ text }) => text !== '');
}

function proseOf({ lines, literal }: Paragraph): Prose | undefined {
  // DocBook sets a list's bullet within the paragraph.
  const kept = filled(lines.map((line) => erase(line, /^\s*•/g)));
  if (kept.length === 0) return undefined;
  const start = lines.findIndex(({ text }) => text.trim() !== '');
  return { kind: 'prose', lines: literal ? lines.slice(start) : kept, literal };
}

function isBullet({ lines }: Tagged): boolean {
  const [tag] = filled(lines);
  return tag !== undefined && tag.fonts[0] === 'r' && BULLET.test(tag.text);
}

function holdsOptions(nodes: OutlineNode[]): boolean {
  const [first] = nodes;
  return first?.kind === 'definition' && first.heads.some(isOptionHead);
}

/** Gathers one run of blocks, giving indented text to the head above it. */
class Run {
  readonly nodes: OutlineNode[] = [];
  /** The node that an indented block would belong to. What came out of such a block is never that. */
  private open: OutlineNode | undefined;

  addProse(prose: Prose): void {
    const { open } = this;
    const nodes = readRunInHeads(prose);
    if (open?.kind === 'definition' && open.body.length === 0 && nodes[0] === prose && !this.isHeads(prose)) {
      open.body.push(prose);
      return;
    }
    if (
      open?.kind === 'prose' &&
      this.isBoldHeads(open) &&
      nodes[0] === prose &&
      !prose.literal &&
      !prose.lines.every(isOptionHead)
    ) {
      this.addIndented([prose]);
      return;
    }
    this.nodes.push(...nodes);
    this.open = nodes.at(-1);
  }

  addDefinition(heads: Line[], body: OutlineNode[]): void {
    if (this.open?.kind === 'prose' && this.isBoldHeads(this.open) && heads.some(isOptionHead)) {
      const { lines } = this.open;
      this.nodes.pop();
      this.open = undefined;
      this.addDefinition(lines, []);
    }
    const { open } = this;
    // A slip in the markup has set the text as a tag.
    if (open?.kind === 'definition' && open.body.length === 0 && body.length === 0 && !heads.some(isHead)) {
      open.body.push({ kind: 'prose', lines: heads, literal: false });
      return;
    }
    const sharesBody =
      open?.kind === 'definition' &&
      open.body.length === 0 &&
      open.heads.some(isOptionHead) === heads.some((head) => isOptionHead(head) || head.text === '-');
    if (sharesBody) {
      open.heads.push(...heads);
      open.body = body;
    } else {
      this.open = { kind: 'definition', heads, body };
      this.nodes.push(this.open);
    }
  }

  addIndented(body: OutlineNode[]): void {
    const { open } = this;
    if (body.length === 0) return;
    if (open?.kind === 'definition') open.body.push(...body);
    else if (open?.kind === 'prose' && this.isHeads(open)) {
      this.nodes.pop();
      this.open = { kind: 'definition', heads: [...this.headsAbove(open), ...filled(open.lines)], body };
      this.nodes.push(this.open);
    } else if (open?.kind === 'prose' && !open.literal && this.endsInHead(open) && !holdsOptions(body)) {
      this.open = { kind: 'definition', heads: open.lines.splice(-1), body };
      this.nodes.push(this.open);
    } else {
      this.nodes.push(...body);
      this.open = undefined;
    }
  }

  private isHeads({ lines, literal }: Prose): boolean {
    return filled(lines).every(literal ? isOptionHead : isHead);
  }

  /** Options alone in a paragraph are heads even where the text after them is not indented. */
  private isBoldHeads({ lines, literal }: Prose): boolean {
    return !literal && lines.every((line) => line.fonts[0] === 'b' && isOptionHead(line));
  }

  private endsInHead({ lines }: Prose): boolean {
    return lines.slice(-1).some(isOptionHead);
  }

  /** Heads that share a body may each stand in a paragraph of their own. */
  private headsAbove(prose: Prose): Line[] {
    const above = this.nodes.at(-1);
    if (above?.kind === 'definition' && above.body.length === 0) {
      this.nodes.pop();
      return above.heads;
    }
    if (above?.kind !== 'prose' || above.literal) return [];
    if (![...above.lines, ...prose.lines].every(isOptionHead)) return [];
    this.nodes.pop();
    return [...this.headsAbove(above), ...above.lines];
  }
}

function addTagged(run: Run, block: Tagged): void {
  const heads = filled(block.lines);
  if (isBullet(block)) addBlocks(run, block.blocks);
  else if (heads.length === 0) run.addIndented(nodesOf(block.blocks));
  else {
    const body = nodesOf(block.blocks);
    const row = heads.length === 1 && heads[0] ? runOnText(heads[0], body) : undefined;
    run.addDefinition(row?.heads ?? heads, row?.body ?? body);
  }
}

function addBlocks(run: Run, blocks: Block[]): void {
  for (const block of blocks) {
    if (block.kind === 'tagged') addTagged(run, block);
    else if (block.kind === 'indent') run.addIndented(nodesOf(block.blocks));
    else {
      const prose = proseOf({ literal: false, ...block, kind: 'paragraph' });
      if (prose) run.addProse(prose);
    }
  }
}

function nodesOf(blocks: Block[]): OutlineNode[] {
  const run = new Run();
  addBlocks(run, blocks);
  return run.nodes;
}

function splitAt(level: 1 | 2, blocks: Block[]): { heads: Line[]; blocks: Block[] }[] {
  const parts = [{ heads: [] as Line[], blocks: [] as Block[] }];
  for (const block of blocks) {
    if (block.kind === 'heading' && block.level === level)
      parts.push({ heads: filled(block.lines), blocks: [] });
    else parts.at(-1)?.blocks.push(block);
  }
  return parts;
}

/** The page's sections, whichever way their author marked up the definitions in them. */
export function outlineOf(blocks: Block[]): Definition[] {
  return splitAt(1, blocks)
    .map((section): Definition => {
      const body = splitAt(2, section.blocks).flatMap(({ heads, blocks: inner }): OutlineNode[] =>
        heads.length === 0 ? nodesOf(inner) : [{ kind: 'subsection', heads, body: nodesOf(inner) }],
      );
      return { kind: 'section', heads: section.heads, body };
    })
    .filter(({ body }) => body.length > 0);
}
