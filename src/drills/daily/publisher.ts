import type { Clock } from '../../base/clock.ts';
import type { DailyMessage } from './message.ts';

export type SendOutcome =
  | { status: 'sent'; messageId: string }
  /**
   * `retry`: not sent, but it may work later. `refused`: not sent, and retrying will not help. `unknown`:
   * perhaps sent.
   */
  | { status: 'retry' | 'refused' | 'unknown'; reason: string };

interface Rate {
  count: number;
  ms: number;
}

/** One platform, as the daily drill needs it. Neither method rejects. */
export interface DailyPublisher {
  platform: string;
  pace: { posts: Rate; edits: Rate; channelGapMs: number; repeatWindowMs: number };
  /** False for a server that the operator has not allowed. */
  serves(serverId: string): boolean;
  post(channelId: string, message: DailyMessage, key: string): Promise<SendOutcome>;
  edit(channelId: string, messageId: string, message: DailyMessage): Promise<SendOutcome>;
}

/** Works through a queue, starting no more than `count` jobs within `ms` of the end of earlier ones. */
export function rateLimited<Job>(
  { count, ms }: Rate,
  clock: Clock,
  take: (most: number) => Promise<Job[]>,
  work: (job: Job) => Promise<unknown>,
): () => Promise<number> {
  let ends: number[] = [];
  return async () => {
    // The absolute difference, so that setting the clock back does not stall the queue.
    ends = ends.filter((end) => Math.abs(clock() - end) < ms);
    const jobs = ends.length < count ? await take(count - ends.length) : [];
    const results = await Promise.allSettled(jobs.map((job) => work(job).finally(() => ends.push(clock()))));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
    return jobs.length;
  };
}
