// Usage: npx tsx bench/run.ts [latency | throughput | class | memory | overload [SNIPPET]]
// Needs the docker command and a machine that is otherwise quiet. SANDBOX_ variables apply.
// `memory` needs root, and an engine on this machine.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createLogger } from '../src/base/logger.ts';
import { sum } from '../src/base/sum.ts';
import { parseConfig } from '../src/cli/config/config.ts';
import { sandboxSettings, workerSettings } from '../src/cli/config/settings.ts';
import { connectEngine } from '../src/sandbox/engine/connect.ts';
import { WORKER_LABEL } from '../src/sandbox/profiles.ts';
import { Sandbox } from '../src/sandbox/sandbox.ts';
import { dockerArguments } from './docker-run.ts';
import { elapsed, percentile } from './statistics.ts';

const SNIPPET = 'seq 1000 | sort -r | head -1; ls /sys/class/net';
const SAMPLES = 31;
const SUSTAINED_RUNS = 100;
const CLASS_SIZE = 30;
const CLASS_ROUNDS = 5;
const FLOOD = { perSecond: 40, seconds: 30, servers: 40 };

const config = parseConfig(process.env);
const { concurrency, poolSizes } = workerSettings(config, 'public');
const sandbox = new Sandbox(sandboxSettings(config, 'public'), Date.now, createLogger('warn', []));
const engine = await connectEngine(config.DOCKER_HOST);

function check(output: string): void {
  if (!output.startsWith('999\n')) throw new Error(`The snippet did not run: ${output}`);
}

const command = (file: string, args: string[]) => async (): Promise<void> =>
  check((await promisify(execFile)(file, args)).stdout);
// On a socket, Bash can take itself for a remote shell and read ~/.bashrc, which would raise the floor.
const bash = command('bash', ['--norc', '-c', SNIPPET]);
const dockerRun = command('docker', await dockerArguments(config, SNIPPET));
const shellcoach = async (): Promise<void> => {
  const { output, error } = await sandbox.run({ code: SNIPPET });
  check(error ?? output);
};

/** Waits for a full pool, and for the used containers to be removed. */
async function settle(): Promise<void> {
  const { worker } = await sandbox.start();
  for (let tries = 0; worker?.status().pool.user !== poolSizes.user; tries += 1) {
    if (tries > 3600) throw new Error('The pool did not fill');
    await sleep(50);
  }
  const filters = { label: [`${WORKER_LABEL}=${worker?.id}`, 'shellcoach.profile=user'] };
  while ((await engine.listContainers({ all: true, filters })).length > poolSizes.user) await sleep(100);
  await sleep(300);
}

async function latency(): Promise<void> {
  const ways = [bash, shellcoach, dockerRun].map((way) => ({ way, times: [] as number[] }));
  for (let sample = 0; sample < SAMPLES; sample += 1) {
    for (const { way, times } of ways) {
      await settle();
      times.push(await elapsed(way));
    }
  }
  const [floor = 0, ours = 0, docker = 0] = ways.map(({ times }) => percentile(times, 0.5));
  console.log(`Warm pool, medians of ${SAMPLES}, taken in turn:`);
  console.log(
    `  bash -c ${floor.toFixed(1)} ms; Shellcoach ${ours.toFixed(1)} ms; docker run --rm ${docker.toFixed(0)} ms`,
  );
  console.log(
    `  ${(ours - floor).toFixed(1)} ms over bash -c; ${(docker / ours).toFixed(1)} times faster than docker run --rm`,
  );
}

async function runsPerSecond(way: () => Promise<void>): Promise<number> {
  const many = (count: number): Promise<unknown> => {
    const turns = Array(count).keys();
    const oneByOne = async (): Promise<void> => {
      for (const _ of turns) await way();
    };
    return Promise.all(Array.from({ length: concurrency }, oneByOne));
  };
  await settle();
  // Uses up the pool before the clock starts.
  await many(poolSizes.user + 4 * concurrency);
  return (1000 * SUSTAINED_RUNS) / (await elapsed(() => many(SUSTAINED_RUNS)));
}

async function throughput(): Promise<void> {
  const ours = await runsPerSecond(shellcoach);
  const docker = await runsPerSecond(dockerRun);
  console.log(`Pool drained, ${SUSTAINED_RUNS} runs, ${concurrency} at a time:`);
  console.log(
    `  Shellcoach ${ours.toFixed(1)} a second; docker run --rm ${docker.toFixed(1)}; ${(ours / docker).toFixed(2)} times`,
  );
}

