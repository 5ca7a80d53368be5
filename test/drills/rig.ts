import { onTestFinished } from 'vitest';
import { commands } from '../../commands/index.ts';
import { renderReply } from '../../src/adapters/terminal/render.ts';
import { createLogger } from '../../src/base/logger.ts';
import { createRouter } from '../../src/chat/router.ts';
import { drillServices } from '../../src/cli/wiring/drill-services.ts';
import { openStore } from '../../src/store/store.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { seededRandom } from './generated-bank.ts';

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
export const ANN = { platform: 'discord', serverId: 's1', channelId: 'c1', userId: 'ann', userName: 'Ann' };
export const BOB = { ...ANN, userId: 'bob', userName: 'Bob' };
export const ANN_ELSEWHERE = { ...ANN, serverId: 's2', channelId: 'c2' };

const UNLIMITED = { count: 100, ms: 0 };
const shown = (reply) => ({ ...reply, text: renderReply({ ...reply, buttons: [] }, false) });

/** Keeps what is posted. `outcomes` are what its next posts come to, in place of success. */
function recorder(clock, repeatWindowMs: number) {
  const posts = [];
  const outcomes = [];
  return {
    name: 'discord',
    showsImages: false,
    pace: { posts: UNLIMITED, edits: UNLIMITED, channelGapMs: 0, repeatWindowMs },
    fits: () => true,
    spell: (command) => `/${command}`,
    posts,
    outcomes,
    async post(channelId, reply, key) {
      const failure = outcomes.shift();
      if (failure) return { reason: `It was ${failure}.`, status: failure };
      const post = { ...shown(reply), channelId, key, at: new Date(clock()).toISOString() };
      return { status: 'sent', messageId: String(posts.push(post) - 1) };
    },
    async edit(_, messageId, reply) {
      posts[messageId].edited = shown(reply);
      return { status: 'sent', messageId };
    },
  };
}

/** The drills on a real store, with a clock that the test sets. The first Monday of 2027 is 4 January. */
export function drillRig(firstBank, { start = '2027-01-04T08:00Z', repeatWindowMs = 0 } = {}) {
  const dataDir = scratchFolder();
  const logger = createLogger('error', []);
  const random = seededRandom();
  const clock = () => rig.now;
  const platform = recorder(clock, repeatWindowMs);
  let handle: ReturnType<typeof createRouter>;

  function open(bank) {
    const store = openStore(dataDir);
    const services = drillServices({ bank, store, clock, random }, [platform], logger);
    handle = createRouter({ commands, services, store, clock, logger }, platform);
    return { ...services, store, bank };
  }

  async function send(input, who) {
    const answers = [];
    await handle(
      { caller: { isAdmin: async () => who.admin ?? true, ...who }, input },
      {
        defer: async () => {},
        send: async (reply, delivery) => void answers.push({ ...shown(reply), delivery }),
        openForm: async (form) => void answers.push(form),
      },
    );
    return answers[0];
  }

  const rig = {
    ...open(firstBank),
    now: Date.parse(start),
    dataDir,
    platform,
    posts: platform.posts,
    async restart(bank = rig.bank) {
      await rig.store.destroy();
      Object.assign(rig, open(bank));
    },
    async tickAt(time: string | number) {
      rig.now = new Date(time).getTime();
      await rig.daily.tick(platform.name);
    },
    rows: (table) => rig.store.selectFrom(table).selectAll().execute(),
    type: (text: string, who = ANN) => send({ kind: 'line', text }, who),
    submit: (form, values, who = ANN) => send({ kind: 'form', id: form.id, values }, who),
    press(message, label: string, who = ANN) {
      const button = message.buttons.find((each) => each.label === label);
      if (!button) throw new Error(`No button ${label} under: ${message.text}`);
      return send({ kind: 'button', id: button.id }, who);
    },
    /** Presses the letter that stands before this choice. */
    choose: (message, choice: string, who = ANN) => rig.press(message, letterOf(message, choice), who),
    /** One practice question, answered. Gives its id. */
    async practise(right: boolean, who = ANN, topic = undefined) {
      const { asking } = await rig.quiz.ask(who, topic);
      await rig.quiz.answer(who, asking.id, { positions: [asking.choices.indexOf(right ? 'yes1' : 'no1')] });
      return asking.question.id;
    },
  };
  onTestFinished(() => rig.store.destroy());
  return rig;
}

export const letterOf = ({ text }, choice: string) => new RegExp(`([A-F])\\) \`?${choice}`).exec(text)?.[1];
export const questionIn = ({ text }) => /What about (\S+)\?/.exec(text)?.[1];
export const labelsOf = ({ buttons }) => buttons.map(({ label }) => label);
