import { UserError } from '../../base/errors.ts';
import { drillOf, type PostRow, unansweredBeside } from '../../store/queries/daily-posts.ts';
import type { Learner } from '../../store/queries/learners.ts';
import {
  type Channel,
  changeSchedule,
  channelKey,
  findSchedule,
  putSchedule,
  removeSchedule,
  type Schedule,
  schedulesOf,
} from '../../store/queries/schedules.ts';
import type { Server, Store } from '../../store/store.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { parseTime, parseZone } from '../local-time.ts';
import { topicIfAny, topicToAsk } from '../topics.ts';
import { nextDrill } from './next-drill.ts';
import { createPoster, type Poster } from './poster.ts';
import type { DailyPublisher, SendOutcome } from './publisher.ts';
import { EVERY_DAY, parseWeekdays } from './weekdays.ts';

export const MOST_QUESTIONS = 5;

/** As an administrator typed them. What is left out stays as it was. */
export interface Settings {
  time?: string;
  zone?: string;
  days?: string;
  topics?: string;
  questions?: number;
  challenge?: boolean;
  /** Null for none. */
  roleId?: string | null;
}

export interface ScheduleStatus extends Schedule {
  /** Undefined if the topics have left the bank. */
  pool?: { label: string; questions: number };
  /** When the next drill falls due; undefined if it is due now. */
  nextAt?: number;
  /** A message of the latest drill that did not go as it should. */
  trouble?: Pick<PostRow, 'day' | 'state' | 'reason'>;
}

export interface Daily {
  /** Giving both a time and a zone makes the schedule if need be, and starts it if it is paused. */
  set(channel: Channel, settings: Settings): Promise<ScheduleStatus>;
  pause(channel: Channel): Promise<ScheduleStatus>;
  resume(channel: Channel): Promise<ScheduleStatus>;
  /** The channel's history stays, so that a new schedule repeats neither a day nor a question. */
  remove(channel: Channel): Promise<void>;
  status(server: Server): Promise<ScheduleStatus[]>;
  /** Sends today's drill ahead of its time, or what is missing from it. */
  postNow(channel: Channel): Promise<SendOutcome>;
  /** The id of another question in the same drill that the learner can still answer. */
  unanswered(learner: Learner, postId: string): Promise<string | undefined>;
  tick(platform: string, stopping?: AbortSignal): Promise<void>;
}

const DEFAULTS = { weekdays: EVERY_DAY, topics: null, questions: 1, challenge: 0, roleId: null } as const;

async function existing(store: Store, channel: Channel): Promise<Schedule> {
  const schedule = await findSchedule(store, channel);
  if (schedule) return schedule;
  throw new UserError('That channel has no daily question yet. Set a time and a time zone first.');
}

export function createDaily(parts: DrillDependencies, publishers: DailyPublisher[]): Daily {
  const { store, clock } = parts;
  const posters = new Map(
    publishers.map((publisher): [string, Poster] => [publisher.platform, createPoster(parts, publisher)]),
  );
  // `checkAt` is worked out afresh at the next tick.
  const running = (): Pick<Schedule, 'paused' | 'fault' | 'activeSince' | 'checkAt'> => ({
    paused: 0,
    fault: null,
    activeSince: clock(),
    checkAt: 0,
  });

  async function statusOf(schedule: Schedule): Promise<ScheduleStatus> {
    const posts = await drillOf(store, schedule);
    const { at } = nextDrill(schedule, posts[0]?.day, clock());
    const trouble = posts.find(({ reason }) => reason !== null);
    const topic = topicIfAny(parts.bank, schedule.topics);
    const pool = topic && { label: topic.label, questions: topic.questions.length };
    return { ...schedule, pool, nextAt: at > clock() ? at : undefined, trouble };
  }

  function revised(earlier: Schedule, settings: Settings): Schedule {
    const {
      time,
      zone,
      days,
      topics,
      questions = earlier.questions,
      challenge,
      roleId = earlier.roleId,
    } = settings;
    if (topics !== undefined) topicToAsk(parts.bank, topics);
    return {
      ...earlier,
      time: time === undefined ? earlier.time : parseTime(time),
      zone: zone === undefined ? earlier.zone : parseZone(zone),
      weekdays: days === undefined ? earlier.weekdays : parseWeekdays(days),
      topics: topics ?? earlier.topics,
      challenge: (challenge ?? earlier.challenge) ? 1 : 0,
      questions,
      roleId,
      checkAt: 0,
    };
  }

  return {
    async set(channel, settings) {
      const { time, zone } = settings;
      await store.transaction().execute(async (transaction) => {
        let earlier = await findSchedule(transaction, channel);
        // A running schedule keeps its start, so that moving it to an earlier time does not skip today.
        if (time && zone && earlier?.paused !== 0) {
          earlier = { ...channelKey(channel), ...DEFAULTS, time, zone, ...earlier, ...running() };
        }
        await putSchedule(transaction, revised(earlier ?? (await existing(transaction, channel)), settings));
      });
      return statusOf(await existing(store, channel));
    },
    async pause(channel) {
      await changeSchedule(store, channel, { paused: 1 });
      return statusOf(await existing(store, channel));
    },
    async resume(channel) {
      if ((await existing(store, channel)).paused) await changeSchedule(store, channel, running());
      return statusOf(await existing(store, channel));
    },
    remove: async (channel) => removeSchedule(store, await existing(store, channel)),
    status: async (server) => Promise.all((await schedulesOf(store, server)).map(statusOf)),
    async postNow(channel) {
      const outcome = await posters.get(channel.platform)?.postNow(await existing(store, channel));
      if (outcome) return outcome;
      throw new UserError("Today's question has already gone out in that channel.");
    },
    unanswered: (learner, postId) => unansweredBeside(store, learner, postId),
    tick: async (platform, stopping) => posters.get(platform)?.tick(stopping),
  };
}
