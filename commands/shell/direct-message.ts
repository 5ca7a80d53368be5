import { classifyText, type KnowsCommand } from '../../src/answers/message/classify-text.ts';
import { isTalk } from '../../src/answers/message/english.ts';
import { findCode } from '../../src/answers/message/find-code.ts';
import { withoutGreeting } from '../../src/answers/message/greeting.ts';
import { commandsIn } from '../../src/answers/message/read-message.ts';
import { smallTalk } from '../../src/answers/orders/small-talk.ts';
import { UserError } from '../../src/base/errors.ts';
import { TIMED_OUT, withTimeout } from '../../src/base/timeout.ts';
import { type CommandSpec, familyOf } from '../../src/chat/command-spec.ts';
import type { CommandCall } from '../../src/chat/message-reader.ts';
import type { Caller, Message } from '../../src/chat/request.ts';
import { MAX_INPUT_BYTES, type MachineState } from '../../src/machines/protocol.ts';
import { controlKeyIn } from '../../src/machines/terminal/keys.ts';
import type { Services } from '../define.ts';
import { referenceSourcesOf } from '../reference-sources.ts';

/** A question must not wait long for a Redis or a worker that is in trouble. */
const LOOK_UP_MS = 2000;

const WHOLLY_CODE = /^(?:```(?:(?!```)[\s\S])+```|`[^`\n]+`)$/;
const ASKS = /^(?:how|what|whats|what's|why|where|can|could|explain)\s+\S+\s+\S/i;
/** A copied prompt with more lines after it, or a line of ls -l, of /etc/passwd or of a crontab. */
const PASTED_OUTPUT = /^\S+@\S+[$#] .*\n|^[-dlcbps][-rwxsStT]{9}|^[\w-]+:[^: ]*:|^[\d*][\d*/,-]* [\d*]/;
const BARE_REDIRECTION = /^>>? ?\S+$/;
const KEY = /^(?:Enter|Esc|Escape|Tab)$/;

export interface Listener {
  /** The shell waits for a command. If not, a program may be waiting for any text. */
  atPrompt: boolean;
  knows: KnowsCommand;
  /** The first words of the bot's own commands. */
  botCommands: readonly string[];
}

/** A name that no manual has may be a typing mistake, an alias, or a program that the learner has installed. */
function looksLikeCommand([name = '', ...rest]: string[]): boolean {
  if (!/^[a-z][\w.+-]*$/.test(name) || [name, ...rest].some(isTalk)) return false;
  return rest.length === 0 || rest.some((word) => /^[-~$]|[/<>|=*]|\w\.\w/.test(word));
}

/** Whether a direct message is meant to be typed on the sender's open machine. */
export function isForMachine(text: string, { atPrompt, knows, botCommands }: Listener): boolean {
  const words = text.split(/\s+/);
  const [first = ''] = words;
  if (text === '' || (first.startsWith('/') && botCommands.includes(first.slice(1)))) return false;
  if (WHOLLY_CODE.test(text)) return true;
  const endsAsQuestion = /[\p{L}`]\?+$/u.test(text) && words.some(isTalk);
  if (ASKS.test(text) || (endsAsQuestion && first !== 'echo')) return false;
  if (!atPrompt) return true;

  // `man ls` and `help cd` are the shell's as well as the bot's.
  const isBots = botCommands.includes(first.toLowerCase()) && !/^(?:man|help) [\w-]/.test(text);
  if (isBots || /^help me\b/.test(text) || PASTED_OUTPUT.test(text)) return false;
  if (text.includes('\n') && /\p{L}/u.test(findCode(text, knows).prose)) return false;
  if (BARE_REDIRECTION.test(text) || classifyText(text, knows).isCommand) return true;
  return (
    !knows(first) && withoutGreeting(text) === text && !smallTalk(text, knows) && looksLikeCommand(words)
  );
}

async function stateOf(caller: Caller, { machines }: Services): Promise<MachineState | undefined> {
  try {
    const machine = await withTimeout(LOOK_UP_MS, machines.find(caller));
    if (!machine || machine === TIMED_OUT) return undefined;
    const view = await withTimeout(LOOK_UP_MS, machine.call('look', {}));
    return view === TIMED_OUT ? 'prompt' : view.state;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The call of /shell for a direct message, if the sender has a machine open and the message is meant for it. */
export async function machineCall(
  { text: sent, uploads }: Message,
  caller: Caller,
  commands: readonly CommandSpec[],
  services: Services,
): Promise<CommandCall | undefined> {
  const text = sent.trim();
  const state =
    uploads.length > 0 || text.length > MAX_INPUT_BYTES ? undefined : await stateOf(caller, services);
  if (!state) return undefined;
  if (KEY.test(text)) return { name: 'shell', values: { keys: text } };
  const listener = {
    atPrompt: state !== 'busy' && state !== 'continuation',
    knows: commandsIn(await referenceSourcesOf(services)),
    botCommands: commands.map(familyOf),
  };
  return controlKeyIn(text) || isForMachine(text, listener)
    ? { name: 'shell', values: { input: text } }
    : undefined;
}
