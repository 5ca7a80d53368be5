import type { DiscordSettings } from '../../adapters/discord/api.ts';
import type { SlackNames } from '../../adapters/slack/names.ts';
import { watchEventLoopLoad } from '../../base/event-loop-load.ts';
import type { BankSources } from '../../drills/bank/bank.ts';
import { commandNames } from '../../explain/syntax/command-names.ts';
import type { MachineWorkerSettings } from '../../machines/machine-worker.ts';
import type { MachinesSettings } from '../../machines/machines.ts';
import type { MonitorAddress } from '../../monitor/endpoint.ts';
import type { RedisAddress } from '../../sandbox/queue/redis-address.ts';
import type { SandboxSettings } from '../../sandbox/sandbox.ts';
import type { WorkerSettings } from '../../sandbox/worker/worker.ts';
import type { Config } from './config.ts';

/** Who the sandbox is for: strangers in a chat, the operator at a terminal or in a batch, or one snippet. */
export type Audience = 'public' | 'operator' | 'once';

export function redisAddress({ REDIS_URL, REDIS_CA_FILE }: Config): RedisAddress | undefined {
  return REDIS_URL ? { url: REDIS_URL, caFile: REDIS_CA_FILE } : undefined;
}

export function workerSettings(config: Config, audience: Audience): WorkerSettings {
  const most = { public: Number.POSITIVE_INFINITY, operator: config.SANDBOX_CONCURRENCY, once: 0 }[audience];
  return {
    dockerHost: config.DOCKER_HOST,
    runtime: config.SANDBOX_RUNTIME,
    root: config.SANDBOX_ROOT,
    concurrency: config.SANDBOX_CONCURRENCY,
    poolSizes: {
      user: Math.min(most, config.SANDBOX_POOL_SIZE),
      root: Math.min(most, config.SANDBOX_ROOT_POOL_SIZE),
    },
    limits: {
      timeoutSeconds: config.SANDBOX_TIMEOUT_SECONDS,
      memoryMb: config.SANDBOX_MEMORY_MB,
      processes: config.SANDBOX_PROCESSES,
      diskMb: config.SANDBOX_DISK_MB,
      outputKb: config.SANDBOX_OUTPUT_KB,
    },
  };
}

export function sandboxSettings(config: Config, audience: Audience, withWorker = true): SandboxSettings {
  const rateLimits = {
    userRunsPerMinute: config.SANDBOX_USER_RUNS_PER_MINUTE,
    serverRunsPerMinute: config.SANDBOX_SERVER_RUNS_PER_MINUTE,
    serverInFlight: Math.ceil(config.SANDBOX_QUEUE_SIZE / 2),
    isOverloaded: withWorker ? watchEventLoopLoad() : undefined,
  };
  return {
    redis: redisAddress(config),
    dockerHost: config.DOCKER_HOST,
    queueSize: config.SANDBOX_QUEUE_SIZE,
    waitSeconds: config.SANDBOX_WAIT_SECONDS,
    worker: withWorker ? workerSettings(config, audience) : undefined,
    rateLimits: audience === 'public' ? rateLimits : undefined,
    commandNames,
  };
}

export function machineWorkerSettings(config: Config, audience: Audience): MachineWorkerSettings {
  return {
    dockerHost: config.DOCKER_HOST,
    runtime: config.SANDBOX_RUNTIME,
    places: config.MACHINE_PLACES,
    poolSize: audience === 'public' ? config.MACHINE_POOL_SIZE : 0,
    idleMs: config.MACHINE_IDLE_MINUTES * 60_000,
    ageMs: config.MACHINE_AGE_MINUTES * 60_000,
  };
}

export function machinesSettings(config: Config, audience: Audience, withWorker = true): MachinesSettings {
  return {
    enabled: config.MACHINES === 'on',
    worker: withWorker ? machineWorkerSettings(config, audience) : undefined,
    exclusive: withWorker && audience !== 'public',
  };
}

const MONITOR_PORTS = { serve: 9464, worker: 9465 };

export function monitorAddress(config: Config, role: keyof typeof MONITOR_PORTS): MonitorAddress | undefined {
  const address = config.MONITOR_ADDRESS;
  if (address === undefined) return { host: '127.0.0.1', port: MONITOR_PORTS[role], chosen: false };
  return address === 'off' ? undefined : { ...address, chosen: true };
}

export function indexSettings(config: Config): { dataDir: string; manualDirs: string[] } {
  return { dataDir: config.SHELLCOACH_DATA_DIR, manualDirs: config.SHELLCOACH_MANUAL_DIRS };
}

export function bankSources(config: Config): BankSources {
  return { folders: config.SHELLCOACH_CONTENT_DIRS, cacheDir: config.SHELLCOACH_DATA_DIR };
}

export function discordSettings(config: Config, token: string): DiscordSettings {
  return { token, apiUrl: config.DISCORD_API_URL, allowedServers: config.DISCORD_ALLOWED_SERVERS };
}

export function slackNames(config: Config): SlackNames {
  return {
    umbrella: config.SLACK_COMMAND,
    direct: { explain: config.SLACK_EXPLAIN_COMMAND, run: config.SLACK_RUN_COMMAND },
  };
}
