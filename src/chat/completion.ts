import type { Logger } from '../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../base/timeout.ts';
import type { Suggestion } from './adapter.ts';
import type { Command } from './command.ts';
import type { AutocompleteInput } from './request.ts';

// Suggestions cannot be deferred, and Discord allows three seconds.
const TIMEOUT_MS = 2000;
const LONGEST_VALUE = 100;

/** Suggestions for an option that is being typed. After an error there are none, and the user simply keeps typing. */
export async function suggestionsFor<Services>(
  { name, focused, values }: AutocompleteInput,
  {
    commands,
    services,
    logger,
  }: { commands: readonly Command<Services>[]; services: Services; logger: Logger },
): Promise<Suggestion[]> {
  const complete = commands.find((command) => command.name === name)?.complete;
  if (!complete || Object.values(values).some((value) => value.length > LONGEST_VALUE)) return [];
  const offering = complete(focused, values, services).catch((error: unknown) => {
    logger.error({ err: error, command: name }, 'A completion failed');
    return [];
  });
  const offers = await withTimeout(TIMEOUT_MS, offering);
  return offers === TIMED_OUT ? [] : offers.filter(({ value }) => value.length <= LONGEST_VALUE);
}
