import type { MachineCounts, WorkerStatus } from '../sandbox/status.ts';
import type { HealthReport, Monitored } from './endpoint.ts';
import { machineGauge } from './machine-gauges.ts';
import { gaugeBy, partsGauge, processRegistry } from './registry.ts';

function troublesOf({ redisReachable, profiles, trouble }: WorkerStatus): HealthReport {
  if (redisReachable) return { redis: undefined, docker: trouble };
  if (profiles.length > 0) return { redis: trouble, docker: undefined };
  // A status gives one trouble, the engine's first.
  return { redis: 'Redis is not reachable. Start it, or check REDIS_URL.', docker: trouble };
}

/** Its names differ from the bot's, which count all workers, so that a sum never counts one twice. */
export function workerMonitor(
  read: () => WorkerStatus,
  readMachines: () => MachineCounts | undefined,
): Monitored {
  const registry = processRegistry();
  const setParts = partsGauge(registry);
  const setPool = gaugeBy(
    'profile',
    registry,
    'shellcoach_worker_pool_size',
    'Containers ready on this worker.',
  );
  const setRunning = gaugeBy(
    'profile',
    registry,
    'shellcoach_worker_running',
    'Jobs running on this worker.',
  );
  const setMachines = machineGauge(registry, 'shellcoach_worker_machines', 'on this worker');
  return {
    troubles: async () => troublesOf(read()),
    async metrics() {
      const status = read();
      setParts(troublesOf(status));
      setPool(status.pool);
      setRunning(status.running);
      setMachines(readMachines());
      return registry;
    },
  };
}
