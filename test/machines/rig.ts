import { expect, onTestFinished } from 'vitest';
import { parseConfig } from '../../src/cli/config/config.ts';
import { machinesSettings, machineWorkerSettings } from '../../src/cli/config/settings.ts';
import { MachineWorker } from '../../src/machines/machine-worker.ts';
import { Machines } from '../../src/machines/machines.ts';
import { dockerHost, silent } from '../sandbox/rig.ts';

/** Long enough that no test depends on the speed of the host. */
export const PATIENCE_MS = 100_000;

export const machineConfig = (env = {}) =>
  parseConfig({ DOCKER_HOST: dockerHost, MACHINE_POOL_SIZE: '0', ...env });

/** A worker for one test. `limits` are in milliseconds, which the configuration does not allow. */
export async function ownWorker(url: string, limits = {}) {
  const worker = new MachineWorker(
    { url },
    { ...machineWorkerSettings(machineConfig(), 'public'), ...limits },
    silent,
  );
  onTestFinished(() => worker.close());
  await worker.start();
  return worker;
}

/** The bot's side for one test, with the notices that it has been given. */
export function ownMachines(url: string) {
  const notices = [];
  const machines = new Machines(machinesSettings(machineConfig(), 'public', false), {
    redis: async () => ({ url }),
    platforms: ['test'],
    onNotice: async (notice) => void notices.push(notice),
    logger: silent,
  });
  onTestFinished(() => machines.close());
  const open = async (userId: string) => (await machines.open({ platform: 'test', userId })).machine;
  return { machines, notices, open };
}

/** What a command prints. */
export async function outputOf(machine, line: string): Promise<string> {
  const view = await machine.send({ line }, PATIENCE_MS);
  expect(view.state).toBe('prompt');
  return view.output.text;
}
