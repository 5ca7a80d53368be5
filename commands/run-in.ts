import { UserError } from '../src/base/errors.ts';
import { type CommandContext, channel, optional } from '../src/chat/command.ts';
import { note, type Reply, reply, text } from '../src/chat/reply.ts';
import type { AllowedChannels } from '../src/store/queries/run-channels.ts';
import { defineCommand, type Services } from './define.ts';
import { describeAllowedChannels } from './run-policy.ts';

type Context = Services & CommandContext;

const MOST_CHANNELS = 50;
const forAdmins = { adminOnly: true, private: true };
const where = { channel: optional(channel('The channel. The default is this channel')) };

function status(places: AllowedChannels, context: Context): Reply {
  const family = context.platform.spell('run-in');
  return reply([
    text(...describeAllowedChannels(places, context)),
    note(
      `This also applies to ${context.platform.spell('shell')}, threads, Run buttons and "Run this". It does not apply to challenges, because they are private. To change it, use ${family} add, remove, everywhere or nowhere.`,
    ),
  ]);
}

async function change(context: Context, how: (now: AllowedChannels) => AllowedChannels): Promise<Reply> {
  return status(await context.runChannels.change(context.caller, how), context);
}

const chosen = (given: string | undefined, { caller }: CommandContext): string =>
  given ?? caller.parentChannelId ?? caller.channelId;

export default [
  defineCommand({
    name: 'run-in status',
    summary: 'Show where code may be run',
    options: {},
    isDefault: true,
    ...forAdmins,
    run: async (_, context) => status(await context.runChannels.of(context.caller), context),
  }),
  defineCommand({
    name: 'run-in add',
    summary: 'Add a channel to the list of the only channels where code may be run',
    options: where,
    ...forAdmins,
    run: ({ channel }, context) =>
      change(context, (now) => {
        const places = [...new Set([...(now === 'everywhere' ? [] : now), chosen(channel, context)])];
        if (places.length > MOST_CHANNELS)
          throw new UserError(`The list is full. It holds ${MOST_CHANNELS} channels.`);
        return places;
      }),
  }),
  defineCommand({
    name: 'run-in remove',
    summary: 'Take a channel off the list of channels where code may be run',
    options: where,
    ...forAdmins,
    run: ({ channel }, context) =>
      change(context, (now) => {
        const id = chosen(channel, context);
        if (now !== 'everywhere' && now.includes(id)) return now.filter((each) => each !== id);
        const add = context.platform.spell('run-in add');
        throw new UserError(
          `That channel is not on the list. To limit running code, name its channels with ${add}.`,
        );
      }),
  }),
  defineCommand({
    name: 'run-in everywhere',
    summary: 'Allow running code in every channel',
    options: {},
    ...forAdmins,
    run: (_, context) => change(context, () => 'everywhere'),
  }),
  defineCommand({
    name: 'run-in nowhere',
    summary: 'Turn running code off in this server',
    options: {},
    ...forAdmins,
    run: (_, context) => change(context, () => []),
  }),
];
