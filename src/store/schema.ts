import type { Generated } from 'kysely';

type Bit = 0 | 1;

interface OfServer {
  platform: string;
  serverId: string;
}

interface OfLearner extends OfServer {
  userId: string;
}

/** The tables as the last migration leaves them. Times are milliseconds since 1970, and days are ISO dates. */
export interface Schema {
  learners: OfLearner & {
    name: string;
    zone: string;
    /** 0 while the zone is only the server's. */
    zoneIsOwn: Generated<Bit>;
    /** 0 after opting out of the leaderboard. */
    listed: Generated<Bit>;
    /** The days in a row that end on `lastDay`. */
    streak: Generated<number>;
    bestStreak: Generated<number>;
    lastDay: string | null;
  };
  /** The quarters of an hour in which a learner studied: enough to count their days again in any zone. */
  activity: OfLearner & { beganAt: number };
  /** Running totals, so that a leaderboard never reads the answers. */
  scores: OfLearner & {
    /** "all", or the Monday of a week in UTC. */
    period: string;
    points: number;
    listed: Bit;
  };
  /** Each time that a question was asked: of one learner, or of a channel if `userId` is null. */
  askings: OfServer & {
    id: string;
    userId: string | null;
    source: 'practice' | 'daily' | 'exam';
    /** What the learner asked to practise, as typed. */
    topic: string | null;
    questionId: string;
    /** A hash of the code and the answers, to notice that they were edited since. */
    revision: string;
    /** JSON: the positions in the content file of the choices as shown. */
    choiceOrder: string;
    askedAt: number;
    /** From then on its answer is public, and it takes no more. */
    closedAt: number | null;
  };
  /** Complete in itself, so that history outlives a question's removal. */
  answers: OfLearner & {
    id: Generated<number>;
    askingId: string;
    questionId: string;
    objective: string;
    /** JSON: the text of each choice made, or the one text that was typed. */
    given: string;
    correct: Bit;
    points: number;
    answeredAt: number;
  };
  /** What FSRS knows of one learner's memory of one question. */
  reviews: OfLearner & {
    questionId: string;
    dueAt: number;
    reviewedAt: number;
    stability: number;
    difficulty: number;
    state: number;
    step: number;
    lapses: number;
    tries: number;
    rights: number;
    lastCorrect: Bit;
  };
  flags: OfLearner & { questionId: string; revision: string; reason: string; flaggedAt: number };
  exams: OfLearner & {
    id: string;
    exam: string;
    /** Where the learner is. */
    position: number;
    startedAt: number;
    endsAt: number;
    finishedAt: number | null;
  };
  examItems: OfLearner & {
    examId: string;
    position: number;
    askingId: string;
    objective: string;
    /** As in `answers`. It may change until the exam ends. */
    given: string | null;
    /** Set when the exam ends. A question that was changed or removed by then is void. */
    mark: 'right' | 'wrong' | 'void' | null;
  };
  /** One for each learner and challenge. */
  challengeTries: OfLearner & {
    id: string;
    challengeId: string;
    objective: string;
    level: number;
    seed: number;
    hintsTaken: number;
    attempts: number;
    startedAt: number;
    solvedAt: number | null;
    gaveUpAt: number | null;
  };
  schedules: OfServer & {
    channelId: string;
    time: string;
    zone: string;
    /** One digit a day, from 1 for Monday. */
    weekdays: string;
    /** As typed; null for all. */
    topics: string | null;
    questions: number;
    challenge: Bit;
    roleId: string | null;
    /** Nothing that fell due before this is posted. */
    activeSince: number;
    /** Nothing falls due before this. */
    checkAt: number;
    paused: Bit;
    /** Why it is paused, unless an administrator did it. */
    fault: string | null;
  };
  /** Each message of each drill: an outbox first, and then the channel's history. */
  dailyPosts: OfServer & {
    /** The platform also uses it to recognise a repeated post. For a question, it is the id in `askings` too. */
    id: string;
    channelId: string;
    /** In the schedule's zone. */
    day: string;
    part: number;
    kind: 'recap' | 'question' | 'challenge';
    /** A week's Monday, or the id of a question or a challenge. */
    subject: string;
    /** A question goes on from `sent` to `revealing`, and to `revealed` once its message shows the answer. */
    state: 'waiting' | 'sent' | 'unknown' | 'dropped' | 'revealing' | 'revealed';
    /** When a process's claim on it ends, or when the pause after a failed try ends. */
    notBefore: number;
    expiresAt: number;
    /** When a try began that may or may not have posted the message. */
    doubtedSince: number | null;
    /** Why the last try failed. */
    reason: string | null;
    messageId: string | null;
  };
  /** The servers that limit /run, each with a JSON list of the channels where it is allowed. */
  runPlaces: OfServer & { channelIds: string };
  /** What buttons refer to, such as snippets and the pages of long replies, and the ids of answered messages. */
  saved: OfServer & { key: string; userId: string | null; value: string; expiresAt: number };
}
