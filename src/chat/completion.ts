import { LATE, within } from '../base/deadline.ts';
import type { Logger } from '../base/logger.ts';
import type { Offer } from './adapter.ts';
import type { Command } from './command.ts';
import type { Completing } from './request.ts';

// Offers cannot be deferred, and Discord allows three seconds.
const PATIENCE_MS = 2000;
const LONGEST_VALUE = 100;

/** What to offer for an option that is being typed. Trouble means no offers, as the user can type on. */
export async function offersFor<Services>(
  { name, focused, values }: Completing,
  {
    commands,
    services,
    logger,
  }: { commands: readonly Command<Services>[]; services: Services; logger: Logger },
): Promise<Offer[]> {
  const complete = commands.find((command) => command.name === name)?.complete;
  if (!complete || Object.values(values).some((value) => value.length > LONGEST_VALUE)) return [];
  const offering = complete(focused, values, services).catch((error: unknown) => {
    logger.error({ err: error, command: name }, 'A completion failed');
    return [];
  });
  const offers = await within(PATIENCE_MS, offering);
  return offers === LATE ? [] : offers.filter(({ value }) => value.length <= LONGEST_VALUE);
}
