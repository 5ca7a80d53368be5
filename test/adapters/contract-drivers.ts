import { PassThrough, Writable } from 'node:stream';
import { commands } from '../../commands/index.ts';
import { DiscordAdapter } from '../../src/adapters/discord/adapter.ts';
import { slackManifest } from '../../src/adapters/slack/manifest.ts';
import { TerminalAdapter } from '../../src/adapters/terminal/adapter.ts';
import type { Adapter } from '../../src/chat/adapter.ts';
import { FakeDiscord } from '../fakes/discord/fake-discord.ts';
import { type Exchange, type Shown, until, type Who } from '../fakes/fake-service.ts';
import { FakeSlack } from '../fakes/slack/fake-slack.ts';
import { NAMES, slackAdapter } from './rig.ts';

/** A user of one platform. Each action resolves with its answer. */
export interface Driver {
  adapter: Adapter;
  messages: Shown[];
  /** The terminal has none. */
  fake?: FakeDiscord | FakeSlack;
  /** `values` are in the order in which they are typed. */
  command(name: string, values?: Record<string, string>, who?: Who): Promise<Exchange>;
  /** A mention, or in the terminal a plain line. */
  say(text: string, who?: Who): Promise<Exchange>;
  press(message: Shown, label: string, who?: Who): Promise<Exchange>;
  /** Presses a button that opens a form of one line, and fills that in. */
  answer(message: Shown, label: string, line: string): Promise<Exchange>;
  /** Sends a command that opens a form, and fills that in. */
  fillIn(name: string, values: Record<string, string>): Promise<Exchange>;
  /** Throws if the bot has broken a rule of the platform. */
  close(): Promise<void>;
}

const typed = (adapter: Adapter, name: string, values = {}) =>
  [adapter.spell(name), ...Object.values(values)].join(' ');

function fakeDriver(fake: FakeDiscord | FakeSlack, adapter: Adapter, send): Driver {
  return {
    adapter,
    fake,
    messages: fake.messages,
    command: (name, values, who) => fake.answer(send(name, values, who)),
    say: (text, who) => fake.answer(fake.mention(text, who)),
    press: (message, label, who) => fake.answer(fake.press(message, label, who)),
    async answer(message, label, line) {
      const { form } = await fake.answer(fake.press(message, label));
      return fake.answer(fake.submit(form, { [form.fields[0]]: line }));
    },
    async fillIn(name, values) {
      const { form } = await fake.answer(send(name));
      return fake.answer(fake.submit(form, values));
    },
    close: () => fake.close(),
  };
}

export async function discordDriver(logger, allowedServers?: string[]): Promise<Driver> {
  const fake = await new FakeDiscord().listen();
  const adapter = new DiscordAdapter(
    { token: fake.token, apiUrl: fake.apiUrl, allowedServers },
    commands,
    logger,
  );
  return fakeDriver(fake, adapter, (name, values, who) => fake.command(name, values, who));
}

export async function slackDriver(logger): Promise<Driver> {
  const fake = await new FakeSlack(slackManifest(commands, NAMES)).listen();
  const adapter = slackAdapter(fake, commands, logger);
  return fakeDriver(fake, adapter, (name, values, who) => fake.type(typed(adapter, name, values), who));
}

export async function terminalDriver(): Promise<Driver> {
  const messages: Shown[] = [];
  const input = new PassThrough();
  const output = new Writable({
    write(chunk, _, done) {
      const written = String(chunk);
      // A reply ends in a blank line, and a form's prompt does not.
      if (written.endsWith('\n\n')) {
        const [, text, choices = ''] = /^(.*?)(?:\n(\[1\] [^\n]*))?\n\n$/s.exec(written);
        const buttons = [...choices.matchAll(/\[(\d+)\] (.+?)(?= {2}|$)/g)].map(([, id, label]) => ({
          id,
          label,
        }));
        messages.push({ id: '', channelId: 'terminal', visibility: 'public', text, listings: [], buttons });
      }
      done();
    },
  });
  const adapter = new TerminalAdapter({ input, output }, commands);
  const enter = async (...lines: string[]): Promise<Exchange> => {
    const next = messages.length;
    input.write(`${lines.join('\n')}\n`);
    return { deferred: false, message: await until('an answer', () => messages[next]) };
  };
  return {
    adapter,
    messages,
    command: (name, values) => enter(typed(adapter, name, values)),
    say: (text) => enter(text),
    press: (message, label) => enter(message.buttons.find((button) => button.label === label).id),
    answer: (_, label, line) => enter(label, line),
    fillIn: (name, values) =>
      enter(adapter.spell(name), ...Object.values(values).flatMap((value) => [value, '.'])),
    close: async () => void input.end(),
  };
}
