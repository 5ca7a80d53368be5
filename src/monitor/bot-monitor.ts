import { Gauge, type Registry } from 'prom-client';
import type { MachineCounts, SandboxStatus } from '../sandbox/status.ts';
import type { StoreStatus } from '../store/status.ts';
import type { HealthReport, Monitored } from './endpoint.ts';
import { machineGauge } from './machine-gauges.ts';
import { gaugeBy, partsGauge } from './registry.ts';

/** The state of a bot at one moment. */
export interface BotStatus {
  online: Record<string, boolean>;
  store: StoreStatus;
  indexTrouble?: string;
  sandbox: SandboxStatus;
  machines?: MachineCounts;
}

function troublesOf({ online, store, indexTrouble, sandbox }: BotStatus): HealthReport {
  const platforms = Object.entries(online).map(([name, up]) => [
    name,
    up ? undefined : 'It is not connected. The log says why.',
  ]);
  return {
    ...Object.fromEntries(platforms),
    store: store.trouble,
    index: indexTrouble,
    redis: sandbox.redisReachable ? undefined : sandbox.trouble,
    worker: sandbox.redisReachable ? sandbox.trouble : 'No worker can be reached without Redis.',
  };
}

export function botMonitor(registry: Registry, read: () => Promise<BotStatus>): Monitored {
  const plain = (name: string, help: string): Gauge => new Gauge({ name, help, registers: [registry] });
  const setParts = partsGauge(registry);
  const setOnline = gaugeBy('platform', registry, 'shellcoach_platform_online', '1 while it is connected.');
  const setDue = gaugeBy(
    'platform',
    registry,
    'shellcoach_daily_posts_due',
    'Posts that are due and unsent.',
  );
  const setWaiting = gaugeBy('profile', registry, 'shellcoach_queue_depth', 'Jobs that wait for a worker.');
  const setRunning = gaugeBy('profile', registry, 'shellcoach_running', 'Jobs running, on all workers.');
  const setPool = gaugeBy('profile', registry, 'shellcoach_pool_size', 'Containers ready, on all workers.');
  const setMachines = machineGauge(registry, 'shellcoach_machines', 'on all workers');
  const workers = plain('shellcoach_workers', 'Live workers, on all machines.');
  const storeBytes = plain('shellcoach_store_bytes', 'The size of the store, with its write-ahead log.');
  const freeBytes = plain('shellcoach_disk_free_bytes', 'Room on the disk that holds the store.');

  return {
    troubles: async () => troublesOf(await read()),
    async metrics() {
      const status = await read();
      const { online, store, sandbox } = status;
      setParts(troublesOf(status));
      setOnline(Object.fromEntries(Object.entries(online).map(([name, up]) => [name, Number(up)])));
      setDue(store.postsDue);
      setWaiting(sandbox.waiting);
      setRunning(sandbox.running);
      setPool(sandbox.pool);
      setMachines(status.machines);
      workers.set(sandbox.workers);
      storeBytes.set(store.bytes);
      freeBytes.set(store.freeBytes);
      return registry;
    },
  };
}
