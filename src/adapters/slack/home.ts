import type { types } from '@slack/bolt';
import type { Delivery } from '../../chat/adapter.ts';
import { renderBlocks } from './render.ts';
import {
  type Clients,
  type DeliveryMethod,
  directMessage,
  noteBlocks,
  type ReplyTarget,
  WAITING,
} from './reply-target.ts';

/** No router's button has this id, as theirs begin with a version. */
export const BACK_ID = 'home';

const MOST_BLOCKS = 100;
// Slack sends an event at every visit to the tab. A learner who leaves and comes back must still find their
// question.
const KEPT_MS = 30 * 60_000;

/** The Home tab as Slack hands it back. Away from the first page, its metadata is when it was drawn. */
export interface HomeView {
  blocks: types.AnyBlock[];
  private_metadata?: string;
}

type Part = types.AnyBlock[];

export function isInUse(view: HomeView | undefined): boolean {
  return Date.now() - Number(view?.private_metadata) < KEPT_MS;
}

const partOf = (blockId: string | undefined): string | undefined => /^part (\d) /.exec(blockId ?? '')?.[1];

// Slack adds fields to an image that it then refuses to take back.
const reusable = (blocks: types.AnyBlock[]): Part => blocks.filter(({ type }) => type !== 'image');

/** The replies being shown, and which of them holds the block `pressed`. The first page has none. */
function partsOf(view: HomeView | undefined, pressed: string | undefined): { parts: Part[]; at: number } {
  const parts = ['0', '1']
    .map((part) => reusable(view?.blocks ?? []).filter(({ block_id }) => partOf(block_id) === part))
    .filter((part) => part.length > 0);
  return { parts, at: Number(partOf(pressed) ?? -1) };
}

function pageOf(parts: Part[]): HomeView {
  const back = renderBlocks({ blocks: [], buttons: [{ id: BACK_ID, label: '← Your progress' }] });
  const blocks = parts.flatMap((part, index) => [
    { type: 'divider' },
    ...part.map((block, row) => ({ ...block, block_id: `part ${index} ${row}` })),
  ]);
  if (back.length + blocks.length > MOST_BLOCKS) return pageOf(parts.slice(1));
  return { blocks: [...back, ...blocks], private_metadata: String(Date.now()) };
}

function publish(web: Clients['brisk'], userId: string, view: HomeView): Promise<unknown> {
  const { blocks, private_metadata } = view;
  return web.views.publish({ user_id: userId, view: { type: 'home', blocks, private_metadata } });
}

/** For the first page. */
export function homeTarget({ patient }: Clients, userId: string): ReplyTarget {
  const draw: DeliveryMethod = ({ blocks }) => publish(patient, userId, { blocks });
  return {
    // Publishing is idempotent, so it can be tried twice.
    ways: () => [draw, draw],
    wait: async () => {},
    remove: () => Promise.reject(new Error('There is no message to delete.')),
  };
}

/**
 * For a button on the Home tab, which has no response URL. The tab reads like the end of a conversation: the
 * reply whose button was pressed, its answer below, and a way back on top.
 */
export function homeButtonTarget(
  { brisk, patient }: Clients,
  userId: string,
  view?: HomeView,
  pressedBlock?: string,
): ReplyTarget {
  const { parts, at } = partsOf(view, pressedBlock);
  const pressed = parts[at];
  const draw = (shown: Part[]): Promise<unknown> => publish(patient, userId, pageOf(shown));
  const beside = (blocks: Part, delivery: Delivery): Part[] => {
    if (!pressed) return [blocks];
    return delivery === 'replace' ? parts.with(at, blocks) : [pressed, blocks];
  };
  return {
    ways: (delivery) => [
      ({ blocks }) => draw(beside(blocks, delivery)),
      ({ blocks }) => draw([blocks]),
      directMessage(patient, userId),
    ],
    async wait() {
      if (!view || view.blocks.length >= MOST_BLOCKS) return;
      await publish(brisk, userId, { ...view, blocks: [...reusable(view.blocks), ...noteBlocks(WAITING)] });
    },
    remove: () => draw(parts.filter((part) => part !== pressed)),
  };
}
