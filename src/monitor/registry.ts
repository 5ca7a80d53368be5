import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import type { HealthReport } from './endpoint.ts';

// Gauges with the suffix of a counter, which promtool faults. Each is the sum of one that stays.
const MISNAMED = ['handles', 'requests', 'resources'].map((what) => `nodejs_active_${what}_total`);

export type SetGauge = (values: Record<string, number>) => void;

/** One that holds the process's own metrics. */
export function processRegistry(): Registry {
  const register = new Registry();
  collectDefaultMetrics({ register });
  for (const name of MISNAMED) register.removeSingleMetric(name);
  return register;
}

/** A gauge with one label, which is set for all the label's values at once. */
export function gaugeBy(label: string, registry: Registry, name: string, help: string): SetGauge {
  const gauge = new Gauge({ name, help, labelNames: [label], registers: [registry] });
  return (values) => {
    gauge.reset();
    for (const [key, value] of Object.entries(values)) gauge.labels(key).set(value);
  };
}

/** What /health says, for Prometheus. */
export function partsGauge(registry: Registry): (troubles: HealthReport) => void {
  const set = gaugeBy('part', registry, 'shellcoach_part_up', '1 if /health has this part as up, else 0.');
  return (troubles) =>
    set(Object.fromEntries(Object.entries(troubles).map(([part, trouble]) => [part, trouble ? 0 : 1])));
}
