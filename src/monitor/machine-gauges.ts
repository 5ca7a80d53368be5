import type { Registry } from 'prom-client';
import type { MachineCounts } from '../sandbox/status.ts';
import { gaugeBy } from './registry.ts';

/** Machines are no part of /health: a host that cannot run them is healthy for everything else. */
export function machineGauge(
  registry: Registry,
  name: string,
  where: string,
): (counts: MachineCounts | undefined) => void {
  const set = gaugeBy(
    'state',
    registry,
    name,
    `Machines that are open, places that are free, and the pool, ${where}.`,
  );
  return (counts) => {
    const { open = 0, places = 0, pool = 0, trouble } = counts ?? {};
    set({ open, free: trouble ? 0 : Math.max(0, places - open), pool });
  };
}
