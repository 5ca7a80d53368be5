import type { Command } from '../src/chat/command.ts';
import type { OptionSpec } from '../src/chat/command-spec.ts';
import type { Challenges } from '../src/drills/challenges/challenges.ts';
import type { Daily } from '../src/drills/daily/daily.ts';
import type { Exams } from '../src/drills/exams/exams.ts';
import type { Privacy } from '../src/drills/privacy.ts';
import type { DrawChart } from '../src/drills/progress/chart-throttle.ts';
import type { Leaderboard } from '../src/drills/progress/leaderboard.ts';
import type { Progress } from '../src/drills/progress/progress.ts';
import type { Quiz } from '../src/drills/quiz.ts';
import type { Machines } from '../src/machines/machines.ts';
import type { Manuals } from '../src/manuals/manuals.ts';
import type { Sandbox } from '../src/sandbox/sandbox.ts';
import type { Reference } from '../src/search/reference.ts';
import type { RunChannels } from '../src/store/queries/run-channels.ts';
import type { MachineMessages } from './shell/machine-messages.ts';

/** The features that commands draw on. */
export interface Services extends Reference {
  /** Throws a UserError while the index is not built. */
  manuals(): Manuals;
  sandbox: Sandbox;
  machines: Machines;
  machineMessages: MachineMessages;
  runChannels: RunChannels;
  quiz: Quiz;
  daily: Daily;
  exams: Exams;
  challenges: Challenges;
  progress: Progress;
  drawChart: DrawChart;
  leaderboard: Leaderboard;
  privacy: Privacy;
}

/** Types a command's handler from its options. */
export function defineCommand<Options extends Record<string, OptionSpec>>(
  command: Command<Services, Options>,
): Command<Services> {
  // Sound because the router checks values against `options` before it calls `run`.
  return command as unknown as Command<Services>;
}
