import { onTestFinished } from 'vitest';
import { commands } from '../../commands/index.ts';
import { reader } from '../../commands/message-reader.ts';
import { renderReply } from '../../src/adapters/terminal/render.ts';
import { createLogger } from '../../src/base/logger.ts';
import { createRouter } from '../../src/chat/router.ts';
import { loadBank } from '../../src/drills/bank/bank.ts';
import { createQuiz } from '../../src/drills/quiz.ts';
import { openReference } from '../../src/search/reference.ts';
import { createRunChannels } from '../../src/store/queries/run-channels.ts';
import { openStore } from '../../src/store/store.ts';
import { manuals } from '../real-manuals.ts';
import { scratchFolder } from '../scratch-folder.ts';

const CALLER = {
  platform: 'terminal',
  serverId: 's',
  channelId: 'c',
  userId: 'u',
  isAdmin: async () => false,
};
const PLATFORM = { name: 'terminal', fits: () => true, spell: (name) => `/${name}` };

export const logger = createLogger('error', []);
export const reference = openReference(process.env.SHELLCOACH_DATA_DIR, Date.now, logger);
const bank = loadBank({ folders: [], cacheDir: process.env.SHELLCOACH_DATA_DIR });

export const labelsOf = ({ buttons }) => buttons.map(({ label }) => label);

/** The commands over the real cards, manuals and questions. */
export function referenceRig(more = {}, platform = PLATFORM) {
  const store = openStore(scratchFolder());
  onTestFinished(() => store.destroy());
  const quiz = createQuiz({ bank, store, clock: Date.now, random: Math.random });
  const services = {
    ...reference,
    quiz,
    runChannels: createRunChannels(store),
    manuals: () => manuals,
    ...more,
  };
  const handle = createRouter({ commands, reader, services, store, clock: Date.now, logger }, platform);

  async function send(input) {
    const answers = [];
    await handle(
      { caller: CALLER, input },
      {
        defer: async () => {},
        send: async (reply, delivery) =>
          void answers.push({ ...reply, delivery, text: renderReply({ ...reply, buttons: [] }, false) }),
      },
    );
    return answers[0];
  }
  return {
    handle,
    send,
    store,
    bank,
    type: (text) => send({ kind: 'line', text }),
    press: ({ buttons }, label) =>
      send({ kind: 'button', id: buttons.find((button) => button.label === label).id }),
  };
}
