import daily from './daily.ts';
import explain from './explain.ts';
import help from './help.ts';
import quiz from './quiz.ts';
import run from './run.ts';

/** Every command, on every platform, in the order that /help lists them. */
export const commands = [explain, run, quiz, ...daily, help];
