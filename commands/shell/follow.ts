import type { Reply, UpdateMessage } from '../../src/chat/reply.ts';
import type { View } from '../../src/machines/protocol.ts';
import type { RemoteMachine } from '../../src/machines/remote-machine.ts';

/** The pause between two frames grows, as a screen that nobody touches is less and less likely to be watched. */
const FIRST_PAUSE_MS = 2000;
const LONGEST_PAUSE_MS = 30_000;
const PAUSE_GROWTH = 1.15;
const WATCH_MS = 10_000;

export interface Following {
  machine: RemoteMachine;
  /** What the message shows now. */
  view: View;
  draw(view: View): Promise<Reply>;
  update: UpdateMessage;
  /** For a result that can no longer be put in the message. */
  sendApart(view: View): Promise<void>;
  signal: AbortSignal;
}

export const isMoving = ({ state }: View): boolean => state === 'busy' || state === 'booting';
const wantsInput = ({ waiting, screen }: View): boolean => waiting || screen.fullScreen;
const looksSame = (a: View, b: View): boolean =>
  a.state === b.state && wantsInput(a) === wantsInput(b) && a.screen.text === b.screen.text;

/** Keeps a message in step with the machine, until its prompt is back or `signal` is aborted. */
export async function follow({ machine, view, draw, update, sendApart, signal }: Following): Promise<void> {
  let shown = view;
  let framesAllowed = true;
  let seen = view.version;
  for (
    let pauseMs = FIRST_PAUSE_MS;
    !signal.aborted;
    pauseMs = Math.min(pauseMs * PAUSE_GROWTH, LONGEST_PAUSE_MS)
  ) {
    // The pause ends early when the command does.
    let next = await machine.call('watch', { ms: pauseMs });
    if (isMoving(next) && next.version === seen && looksSame(next, shown) && !signal.aborted)
      next = await machine.call('watch', { version: seen, ms: WATCH_MS });
    if (signal.aborted || next.state === 'closed') return;
    seen = next.version;
    const finished = !isMoving(next);
    const important = finished || (wantsInput(next) && !wantsInput(shown));
    if (!important && (!framesAllowed || looksSame(next, shown))) continue;

    const drawn = await draw(next);
    if (signal.aborted) return;
    const outcome = await update(drawn, important);
    if (finished) return outcome === 'shown' || signal.aborted ? undefined : sendApart(next);
    if (outcome === 'later') seen = -1;
    else shown = next;
    if (outcome === 'never') framesAllowed = false;
  }
}
