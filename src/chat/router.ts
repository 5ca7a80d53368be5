import type { Clock } from '../base/clock.ts';
import { DiskFullError, UserError } from '../base/errors.ts';
import type { Logger } from '../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../base/timeout.ts';
import type { Store } from '../store/store.ts';
import type { Delivery, Handler, Platform, Responder } from './adapter.ts';
import { createButtonState } from './button-state.ts';
import type { Command } from './command.ts';
import { suggestionsFor } from './completion.ts';
import type { MessageReader } from './message-reader.ts';
import { pageOf, paginate } from './pages.ts';
import { Refusal } from './refusal.ts';
import { type Inline, type Reply, reply, text } from './reply.ts';
import type { Input, PlatformName } from './request.ts';
import { taskFor } from './tasks/dispatch.ts';
import { withDeleteButton } from './tasks/ownership.ts';
import type { Outcome, RequestContext, Task } from './tasks/task.ts';

// Both platforms allow three seconds, and the network takes its share of them.
const DEFER_AFTER_MS = 1000;
const FAULT =
  'Something went wrong inside Shellcoach. Please try again. The person who runs the bot can find the cause in its log.';

/** How one request went. `refused` means the user's mistake, and `failed` an error in the bot. */
export interface RequestReport {
  platform: PlatformName;
  /** A command's or an action's name, never a user's text. */
  command: string;
  result: 'answered' | 'refused' | 'failed' | 'undelivered';
  seconds: number;
}

export interface RouterDependencies<Services> {
  commands: readonly Command<Services>[];
  reader: MessageReader<Services>;
  services: Services;
  store: Store;
  clock: Clock;
  logger: Logger;
  onAnswered?(answered: RequestReport): void;
}

interface Answer extends Pick<RequestReport, 'command' | 'result'> {
  outcome: Outcome;
  delivery: Delivery;
}

function firstPage<Services>(
  whole: Reply,
  { platform, caller, buttonState }: RequestContext<Services>,
): Reply {
  if (platform.fits(whole)) return whole;
  const pages = paginate(whole, (page) => platform.fits(page));
  const key = buttonState.add({ kind: 'pages', userId: caller.userId, pages, buttons: whole.buttons });
  return { ...whole, ...pageOf(pages, whole.buttons, 0, key) };
}

/** Makes a reply fit its platform and its audience, and saves what its buttons need. */
async function readyReply<Services>(
  whole: Reply,
  delivery: Delivery,
  input: Input,
  context: RequestContext<Services>,
): Promise<Reply> {
  const seen = context.platform.shared && delivery === 'public';
  const fitted = firstPage(seen ? withDeleteButton(whole, input, context) : whole, context);
  await context.buttonState.flush();
  return fitted;
}

function wordsOf(error: unknown): Inline[] {
  if (error instanceof Refusal) return error.inlines;
  return [error instanceof UserError || error instanceof DiskFullError ? error.message : FAULT];
}

/** Does the work, deferring if it is slow. Undefined for a message that has been answered before. */
async function answerTo<Services>(
  input: Input,
  context: RequestContext<Services>,
  responder: Responder,
  logger: Logger,
): Promise<Answer | undefined> {
  const { platform, buttonState } = context;
  let task: Task | undefined;
  let deferred = false;

  const ready = async (outcome: Outcome, delivery: Delivery): Promise<Outcome> => {
    if (outcome.kind === 'reply') return readyReply(outcome, delivery, input, context);
    await buttonState.flush();
    return outcome;
  };

  try {
    if (input.kind === 'message' && input.id && !(await buttonState.isFirstDelivery(input.id)))
      return undefined;
    task = await taskFor(input, context);
    const { name: command, delivery } = task;
    const work = task.perform().then((outcome) => ready(outcome, delivery));
    deferred = (await withTimeout(DEFER_AFTER_MS, work)) === TIMED_OUT;
    // Awaited together, so that neither rejection goes unhandled, and the answer is never sent before the deferral.
    const [deferral] = await Promise.allSettled([deferred && responder.defer(delivery), work]);
    if (deferral.status === 'rejected') logger.warn({ err: deferral.reason }, 'A deferral was not delivered');
    const outcome = await work;
    if (deferred && outcome.kind === 'form')
      throw new UserError('The form took too long to open. Try again.');
    return { outcome, delivery, command, result: 'answered' };
  } catch (error) {
    const command = task?.name ?? 'unknown';
    const refused = error instanceof UserError;
    if (!refused) logger.error({ err: error, platform: platform.name, command }, 'A command failed');
    const mentioned = input.kind === 'message' && !input.direct;
    // An error never takes the place of the message that was pressed.
    const delivery = mentioned || (deferred && task?.delivery === 'public') ? 'public' : 'private';
    const said = reply(
      [text(...wordsOf(error))],
      [...(error instanceof Refusal ? error.buttons : []), ...(task?.rescue?.() ?? [])],
    );
    // Even if the store has failed, the error message must still be sent.
    const outcome = await ready(said, delivery).catch(() => reply(said.blocks));
    return { outcome, delivery, command, result: refused ? 'refused' : 'failed' };
  }
}

async function deliver({ outcome, delivery }: Answer, responder: Responder): Promise<void> {
  if (outcome.kind === 'reply') return responder.send(outcome, delivery);
  return outcome.kind === 'form' ? responder.openForm(outcome) : responder.remove?.();
}

/** The handler for one platform: every request gets exactly one answer, in time and within its limits. */
export function createRouter<Services>(parts: RouterDependencies<Services>, platform: Platform): Handler {
  const { commands, reader, services, store, clock, logger } = parts;
  const undelivered = (err: unknown): 'undelivered' => {
    logger.warn({ err, platform: platform.name }, 'An answer was not delivered');
    return 'undelivered';
  };

  return async ({ caller, input }, responder) => {
    if (input.kind === 'completion') {
      await responder.offer?.(await suggestionsFor(input, parts)).catch(undelivered);
      return;
    }
    const started = performance.now();
    const context = {
      commands,
      reader,
      services,
      platform,
      caller,
      buttonState: createButtonState(store, clock, caller),
    };
    const answer = await answerTo(input, context, responder, logger);
    if (!answer) return;
    const result = await deliver(answer, responder).then(() => answer.result, undelivered);
    const seconds = Math.round(performance.now() - started) / 1000;
    const answered = { platform: platform.name, command: answer.command, result, seconds };
    logger.debug(answered, 'Answered');
    parts.onAnswered?.(answered);

    const { outcome, delivery } = answer;
    if (outcome.kind !== 'reply' || result === 'undelivered') return;
    outcome.live?.((next, important) =>
      readyReply(next, delivery, input, context)
        .then((fitted) => responder.update?.(fitted, delivery, important) ?? 'never')
        .catch((err: unknown) => {
          logger.debug({ err, platform: platform.name }, 'A message could not be updated');
          return 'never';
        }),
    );
  };
}
