import { readdirSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { containersIn, ownSandbox, waiting } from '../rig.ts';

const LANES = 4;
const COMMON = [
  [{ code: 'seq 1000 | sort -r | head -1' }, 'exited'],
  [{ code: 'cat >file; rm -r logs', stdin: 'x'.repeat(20_000) }, 'exited'],
  [{ code: 'yes' }, 'output-limit'],
  [{ code: 'sleep 99 & kill -9 $$' }, 'exited'],
  [{ code: 'seq 9000' }, 'exited'],
];
const COSTLY = [
  [{ code: 'sleep 99' }, 'timeout'],
  [{ code: 'tail /dev/zero' }, 'memory'],
  [{ code: 'sudo useradd x' }, 'exited'],
  [{ code: 'cat $nothing/missing' }, 'exited'],
];

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('after 1,000 mixed runs, containers, descriptors and memory are back where they began', async () => {
  const sandbox = ownSandbox({ SANDBOX_ROOT: 'on', SANDBOX_MEMORY_MB: '64', SANDBOX_TIMEOUT_SECONDS: '8' });
  async function runMany(count: number) {
    const numbers = Array(count).keys();
    const lane = async () => {
      for (const n of numbers) {
        const [snippet, ended] = n % 25 === 0 ? COSTLY[(n / 25) % COSTLY.length] : COMMON[n % COMMON.length];
        expect((await sandbox.run(snippet)).ended, snippet.code).toBe(ended);
      }
    };
    await Promise.all(Array.from({ length: LANES }, lane));
    await expect
      .poll(async () => [
        await waiting(sandbox),
        await waiting(sandbox, 'root'),
        (await containersIn(sandbox)).length,
      ])
      .toEqual([2, 1, 3]);
  }
  const descriptors = () => readdirSync('/dev/fd').length;
  const megabytes = () => {
    collectGarbage();
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 2 ** 20;
  };

  // Connections are opened and code is compiled on first use.
  await runMany(100);
  const before = { descriptors: descriptors(), megabytes: megabytes() };
  await runMany(1000);
  await expect.poll(descriptors).toBeLessThanOrEqual(before.descriptors);
  // Keeping each run's output or listing would add 5 MB or more.
  await expect.poll(megabytes, { interval: 1000 }).toBeLessThan(before.megabytes + 3);
}, 1_500_000);
