import ask from './ask.ts';
import challenge from './challenge.ts';
import daily from './daily.ts';
import exam from './exam.ts';
import explain from './explain.ts';
import help from './help.ts';
import how from './how.ts';
import leaderboard from './leaderboard.ts';
import man from './man.ts';
import privacy from './privacy.ts';
import progress from './progress.ts';
import quiz from './quiz.ts';
import run from './run.ts';
import runIn from './run-in.ts';
import shell from './shell.ts';

/** Every command, on every platform, in the order that /help lists them. */
export const commands = [
  ask,
  explain,
  man,
  how,
  run,
  shell,
  quiz,
  challenge,
  exam,
  progress,
  leaderboard,
  privacy,
  ...daily,
  ...runIn,
  help,
];
