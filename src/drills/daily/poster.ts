import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../base/errors.ts';
import { votesOn } from '../../store/queries/answers.ts';
import { changeIfUntouched, drillOf, postsToReveal, postsToSend } from '../../store/queries/daily-posts.ts';
import {
  type Channel,
  changeSchedule,
  findSchedule,
  type Schedule,
  schedulesToCheck,
} from '../../store/queries/schedules.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { localDay } from '../local-time.ts';
import { deliver, reveal } from './deliver.ts';
import { nextDrill } from './next-drill.ts';
import { planDrill } from './plan.ts';
import { type DailyPublisher, rateLimited, type SendOutcome } from './publisher.ts';

/** Posts the drills of one platform. Any number of processes may do so at once from one store. */
export interface Poster {
  /** Does as much of what is due as the platform's pace allows now. Never runs twice at once. */
  tick(stopping?: AbortSignal): Promise<void>;
  /** Sends today's drill, or what is missing from it. Undefined if there was nothing to send. */
  postNow(schedule: Schedule): Promise<SendOutcome | undefined>;
}

/**
 * How long a drill from /daily now is reserved for that request. If its process is killed, a timer sends it
 * afterwards.
 */
const RESERVED_MS = 15_000;

async function planIfDue(parts: DrillDependencies, channel: Channel): Promise<void> {
  await parts.store.transaction().execute(async (store) => {
    // Read again under the lock: an administrator or another process may have been quicker.
    const schedule = await findSchedule(store, channel);
    if (!schedule || schedule.paused) return;
    const now = parts.clock();
    let next = nextDrill(schedule, (await drillOf(store, channel))[0]?.day, now);
    try {
      if (next.at <= now) {
        await planDrill({ ...parts, store }, schedule, next.day);
        next = nextDrill(schedule, next.day, now);
      }
      await changeSchedule(store, channel, { checkAt: next.at });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      await changeSchedule(store, channel, { paused: 1, fault: error.message });
    }
  });
}

/**
 * Prepares today's drill for /daily now. Posts that may have been sent are sent again, because the
 * administrator can see that they are missing.
 */
async function planToday(parts: DrillDependencies, schedule: Schedule): Promise<void> {
  await parts.store.transaction().execute(async (store) => {
    const today = localDay(parts.clock(), schedule.zone);
    const posts = await drillOf(store, schedule);
    if (!posts[0] || posts[0].day < today) await planDrill({ ...parts, store }, schedule, today);
    for (const post of (await drillOf(store, schedule)).filter(({ state }) => state === 'unknown')) {
      // If someone has answered the post, it was sent after all.
      if ((await votesOn(store, post.id)).length > 0) continue;
      await changeIfUntouched(store, post, { state: 'waiting', doubtedSince: null });
    }
    // Reserve the posts. Otherwise a timer could send them first, and the administrator would not see the
    // result.
    for (const post of await drillOf(store, schedule)) {
      if (post.state !== 'waiting' || post.doubtedSince !== null) continue;
      await changeIfUntouched(store, post, { notBefore: parts.clock() + RESERVED_MS });
    }
  });
}

export function createPoster(parts: DrillDependencies, publisher: DailyPublisher): Poster {
  const { store, clock } = parts;
  const { platform, pace } = publisher;
  const sendSome = rateLimited(
    pace.posts,
    clock,
    (most) => postsToSend(store, platform, clock(), most),
    (post) => deliver(parts, publisher, post),
  );
  const revealSome = rateLimited(
    pace.edits,
    clock,
    (most) => postsToReveal(store, platform, clock(), most),
    (post) => reveal(parts, publisher, post),
  );

  async function tick(stopping?: AbortSignal): Promise<void> {
    // Plans only as many as can be sent now, so that many due drills do not delay learners' answers.
    for (const schedule of await schedulesToCheck(store, platform, clock(), pace.posts.count)) {
      await planIfDue(parts, schedule);
    }
    while (!stopping?.aborted && (await sendSome()) > 0);
    while (!stopping?.aborted && (await revealSome()) > 0);
  }

  let running: Promise<unknown> = Promise.resolve();
  return {
    tick(stopping) {
      const ticked = running.then(() => tick(stopping));
      running = ticked.catch(() => undefined);
      return ticked;
    },

    async postNow(schedule) {
      await planToday(parts, schedule);
      let outcome: SendOutcome | undefined;
      for (;;) {
        const post = (await drillOf(store, schedule)).find(({ state }) => state === 'waiting');
        const inOtherHands = post?.doubtedSince !== null && (post?.notBefore ?? 0) > clock();
        if (!post || inOtherHands) return outcome;
        outcome = (await deliver(parts, publisher, post)) ?? outcome;
        if (outcome && outcome.status !== 'sent') return outcome;
        const more = (await drillOf(store, schedule)).some(({ state }) => state === 'waiting');
        if (more) await sleep(pace.channelGapMs);
      }
    },
  };
}
