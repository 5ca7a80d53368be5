import { Parser } from 'htmlparser2';
import type { Font, Line } from './line.ts';

/** A page as it is laid out, before any reading of what the layout means. */
export type Block = Paragraph | Heading | Tagged | Indent;

export interface Paragraph {
  kind: 'paragraph';
  lines: Line[];
  /** Spaces and line ends are as the author typed them. */
  literal: boolean;
}

export interface Heading {
  kind: 'heading';
  level: 1 | 2;
  lines: Line[];
}

/** A tagged paragraph, a list item (whose tag is a bullet), or a table row (whose tag is its first cell). */
export interface Tagged {
  kind: 'tagged';
  lines: Line[];
  blocks: Block[];
}

interface Indent {
  kind: 'indent';
  blocks: Block[];
}

/** A page that never closes its indents would otherwise nest without end. */
const DEEPEST = 100;
const FONT_OF_TAG: Record<string, Font> = { b: 'b', code: 'b', i: 'i', var: 'i' };
const BREAKS_PARAGRAPH = new Set(['p', 'pre', 'div', 'dl', 'ul', 'ol', 'table', 'section']);

function plainCharacters(text: string): string {
  return text
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/[\u00a0\u2002-\u200a]/g, ' ')
    .replace(/[\u2010\u2011\u2212]/g, '-')
    .replace(/[\u2018\u2019\u00b4]/g, "'")
    .replace(/[\u201c\u201d]/g, '"')
    .replace(/\u27e8/g, '<')
    .replace(/\u27e9/g, '>')
    .replace(/ {101,}/g, ' '.repeat(100));
}

/** Reads what `mandoc -T html` writes. */
export function blocksOf(html: string): Block[] {
  const page: Block[] = [];
  let state = { blocks: page, font: 'r' as Font, literal: false, hidden: false, row: false };
  const outer: (typeof state)[] = [];
  // Where text goes: a tag or heading while it is open, otherwise the paragraph under way.
  let label: Line[] | undefined;
  let paragraph: Line[] | undefined;

  function currentLines(): Line[] {
    if (label) return label;
    if (!paragraph) {
      paragraph = [{ text: '', fonts: '' }];
      state.blocks.push({ kind: 'paragraph', lines: paragraph, literal: state.literal });
    }
    return paragraph;
  }

  function append(text: string): void {
    const line = currentLines().at(-1) as Line;
    const added = !state.literal && /^$|\s$/.test(line.text.slice(-1)) ? text.replace(/^ /, '') : text;
    line.text += added;
    line.fonts += state.font.repeat(added.length);
  }

  function breakLine(): void {
    if (label || paragraph) currentLines().push({ text: '', fonts: '' });
  }

  function openTagged(tag: string): Tagged {
    const block: Tagged = {
      kind: 'tagged',
      lines: [{ text: tag, fonts: 'r'.repeat(tag.length) }],
      blocks: [],
    };
    state.blocks.push(block);
    return block;
  }

  function open(tag: string, classes: string[]): void {
    const last = state.blocks.at(-1);
    if (tag === 'h1' || tag === 'h2') {
      label = [{ text: '', fonts: '' }];
      state.blocks.push({ kind: 'heading', level: tag === 'h1' ? 1 : 2, lines: label });
    } else if (tag === 'dt') label = openTagged('').lines;
    else if (tag === 'dd' && last?.kind === 'tagged') state.blocks = last.blocks;
    else if (tag === 'li') state.blocks = openTagged('•').blocks;
    else if (tag === 'table') {
      state.hidden ||= classes.includes('head') || classes.includes('foot');
      // A synopsis of mdoc is a table too, of the name and the rest.
      state.row = !classes.includes('Nm');
    } else if (tag === 'tr' && state.row && !state.hidden) {
      const row = openTagged('');
      label = row.lines;
      state.blocks = row.blocks;
    } else if (tag === 'div' && classes.includes('Bd-indent') && !label && outer.length < DEEPEST) {
      const indent: Indent = { kind: 'indent', blocks: [] };
      state.blocks.push(indent);
      state.blocks = indent.blocks;
    } else if (tag === 'pre') state.literal = true;
    else if (tag === 'br') breakLine();
    else state.font = classes.includes('Pa') ? 'i' : (FONT_OF_TAG[tag] ?? state.font);
  }

  const parser = new Parser({
    onopentag(tag, attributes) {
      outer.push(state);
      state = { ...state };
      if (BREAKS_PARAGRAPH.has(tag)) paragraph = undefined;
      open(tag, attributes.class?.split(' ') ?? []);
    },
    onclosetag(tag) {
      const endsLabel = ['h1', 'h2', 'dt'].includes(tag) || (tag === 'td' && state.row);
      if (endsLabel) label = undefined;
      if (tag === 'td' && paragraph) append(' ');
      else if (endsLabel || BREAKS_PARAGRAPH.has(tag) || ['dd', 'li', 'tr'].includes(tag))
        paragraph = undefined;
      state = outer.pop() ?? state;
    },
    ontext(raw) {
      if (state.hidden) return;
      const text = plainCharacters(raw);
      if (!label && !paragraph && /^\s*$/.test(text) && (!state.literal || text.includes('\n'))) return;
      if (state.literal) {
        for (const [index, piece] of text.split('\n').entries()) {
          if (index > 0) breakLine();
          if (piece) append(piece);
        }
      } else {
        // A tab or a run of spaces within a source line sets columns apart; other white space only fills.
        append(text.replace(/ *\n */g, ' ').replace(/\s*\t\s*|(?<![.?!:)] ?) {2,}| {3,}/g, '\t'));
      }
    },
  });
  // In literal text, mandoc marks a line that starts with a space with a break as well as a line end.
  parser.end(html.replace(/<pre>.*?<\/pre>/gs, (literal) => literal.replaceAll('\n<br/>\n', '\n')));
  return page;
}
