import type { Clock } from '../base/clock.ts';
import { UserError } from '../base/errors.ts';
import { claimPost, findPost, lastPostedIn, settlePost } from '../store/daily-posts.ts';
import { type Channel, changeSchedule, putSchedule, type Schedule, schedulesOf } from '../store/schedules.ts';
import type { Server, Store } from '../store/store.ts';
import { dayAfter, instantOf, localDay, parseTime, parseZone } from './local-time.ts';
import type { Asking, Quiz } from './quiz.ts';

const RETRY_AFTER_MS = 60_000;

export type SendOutcome = { status: 'sent' } | { status: 'retry' | 'refused' | 'unknown'; reason: string };

/** Posts an asking in a channel. Never rejects. */
export type SendDrill = (channel: Channel, asking: Asking) => Promise<SendOutcome>;

export interface ScheduleStatus extends Schedule {
  /** The day of the next post, and when it falls due. */
  next: { day: string; at: number };
}

export interface Daily {
  set(channel: Channel, time: string, zone: string): Promise<ScheduleStatus>;
  pause(channel: Channel): Promise<void>;
  resume(channel: Channel): Promise<ScheduleStatus>;
  status(server: Server): Promise<ScheduleStatus[]>;
  /** Sends today's post ahead of its time. */
  postNow(channel: Channel): Promise<SendOutcome>;
  /** Sends what is due on a platform. After downtime that is today's post, and no backlog. */
  tick(platform: string, stopping?: AbortSignal): Promise<void>;
}

function withNext(
  { lastDay, ...schedule }: Schedule & { lastDay: string | null },
  now: number,
): ScheduleStatus {
  const { time, zone, activeSince } = schedule;
  const today = localDay(now, zone);
  let day = lastDay && lastDay >= today ? dayAfter(lastDay) : today;
  // Set at 09:00:30 for 09:00, a schedule still posts today.
  if (instantOf(day, time, zone) + 60_000 <= activeSince) day = dayAfter(day);
  return { ...schedule, next: { day, at: instantOf(day, time, zone) } };
}

export function createDaily(store: Store, quiz: Quiz, send: SendDrill, clock: Clock): Daily {
  async function list(filter: { platform: string; serverId?: string }): Promise<ScheduleStatus[]> {
    return (await schedulesOf(store, filter)).map((schedule) => withNext(schedule, clock()));
  }

  async function statusOf(channel: Channel): Promise<ScheduleStatus> {
    const found = (await list(channel)).find(({ channelId }) => channelId === channel.channelId);
    if (found) return found;
    throw new UserError('That channel has no daily question yet. Set a time and a time zone first.');
  }

  // The claim is recorded before the send, so a crash between them loses a post rather than doubling it.
  async function post(schedule: Schedule, day: string, patience: number): Promise<SendOutcome | undefined> {
    const key = { platform: schedule.platform, channelId: schedule.channelId, day };
    const earlier = await findPost(store, key);
    if (earlier && !['retry', 'refused'].includes(earlier.state)) return undefined;
    if (earlier?.state === 'retry' && clock() - earlier.triedAt < patience) return undefined;
    const asking =
      (earlier && (await quiz.recall(schedule, earlier.askingId))) ??
      (await quiz.askAll(schedule, await lastPostedIn(store, schedule)));
    if (!(await claimPost(store, key, asking.id, clock()))) return undefined;

    const outcome = await send(schedule, asking);
    if (outcome.status === 'refused')
      await changeSchedule(store, schedule, { pausedBecause: outcome.reason });
    await settlePost(store, key, outcome.status);
    return outcome;
  }

  return {
    async set(channel, time, zone) {
      const { platform, serverId, channelId } = channel;
      const when = { time: parseTime(time), zone: parseZone(zone), activeSince: clock() };
      await putSchedule(store, { platform, serverId, channelId, ...when, pausedBecause: null });
      return statusOf(channel);
    },
    async pause(channel) {
      await changeSchedule(store, await statusOf(channel), { pausedBecause: 'An administrator paused it.' });
    },
    async resume(channel) {
      const { pausedBecause } = await statusOf(channel);
      if (pausedBecause) await changeSchedule(store, channel, { pausedBecause: null, activeSince: clock() });
      return statusOf(channel);
    },
    status: list,
    async postNow(channel) {
      const schedule = await statusOf(channel);
      const outcome = await post(schedule, localDay(clock(), schedule.zone), 0);
      if (outcome) return outcome;
      throw new UserError("Today's question has already gone out in that channel.");
    },
    async tick(platform, stopping) {
      const isDue = ({ pausedBecause, next }: ScheduleStatus): boolean =>
        !pausedBecause && next.at <= clock();
      for (const schedule of (await list({ platform })).filter(isDue)) {
        if (stopping?.aborted) return;
        await post(schedule, schedule.next.day, RETRY_AFTER_MS);
      }
    },
  };
}
