import { DAY_MS } from '../../base/clock.ts';
import type { Schema } from '../schema.ts';
import type { Store } from '../store.ts';
import type { Learner } from './learners.ts';
import { type Channel, channelKey } from './schedules.ts';

const REVEAL_WITHIN_MS = 3 * DAY_MS;

export type PostRow = Schema['dailyPosts'];
type Change = Partial<
  Pick<PostRow, 'subject' | 'state' | 'notBefore' | 'doubtedSince' | 'reason' | 'messageId'>
>;

export async function addPosts(store: Store, posts: PostRow[]): Promise<void> {
  await store.insertInto('dailyPosts').values(posts).execute();
}

/** The messages of a channel's drill of that day, or else of its latest, in order. */
export function drillOf(store: Store, channel: Channel, day?: string): Promise<PostRow[]> {
  const posts = store.selectFrom('dailyPosts').where((where) => where.and(channelKey(channel)));
  return posts
    .selectAll()
    .where('day', '=', day ?? posts.select('day').orderBy('day', 'desc').limit(1))
    .orderBy('part')
    .execute();
}

/** The last day on which each question or challenge was set in this channel. */
export async function lastPosted(
  store: Store,
  channel: Channel,
  kind: PostRow['kind'],
  now: number,
): Promise<Map<string, number>> {
  const rows = await store
    .selectFrom('dailyPosts')
    .select(({ fn }) => ['subject', fn.max('day').as('day')])
    .where((where) => where.and({ ...channelKey(channel), kind }))
    .where('state', '!=', 'dropped')
    .where((where) => where('state', '!=', 'waiting').or('expiresAt', '>', now))
    .groupBy('subject')
    .execute();
  return new Map(rows.map(({ subject, day }) => [subject, Date.parse(day)]));
}

/** For each running schedule, the first message that it has yet to send, if that may be tried now. */
export function postsToSend(store: Store, platform: string, now: number, most: number): Promise<PostRow[]> {
  return store
    .selectFrom('dailyPosts as post')
    .selectAll()
    .where((where) => where.and({ platform, state: 'waiting' }))
    .where('notBefore', '<=', now)
    .where(({ exists, not, selectFrom, and }) =>
      and([
        exists(
          selectFrom('schedules')
            .select('channelId')
            .where((where) => where.and({ 'schedules.platform': platform, paused: 0 }))
            .whereRef('schedules.channelId', '=', 'post.channelId'),
        ),
        not(
          exists(
            selectFrom('dailyPosts as earlier')
              .select('id')
              .where((where) => where.and({ 'earlier.platform': platform, 'earlier.state': 'waiting' }))
              .whereRef('earlier.channelId', '=', 'post.channelId')
              .where((where) =>
                where(
                  where.refTuple('earlier.day', 'earlier.part'),
                  '<',
                  where.refTuple('post.day', 'post.part'),
                ),
              ),
          ),
        ),
      ]),
    )
    .orderBy('notBefore')
    .limit(most)
    .execute();
}

export function postsToReveal(store: Store, platform: string, now: number, most: number): Promise<PostRow[]> {
  return store
    .selectFrom('dailyPosts')
    .selectAll()
    .where((where) => where.and({ platform, state: 'revealing' }))
    .where('notBefore', '<=', now)
    .orderBy('notBefore')
    .limit(most)
    .execute();
}

/**
 * Changes a post only if nobody has changed it since `seen` was read. If several processes try, exactly one
 * succeeds.
 */
export async function changeIfUntouched(store: Store, seen: PostRow, change: Change): Promise<boolean> {
  const { id, state, notBefore } = seen;
  const result = await store
    .updateTable('dailyPosts')
    .set(change)
    .where((where) => where.and({ id, state, notBefore }))
    .executeTakeFirst();
  return result.numUpdatedRows === 1n;
}

/** The message exists, so this overrides any state that another process has set meanwhile. */
export async function markSent(store: Store, id: string, messageId: string): Promise<void> {
  await store
    .updateTable('dailyPosts')
    .set({ state: 'sent', messageId, reason: null })
    .where('id', '=', id)
    .where('messageId', 'is', null)
    .execute();
}

/** Keeps the channel's next messages back until then. */
export async function holdChannel(store: Store, channel: Channel, until: number): Promise<void> {
  await store
    .updateTable('dailyPosts')
    .set({ notBefore: until })
    .where((where) => where.and({ ...channelKey(channel), state: 'waiting' }))
    .where('notBefore', '<', until)
    .execute();
}

/** The first open question that the learner has not answered, in the same drill as the post `id`. */
export async function unansweredBeside(
  store: Store,
  learner: Learner,
  id: string,
): Promise<string | undefined> {
  const row = await store
    .selectFrom('dailyPosts as given')
    .innerJoin('dailyPosts as post', (join) =>
      join
        .onRef('post.platform', '=', 'given.platform')
        .onRef('post.channelId', '=', 'given.channelId')
        .onRef('post.day', '=', 'given.day'),
    )
    .leftJoin('answers', (join) =>
      join.onRef('answers.askingId', '=', 'post.id').on('userId', '=', learner.userId),
    )
    .select('post.id')
    .where((where) => where.and({ 'given.id': id, 'given.serverId': learner.serverId }))
    .where((where) => where.and({ 'post.kind': 'question', 'post.state': 'sent' }))
    .where('answers.id', 'is', null)
    .orderBy('post.part')
    .executeTakeFirst();
  return row?.id;
}

/** Closes the channel's questions from before `day` to answers, and queues their messages for an edit. */
export async function closeEarlier(store: Store, channel: Channel, day: string, now: number): Promise<void> {
  const closed = await store
    .updateTable('dailyPosts')
    .set({ state: 'revealing', notBefore: now, expiresAt: now + REVEAL_WITHIN_MS })
    .where((where) => where.and({ ...channelKey(channel), kind: 'question' }))
    .where('state', 'in', ['sent', 'unknown'])
    .where('day', '<', day)
    .returning('id')
    .execute();
  const ids = closed.map(({ id }) => id);
  if (ids.length > 0)
    await store.updateTable('askings').set({ closedAt: now }).where('id', 'in', ids).execute();
}

/** Every answer to the channel's questions of these days. `name` is null for those who opted out. */
export function answersIn(
  store: Store,
  channel: Channel,
  firstDay: string,
  lastDay: string,
): Promise<{ questionId: string; userId: string; name: string | null; correct: 0 | 1 }[]> {
  return store
    .selectFrom('dailyPosts as post')
    .innerJoin('answers', 'answers.askingId', 'post.id')
    .leftJoin('learners', (join) =>
      join
        .onRef('learners.platform', '=', 'answers.platform')
        .onRef('learners.serverId', '=', 'answers.serverId')
        .onRef('learners.userId', '=', 'answers.userId')
        .on('listed', '=', 1),
    )
    .select(['questionId', 'answers.userId', 'name', 'correct'])
    .where('post.platform', '=', channel.platform)
    .where('post.serverId', '=', channel.serverId)
    .where('channelId', '=', channel.channelId)
    .where((where) => where.between('day', firstDay, lastDay))
    .execute();
}
