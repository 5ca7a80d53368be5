import { type PerProfile, type Profile, perProfile } from './profiles.ts';

/** The state of the whole sandbox, as the bot sees it. While Redis is down, all counts are 0. */
export interface SandboxStatus {
  redisReachable: boolean;
  /** Why no snippet can be run just now. */
  trouble?: string;
  /** Live workers on all machines, those whose engine is in trouble included. */
  workers: number;
  waiting: PerProfile<number>;
  running: PerProfile<number>;
  /** Containers that are started and waiting, on all workers. */
  pool: PerProfile<number>;
}

/** One worker, as it sees itself. */
export interface WorkerStatus {
  redisReachable: boolean;
  /** Why it takes no jobs just now. */
  trouble?: string;
  profiles: Profile[];
  running: PerProfile<number>;
  pool: PerProfile<number>;
}

export function unreachableStatus(trouble: string): SandboxStatus {
  const none = perProfile(() => 0);
  return { redisReachable: false, trouble, workers: 0, waiting: none, running: none, pool: none };
}

/** Learners' machines, on one worker or on all. */
export interface MachineCounts {
  open: number;
  places: number;
  pool: number;
  /** Why no machine can be opened, other than that all places are taken. */
  trouble?: string;
}
