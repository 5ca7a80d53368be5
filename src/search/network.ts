/** A weighted sum of named inputs, and beside it an optional layer of hidden units. */
export interface Network {
  /** By input: its own weight, and then its weight in each hidden unit. */
  inputs: Record<string, number[]>;
  /** The weight of each hidden unit in the result. */
  hidden: number[];
}

/** In several records, because merging them for each document would cost more than all the rest. */
export type Inputs = readonly Readonly<Record<string, number>>[];

export function evaluate({ inputs, hidden }: Network, given: Inputs): number {
  const sums = new Float64Array(hidden.length + 1);
  for (const record of given)
    for (const name in record) {
      const value = record[name];
      const weights = value && inputs[name];
      if (!value || !weights) continue;
      for (let unit = 0; unit < sums.length; unit++)
        sums[unit] = (sums[unit] ?? 0) + value * (weights[unit] ?? 0);
    }
  return hidden.reduce(
    (total, weight, unit) => total + weight * Math.tanh(sums[unit + 1] ?? 0),
    sums[0] ?? 0,
  );
}

export const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));
