import { onTestFinished } from 'vitest';
import { DiscordAdapter } from '../../src/adapters/discord/adapter.ts';
import { SlackAdapter } from '../../src/adapters/slack/adapter.ts';
import { slackManifest } from '../../src/adapters/slack/manifest.ts';
import { createLogger } from '../../src/base/logger.ts';
import type { Handler } from '../../src/chat/adapter.ts';
import type { CommandSpec } from '../../src/chat/command-spec.ts';
import { type Form, reply, text } from '../../src/chat/reply.ts';
import type { Request } from '../../src/chat/request.ts';
import { FakeDiscord } from '../fakes/discord/fake-discord.ts';
import { FakeSlack } from '../fakes/slack/fake-slack.ts';

export const NAMES = { umbrella: 'linux', direct: { explain: 'explain', run: 'run' } };

const option = (type, required: boolean) => ({ type, description: `A ${type}`, required });
export const SPECS: CommandSpec[] = [
  { name: 'explain', summary: 'Explain it', options: { command: option('shell', true) } },
  { name: 'run', summary: 'Run it', options: { code: option('shell', false), root: option('flag', false) } },
  {
    name: 'daily set',
    summary: 'Set it',
    options: { time: option('word', true), channel: option('channel', false) },
    adminOnly: true,
  },
  { name: 'daily pause', summary: 'Pause it', options: {}, adminOnly: true },
];

export const HELLO = reply([text('hello')], [{ id: 'again', label: 'Again' }]);
export const FORM: Form = {
  kind: 'form',
  id: 'the-form',
  title: 'Run a script',
  fields: [
    { name: 'code', label: 'Script', required: true },
    { name: 'input', label: 'Input', required: false },
  ],
};

/** An adapter on its fake, with a handler that the test scripts. All is closed when the test ends. */
function rig<Fake, Made>(fake: Fake, make: (logger) => Made) {
  const logs: string[] = [];
  // No secrets are named, so the log shows what the adapter itself lets through.
  const adapter = make(createLogger('trace', [], { write: (line) => logs.push(line) }));
  const requests: Request[] = [];
  const failures: unknown[] = [];
  let script: Handler = (_, responder) => responder.send(HELLO, 'public');
  onTestFinished(async () => {
    await adapter.stop();
    await fake.close();
  });
  return {
    fake,
    adapter,
    requests,
    failures,
    log: () => logs.join(''),
    answerWith(next: Handler) {
      script = next;
    },
    start: () =>
      adapter.start(async (request, responder) => {
        requests.push(request);
        await script(request, responder).catch((error) => failures.push(error));
      }),
  };
}

export async function discordRig(allowedServers?: string[]) {
  const fake = await new FakeDiscord().listen();
  return rig(
    fake,
    (logger) => new DiscordAdapter({ token: fake.token, apiUrl: fake.apiUrl, allowedServers }, SPECS, logger),
  );
}

export async function slackRig(names = NAMES) {
  const fake = await new FakeSlack(slackManifest(SPECS, NAMES)).listen();
  return rig(fake, (logger) => slackAdapter(fake, SPECS, logger, names));
}

export function slackAdapter(fake: FakeSlack, commands, logger, names = NAMES): SlackAdapter {
  const { botToken, appToken } = fake.api;
  return new SlackAdapter({ botToken, appToken, apiUrl: fake.apiUrl, names }, commands, logger);
}

export async function started<Rig extends { start(): Promise<void> }>(made: Promise<Rig>): Promise<Rig> {
  const ready = await made;
  await ready.start();
  return ready;
}
