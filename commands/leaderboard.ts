import { count } from '../src/base/wording.ts';
import { actionButton } from '../src/chat/button-id.ts';
import type { CommandContext } from '../src/chat/command.ts';
import { type Block, note, type Reply, reply, strong, text } from '../src/chat/reply.ts';
import type { Table } from '../src/drills/progress/leaderboard.ts';
import { defineCommand, type Services } from './define.ts';
import { joinParagraphs } from './replies/question.ts';

const RULES =
  'A question earns 1 to 3 points the first time you get it right. After that, only harder questions earn a point, and only when they are due for review. A challenge earns more points, the first time you solve it. Weeks begin on Monday, UTC.';

function tableBlocks(title: string, { top, own }: Table, callerId: string): Block[] {
  const rows = top.map(({ userId, name, points, rank }) =>
    text(`#${rank} `, userId === callerId ? strong(name) : name, `: ${count(points, 'point')}`),
  );
  const below = own && !top.some(({ userId }) => userId === callerId);
  if (below) rows.push(text(`#${own.rank} `, strong('You'), `: ${count(own.points, 'point')}`));
  return joinParagraphs([
    text(strong(title)),
    ...(rows.length > 0 ? rows : [text('Nobody has scored yet.')]),
  ]);
}

async function standings({ leaderboard, caller }: Services & CommandContext): Promise<Reply> {
  const { week, allTime, listed } = await leaderboard.standings(caller);
  return reply(
    [
      ...tableBlocks('This week', week, caller.userId),
      ...tableBlocks('All time', allTime, caller.userId),
      ...(listed ? [] : [text('You are hidden: nobody else sees you here or in a weekly recap.')]),
      note(RULES),
    ],
    [
      actionButton('Practise', 'quiz', ''),
      listed ? actionButton('Hide me', 'listed', 'no') : actionButton('Show me', 'listed', 'yes'),
    ],
  );
}

export default defineCommand({
  name: 'leaderboard',
  summary: "This server's ranking, for the week and for all time",
  options: {},
  private: true,
  needsServer: true,
  run: (_, context) => standings(context),
  actions: {
    listed: {
      delivery: 'replace',
      async run(wish, context) {
        await context.leaderboard.setListed(context.caller, wish === 'yes');
        return standings(context);
      },
    },
  },
});
