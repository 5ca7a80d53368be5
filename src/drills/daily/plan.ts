import {
  type AskedQuestionRow,
  addAskedQuestions,
  replaceAskedQuestion,
} from '../../store/queries/asked-questions.ts';
import {
  addPosts,
  changeIfUntouched,
  drillOf,
  lastPosted,
  type PostRow,
} from '../../store/queries/daily-posts.ts';
import { type Channel, channelKey, findSchedule, type Schedule } from '../../store/queries/schedules.ts';
import { newKey } from '../../store/store.ts';
import { newAskedQuestion } from '../asked-question.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { addDays, instantOf, mondayOf } from '../local-time.ts';
import { leastRecentFirst } from '../random.ts';
import { type Topic, topicIfAny, topicToAsk } from '../topics.ts';
import { recapOf } from './results.ts';

const SHORTEST_LIFE_MS = 3_600_000;

type Part = Pick<PostRow, 'id' | 'kind' | 'subject'>;

async function drawAskings(
  parts: DrillDependencies,
  channel: Channel,
  topic: Topic,
  count: number,
): Promise<AskedQuestionRow[]> {
  const { store, clock, random } = parts;
  const { platform, serverId } = channel;
  const occasion = {
    platform,
    serverId,
    userId: null,
    source: 'daily',
    topic: null,
    askedAt: clock(),
  } as const;
  return leastRecentFirst(topic.questions, await lastPosted(store, channel, 'question', clock()), random)
    .slice(0, count)
    .map((question) => newAskedQuestion(question, occasion, random));
}

/** The first drill of a week has a recap of the previous drill's week, if anyone answered in that week. */
async function recapPart(parts: DrillDependencies, schedule: Schedule, day: string): Promise<Part[]> {
  const [previous] = await drillOf(parts.store, schedule);
  const week = mondayOf(previous?.day ?? day);
  const owed = week < mondayOf(day) && (await recapOf(parts, schedule, week)).answers > 0;
  return owed ? [{ id: newKey(), kind: 'recap', subject: week }] : [];
}

async function challengePart(
  { bank, store, clock, random }: DrillDependencies,
  schedule: Schedule,
  topic: Topic,
): Promise<Part[]> {
  if (!schedule.challenge) return [];
  // No challenge that needs root, because root could be turned off while the post is still open.
  const fitting = [...bank.challenges.values()].filter(
    ({ root, objective }) => !root && topic.objectives.has(objective),
  );
  const [challenge] = leastRecentFirst(
    fitting,
    await lastPosted(store, schedule, 'challenge', clock()),
    random,
  );
  return challenge ? [{ id: newKey(), kind: 'challenge', subject: challenge.id }] : [];
}

/**
 * Chooses a day's drill and puts its messages in the outbox. `parts.store` must be a transaction.
 * Throws a UserError, having written nothing, if the schedule's topics have no questions.
 */
export async function planDrill(parts: DrillDependencies, schedule: Schedule, day: string): Promise<void> {
  const { store, clock } = parts;
  const topic = topicToAsk(parts.bank, schedule.topics);
  const now = clock();
  const askings = await drawAskings(parts, schedule, topic, schedule.questions);
  const messages: Part[] = [
    ...(await recapPart(parts, schedule, day)),
    ...askings.map(({ id, questionId }): Part => ({ id, kind: 'question', subject: questionId })),
    ...(await challengePart(parts, schedule, topic)),
  ];
  const expiresAt = Math.max(instantOf(addDays(day, 1), '00:00', schedule.zone), now + SHORTEST_LIFE_MS);
  const unsent = {
    state: 'waiting',
    notBefore: now,
    doubtedSince: null,
    reason: null,
    messageId: null,
  } as const;
  await addAskedQuestions(store, askings);
  await addPosts(
    store,
    messages.map((message, part) => ({
      ...channelKey(schedule),
      ...message,
      ...unsent,
      day,
      part,
      expiresAt,
    })),
  );
}

/** Gives an unsent post another question, as an upgrade may have changed the bank since it was planned. */
export async function redraw(parts: DrillDependencies, post: PostRow): Promise<void> {
  await parts.store.transaction().execute(async (store) => {
    const schedule = await findSchedule(store, post);
    const topic = schedule && topicIfAny(parts.bank, schedule.topics);
    const [asking] = topic ? await drawAskings({ ...parts, store }, post, topic, 1) : [];
    if (!asking) await changeIfUntouched(store, post, { state: 'dropped' });
    // `notBefore` changes too, so that a process which has read the old question cannot claim the post.
    else if (
      await changeIfUntouched(store, post, { subject: asking.questionId, notBefore: post.notBefore - 1 })
    ) {
      await replaceAskedQuestion(store, { ...asking, id: post.id });
    }
  });
}
