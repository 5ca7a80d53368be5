import {
  changeIfUntouched,
  closeEarlier,
  holdChannel,
  markSent,
  type PostRow,
} from '../../store/queries/daily-posts.ts';
import { changeSchedule } from '../../store/queries/schedules.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { announcementOf, revealOf } from './message.ts';
import { redraw } from './plan.ts';
import type { DailyPublisher, SendOutcome } from './publisher.ts';

/** How long a claim keeps other processes off a message. Its holder may have been killed. */
const CLAIM_MS = 15_000;
const RETRY_MS = 60_000;
const NOT_ALLOWED: SendOutcome = {
  status: 'refused',
  reason: "The bot's owner had not allowed this server.",
};
const INTERRUPTED = 'The bot stopped while it was sending.';

async function settle(
  parts: DrillDependencies,
  publisher: DailyPublisher,
  post: PostRow,
  claimed: PostRow,
  outcome: SendOutcome,
): Promise<void> {
  const now = parts.clock();
  await parts.store.transaction().execute(async (store) => {
    if (outcome.status === 'sent') {
      await markSent(store, post.id, outcome.messageId);
      await holdChannel(store, post, now + publisher.pace.channelGapMs);
      await closeEarlier(store, post, post.day, now);
      return;
    }
    const { status, reason } = outcome;
    if (status === 'unknown') {
      const state = publisher.pace.repeatWindowMs > 0 ? 'waiting' : 'unknown';
      await changeIfUntouched(store, claimed, { state, reason });
      return;
    }
    // This try made no message, though an earlier one may have.
    const notBefore = status === 'retry' ? now + RETRY_MS : now;
    await changeIfUntouched(store, claimed, { doubtedSince: post.doubtedSince, notBefore, reason });
    if (status === 'refused') await changeSchedule(store, post, { paused: 1, fault: reason });
  });
}

/**
 * Sends one waiting message, at most once. Before sending, it records that the message may have been sent, so
 * this is known after a crash. Such a message is sent again only while the platform would recognise the
 * duplicate. Returns undefined if nothing was tried.
 */
export async function deliver(
  parts: DrillDependencies,
  publisher: DailyPublisher,
  post: PostRow,
): Promise<SendOutcome | undefined> {
  const { store, clock } = parts;
  const current = clock() < post.expiresAt;
  const message = current ? await announcementOf(parts, post) : undefined;
  const now = clock();
  const doubted = post.doubtedSince !== null;
  if (!message && current && !doubted && post.kind === 'question') {
    await redraw(parts, post);
    return undefined;
  }
  if (!message || (doubted && now - (post.doubtedSince ?? now) >= publisher.pace.repeatWindowMs)) {
    await changeIfUntouched(
      store,
      post,
      doubted ? { state: 'unknown', reason: post.reason ?? INTERRUPTED } : { state: 'dropped' },
    );
    return undefined;
  }
  const claim = { notBefore: now + CLAIM_MS, doubtedSince: post.doubtedSince ?? now, reason: null };
  if (!(await changeIfUntouched(store, post, claim))) return undefined;
  const outcome = publisher.serves(post.serverId)
    ? await publisher.post(post.channelId, message, post.id)
    : NOT_ALLOWED;
  await settle(parts, publisher, post, { ...post, ...claim }, outcome);
  return outcome;
}

/** Replaces a closed question with its answer and votes. The edit is safe to repeat. */
export async function reveal(
  parts: DrillDependencies,
  publisher: DailyPublisher,
  post: PostRow,
): Promise<void> {
  const claim = { notBefore: parts.clock() + RETRY_MS };
  if (!(await changeIfUntouched(parts.store, post, claim))) return;
  const outcome =
    post.messageId === null
      ? undefined
      : await publisher.edit(post.channelId, post.messageId, await revealOf(parts, post));
  // A refusal is final, and no fault of the schedule's: most often someone deleted the message.
  const mayPass = outcome?.status === 'retry' || outcome?.status === 'unknown';
  if (mayPass && parts.clock() < post.expiresAt) return;
  await changeIfUntouched(parts.store, { ...post, ...claim }, { state: 'revealed' });
}
