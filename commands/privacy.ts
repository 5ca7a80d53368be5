import { actionButton } from '../src/chat/button-id.ts';
import { type CommandContext, choice, optional } from '../src/chat/command.ts';
import { code, item, type Reply, reply, strong, text } from '../src/chat/reply.ts';
import { SAVED_FOR_DAYS } from '../src/store/queries/button-state.ts';
import { defineCommand, type Services } from './define.ts';

const OVERVIEW = reply(
  [
    text(strong('What Shellcoach keeps about you')),
    item([
      'Your id, name, time zone, answers, exams, challenges, flags and points are kept until you erase them.',
    ]),
    item([
      `Text that its buttons need, such as a command that you asked it to explain or run, is kept for ${SAVED_FOR_DAYS} days.`,
    ]),
    text(
      'Each server has its own records, and cannot see those of other servers. Members see only your name, your points and how many daily questions you got right, and you can hide from the leaderboard.',
    ),
  ],
  [actionButton('Export', 'export', ''), actionButton('Erase', 'erase', 'ask')],
);

const CONFIRMATION = reply(
  [
    text(
      strong('Erase all your data in this server?'),
      ' Your streak, review schedule, exams and points go with it. This cannot be undone.',
    ),
  ],
  [actionButton('Keep it', 'erase', 'no'), actionButton('Erase everything', 'erase', 'yes')],
);

async function exported({ privacy, caller }: Services & CommandContext): Promise<Reply> {
  const description = 'All that Shellcoach keeps about you in this server, as JSON.';
  return {
    ...reply([text(description)]),
    attachment: { kind: 'file', description, ...(await privacy.export(caller)) },
  };
}

export default defineCommand({
  name: 'privacy',
  summary: 'See what is stored about you, and export or erase it',
  options: { action: optional(choice('Export or erase your data', ['export', 'erase'])) },
  private: true,
  run({ action }, context) {
    if (action === 'export') return exported(context);
    return action === 'erase' ? CONFIRMATION : OVERVIEW;
  },
  actions: {
    export: { delivery: 'private', run: (_, context) => exported(context) },
    erase: {
      delivery: 'replace',
      async run(wish, { privacy, caller, platform: { historyFile } }) {
        if (wish === 'ask') return CONFIRMATION;
        if (wish !== 'yes') return reply([text('Nothing was erased.')]);
        await privacy.erase(caller);
        return reply([
          text('Your data in this server is erased. Messages already posted in its channels stay.'),
          ...(historyFile
            ? [text('Lines typed at the keyboard stay too, until you delete ', code(historyFile))]
            : []),
        ]);
      },
    },
  },
});
