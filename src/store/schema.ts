import type { Generated } from 'kysely';

/** The tables as the last migration leaves them. Times are milliseconds since 1970. */
export interface Schema {
  /** One putting of a question: to one learner, or to a channel if `userId` is null. */
  askings: {
    id: string;
    platform: string;
    serverId: string;
    userId: string | null;
    questionId: string;
    /** A hash of the choices, to notice that they were edited since. */
    revision: string;
    /** JSON: the positions in the content file of the choices as shown. */
    choiceOrder: string;
    askedAt: number;
  };
  /** Complete in itself, so that history outlives a question's removal. */
  answers: {
    id: Generated<number>;
    askingId: string;
    platform: string;
    serverId: string;
    userId: string;
    questionId: string;
    objective: string;
    given: string;
    correct: 0 | 1;
    answeredAt: number;
  };
  schedules: {
    platform: string;
    serverId: string;
    channelId: string;
    time: string;
    zone: string;
    /** Nothing that fell due before this is posted. */
    activeSince: number;
    pausedBecause: string | null;
  };
  dailyPosts: {
    platform: string;
    channelId: string;
    /** The date in the schedule's zone. */
    day: string;
    askingId: string;
    state: 'sending' | 'sent' | 'retry' | 'refused' | 'unknown';
    triedAt: number;
  };
  /** What buttons refer to: snippets, and the pages of long replies. */
  saved: {
    key: string;
    platform: string;
    serverId: string;
    value: string;
    expiresAt: number;
  };
}
