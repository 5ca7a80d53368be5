// Usage: npx tsx bench/machine.ts [idle | reboot | spin]
// What a machine costs when it is idle, how long it takes to reboot, and what machines that spin do to /run.
import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { createLogger } from '../src/base/logger.ts';
import { parseConfig } from '../src/cli/config/config.ts';
import { sandboxSettings } from '../src/cli/config/settings.ts';
import { connectEngine } from '../src/sandbox/engine/connect.ts';
import type { Machine } from '../src/sandbox/machine/machine.ts';
import { MachineHost } from '../src/sandbox/machine/machine-host.ts';
import { MACHINE_LABEL } from '../src/sandbox/profiles.ts';
import { Sandbox } from '../src/sandbox/sandbox.ts';
import { elapsed, percentile } from './statistics.ts';

const IDLE = { machines: 5, settleSeconds: 10, seconds: 30 };
const REBOOTS = 3;
const RUNS = 21;

const config = parseConfig(process.env);
const logger = createLogger('warn', []);
const engine = await connectEngine(config.DOCKER_HOST);
const workerId = randomUUID();
const host = new MachineHost(workerId, { dockerHost: config.DOCKER_HOST, poolSize: 0 }, logger);

/** Types a line, and waits until the terminal has shown each of `expected` in turn. */
function type(machine: Machine, line: string, expected = [`133;B;key=${machine.markKey}`]): Promise<void> {
  // What it has printed so far goes here.
  machine.listen({ output: () => undefined, event: () => undefined });
  return new Promise((resolve) => {
    const pattern = new RegExp(expected.join('.*'), 's');
    let text = '';
    const output = (bytes: Buffer): void => {
      text += bytes.toString();
      if (pattern.test(text)) resolve();
    };
    machine.listen({ output, event: () => undefined });
    machine.write(`${line}\r`);
  });
}

async function openMachines(count: number): Promise<Machine[]> {
  const machines: Machine[] = [];
  while (machines.length < count) machines.push(await host.take());
  return machines;
}

/** Means for the open machines. Memory is what a container does not share: its own pages and its tmpfs. */
async function usage(): Promise<{ cpuSeconds: number; memoryMb: number }> {
  const listed = await engine.listContainers({ filters: { label: [`${MACHINE_LABEL}=${workerId}`] } });
  const mean = { cpuSeconds: 0, memoryMb: 0 };
  for (const { Id } of listed) {
    const stats = await engine.getContainer(Id).stats({ stream: false, 'one-shot': true });
    // Under cgroup v2 and v1. The second does not report the tmpfs apart, so it is counted among the anonymous pages.
    const {
      anon,
      shmem = 0,
      active_anon = 0,
      inactive_anon = 0,
    }: Record<string, number> = { ...stats.memory_stats.stats };
    mean.memoryMb += (anon === undefined ? active_anon + inactive_anon : anon + shmem) / 1e6 / listed.length;
    mean.cpuSeconds += stats.cpu_stats.cpu_usage.total_usage / 1e9 / listed.length;
  }
  return mean;
}

async function idle(): Promise<void> {
  const machines = await openMachines(IDLE.machines);
  for (const machine of machines) await type(machine, 'ls -l');
  await Promise.all(machines.map((machine) => machine.runScript('true', 60_000)));
  await sleep(1000 * IDLE.settleSeconds);
  const before = await usage();
  await sleep(1000 * IDLE.seconds);
  const { cpuSeconds, memoryMb } = await usage();
  const percent = (100 * (cpuSeconds - before.cpuSeconds)) / IDLE.seconds;
  console.log(`Idle after one command, mean of ${IDLE.machines} over ${IDLE.seconds} s:`);
  console.log(`  ${memoryMb.toFixed(0)} MB and ${percent.toFixed(1)}% of a core`);
  await Promise.all(machines.map((machine) => machine.close()));
}

async function reboot(): Promise<void> {
  console.log('From `sudo reboot` to the prompt, each on a new machine:');
  for (let round = 0; round < REBOOTS; round += 1) {
    const machine = await host.take();
    await machine.runScript('true', 60_000);
    const before = await usage();
    const ms = await elapsed(() => type(machine, 'sudo reboot', ['GRUB', `133;B;key=${machine.markKey}`]));
    const { cpuSeconds, memoryMb } = await usage();
    const cpu = (cpuSeconds - before.cpuSeconds).toFixed(1);
    console.log(
      `  ${(ms / 1000).toFixed(1)} s, with ${cpu} s of CPU time; ${memoryMb.toFixed(0)} MB afterwards`,
    );
    await machine.close();
  }
}

async function spin(): Promise<void> {
  const sandbox = new Sandbox(sandboxSettings(config, 'public'), Date.now, logger);
  async function measure(label: string): Promise<void> {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run += 1) {
      await sleep(500);
      const snippet = async (): Promise<void> => {
        const { output, error } = await sandbox.run({ code: 'seq 1000 | sort -r | head -1' });
        if (output !== '999\n') throw new Error(`The snippet did not run: ${error ?? output}`);
      };
      times.push(await elapsed(snippet));
    }
    console.log(
      `  ${label}: p50 ${percentile(times, 0.5).toFixed(0)} ms, p95 ${percentile(times, 0.95).toFixed(0)} ms`,
    );
  }
  const machines = await openMachines(2 * availableParallelism());
  try {
    await sandbox.run({ code: 'true' });
    await sleep(1000 * IDLE.settleSeconds);
    console.log(`A run beside ${machines.length} machines, ${RUNS} times:`);
    await measure('while they are idle');
    for (const machine of machines) await type(machine, 'while :; do :; done', ['133;C']);
    await measure('while they spin');
  } finally {
    await Promise.all([sandbox.close(), ...machines.map((machine) => machine.close())]);
  }
}

try {
  for (const [name, part] of Object.entries({ idle, reboot, spin })) {
    if ((process.argv[2] ?? name) === name) await part();
  }
} finally {
  await host.close();
}
