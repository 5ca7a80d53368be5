// Usage: [SAMPLES=11] npx tsx bench/shell.ts [open] [builtin] [idle] [class] [spin]
// Needs the docker command and a machine that is otherwise quiet. Without a name, it measures all five.
import { execFile } from 'node:child_process';
import { loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createLogger } from '../src/base/logger.ts';
import { sum } from '../src/base/sum.ts';
import { parseConfig } from '../src/cli/config/config.ts';
import { machinesSettings, sandboxSettings } from '../src/cli/config/settings.ts';
import { Machines } from '../src/machines/machines.ts';
import type { RemoteMachine } from '../src/machines/remote-machine.ts';
import { connectEngine } from '../src/sandbox/engine/connect.ts';
import { MACHINE_LABEL } from '../src/sandbox/profiles.ts';
import { Sandbox } from '../src/sandbox/sandbox.ts';
import { dockerArguments } from './docker-run.ts';
import { elapsed, percentile } from './statistics.ts';

const SAMPLES = Number(process.env.SAMPLES ?? 11);
const BUILTINS = 101;
const IDLE = { machines: 5, seconds: 30 };
const CLASS = { learners: 30, everyMs: 10_000 };
const LESSON = [
  'ls -l',
  'mkdir playground',
  'cd playground',
  'cp /etc/passwd .',
  'grep -c bash passwd',
  'sort passwd | head -3',
];

const config = parseConfig({
  MACHINE_PLACES: '40',
  SANDBOX_POOL_SIZE: '1',
  SANDBOX_ROOT: 'off',
  ...process.env,
});
const logger = createLogger('warn', []);
const sandbox = new Sandbox(sandboxSettings(config, 'operator'), Date.now, logger);
const dockerFlags = await dockerArguments(config, 'true');
const dockerRun = (): Promise<unknown> => promisify(execFile)('docker', dockerFlags);
const median = (times: number[]): number => percentile(times, 0.5);
const spread = (times: number[]): string =>
  `p50 ${median(times).toFixed(0)} ms, p95 ${percentile(times, 0.95).toFixed(0)} ms`;

let learners = 0;

/** A bot's side and a worker, which talk through Redis as they do on separate hosts. */
async function withMachines(poolSize: number, work: (machines: Machines) => Promise<void>): Promise<void> {
  const settings = machinesSettings({ ...config, MACHINE_POOL_SIZE: poolSize }, 'public');
  const { redis } = await sandbox.start();
  const machines = new Machines(
    { ...settings, exclusive: true },
    { redis: async () => redis, platforms: [], onNotice: async () => {}, logger },
  );
  await machines.start();
  await work(machines).finally(() => machines.close());
}

async function toPrompt(machines: Machines): Promise<RemoteMachine> {
  const { machine } = await machines.open({ platform: 'bench', userId: `${learners++}` });
  const { state } = await machine.call('look', {});
  if (state !== 'prompt') throw new Error(`A new machine is ${state}`);
  return machine;
}

async function type(machine: RemoteMachine, line: string): Promise<void> {
  const { exitCode, screen } = await machine.send({ line }, 120_000);
  if (exitCode !== 0) throw new Error(`${line} failed:\n${screen.text}`);
}

async function open(): Promise<void> {
  console.log(`From opening to a prompt, medians of ${SAMPLES}, taken in turn with docker run --rm:`);
  for (const poolSize of [1, 0]) {
    await withMachines(poolSize, async (machines) => {
      const [ours, docker]: [number[], number[]] = [[], []];
      for (let sample = 0; sample < SAMPLES; sample += 1) {
        while ((await machines.counts())?.pool !== poolSize) await sleep(200);
        await sleep(1000);
        docker.push(await elapsed(dockerRun));
        const opening = toPrompt(machines);
        ours.push(await elapsed(() => opening));
        await (await opening).call('close', {});
      }
      const [a, b] = [median(ours), median(docker)];
      console.log(
        `  ${poolSize ? 'Warm pool' : 'No pool'} ${a.toFixed(0)} ms; docker ${b.toFixed(0)} ms; ${(a / b).toFixed(3)} of its time`,
      );
    });
  }
}

