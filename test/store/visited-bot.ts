import { renderReply } from '../../src/adapters/terminal/render.ts';
import { createLogger } from '../../src/base/logger.ts';
import { packagePath } from '../../src/base/paths.ts';
import { parseConfig } from '../../src/cli/config/config.ts';
import { sandboxSettings } from '../../src/cli/config/settings.ts';
import { startBot } from '../../src/cli/wiring/bot.ts';
import { BankReader } from '../../src/drills/bank/bank.ts';

export const ANN = { platform: 'discord', serverId: 's1', channelId: 'c1', userId: 'ann', userName: 'Ann' };
export const ZOE = { ...ANN, userId: 'zoe', userName: 'Zoë 🐧' };

const UNLIMITED = { count: 100, ms: 0 };
const textOf = (reply) => renderReply({ ...reply, buttons: [] }, false);

function fixtureBank() {
  const reader = new BankReader();
  const { faults } = reader.read([packagePath('test/store/fixtures/deck.yaml')]);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return reader.bank;
}

/** The whole bot on a bank that never changes, with users who speak to its router. The caller stops it. */
export async function visitedBot(dataDir: string, { clock = Date.now, env = {}, activity = undefined } = {}) {
  const config = parseConfig({ ...process.env, SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT: 'off', ...env });
  const posts = [];
  const log = [];
  let handle: (request, responder) => Promise<void>;
  const adapter = {
    name: 'discord',
    online: true,
    shared: true,
    showsImages: false,
    longestField: 4000,
    pace: { posts: UNLIMITED, edits: UNLIMITED, channelGapMs: 0, repeatWindowMs: 0 },
    fits: (reply) => textOf(reply).length <= 2000,
    spell: (command) => `/${command}`,
    start: async (handler) => {
      handle = handler;
    },
    stop: async () => {},
    post: async (_, reply) => ({
      status: 'sent',
      messageId: `m${posts.push({ ...reply, text: textOf(reply) })}`,
    }),
    edit: async (_, messageId) => ({ status: 'sent', messageId }),
  };
  const bot = startBot({
    adapters: [adapter],
    bank: fixtureBank(),
    dataDir,
    indexDir: config.SHELLCOACH_DATA_DIR,
    sandbox: sandboxSettings(config, 'operator'),
    logger: createLogger('debug', [], { write: (line) => void log.push(line) }),
    clock,
    activity,
  });
  await Promise.all(bot.connected);

  async function send(input, who = ANN) {
    const answers = [];
    await handle(
      { caller: { isAdmin: async () => true, ...who }, input },
      {
        defer: async () => {},
        send: async (reply) => void answers.push({ ...reply, text: textOf(reply) }),
        openForm: async (form) => void answers.push({ ...form, text: form.title }),
        remove: async () => void answers.push({ text: '(removed)' }),
      },
    );
    return answers[0];
  }

  function buttonOf(message, label: string) {
    const button = message.buttons.find((each) => each.label.startsWith(label));
    if (!button) throw new Error(`No button ${label} under: ${message.text}`);
    return button;
  }
  const choiceOf = (message, choice: string) =>
    buttonOf(message, new RegExp(`([A-F])\\) \`?${choice}`).exec(message.text)?.[1] ?? choice);
  const click = ({ id }, who = ANN) => send({ kind: 'button', id }, who);
  const type = (text: string, who = ANN) => send({ kind: 'line', text }, who);

  return {
    ...bot,
    posts,
    log: () => log.join(''),
    buttonOf,
    choiceOf,
    click,
    type,
    submit: ({ id }, values, who = ANN) => send({ kind: 'form', id, values }, who),
    /** Asks for a question and answers it. Gives the verdict, or else what came in the question's place. */
    async practise(who = ANN, choice = 'yes1') {
      const question = await type('quiz', who);
      return question.buttons.length > 0 ? click(choiceOf(question, choice), who) : question;
    },
  };
}
