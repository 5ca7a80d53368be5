import { actionButton } from './button-id.ts';
import { type Block, type Button, type Inline, note, type Reply, reply } from './reply.ts';

export const PAGE_ACTION = 'page';

// No platform takes more blocks in one message. The limit also keeps the search for a page break short.
const MOST_BLOCKS = 100;
const MOST_CHARACTERS = 12_000;

/** One page of a long reply, with the way to its neighbours. `key` finds the pages in the store. */
export function pageOf(pages: Block[][], buttons: Button[], index: number, key: string): Reply {
  const commandContext = (label: string, to: number): Button[] =>
    to in pages ? [actionButton(label, PAGE_ACTION, `${key}:${to}`)] : [];
  return reply(
    [...(pages[index] ?? []), note(`Page ${index + 1} of ${pages.length}`)],
    [...commandContext('Previous', index - 1), ...commandContext('More', index + 1), ...buttons],
  );
}

/** The largest count, up to `most`, that passes a test which all smaller counts pass too. */
function largest(most: number, passes: (count: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

const textOf = (inline: Inline): string => (typeof inline === 'string' ? inline : inline.text);
const plainText = (block: Block): string =>
  block.kind === 'listing' ? block.text : block.inlines.map(textOf).join('');

function slice(block: Block, start: number, end = Number.POSITIVE_INFINITY): Block {
  if (block.kind === 'listing')
    return { ...block, text: block.text.slice(start, end), preview: start > 0 ? undefined : block.preview };
  let offset = 0;
  const inlines = block.inlines.flatMap((inline): Inline[] => {
    const text = textOf(inline).slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += textOf(inline).length;
    if (!text) return [];
    return [typeof inline === 'string' ? text : { ...inline, text }];
  });
  return { ...block, inlines };
}

/** Where to cut at or before `limit`: after a line, or if `anywhere`, after a word or a whole character. */
function cutPoint(text: string, limit: number, anywhere: boolean): number {
  const head = text.slice(0, limit);
  const afterLine = head.lastIndexOf('\n') + 1;
  if (afterLine > 0 || !anywhere) return afterLine;
  const afterWord = head.lastIndexOf(' ') + 1;
  if (afterWord > limit / 2) return afterWord;
  const character = new Intl.Segmenter().segment(text.slice(0, limit + 2)).containing(limit);
  return character?.index ?? limit;
}

/** Cuts a reply's blocks into pages that each fit, losing nothing. */
export function paginate({ blocks, buttons }: Reply, fits: (reply: Reply) => boolean): Block[][] {
  // Measure with a middle page of a very long reply, because that has the largest footer.
  const footer = pageOf(Array(1000).fill([]), buttons, 998, 'k'.repeat(20));
  const holds = (page: Block[]): boolean => fits({ ...footer, blocks: [...page, ...footer.blocks] });

  const pages: Block[][] = [];
  const rest = [...blocks];
  while (rest.length > 0) {
    const page = rest.splice(
      0,
      largest(Math.min(rest.length, MOST_BLOCKS), (count) => holds(rest.slice(0, count))),
    );
    const [next] = rest;
    if (next && (page.length === 0 || next.kind === 'listing')) {
      const text = plainText(next);
      const room = largest(Math.min(text.length - 1, MOST_CHARACTERS), (length) =>
        holds([...page, slice(next, 0, length)]),
      );
      // A line too long for any page may as well start on this one.
      const lineEnd = text.indexOf('\n') + 1 || text.length;
      const clean = cutPoint(text, room, page.length === 0 || !holds([slice(next, 0, lineEnd)]));
      // One character with a pile of accents can be longer than a page.
      const cut =
        clean || page.length > 0 ? clean : text.slice(0, Math.max(room, 2)).replace(/\p{Cs}$/u, '').length;
      if (cut > 0 || page.length === 0) {
        page.push(slice(next, 0, cut));
        rest.splice(0, 1, ...(cut < text.length ? [slice(next, cut)] : []));
      }
    }
    pages.push(page);
  }
  return pages;
}