const builtin = (): Promise<void> =>
  withMachines(0, async (machines) => {
    const machine = await toPrompt(machines);
    const [typed, looked]: [number[], number[]] = [[], []];
    for (let sample = 0; sample < BUILTINS; sample += 1) {
      typed.push(await elapsed(() => type(machine, 'pwd')));
      looked.push(await elapsed(() => machine.call('look', {})));
      await sleep(50);
    }
    console.log(
      `A builtin, ${BUILTINS} times: ${spread(typed)}. A call through Redis alone: ${spread(looked)}`,
    );
  });

/** Of this process's machines together. Memory leaves out the image's pages, which all machines share. */
async function usage(): Promise<{ cpuMs: number; megabytes: number }> {
  const engine = await connectEngine(config.DOCKER_HOST);
  const listed = await engine.listContainers({ filters: { label: [MACHINE_LABEL] } });
  const own = listed.filter(({ Labels }) => Labels[MACHINE_LABEL]?.includes(`:${process.pid}:`));
  const stats = await Promise.all(own.map(({ Id }) => engine.getContainer(Id).stats({ stream: false })));
  const bytes = sum(
    stats,
    ({ memory_stats: { usage: all, stats: parts } }) => all - parts.active_file - parts.inactive_file,
  );
  return {
    cpuMs: sum(stats, ({ cpu_stats }) => cpu_stats.cpu_usage.total_usage) / 1e6,
    megabytes: bytes / 1e6,
  };
}

const idle = (): Promise<void> =>
  withMachines(0, async (machines) => {
    for (let opened = 0; opened < IDLE.machines; opened += 1) await type(await toPrompt(machines), 'ls -l');
    await sleep(15_000);
    const before = await usage();
    const started = performance.now();
    await sleep(IDLE.seconds * 1000);
    const { cpuMs, megabytes } = await usage();
    const percent = (100 * (cpuMs - before.cpuMs)) / (performance.now() - started) / IDLE.machines;
    console.log(
      `Each of ${IDLE.machines} idle machines: ${(megabytes / IDLE.machines).toFixed(0)} MB, ${percent.toFixed(1)}% of a core`,
    );
  });

const wholeClass = (): Promise<void> =>
  withMachines(0, async (machines) => {
    const openings = Array.from({ length: CLASS.learners }, () => toPrompt(machines));
    const opened = await Promise.all(openings.map((opening) => elapsed(() => opening)));
    await sleep(CLASS.everyMs);
    const times: number[] = [];
    async function learn(machine: RemoteMachine, seat: number): Promise<void> {
      await sleep((CLASS.everyMs * seat) / CLASS.learners);
      for (const line of LESSON) {
        const [ms] = await Promise.all([elapsed(() => type(machine, line)), sleep(CLASS.everyMs)]);
        times.push(ms);
      }
    }
    await Promise.all((await Promise.all(openings)).map(learn));
    console.log(`${CLASS.learners} learners who open at once, with no pool: ${spread(opened)}`);
    console.log(
      `  Then a command from each every ${CLASS.everyMs / 1000} s, ${times.length} in all: ${spread(times)}`,
    );
  });

async function runTimes(): Promise<number[]> {
  const times: number[] = [];
  for (let sample = 0; sample < SAMPLES; sample += 1) {
    while ((await sandbox.start()).worker?.status().pool.user === 0) await sleep(100);
    await sleep(300);
    const running = sandbox.run({ code: 'seq 1000 | sort -r | head -1' });
    times.push(await elapsed(() => running));
    if ((await running).output !== '999\n') throw new Error('The snippet did not run');
  }
  return times;
}

const spin = (): Promise<void> =>
  withMachines(0, async (machines) => {
    const spinners = await Promise.all(Array.from({ length: 4 }, () => toPrompt(machines)));
    const quiet = await runTimes();
    for (const machine of spinners) await machine.send({ line: 'while :; do :; done' }, 0);
    console.log(
      `/run beside ${spinners.length} idle machines: ${spread(quiet)}. While they spin: ${spread(await runTimes())}`,
    );
  });

const wanted = process.argv.slice(2);
try {
  for (const [name, measure] of Object.entries({ open, builtin, idle, class: wholeClass, spin })) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    await measure();
    console.log(`  (load average ${loadavg()[0]?.toFixed(1)})`);
  }
} finally {
  await sandbox.close();
}
