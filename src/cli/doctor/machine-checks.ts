import { messageOf } from '../../base/errors.ts';
import { createLogger } from '../../base/logger.ts';
import { count } from '../../base/wording.ts';
import { MachineHost } from '../../sandbox/machine/machine-host.ts';
import type { RedisAddress } from '../../sandbox/queue/redis-address.ts';
import { RelayClient } from '../../sandbox/relay/client.ts';
import type { Config } from '../config/config.ts';
import { machineWorkerSettings, redisAddress } from '../config/settings.ts';
import { type Finding, ok, skipped, warning } from './check.ts';

const silent = createLogger('silent', []);

// A warning and no failure, as all else works without machines.
const unavailable = (reason: string): Finding => warning(`/shell is unavailable. ${reason}`);

async function tryMachine(config: Config): Promise<Finding> {
  const host = new MachineHost(`doctor:${process.pid}`, machineWorkerSettings(config, 'once'), silent);
  try {
    const health = await host.checkHealth();
    if (!health.ready) return unavailable(health.reason);
    await host.take();
    return ok(
      `A machine starts and shows its prompt. This host offers ${count(config.MACHINE_PLACES, 'place')}.`,
    );
  } finally {
    await host.close();
  }
}

async function askWorkers(address: RedisAddress): Promise<Finding> {
  const relay = new RelayClient(address, undefined, silent);
  const { open, places, trouble } = await relay.counts().finally(() => relay.close(false));
  return trouble
    ? unavailable(trouble)
    : ok(`The workers offer ${count(places, 'place')}, with ${open} in use.`);
}

/** Starts a machine on this host's engine. Without one, it asks the workers what they offer. */
export async function checkMachines(config: Config, hasEngine: boolean): Promise<Finding[]> {
  if (config.MACHINES === 'off') return [skipped('MACHINES is off, so /shell is refused.')];
  const address = redisAddress(config);
  const checking = hasEngine ? tryMachine(config) : address && askWorkers(address);
  if (!checking) return [skipped('Nothing can start a machine.')];
  return [await checking.catch((error: unknown) => unavailable(messageOf(error)))];
}
