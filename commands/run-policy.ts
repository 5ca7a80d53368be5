import type { CommandContext } from '../src/chat/command.ts';
import { Refusal } from '../src/chat/refusal.ts';
import { channelName, type Inline } from '../src/chat/reply.ts';
import type { AllowedChannels } from '../src/store/queries/run-channels.ts';
import type { Services } from './define.ts';

export function describeAllowedChannels(
  places: AllowedChannels,
  { platform }: CommandContext,
  command = 'run',
): Inline[] {
  const run = platform.spell(command);
  if (places === 'everywhere') return [`${run} works in every channel.`];
  if (places.length === 0) return [`${run} is turned off in this server.`];
  return [`${run} works only in `, ...places.flatMap((id, at) => [at ? ', ' : '', channelName(id)]), '.'];
}

/** Refuses a caller who may not run code where they are, and says where they may. */
export async function checkRunAllowed(context: Services & CommandContext, command = 'run'): Promise<void> {
  const { caller, runChannels } = context;
  const places = await runChannels.of(caller);
  if (places === 'everywhere') return;
  if (places.some((id) => id === caller.channelId || id === caller.parentChannelId)) return;
  throw new Refusal(describeAllowedChannels(places, context, command));
}
