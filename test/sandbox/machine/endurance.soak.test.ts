import { readdirSync } from 'node:fs';
import pMap from 'p-map';
import { expect, test } from 'vitest';
import { CPU_SHARES } from '../../../src/sandbox/limits.ts';
import { SLOW, sharedHost } from './rig.ts';

const { host, open, containers } = sharedHost();

async function useOne() {
  const learner = await open();
  expect((await learner.type('echo $((6 * 7))')).output).toBe('42\n');
  await learner.machine.close();
}

test('after 200 machines, no container, connection or timer is left', { timeout: 1_800_000 }, async () => {
  const held = () => ({
    files: readdirSync('/proc/self/fd').length,
    timers: process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length,
  });
  await useOne();
  const before = held();
  await pMap(Array(200).keys(), useOne, { concurrency: 3 });
  await expect.poll(containers).toEqual([]);
  expect(host.counts).toEqual({ waiting: 0, running: 0 });
  await expect.poll(() => held().files).toBeLessThanOrEqual(before.files + 3);
  await expect.poll(() => held().timers).toBeLessThanOrEqual(before.timers + 3);
});

test('the whole of rm -rf / ends in a boot that can be watched', SLOW, async () => {
  const { machine, typeUntil, seen } = await open();
  await machine.runScript(
    'exec 3>/proc/sysrq-trigger; rm -rf --no-preserve-root --one-file-system /; echo s >&3',
    SLOW.timeout,
  );
  // The key for prompt marks has gone too.
  await typeUntil('ls', 'command not found');
  // The kernel writes the disk in the background.
  await typeUntil('read -t 15; echo $((6 * 7))', '42');
  machine.restart();
  await expect.poll(() => seen.text, SLOW).toContain('grub rescue>');
});

test('a bad line in fstab stops the boot in a shell where it can be repaired', SLOW, async () => {
  const { asRoot, typeUntil, type } = await open();
  await asRoot('echo "/dev/vdb /mnt ext4 defaults 0 0" >>/etc/fstab');
  await typeUntil('sudo reboot', 'Give root password');
  expect((await type('learner')).prompt).toBe('root@debian:~# ');
  expect(await asRoot('systemctl is-system-running || true')).toBe('maintenance\n');
  await type('sed -i /vdb/d /etc/fstab; systemctl daemon-reload');
  expect((await type('exit')).prompt).toBe('learner@debian:~$ ');
});

test('a machine that is left spinning gives way to snippets, until its learner is back', SLOW, async () => {
  const { machine, type } = await open();
  const [container] = await containers();
  const share = async () => (await container.inspect()).HostConfig.CpuShares;
  machine.write('while :; do :; done\r');
  await expect.poll(share, { interval: 1000 }).toBe(CPU_SHARES / 16);
  await type('\x03');
  await expect.poll(share).toBe(CPU_SHARES);
});
