import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import pMap from 'p-map';
import { expect, test } from 'vitest';
import { connectEngine } from '../../src/sandbox/engine/connect.ts';
import { MACHINE_LABEL } from '../../src/sandbox/profiles.ts';
import { dockerHost, ownRedis } from '../sandbox/rig.ts';
import { outputOf, ownMachines, ownWorker } from './rig.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function memoryInUse(): number {
  for (const _ of [1, 2]) collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

test('after 200 machines, containers, memory and Redis keys are back where they began', async () => {
  const { url, redis } = await ownRedis();
  const worker = await ownWorker(url);
  const { open } = ownMachines(url);
  let learners = 0;
  async function visit() {
    const machine = await open(`${learners++}`);
    expect(await outputOf(machine, 'printf "%s\\n" {1..500}')).toMatch(/500\n$/);
    await machine.call('close', {});
  }
  // BullMQ sets and drops these two by itself.
  const keys = async () =>
    (await redis.keys('*')).filter((key) => !/:(?:marker|stalled-check)$/.test(key)).sort();
  await pMap(Array(4), visit, { concurrency: 2 });
  const [keysBefore, memoryBefore] = [await keys(), memoryInUse()];

  await pMap(Array(200), visit, { concurrency: 2 });

  const engine = await connectEngine(dockerHost);
  const filters = { label: [`${MACHINE_LABEL}=${worker.id}`] };
  await expect.poll(() => engine.listContainers({ all: true, filters })).toEqual([]);
  await expect.poll(keys).toEqual(keysBefore);
  // Each terminal holds half a megabyte here, so a leak of terminals would be ten times this.
  await expect.poll(() => memoryInUse() - memoryBefore).toBeLessThan(10e6);
}, 1_800_000);
