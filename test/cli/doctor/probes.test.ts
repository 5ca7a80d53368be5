import { expect, test } from 'vitest';
import { probeLimits } from '../../../src/cli/doctor/probes.ts';
import { containerOptions } from '../../../src/sandbox/engine/confinement.ts';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import { imageTag } from '../../../src/sandbox/images/images.ts';
import { DEFAULT_LIMITS } from '../../../src/sandbox/limits.ts';
import { SandboxContainer } from '../../../src/sandbox/worker/container.ts';
import { execute } from '../../../src/sandbox/worker/execute.ts';
import { dockerHost } from '../../sandbox/rig.ts';

const limits = { ...DEFAULT_LIMITS, memoryMb: 64, processes: 16, timeoutSeconds: 60 };

/** Probes real containers, whose settings are not those asked for: as on an engine that ignores some. */
async function probed(changes, hostChanges) {
  const engine = await connectEngine(dockerHost);
  const asked = containerOptions('user', { image: imageTag('sandbox'), limits, workerId: 'probes' });
  const options = { ...asked, ...changes, HostConfig: { ...asked.HostConfig, ...hostChanges } };
  return probeLimits(async (code) => {
    const container = await SandboxContainer.start(engine, options);
    return execute(container, { code }, limits).finally(() => container.close());
  }, limits);
}

test('each probe fails where its limit does not hold', async () => {
  const findings = await probed(
    { NetworkDisabled: false, Hostname: '' },
    { Memory: 0, MemorySwap: 0, PidsLimit: -1, NetworkMode: 'host', ReadonlyRootfs: false, CapDrop: [] },
  );
  expect(findings).toEqual(
    [
      'not stopped at 64 MB of memory',
      'not stopped at 16 processes',
      'have a network',
      'can write',
      'can gain privileges',
    ].map((cause) => ({ status: 'failed', message: expect.stringContaining(cause) })),
  );
});

test("a worker's own limits are the ones judged, and a large one is not tried", async () => {
  const [memory, processes, ...rest] = await probed(
    {},
    { Memory: 2 ** 31, MemorySwap: 2 ** 31, PidsLimit: 40 },
  );
  expect([memory, processes]).toEqual([
    { status: 'skipped', message: 'The limit of 2048 MB of memory is too large to try.' },
    { status: 'ok', message: 'A probe was stopped at 40 processes.' },
  ]);
  expect(rest.map(({ status }) => status)).toEqual(['ok', 'ok', 'ok']);
});
