import { homedir } from 'node:os';
import { delimiter, resolve } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../base/errors.ts';
import { defaultDataDir } from '../../base/paths.ts';
import { DEFAULT_LIMITS } from '../../sandbox/limits.ts';
import { isRedisUrl, passwordIn } from '../../sandbox/queue/redis-address.ts';

const matching = (pattern: RegExp, advice: string): z.ZodString => z.string().regex(pattern, advice);

const address = (pattern: RegExp, advice: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .refine((value) => pattern.test(value) && URL.canParse(value), advice)
    .optional();

function count(least: number, most: number, fallback: number): z.ZodType<number> {
  const inRange = (value: string): boolean => /^\d+$/.test(value) && +value >= least && +value <= most;
  return z
    .string()
    .refine(inRange, `must be a whole number from ${least} to ${most}`)
    .transform(Number)
    .default(fallback);
}

function oneOf<const Values extends [string, ...string[]]>(...values: Values): z.ZodType<Values[number]> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, `must be one of ${values.join(', ')}`));
}

const folder = (path: string): string => resolve(path.replace(/^~(?=\/|$)/, homedir()));

const folders = z
  .string()
  .transform((list) => list.split(delimiter).filter(Boolean).map(folder))
  .default([]);

const slackName = (fallback: string): z.ZodType<string> =>
  matching(/^\/?[a-z0-9_-]{1,31}$/, 'must be a slash command in lower case, such as /linux')
    .transform((name) => name.replace('/', ''))
    .default(fallback);

// A port alone is one on loopback.
const listenAddress = z
  .string()
  .toLowerCase()
  .transform((value, context) => {
    if (value === 'off') return value;
    const [, name, ipv6, port] = /^(?:([\w.-]+):|\[([\da-f:.]+)\]:)?(\d+)$/.exec(value) ?? [];
    if (Number(port) <= 65_535) return { host: name ?? ipv6 ?? '127.0.0.1', port: Number(port) };
    context.addIssue('must be an address and a port, such as 127.0.0.1:9464, or off');
    return z.NEVER;
  });

const TOKEN = '[\\w.+/=-]+$';

const variables = z.object({
  DISCORD_TOKEN: matching(
    new RegExp(`^${TOKEN}`),
    "must be the token from the app's Bot page, with no spaces or quotes",
  ).optional(),
  DISCORD_ALLOWED_SERVERS: matching(
    /^\d{17,20}(?:[\s,]+\d{17,20})*,?$/,
    'must be server ids separated by commas. In Discord, turn on Developer Mode, right-click the server, and choose Copy Server ID',
  )
    .transform((list): string[] => list.match(/\d+/g) ?? [])
    .default([]),
  DISCORD_API_URL: address(/^https?:\/\/.+\/api$/, 'must be an http(s) address that ends in /api'),
  SLACK_BOT_TOKEN: matching(
    new RegExp(`^xoxb-${TOKEN}`),
    'must be the Bot User OAuth Token, which starts with xoxb-',
  ).optional(),
  SLACK_APP_TOKEN: matching(
    new RegExp(`^xapp-${TOKEN}`),
    'must be an app-level token, which starts with xapp-',
  ).optional(),
  SLACK_API_URL: address(/^https?:\/\/.+\/api\/$/, 'must be an http(s) address that ends in /api/'),
  SLACK_COMMAND: slackName('linux'),
  SLACK_EXPLAIN_COMMAND: slackName('explain'),
  SLACK_RUN_COMMAND: slackName('run'),
  REDIS_URL: z
    .string()
    .refine(
      isRedisUrl,
      'must start with redis://, rediss:// or unix:///. Only a database number may follow the port, and in a password, % / ? and # are written %25 %2F %3F and %23',
    )
    .optional(),
  REDIS_CA_FILE: z.string().transform(folder).optional(),
  DOCKER_HOST: address(/^(?:(?:tcp|https?):\/\/.|unix:\/\/\/.)/, 'must start with unix:/// or tcp://'),
  SHELLCOACH_DATA_DIR: z.string().transform(folder).optional(),
  SHELLCOACH_MANUAL_DIRS: folders,
  SHELLCOACH_CONTENT_DIRS: folders,
  MONITOR_ADDRESS: listenAddress.optional(),
  LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent').optional(),
  SANDBOX_ROOT: oneOf('auto', 'on', 'off').default('auto'),
  SANDBOX_RUNTIME: matching(/^[\w.-]+$/, 'must be the name of a Docker runtime, such as runsc').optional(),
  SANDBOX_TIMEOUT_SECONDS: count(1, 120, DEFAULT_LIMITS.timeoutSeconds),
  SANDBOX_MEMORY_MB: count(64, 8192, DEFAULT_LIMITS.memoryMb),
  SANDBOX_PROCESSES: count(16, 4096, DEFAULT_LIMITS.processes),
  SANDBOX_DISK_MB: count(1, 1024, DEFAULT_LIMITS.diskMb),
  SANDBOX_OUTPUT_KB: count(1, 1024, DEFAULT_LIMITS.outputKb),
  SANDBOX_POOL_SIZE: count(0, 256, 32),
  SANDBOX_ROOT_POOL_SIZE: count(0, 64, 3),
  SANDBOX_CONCURRENCY: count(1, 128, 4),
  SANDBOX_QUEUE_SIZE: count(1, 1000, 100),
  SANDBOX_WAIT_SECONDS: count(1, 600, 30),
  SANDBOX_USER_RUNS_PER_MINUTE: count(1, 100_000, 20),
  SANDBOX_SERVER_RUNS_PER_MINUTE: count(1, 100_000, 200),
  MACHINES: oneOf('on', 'off').default('on'),
  MACHINE_PLACES: count(1, 500, 10),
  MACHINE_POOL_SIZE: count(0, 64, 2),
  MACHINE_IDLE_MINUTES: count(1, 720, 30),
  MACHINE_AGE_MINUTES: count(1, 720, 180),
});

