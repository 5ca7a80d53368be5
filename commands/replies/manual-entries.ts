import { didYouMean } from '../../src/base/closest.ts';
import { cut, shorten } from '../../src/base/wording.ts';
import type { EntryMatch } from '../../src/cards/find-entries.ts';
import { actionButton } from '../../src/chat/button-id.ts';
import {
  type Block,
  type Button,
  code,
  item,
  note,
  type Reply,
  reply,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { ManualEntry, ManualPage } from '../../src/manuals/manuals.ts';

const PAGE_SIZE = 15;
const LONGEST_HEAD = 60;
const LONGEST_SUMMARY = 160;
// The longest text that fits in a button's id.
const LONGEST_REFERENCE = 70;

export const LISTS = { options: 'Options', terms: 'Manual terms' } as const;
export type List = keyof typeof LISTS;

/** Opens the page's options, and its other terms: subcommands, operands, fields. */
export function listButtons(reference: string, page: ManualPage | undefined): Button[] {
  if (!page || reference.length > LONGEST_REFERENCE) return [];
  return (['options', 'terms'] as const)
    .filter((list) => page[list].length > 0)
    .map((list) => actionButton(LISTS[list], 'man-list', `${list}:0:${reference}`));
}

function entryBlocks(entries: ManualEntry[]): Block[] {
  return entries.flatMap(({ head, summary, headings: [heading] }, index) => [
    ...(heading && heading !== entries[index - 1]?.headings[0] ? [note(cut(heading, LONGEST_HEAD))] : []),
    item([code(cut(head, LONGEST_HEAD)), ' ', cut(summary, LONGEST_SUMMARY)]),
  ]);
}

export function listReply(
  reference: string,
  page: ManualPage,
  list: List,
  wanted: number,
  man: string,
): Reply {
  const pages = Math.max(1, Math.ceil(page[list].length / PAGE_SIZE));
  const index = Math.max(0, Math.min(wanted, pages - 1));
  const entries = page[list].slice(index * PAGE_SIZE, (index + 1) * PAGE_SIZE);
  const turn = (label: string, to: number): Button[] =>
    to >= 0 && to < pages ? [actionButton(label, 'man-turn', `${list}:${to}:${reference}`)] : [];
  const first = entries[0]?.spellings[0]?.name;
  return reply(
    [
      text(strong(`${LISTS[list]} of ${reference}`), pages > 1 ? `, page ${index + 1} of ${pages}` : ''),
      ...entryBlocks(entries),
      note(
        `Source: ${page.source}`,
        ...(first ? [' · To read all about one, type ', code(`${man} ${reference} ${first}`)] : []),
      ),
    ],
    [...turn('Previous', index - 1), ...turn('Next', index + 1)],
  );
}

export function findingBlocks(name: string, finding: EntryMatch): Block[] {
  if (finding.outcome === 'unknown')
    return [
      text('I find no ', code(shorten(finding.typed)), ` for ${name}.${didYouMean(finding.suggestion)}`),
    ];
  return [
    text(strong(name), ' ', code(finding.head), finding.under ? ` (${finding.under})` : ''),
    ...finding.text.split('\n').flatMap((paragraph) => (paragraph.trim() ? text(paragraph) : [])),
  ];
}
