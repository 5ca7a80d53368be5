import type { Inputs, Network } from '../../src/search/network.ts';

/**
 * Candidates of which one is to be chosen, or none. A yes-or-no case is a group of one.
 * The loss is that of a softmax in which "none" scores 0, and any right candidate will do.
 */
export type Group = { inputs: Inputs; right: boolean }[];

export interface FitOptions {
  hiddenUnits: number;
  epochs: number;
  /** How strongly each weight is drawn towards 0. */
  decay: number;
  /** An input that is set in fewer rows is left out. */
  leastUses?: number;
}

const BATCH = 16;
const STEP = 0.03;

function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

function namesIn(groups: Group[], leastUses: number): string[] {
  const uses = new Map<string, number>();
  for (const { inputs } of groups.flat())
    for (const [name, value] of inputs.flatMap(Object.entries))
      if (value) uses.set(name, (uses.get(name) ?? 0) + 1);
  return [...uses].flatMap(([name, count]) => (count >= leastUses ? name : [])).sort();
}

/** Fits by gradient descent with Adam. The same groups always give the same weights. */
export function fitNetwork(
  groups: Group[],
  { hiddenUnits, epochs, decay, leastUses = 1 }: FitOptions,
): Network {
  const random = seededRandom();
  const names = namesIn(groups, leastUses);
  const width = hiddenUnits + 1;
  const offsets = new Map(names.map((name, at) => [name, at * width]));
  const output = names.length * width - 1;
  const weights = Float64Array.from({ length: output + width }, (_, at) =>
    at <= output && at % width === 0 ? 0 : 0.4 * (random() - 0.5),
  );
  const [gradient, mean, variance] = [weights.map(() => 0), weights.map(() => 0), weights.map(() => 0)];
  const packed = groups.map((group) =>
    group.map(({ inputs, right }) => {
      const set = inputs.flatMap(Object.entries).filter(([name, value]) => value && offsets.has(name));
      const starts = Int32Array.from(set, ([name]) => offsets.get(name) ?? 0);
      return {
        right,
        starts,
        values: Float64Array.from(set, ([, value]) => value),
        units: new Float64Array(width),
        odds: 0,
      };
    }),
  );
  type Row = (typeof packed)[number][number];

  function forward(row: Row): void {
    const { starts, values, units } = row;
    units.fill(0);
    for (let at = 0; at < starts.length; at++)
      for (let unit = 0, start = starts[at] ?? 0, value = values[at] ?? 0; unit < width; unit++)
        units[unit] = (units[unit] ?? 0) + value * (weights[start + unit] ?? 0);
    let score = units[0] ?? 0;
    for (let unit = 1; unit < width; unit++) {
      units[unit] = Math.tanh(units[unit] ?? 0);
      score += (weights[output + unit] ?? 0) * (units[unit] ?? 0);
    }
    row.odds = Math.exp(score);
  }

  function backward({ starts, values, units }: Row, error: number): void {
    for (let unit = 0; unit < width; unit++) {
      const level = units[unit] ?? 0;
      const share = unit === 0 ? error : error * (weights[output + unit] ?? 0) * (1 - level * level);
      if (unit > 0) gradient[output + unit] = (gradient[output + unit] ?? 0) + error * level;
      for (let at = 0; at < starts.length; at++) {
        const place = (starts[at] ?? 0) + unit;
        gradient[place] = (gradient[place] ?? 0) + share * (values[at] ?? 0);
      }
    }
  }

  function step(size: number): void {
    for (let at = 0; at < weights.length; at++) {
      const slope = (gradient[at] ?? 0) / BATCH + decay * (weights[at] ?? 0);
      mean[at] = 0.9 * (mean[at] ?? 0) + 0.1 * slope;
      variance[at] = 0.99 * (variance[at] ?? 0) + 0.01 * slope * slope;
      weights[at] = (weights[at] ?? 0) - (size * (mean[at] ?? 0)) / (Math.sqrt(variance[at] ?? 0) + 1e-3);
    }
    gradient.fill(0);
  }

  for (let epoch = 0; epoch < epochs; epoch++) {
    const shuffled = packed.map((group) => ({ group, key: random() })).sort((a, b) => a.key - b.key);
    for (const [at, { group }] of shuffled.entries()) {
      group.forEach(forward);
      const all = group.reduce((total, { odds }) => total + odds, 1);
      const rightOdds = group.reduce((total, { odds, right }) => total + (right ? odds : 0), 0);
      for (const row of group) {
        const error = row.odds / all - (row.right ? row.odds / rightOdds : 0);
        if (Math.abs(error) > 1e-3) backward(row, error);
      }
      if (at % BATCH === BATCH - 1) step(STEP * (1 - (epoch + at / shuffled.length) / epochs));
    }
  }

  const rounded = (from: number, to: number): number[] =>
    [...weights.subarray(from, to)].map((weight) => Number(weight.toFixed(3)));
  return {
    inputs: Object.fromEntries(names.map((name, at) => [name, rounded(at * width, (at + 1) * width)])),
    hidden: rounded(output + 1, output + width),
  };
}