export const VARIABLE_NAMES = Object.keys(variables.shape);

export type Config = z.output<typeof variables> & { SHELLCOACH_DATA_DIR: string };

export const TOKEN_NAMES = ['DISCORD_TOKEN', 'SLACK_APP_TOKEN', 'SLACK_BOT_TOKEN'] as const;
export type TokenName = (typeof TOKEN_NAMES)[number];

/** What is wrong with the configuration, and the fix. It never quotes a value. */
export interface ConfigError {
  /** The variable, if the fault is with one. */
  name?: string;
  message: string;
}

/** Checks every variable at once. An empty one counts as unset, and so does a faulty one. */
export function readConfig(env: NodeJS.ProcessEnv): { config: Config; faults: ConfigError[] } {
  const set = Object.fromEntries(VARIABLE_NAMES.map((name) => [name, env[name]?.trim() || undefined]));
  const parsed = variables.safeParse(set);
  const faults = (parsed.error?.issues ?? []).map(({ path, message }) => ({
    name: String(path[0]),
    message: `${String(path[0])} ${message}.`,
  }));
  if (!set.SLACK_BOT_TOKEN !== !set.SLACK_APP_TOKEN) {
    const name = set.SLACK_BOT_TOKEN ? 'SLACK_APP_TOKEN' : 'SLACK_BOT_TOKEN';
    const message = `${name} is not set, and Slack needs both its tokens. \`shellcoach setup\` asks for it.`;
    faults.push({ name, message });
  }
  for (const { name } of faults) delete set[name];
  const sound = parsed.data ?? variables.parse(set);
  const dataDir = sound.SHELLCOACH_DATA_DIR ?? defaultDataDir(env);
  return { config: { ...sound, SHELLCOACH_DATA_DIR: dataDir }, faults };
}

export function throwOnConfigErrors(faults: ConfigError[]): void {
  if (faults.length > 0) throw new UserError(faults.map(({ message }) => message).join('\n'));
}

export function parseConfig(env: NodeJS.ProcessEnv): Config {
  const { config, faults } = readConfig(env);
  throwOnConfigErrors(faults);
  return config;
}

export function hasChatToken(config: Config): boolean {
  return TOKEN_NAMES.some((name) => config[name]);
}

/** What must never be logged. */
export function secretsOf({ DISCORD_TOKEN, SLACK_BOT_TOKEN, SLACK_APP_TOKEN, REDIS_URL }: Config): string[] {
  const passwords = REDIS_URL ? [new URL(REDIS_URL).password, passwordIn(REDIS_URL)] : [];
  // A value too short to be a real secret would blank out ordinary words.
  return [DISCORD_TOKEN, SLACK_BOT_TOKEN, SLACK_APP_TOKEN, ...new Set(passwords)].filter(
    (secret): secret is string => secret !== undefined && secret.length >= 8,
  );
}
