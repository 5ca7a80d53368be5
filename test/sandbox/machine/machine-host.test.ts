import { expect, test } from 'vitest';
import { MachineHost } from '../../../src/sandbox/machine/machine-host.ts';
import { silent } from '../rig.ts';
import { SLOW, sharedHost } from './rig.ts';

const { host, open, containers } = sharedHost(1);
const waiting = async () => {
  await host.checkHealth();
  return host.counts.waiting;
};

test('keeps a machine waiting, replaces one that dies, and leaves none behind', SLOW, async () => {
  expect(await host.checkHealth()).toEqual({ ready: true });
  await expect.poll(waiting).toBe(1);
  const [first] = await containers();
  const learner = await open();
  expect((await learner.type('echo $((6 * 7))')).output).toBe('42\n');
  await expect.poll(() => host.counts).toEqual({ waiting: 1, running: 1 });

  const script = learner.machine.runScript('sleep 999', SLOW.timeout);
  await first.remove({ force: true });
  await learner.machine.closed;
  expect((await script).ended).toBe('unavailable');
  await expect.poll(() => host.counts.running).toBe(0);

  const [second] = await containers();
  await second.remove({ force: true });
  await expect.poll(async () => (await waiting()) === 1 && (await containers()).length === 1).toBe(true);

  await host.close();
  expect(await containers()).toEqual([]);
  await expect(host.take()).rejects.toThrow('The worker stopped');
});

test('says why there is no machine without Docker', async () => {
  const lacking = new MachineHost('none', { dockerHost: 'unix:///nonexistent.sock', poolSize: 1 }, silent);
  expect(await lacking.checkHealth()).toEqual({
    ready: false,
    reason: expect.stringMatching(/not reachable/),
  });
  await expect(lacking.take()).rejects.toThrow('Docker is not reachable');
});
