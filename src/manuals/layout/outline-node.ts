import { type Line, squeeze } from './line.ts';

/** A page as it is meant: prose, and definitions that nest. */
export type OutlineNode = Prose | Definition;

export interface Prose {
  kind: 'prose';
  lines: Line[];
  literal: boolean;
}

export interface Definition {
  kind: 'section' | 'subsection' | 'definition';
  /** Several when they share the body. */
  heads: Line[];
  body: OutlineNode[];
}

export function headOf(node: Definition): string {
  return node.heads.map(({ text }) => squeeze(text)).join(', ');
}

export function proseText({ lines, literal }: Prose): string {
  const texts = lines.map(({ text }) => text);
  return literal ? texts.join('\n').trimEnd() : squeeze(texts.join(' '));
}

/** Plain text, with an empty line between paragraphs. */
export function textOf(nodes: OutlineNode[]): string {
  return nodes
    .map((node) => (node.kind === 'prose' ? proseText(node) : `${headOf(node)}\n${textOf(node.body)}`.trim()))
    .join('\n\n');
}
