import { UserError } from '../../base/errors.ts';
import type { ReferenceSources } from '../../cards/look-up.ts';
import { bashCommand } from '../bash-command.ts';
import type { KnowsCommand } from './classify-text.ts';
import { findCode } from './find-code.ts';
import { withoutGreeting } from './greeting.ts';
import type { SplitMessage } from './unmarked.ts';

// More than any command takes.
const LONGEST_MESSAGE = 20_000;
const PRIVATELY = /^(?:privately|in private|--private)[\s,:]+/i;

export interface ReadMessage extends SplitMessage {
  whole: string;
  /** Without its greeting, or the word "privately". */
  text: string;
  privately: boolean;
}

export const commandsIn =
  ({ catalogue, manuals }: ReferenceSources): KnowsCommand =>
  (word) =>
    catalogue.exactly(word)?.card.kind === 'command' || bashCommand(manuals, word) !== undefined;

/** Parts a message into its shell code and its prose. */
export function readMessage(typed: string, knows: KnowsCommand): ReadMessage {
  if (typed.length > LONGEST_MESSAGE)
    throw new UserError(`That message is over ${LONGEST_MESSAGE} characters. Send a shorter part of it.`);
  const whole = typed.trim().replace(/^[,:]\s+/, '');
  const opened = withoutGreeting(whole);
  const text = opened.replace(PRIVATELY, '');
  return { whole, text, privately: text !== opened, ...findCode(text, knows) };
}
