import { UserError } from '../src/base/errors.ts';
import { actionButton } from '../src/chat/button-id.ts';
import {
  type Action,
  type CommandContext,
  channel,
  flag,
  integer,
  optional,
  role,
  word,
} from '../src/chat/command.ts';
import { type Button, channelName, quote, type Reply, reply, strong, text } from '../src/chat/reply.ts';
import type { Caller } from '../src/chat/request.ts';
import { MOST_QUESTIONS, type ScheduleStatus, type Settings } from '../src/drills/daily/daily.ts';
import type { Channel } from '../src/store/queries/schedules.ts';
import { defineCommand, type Services } from './define.ts';
import { scheduleBlocks } from './replies/schedule.ts';

type Context = Services & CommandContext;
type Step = (where: Channel, context: Context) => Promise<Reply>;

const forAdmins = { adminOnly: true, private: true };
const time = word('The time of day, such as 09:00');
const zone = word('The time zone, such as Europe/Berlin or UTC');
const where = { channel: optional(channel('The channel. The default is this channel')) };
const details = {
  ...where,
  days: optional(word('The days, such as mon-fri or tue,sat. The default is every day')),
  topics: optional(word('The topics, such as 101 or 103.2,permissions. The default is all topics')),
  questions: optional(integer('How many questions to post each day. The default is 1', 1, MOST_QUESTIONS)),
  role: optional(role('A role or user group to ping')),
  challenge: optional(flag('Add a hands-on challenge')),
  silent: optional(flag('Stop pinging the role')),
};

const channelOf = ({ platform, serverId, channelId }: Caller, chosen?: string): Channel => ({
  platform,
  serverId,
  channelId: chosen ?? channelId,
});

function controls({ channelId, paused }: ScheduleStatus): Button[] {
  return [
    actionButton('Post now', 'daily-now', channelId),
    paused
      ? actionButton('Resume', 'daily-resume', channelId)
      : actionButton('Pause', 'daily-pause', channelId),
  ];
}

const show = (status: ScheduleStatus, { platform }: Context): Reply =>
  reply(scheduleBlocks(status, platform), controls(status));

/** Leads with anything that will stop the post or its ping, so that the administrator does not find out tomorrow. */
async function checkAndShow(status: ScheduleStatus, context: Context): Promise<Reply> {
  const { channelId, roleId } = status;
  const problems = (await context.platform.postingProblems?.(channelId, roleId ?? undefined)) ?? [];
  const shown = show(status, context);
  if (problems.length === 0) return shown;
  return reply(
    [
      text(strong('The schedule is saved, but it needs your attention.')),
      ...problems.map((problem) => quote(problem)),
      ...shown.blocks,
    ],
    [{ ...actionButton('Check again', 'daily-check', channelId), primary: true }, ...shown.buttons],
  );
}

async function set(
  { channel, role, silent, ...settings }: Settings & { channel?: string; role?: string; silent?: boolean },
  context: Context,
): Promise<Reply> {
  const { daily, caller } = context;
  // On Discord, the role that shares the server's id is @everyone.
  if (role === caller.serverId)
    throw new UserError('Shellcoach does not ping everyone. Make a role that people can join.');
  return checkAndShow(
    await daily.set(channelOf(caller, channel), { ...settings, roleId: silent ? null : role }),
    context,
  );
}

const pause: Step = async (where, context) => show(await context.daily.pause(where), context);
const resume: Step = async (where, context) => checkAndShow(await context.daily.resume(where), context);

const postNow: Step = async (where, { daily }) => {
  const outcome = await daily.postNow(where);
  if (outcome.status === 'sent') return reply([text("Today's question is posted.")]);
  const lead = outcome.status === 'unknown' ? 'It may not have been posted' : 'It was not posted';
  const sequel = { retry: ' It will be tried again.', refused: ' The schedule is paused.', unknown: '' };
  return reply([text(`${lead}. ${outcome.reason}${sequel[outcome.status]}`)]);
};

const remove: Step = async (where, { daily }) => {
  await daily.remove(where);
  return reply([text(channelName(where.channelId), ' no longer gets a daily question.')]);
};

/** A subcommand that acts on one channel, and the button that does the same. */
function onChannel(verb: string, summary: string, step: Step): ReturnType<typeof defineCommand> {
  const action: Action<Services> = {
    delivery: 'private',
    adminOnly: true,
    run: (channelId, context) => step(channelOf(context.caller, channelId), context),
  };
  return defineCommand({
    name: `daily ${verb}`,
    summary,
    options: where,
    ...forAdmins,
    run: ({ channel }, context) => step(channelOf(context.caller, channel), context),
    actions: { [`daily-${verb}`]: action },
  });
}

export default [
  defineCommand({
    name: 'daily set',
    summary: 'Post practice questions in a channel each day',
    options: { time, zone, ...details },
    ...forAdmins,
    run: set,
    actions: {
      'daily-check': {
        delivery: 'replace',
        adminOnly: true,
        run: (channel, context) => set({ channel }, context),
      },
    },
  }),
  defineCommand({
    name: 'daily change',
    summary: 'Change some settings by name, such as days:mon-fri',
    options: { time: optional(time), zone: optional(zone), ...details },
    ...forAdmins,
    run: set,
  }),
  defineCommand({
    name: 'daily status',
    summary: 'Show the daily schedules',
    options: {},
    isDefault: true,
    ...forAdmins,
    async run(_, { daily, caller, platform }) {
      const all = await daily.status(caller);
      const here = all.find(({ channelId }) => channelId === caller.channelId);
      // A deleted channel cannot be picked from a list, so it needs a button.
      const broken = all.find(({ fault }) => fault !== null);
      const none = `There is no daily question here. Start one with ${platform.spell('daily set')} 09:00 UTC`;
      return reply(
        all.length > 0 ? all.flatMap((status) => scheduleBlocks(status, platform)) : [text(none)],
        [
          ...(here ? controls(here) : []),
          ...(broken
            ? [actionButton('Remove the first failed schedule', 'daily-remove', broken.channelId)]
            : []),
        ],
      );
    },
  }),
  onChannel('now', "Post today's drill at once", postNow),
  onChannel('pause', 'Stop the daily drill for a while', pause),
  onChannel('resume', 'Start a paused daily drill again', resume),
  onChannel('remove', 'Stop the daily drill and forget its settings', remove),
];