/** The rounds alternate, so that other load on the machine falls on both alike. */
async function wholeClass(): Promise<void> {
  const ways = [shellcoach, dockerRun].map((way) => ({ way, times: [] as number[] }));
  for (let round = 0; round < CLASS_ROUNDS; round += 1) {
    for (const { way, times } of ways) {
      await settle();
      times.push(...(await Promise.all(Array.from({ length: CLASS_SIZE }, () => elapsed(way)))));
    }
  }
  console.log(
    `A class of ${CLASS_SIZE} at once, ${CLASS_ROUNDS} times in turn, with a pool of ${poolSizes.user}:`,
  );
  for (const [name, share] of Object.entries({ p50: 0.5, p95: 0.95 })) {
    const [ours = 0, docker = 0] = ways.map(({ times }) => percentile(times, share));
    console.log(
      `  ${name}: Shellcoach ${ours.toFixed(0)} ms; docker run --rm ${docker.toFixed(0)} ms; ${(docker / ours).toFixed(1)} times faster`,
    );
  }
}

/** What the waiting containers cost: each one's control group, and the engine's shim process outside it. */
async function poolMemory(): Promise<void> {
  await settle();
  const filters = {
    label: [`${WORKER_LABEL}=${(await sandbox.start()).worker?.id}`, 'shellcoach.profile=user'],
  };
  const inProc = (pid: number, file: string, field: string): number =>
    Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readFileSync(`/proc/${pid}/${file}`, 'utf8'))?.[1]);
  const sizes = await Promise.all(
    (await engine.listContainers({ filters })).map(async ({ Id }) => {
      const container = engine.getContainer(Id);
      const shim = inProc((await container.inspect()).State.Pid, 'status', 'PPid');
      const { usage } = (await container.stats({ stream: false })).memory_stats;
      return { inside: usage / 2 ** 20, shim: inProc(shim, 'smaps_rollup', 'Pss') / 1024 };
    }),
  );
  const [inside, shims] = [sum(sizes, (size) => size.inside), sum(sizes, (size) => size.shim)];
  console.log(
    `${sizes.length} waiting containers: ${inside.toFixed(0)} MB inside them, and ${shims.toFixed(0)} MB in their shims`,
  );
}

async function overload(code: string): Promise<void> {
  await settle();
  const loop = monitorEventLoopDelay();
  loop.enable();
  const outcomes = new Map<string, number[]>();
  const ask = async (n: number): Promise<void> => {
    await sleep((1000 * n) / FLOOD.perSecond);
    const requester = { platform: 'bench', serverId: `${n % FLOOD.servers}`, userId: `${n}` };
    let outcome = '';
    const ms = await elapsed(async () => {
      const { error, ended } = await sandbox.run({ code }, requester);
      outcome = error ?? ended;
    });
    outcomes.set(outcome, [...(outcomes.get(outcome) ?? []), ms]);
  };
  await Promise.all(Array.from({ length: FLOOD.perSecond * FLOOD.seconds }, (_, n) => ask(n)));
  console.log(`${FLOOD.perSecond} requests a second for ${FLOOD.seconds} s, each from another user:`);
  for (const [outcome, times] of outcomes) {
    const [p50, p99, most] = [0.5, 0.99, 1].map((share) => percentile(times, share).toFixed(0));
    console.log(`  ${times.length} times, p50 ${p50} ms, p99 ${p99} ms, slowest ${most} ms: ${outcome}`);
  }
  const [p99, most] = [loop.percentile(99), loop.max].map((ns) => (ns / 1e6).toFixed(0));
  console.log(`  Between 10 ms ticks of the event loop: p99 ${p99} ms, slowest ${most} ms`);
}

const [, , asked, snippet = SNIPPET] = process.argv;
const PARTS = new Map(
  Object.entries({
    latency,
    throughput,
    class: wholeClass,
    memory: poolMemory,
    overload: () => overload(snippet),
  }),
);
try {
  for (const name of asked ? [asked] : ['latency', 'throughput', 'class']) {
    const part = PARTS.get(name);
    if (!part) throw new Error(`Choose one of: ${[...PARTS.keys()].join(', ')}`);
    await part();
  }
} finally {
  await sandbox.close();
}
