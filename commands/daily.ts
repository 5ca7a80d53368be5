import { actionButton } from '../src/chat/button-id.ts';
import { channel, optional, word } from '../src/chat/command.ts';
import { type Block, channelName, type Reply, reply, text } from '../src/chat/reply.ts';
import type { Caller } from '../src/chat/request.ts';
import type { ScheduleStatus } from '../src/drills/daily.ts';
import { describeInstant } from '../src/drills/local-time.ts';
import type { Asking } from '../src/drills/quiz.ts';
import type { Channel } from '../src/store/schedules.ts';
import { defineCommand } from './define.ts';
import { answerReply, questionReply } from './replies/question.ts';

const forAdmins = { adminOnly: true, private: true };
const where = { channel: optional(channel('The channel; this one if left out')) };

const channelOf = ({ platform, serverId, channelId }: Caller, chosen?: string): Channel => ({
  platform,
  serverId,
  channelId: chosen ?? channelId,
});

function statusLine({ channelId, time, zone, pausedBecause, next }: ScheduleStatus): Block {
  const state = pausedBecause ? `Paused: ${pausedBecause}` : `Next: ${describeInstant(next.at, zone)}.`;
  return text(channelName(channelId), ` gets a question each day at ${time} (${zone}). ${state}`);
}

export function dailyPost(asking: Asking): Reply {
  return questionReply(asking, 'Daily question', 'daily-answer');
}

export default [
  defineCommand({
    name: 'daily set',
    summary: 'Post a question in a channel each day',
    options: {
      time: word('The time of day, such as 09:00'),
      zone: word('The time zone, such as Europe/Berlin or UTC'),
      ...where,
    },
    ...forAdmins,
    run: async ({ time, zone, channel }, { daily, caller }) =>
      reply([statusLine(await daily.set(channelOf(caller, channel), time, zone))]),
    actions: {
      'daily-answer': {
        delivery: 'private',
        run: (argument, context) => answerReply(argument, context, actionButton('Practise more', 'quiz', '')),
      },
    },
  }),
  defineCommand({
    name: 'daily status',
    summary: 'Show the daily schedules',
    options: {},
    ...forAdmins,
    async run(_, { daily, caller, platform }) {
      const lines = (await daily.status(caller)).map(statusLine);
      const none = `There is no daily question here. Start one with ${platform.spell('daily set')} 09:00 UTC`;
      return reply(lines.length > 0 ? lines : [text(none)]);
    },
  }),
  defineCommand({
    name: 'daily now',
    summary: "Post today's question at once",
    options: where,
    ...forAdmins,
    async run({ channel }, { daily, caller }) {
      const outcome = await daily.postNow(channelOf(caller, channel));
      if (outcome.status === 'sent') return reply([text("Today's question is posted.")]);
      const lead = outcome.status === 'unknown' ? 'It may not have been posted' : 'It was not posted';
      return reply([text(`${lead}. ${outcome.reason}`)]);
    },
  }),
  defineCommand({
    name: 'daily pause',
    summary: 'Stop the daily question',
    options: where,
    ...forAdmins,
    async run({ channel }, { daily, caller, platform }) {
      await daily.pause(channelOf(caller, channel));
      return reply([text(`Paused. ${platform.spell('daily resume')} starts it again.`)]);
    },
  }),
  defineCommand({
    name: 'daily resume',
    summary: 'Start a paused daily question again',
    options: where,
    ...forAdmins,
    run: async ({ channel }, { daily, caller }) =>
      reply([statusLine(await daily.resume(channelOf(caller, channel)))]),
  }),
];
