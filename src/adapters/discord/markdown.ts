import type { Block, Inline } from '../../chat/reply.ts';
import { needsBlankLine } from '../layout.ts';
import { visibleText } from '../visible-text.ts';

/** A zero-width space. Discord has no escape inside code, so this is what keeps backticks apart there. */
const GAP = '\u200b';
const DEEPEST = 8;

// A colon starts an emoji (the x of root:x:0:0) or a link; an invitation unfurls even without a scheme.
const MARKUP = /[\\`*_~|<[@]|:(?!\s)|(?<=discord(?:app)?)\./gi;
const LINE_MARKUP = /^(\s*)([-+#>])|^(\s*\d+)(\.)(?!\S)/;

const SIGNS: Record<string, string> = { channel: '#', role: '@' };

export const isId = (text: string): boolean => /^\d{1,20}$/.test(text);

type Span = Exclude<Inline, string> | { kind: 'plain'; text: string };

/** Discord's Markdown for the blocks, in which every string shows as it is. Never empty. */
export function markdown(blocks: readonly Block[]): string {
  const parts = blocks.map(
    (block, index) => (needsBlankLine(block, blocks[index - 1]) ? '\n' : '') + blockMarkdown(block),
  );
  const whole = parts.join('\n');
  return whole.trim() === '' ? GAP : whole;
}

function blockMarkdown(block: Block): string {
  switch (block.kind) {
    case 'text':
      return lines(block.inlines).join('\n');
    case 'heading':
      // Discord takes hashes at the end of a heading for markup.
      return prefixed('##', block.inlines).replace(/#(?=\s*$)/gm, `#${GAP}`);
    case 'quote':
      return prefixed('>', block.inlines);
    case 'note':
      return prefixed('-#', block.inlines);
    case 'item': {
      const indent = '  '.repeat(Math.min(block.depth, DEEPEST));
      return `${indent}- ${lines(block.inlines).map(filled).join(`\n${indent}  `)}`;
    }
    case 'listing': {
      const body = visibleText(block.text)
        .replace(/\n$/, '')
        .replace(/`{3,}/g, spread)
        // Discord drops blank lines at either end of a listing.
        .replace(/^(?=\n)|(?<=\n)$|^$/g, GAP);
      return `\`\`\`${block.language ?? ''}\n${body}\n\`\`\``;
    }
  }
}

const filled = (line: string): string => (line.trim() === '' ? GAP : line);
const prefixed = (mark: string, inlines: readonly Inline[]): string =>
  lines(inlines)
    .map((line) => `${mark} ${filled(line)}`)
    .join('\n');
const spread = (backticks: string): string => [...backticks].join(GAP);

/** No style spans a line break, so that each line can take a list's or a note's prefix. */
function lines(inlines: readonly Inline[]): string[] {
  let line: Span[] = [];
  const all = [line];
  for (const inline of inlines) {
    const { kind, text } = spanOf(inline);
    for (const [index, piece] of visibleText(text).split('\n').entries()) {
      if (index > 0) {
        line = [];
        all.push(line);
      }
      const last = line.at(-1);
      // Joined, or markup split between two strings would get past the escapes.
      if (last?.kind === kind && kind !== 'channel' && kind !== 'role') last.text += piece;
      else if (piece !== '') line.push({ kind, text: piece });
    }
  }
  return all.map((spans) => spans.map(spanMarkdown).reduce(joinSpans, ''));
}

function spanOf(inline: Inline): Span {
  if (typeof inline === 'string') return { kind: 'plain', text: inline };
  const sign = SIGNS[inline.kind];
  return sign && !isId(inline.text) ? { kind: 'plain', text: sign + inline.text } : inline;
}

function joinSpans(left: string, right: string): string {
  return /^[*`]/.test(right) && left.endsWith(right.charAt(0)) ? left + GAP + right : left + right;
}

function spanMarkdown({ kind, text }: Span): string {
  if (kind === 'code') return inlineCode(text);
  if (kind === 'channel') return `<#${text}>`;
  if (kind === 'role') return `<@&${text}>`;
  const core = text.trim();
  if (core === '') return text;
  // A star next to a space is not markup, so the spaces stay outside.
  const start = text.length - text.trimStart().length;
  const stars = { plain: '', emphasis: '*', strong: '**' }[kind];
  return text.slice(0, start) + stars + escaped(core) + stars + text.slice(start + core.length);
}

function escaped(text: string): string {
  return text.replace(MARKUP, '\\$&').replace(LINE_MARKUP, '$1$3\\$2$4');
}

function inlineCode(text: string): string {
  if (!text.includes('`')) return `\`${text}\``;
  // Discord takes away one space between the delimiter and a backtick.
  const before = text.trimStart().startsWith('`') ? ' ' : '';
  const after = text.trimEnd().endsWith('`') ? ' ' : '';
  return `\`\`${before}${text.replace(/`{2,}/g, spread)}${after}\`\``;
}
