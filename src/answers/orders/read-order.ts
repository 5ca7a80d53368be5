import type { KnowsCommand } from '../message/classify-text.ts';
import { isTalk } from '../message/english.ts';
import type { ReadMessage } from '../message/read-message.ts';
import { findRequest } from './requests.ts';
import { runRequestIn } from './run-request.ts';
import { smallTalk } from './small-talk.ts';

/** A message that asks no question: it tells the bot to do something, or only chats. */
export type Order =
  | { kind: 'command'; name: string; values: Record<string, string | boolean | undefined> }
  /** A command with its options, as it would be typed after a slash. */
  | { kind: 'line'; text: string }
  | { kind: 'small-talk'; answer: string };

export interface OrderContext {
  /** The bot's own commands: "quiz", "daily set". */
  commandNames: readonly string[];
  knows: KnowsCommand;
  /** A script came with the message. */
  hasScript?: boolean;
}

/** Without a slash these are English, or the shell's. */
const AMBIGUOUS = new Set(['explain', 'how', 'run', 'help', 'ask', 'shell']);

const command = (name: string, values = {}): Order => ({ kind: 'command', name, values });

/** The line for a message that names one of the bot's commands, as "quiz 103.2" and "/run ls" do. */
function typedLine(text: string, commandNames: readonly string[]): string | undefined {
  const [, slash, first = '', rest = ''] = /^(\/?)([a-z-]+)(?:\s+([\s\S]*))?$/i.exec(text) ?? [];
  const name = first.toLowerCase();
  const family = commandNames.filter((each) => each.split(' ')[0] === name);
  if (family.length === 0) return undefined;
  if (slash) return text.slice(1);
  if (rest && !family.some((each) => `${name} ${rest} `.startsWith(`${each} `))) return undefined;
  // "man -k ssh" is a command line, and "progress of a copy" a task.
  const meansOtherwise =
    /^-|[|;>]/.test(rest) ||
    /^(?:bar|page)\b/i.test(rest) ||
    rest.split(' ').some((word) => word.length > 1 && isTalk(word));
  return AMBIGUOUS.has(name) || meansOtherwise || (name === 'man' && !rest) ? undefined : text;
}

function orderToRun(
  { text, code: found }: ReadMessage,
  { knows, hasScript }: OrderContext,
): Order | undefined {
  const request = runRequestIn(text, found, knows);
  const opensForm = text.split(' ').length < 3;
  return request && (request.code !== undefined || hasScript || opensForm)
    ? command('run', { code: request.code, root: request.root })
    : undefined;
}

/** These are read by strict rules and never by likeness, as code must run only on a plain order. */
export function readOrder(message: ReadMessage, context: OrderContext): Order | undefined {
  const { whole, text, code } = message;
  if (context.hasScript) return orderToRun(message, context);
  const onlyGreets = text !== whole && !/[\x21-\x7e]/.test(text);
  if (onlyGreets || /^(?:help(?: me)?)?[\s!?.]{0,20}$/i.test(text)) return command('help');
  const hasCommandLine = code !== undefined && /[^\w ]/.test(code);
  const answer = hasCommandLine ? undefined : smallTalk(whole, context.knows);
  if (answer) return { kind: 'small-talk', answer };
  const line = typedLine(text, context.commandNames);
  if (line !== undefined) return { kind: 'line', text: line };
  if (/^explain$/i.test(text)) return command('explain');
  const request = text.includes('`') ? undefined : findRequest(text);
  return orderToRun(message, context) ?? (request && { kind: 'command', ...request });
}
