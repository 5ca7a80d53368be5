import type { Command } from '../src/chat/command.ts';
import type { OptionSpec } from '../src/chat/command-spec.ts';
import type { Daily } from '../src/drills/daily.ts';
import type { Quiz } from '../src/drills/quiz.ts';
import type { Manuals } from '../src/manuals/manuals.ts';
import type { Sandbox } from '../src/sandbox/sandbox.ts';

/** The features that commands draw on. */
export interface Services {
  /** Throws a UserError while the index is not built. */
  manuals(): Manuals;
  sandbox: Sandbox;
  quiz: Quiz;
  daily: Daily;
}

/** Types a command's handler from its options. */
export function defineCommand<Options extends Record<string, OptionSpec>>(
  command: Command<Services, Options>,
): Command<Services> {
  // Sound because the router checks values against `options` before it calls `run`.
  return command as unknown as Command<Services>;
}
