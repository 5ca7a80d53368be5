import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { writeCache } from '../base/cache-file.ts';

const SLICE_MS = 10;

function readCurrent<T>(path: string, fingerprint: string): T | undefined {
  try {
    const stored: { fingerprint: string; value: T } = deserialize(readFileSync(path));
    return stored.fingerprint === fingerprint ? stored.value : undefined;
  } catch {
    // Missing or damaged, and so built anew.
    return undefined;
  }
}

/** What the file holds, if it has this fingerprint. Otherwise it is built, in short slices between other work. */
export async function loadOrBuild<T>(
  path: string,
  fingerprint: string,
  build: () => Generator<void, T>,
): Promise<T> {
  const current = readCurrent<T>(path, fingerprint);
  if (current) return current;
  const steps = build();
  for (let sliceEnd = performance.now() + SLICE_MS; ; ) {
    const step = steps.next();
    if (step.done) {
      writeCache(path, serialize({ fingerprint, value: step.value }));
      return step.value;
    }
    if (performance.now() < sliceEnd) continue;
    await setImmediate();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
