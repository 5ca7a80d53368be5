import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { keyOf, type Learner } from '../store/queries/learners.ts';
import { erasePersonalData, personalData } from '../store/queries/personal-data.ts';
import type { DrillDependencies } from './dependencies.ts';

// Discord takes files of up to 10 MiB.
const LARGEST_PLAIN_BYTES = 8_000_000;

/** Each acts on one server's data alone. */
export interface Privacy {
  export(learner: Learner): Promise<{ name: string; bytes: Uint8Array }>;
  erase(learner: Learner): Promise<void>;
}

function readable(column: string, value: unknown): unknown {
  if (column.endsWith('At') && typeof value === 'number') return new Date(value).toISOString();
  return ['given', 'value'].includes(column) && typeof value === 'string' ? JSON.parse(value) : value;
}

export function createPrivacy({ store, clock }: Pick<DrillDependencies, 'store' | 'clock'>): Privacy {
  return {
    async export(learner) {
      const tables = Object.entries(await personalData(store, learner)).map(([table, rows]) => [
        table,
        rows.map((row) =>
          Object.fromEntries(Object.entries(row).map(([key, value]) => [key, readable(key, value)])),
        ),
      ]);
      const data = {
        exportedAt: new Date(clock()).toISOString(),
        ...keyOf(learner),
        ...Object.fromEntries(tables),
      };
      const bytes = Buffer.from(`${JSON.stringify(data, null, 1)}\n`);
      if (bytes.length <= LARGEST_PLAIN_BYTES) return { name: 'shellcoach-data.json', bytes };
      return { name: 'shellcoach-data.json.gz', bytes: await promisify(gzip)(bytes) };
    },
    erase: (learner) => erasePersonalData(store, learner),
  };
}
