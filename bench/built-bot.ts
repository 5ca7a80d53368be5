import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commands } from '../commands/index.ts';
import { slackManifest } from '../src/adapters/slack/manifest.ts';
import { packagePath } from '../src/base/paths.ts';
import { createCliContext } from '../src/cli/config/cli-context.ts';
import { VARIABLE_NAMES } from '../src/cli/config/config.ts';
import { slackNames } from '../src/cli/config/settings.ts';
import { indexPath } from '../src/manuals/index-file.ts';

// By path, as the fakes belong to the tests, which have no types to check.
const { FakeDiscord } = await import(packagePath('test/fakes/discord/fake-discord.ts'));
const { FakeSlack } = await import(packagePath('test/fakes/slack/fake-slack.ts'));
const { until } = await import(packagePath('test/fakes/fake-service.ts'));

export const { config, logger } = createCliContext('error');
export const executable = packagePath(
  JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).bin.shellcoach,
);
const dataDir = mkdtempSync(join(tmpdir(), 'shellcoach-bench-'));
symlinkSync(indexPath(config.SHELLCOACH_DATA_DIR), indexPath(dataDir));

export interface Launched {
  child: ChildProcessWithoutNullStreams;
  /** Since the launch, on the clock and on the processor. */
  spent(): { ms: number; cpuMs: number };
  megabytes(): number;
  stop(): Promise<unknown>;
}

export interface Shown {
  text: string;
  buttons: { label: string }[];
}

/** Something that a user did. */
export interface Exchange {
  message?: Shown;
  form?: object;
  /** The time to the platform's first answer, as the Discord fake and the Slack fake each name it. */
  firstAnswerMs?: number;
  ackMs?: number;
  /** Set, it keeps the fake from throwing at a late answer, which is then counted instead. */
  excused?: boolean;
}

export interface Chat {
  connected(): Promise<unknown>;
  /** `user` tells learners apart. */
  command(name: string, values?: Record<string, string>, user?: number): Exchange;
  press(message: Shown, label: string, user: number): Exchange;
  answer(exchange: Exchange): Promise<{ message: Shown }>;
}

export type Serving = Launched & { chats: Record<string, Chat> };

const running = new Set<Launched>();

/** Node with these arguments, on a store of its own beside the real index. Linux only. */
export function launch(args: string[], env: Record<string, string> = {}): Launched {
  const inherited = Object.entries(process.env).filter(([name]) => !VARIABLE_NAMES.includes(name));
  const own = { DOCKER_HOST: config.DOCKER_HOST, SHELLCOACH_DATA_DIR: dataDir, MONITOR_ADDRESS: '0' };
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    cwd: dataDir,
    env: { ...Object.fromEntries(inherited), ...own, LOG_LEVEL: 'warn', ...env },
  });
  child.stderr.pipe(process.stderr, { end: false });
  const closed = once(child, 'close');
  const proc = (file: string): string => readFileSync(`/proc/${child.pid}/${file}`, 'utf8');
  const launched: Launched = {
    child,
    spent() {
      const [user, system] = proc('stat').replace(/.*\) /s, '').split(' ').slice(11, 13);
      return { ms: performance.now() - start, cpuMs: 10 * (Number(user) + Number(system)) };
    },
    megabytes: () => Math.round((Number(/VmRSS:\s*(\d+)/.exec(proc('status'))?.[1]) * 1024) / 1e6),
    stop: () => Promise.all([running.delete(launched), child.kill(), closed]),
  };
  running.add(launched);
  return launched;
}

/** The built executable's `serve`, on both fakes. */
export async function serve(flags: string[] = [], env: Record<string, string> = {}): Promise<Serving> {
  const discord = await new FakeDiscord().listen();
  const slack = await new FakeSlack(slackManifest(commands, slackNames(config))).listen();
  const bot = launch([executable, 'serve', ...flags], {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    SLACK_BOT_TOKEN: slack.api.botToken,
    SLACK_APP_TOKEN: slack.api.appToken,
    SLACK_API_URL: slack.apiUrl,
    SLACK_COMMAND: config.SLACK_COMMAND,
    ...env,
  });
  const onDiscord = (user: number): object => ({ userId: `7${String(user).padStart(17, '0')}` });
  const onSlack = (user: number): object => ({ userId: `U${user}L` });
  const chats: Record<string, Chat> = {
    Discord: {
      connected: () => until('Discord', () => discord.connected && discord.commands.length > 0),
      command: (name, values = {}, user = 0) => discord.command(name, values, onDiscord(user)),
      press: (message, label, user) => discord.press(message, label, onDiscord(user)),
      answer: (exchange) => discord.answer(exchange),
    },
    Slack: {
      connected: () => until('Slack', () => slack.connected),
      command: (name, values = {}, user = 0) =>
        slack.type([`/${config.SLACK_COMMAND}`, name, ...Object.values(values)].join(' '), onSlack(user)),
      press: (message, label, user) => slack.press(message, label, onSlack(user)),
      answer: (exchange) => slack.answer(exchange),
    },
  };
  return { ...bot, chats, stop: () => bot.stop().then(() => Promise.all([discord.close(), slack.close()])) };
}

export async function cleanUp(): Promise<void> {
  await Promise.all([...running].map(({ stop }) => stop()));
  rmSync(dataDir, { recursive: true });
}
