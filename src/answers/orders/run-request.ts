import { cleanPaste } from '../../chat/paste/clean-paste.ts';
import { isUnfinished } from '../../explain/syntax/unfinished.ts';
import { CODE, type Span, splitSpans, typedAtPrompts } from '../message/backticks.ts';
import { isCommandLine, type KnowsCommand, withFunctionsOf } from '../message/classify-text.ts';
import { commandsWithin } from '../message/within-line.ts';
import { orderIn, type RunOrder } from './run-order.ts';

export interface RunRequest extends RunOrder {
  /** Absent from "run this", said of an attached script. */
  code?: string;
}

/** It would print any words that follow, so nothing tells where it ends. */
const ENDS_IN_ECHO = /(?:^|[\n;|&] ?)(?:echo|printf) (?:[^\n;|&]* )?[a-z]+$/i;
const ENDS_IN_TALK = /\s(?:asap|cheers|quickly|twice)$/i;
// Past this, telling prose from code is too slow, and a script needs a fence.
const MOST_LINES = 100;

/** What a span says to run. Undefined if that is in doubt. */
function codeOfSpan({ code, language }: Span, knows: KnowsCommand): string | undefined {
  if (language === 'other') return undefined;
  const typed = typedAtPrompts(code);
  if (typed === undefined) return code;
  const kept = new Set(typed.split('\n'));
  const losesCommand = code.split('\n').some((line) => !kept.has(line) && isCommandLine(line, knows));
  return losesCommand || isUnfinished(cleanPaste(typed).text) ? undefined : typed;
}

/** Every span is run, in its order, or none is. */
function markedRequest(spans: Span[], prose: string, knows: KnowsCommand): RunRequest | undefined {
  const order = orderIn(prose, { marked: true, knows });
  if (!order) return undefined;
  const pieces = spans.map((span) => codeOfSpan(span, knows));
  return pieces.includes(undefined) ? undefined : { ...order, code: pieces.join('\n') };
}

/** The lines at which a shell would show its first prompt, each with those that continue it. */
function statementsOf(lines: string[]): string[] {
  const statements: string[] = [];
  for (const line of lines) {
    const last = statements.at(-1);
    const continues = last !== undefined && (last.endsWith('\\') || isUnfinished(last));
    statements.push(continues ? `${statements.pop()}\n${line}` : line.trim());
  }
  return statements.filter((statement) => /^[^#]/.test(statement));
}

function isWhollyCommand(statement: string, knows: KnowsCommand): boolean {
  if (statement.includes('\n')) return isCommandLine(statement, knows) && !isUnfinished(statement);
  return commandsWithin(statement, knows).some(({ from, to }) => to - from === statement.length);
}

function isFreeOfProse(code: string, knowsCommand: KnowsCommand): boolean {
  const { text } = cleanPaste(code);
  const lines = text.split('\n');
  if (ENDS_IN_TALK.test(text) || lines.length > MOST_LINES) return false;
  const knows = withFunctionsOf(text, knowsCommand);
  return lines.length === 1 || statementsOf(lines).every((statement) => isWhollyCommand(statement, knows));
}

/** The code must be one unbroken stretch of the message, so that all the rest of it is held to be the order. */
function unmarkedRequest(text: string, code: string, knows: KnowsCommand): RunRequest | undefined {
  const from = text.lastIndexOf(code);
  if (from < 0) return undefined;
  const [head, tail] = [text.slice(0, from), text.slice(from + code.length)];
  const mayBeCutShort = /^[^\n]/.test(tail) && !/^\?$|^\s+(?:<-|- )/.test(tail) && ENDS_IN_ECHO.test(code);
  if (mayBeCutShort || (head + tail).includes(CODE)) return undefined;
  const order = orderIn(`${head} ${CODE} ${tail}`, { marked: false, knows });
  return order && isFreeOfProse(code, knows) ? { ...order, code } : undefined;
}

/** What a message orders to be run, given the code `found` in it. Undefined if the order or the code is in doubt. */
export function runRequestIn(
  text: string,
  found: string | undefined,
  knows: KnowsCommand,
): RunRequest | undefined {
  const { spans, prose } = splitSpans(text);
  const backticksAreShell = found?.includes('`') && !spans.some(({ code }) => code.includes('`'));
  if (spans.length > 0 && !backticksAreShell) return markedRequest(spans, prose, knows);
  if (found !== undefined) return unmarkedRequest(text, found, knows);
  return text.includes(CODE) ? undefined : orderIn(text, { marked: false, knows });
}
