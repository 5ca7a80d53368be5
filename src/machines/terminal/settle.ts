import type { Console } from './console.ts';
import type { Screen } from './emulator.ts';
import type { Foreground } from './foreground.ts';

/** How long the screen must stand still. It doubles each time that a silent program turns out to be at work. */
const QUIET_MS = 250;
const LONGEST_QUIET_MS = 2000;
/** Most commands are over by then, so they cost the guest no probe. */
const COMMAND_QUIET_MS = 700;
/** A key may have no visible effect at all. */
const NO_ECHO_MS = 1500;
/** How a line ends that asks something. */
const QUESTION = /[:?>$#\])]$/;
/** These leave no doubt, so they need no probe. */
const SURE_QUESTION = /pass(?:word|phrase).{0,80}:$|[[(]y(?:es)?\/no?\b.{0,20}$/i;
/** A probe takes the guest's one processor from the command, so the pause after it is this many times its length. */
const PAUSE_PER_PROBE = 4;

/**
 * What was typed. `command`: a line for the shell. `line`: a line or a control key for a program. `key`: a key
 * that only edits or moves. `nothing`: the caller just looks on.
 */
export type Typed = 'command' | 'line' | 'key' | 'nothing';

export interface Settling {
  terminal: Console;
  probe(): Promise<Foreground>;
  typed: Typed;
  ms: number;
}

export const isAtRest = ({ state }: Console): boolean => state !== 'busy' && state !== 'booting';

const lineAtCursor = ({ text, cursor }: Screen): string =>
  cursor.column > 0 ? (text.split('\n')[cursor.row] ?? '') : '';
const asksSurely = (screen: Screen): boolean =>
  !screen.fullScreen && SURE_QUESTION.test(lineAtCursor(screen));

async function wantsInput({ terminal, probe, typed }: Settling): Promise<boolean> {
  const screen = terminal.screen();
  const { fullScreen, text, cursor } = screen;
  if (terminal.state === 'booting') return typed === 'key';
  if (fullScreen && text === '') return false;
  if (fullScreen && (typed === 'key' || typed === 'nothing')) return true;
  if (typed === 'nothing' && cursor.column === 0) return false;
  if (asksSurely(screen)) return true;
  const asks = fullScreen || QUESTION.test(lineAtCursor(screen));
  const foreground = await probe();
  return foreground === 'reading' || (foreground !== 'working' && (asks || typed === 'key'));
}

/**
 * Waits until the prompt is back, or the screen has settled in a program that wants input, or `ms` have passed.
 * True if it is such a program.
 */
export async function settle(settling: Settling): Promise<boolean> {
  const { terminal, typed, ms } = settling;
  const deadline = performance.now() + ms;
  const left = (): number => deadline - performance.now();
  let quietMs = typed === 'command' ? COMMAND_QUIET_MS : QUIET_MS;
  // Until something is echoed, the screen still shows the question that has just been answered.
  const mayBeSilent = typed === 'key' || !asksSurely(terminal.screen());
  if (typed === 'key' || typed === 'line')
    await terminal.nextChange(mayBeSilent ? Math.min(NO_ECHO_MS, left()) : left());

  while (left() > 0) {
    const atRest = isAtRest(terminal);
    // After other input, more may follow a prompt: a key's echo, or a line that was typed ahead.
    if (atRest && (typed === 'command' || typed === 'nothing' || terminal.state === 'closed')) break;
    const pauseMs = atRest || asksSurely(terminal.screen()) ? QUIET_MS : quietMs;
    if ((await terminal.nextChange(Math.min(pauseMs, left()))) || !terminal.upToDate) continue;
    if (atRest || left() <= 0) break;
    const askedAt = performance.now();
    const changed = terminal.nextChange(left()).then(() => undefined);
    const wanted = await Promise.race([wantsInput(settling), changed]);
    if (wanted) return true;
    if (wanted === undefined) continue;
    quietMs = Math.max(
      Math.min(2 * quietMs, LONGEST_QUIET_MS),
      PAUSE_PER_PROBE * (performance.now() - askedAt),
    );
  }
  return !isAtRest(terminal) && terminal.screen().fullScreen;
}
