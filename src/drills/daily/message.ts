import { findAskedQuestion } from '../../store/queries/asked-questions.ts';
import { drillOf, type PostRow } from '../../store/queries/daily-posts.ts';
import { findSchedule } from '../../store/queries/schedules.ts';
import { type AskedQuestion, restore } from '../asked-question.ts';
import type { Challenge } from '../challenges/challenge.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { type Recap, recapOf, type Votes, votesOf } from './results.ts';

/** What a daily drill has to say in a channel. */
export type DailyMessage =
  | { kind: 'question'; asking: AskedQuestion; number: number; of: number; roleId: string | null }
  | { kind: 'challenge'; challenge: Challenge; postId: string }
  | { kind: 'recap'; recap: Recap }
  /** In place of a question, once it is closed. */
  | { kind: 'answer'; asking: AskedQuestion; day: string; votes: Votes }
  /** In place of a question that was changed or removed while it was open. */
  | { kind: 'withdrawn'; day: string };

/** Undefined if what was planned has left the bank since. */
export async function announcementOf(
  parts: DrillDependencies,
  post: PostRow,
): Promise<DailyMessage | undefined> {
  const { bank, store } = parts;
  if (post.kind === 'recap') return { kind: 'recap', recap: await recapOf(parts, post, post.subject) };
  if (post.kind === 'challenge') {
    const challenge = bank.challenges.get(post.subject);
    return challenge && { kind: 'challenge', challenge, postId: post.id };
  }
  const asking = restore(bank, await findAskedQuestion(store, post, post.id));
  const questions = (await drillOf(store, post, post.day)).filter(({ kind }) => kind === 'question');
  const number = questions.findIndex(({ id }) => id === post.id) + 1;
  const roleId = number === 1 ? ((await findSchedule(store, post))?.roleId ?? null) : null;
  return asking && { kind: 'question', asking, number, of: questions.length, roleId };
}

export async function revealOf({ bank, store }: DrillDependencies, post: PostRow): Promise<DailyMessage> {
  const { day } = post;
  const asking = restore(bank, await findAskedQuestion(store, post, post.id));
  return asking
    ? { kind: 'answer', asking, day, votes: await votesOf(store, asking) }
    : { kind: 'withdrawn', day };
}
