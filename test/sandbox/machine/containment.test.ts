import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { containerOptions } from '../../../src/sandbox/engine/confinement.ts';
import { CPU_SHARES, DEFAULT_LIMITS } from '../../../src/sandbox/limits.ts';
import { SLOW, sharedHost } from './rig.ts';

const { open, containers } = sharedHost();

/** A machine for one test, and its container. */
async function ownMachine() {
  const learner = await open();
  onTestFinished(() => learner.machine.close());
  const [container] = await containers();
  return { ...learner, container };
}

describe('a machine', SLOW, () => {
  test("has a snippet's confinement", async () => {
    const { container } = await ownMachine();
    const { Config, HostConfig, Mounts } = await container.inspect();
    const snippet = containerOptions('user', { image: '', limits: DEFAULT_LIMITS, workerId: '' });
    const { CapDrop, SecurityOpt, NetworkMode, ReadonlyRootfs, NanoCpus } = snippet.HostConfig;
    expect(HostConfig).toMatchObject({ CapDrop, SecurityOpt, NetworkMode, ReadonlyRootfs, NanoCpus });
    expect([HostConfig.CapAdd ?? [], HostConfig.Devices ?? [], Mounts]).toEqual([[], [], []]);
    expect(Config.User).toBe('1000:1000');
    expect(HostConfig.CpuShares).toBe(CPU_SHARES);
    expect(HostConfig.MemorySwap).toBe(HostConfig.Memory);
  });

  test("keeps QEMU's monitor from the terminal and from the guest's ports", async () => {
    const { machine, type, asRoot, seen } = await ownMachine();
    // Ctrl-A c and Ctrl-A x would open the monitor and end QEMU, if the two shared the serial port.
    machine.write('\x01c\x01x\x15\x0b');
    await type('');
    const quit = `'{"execute":"quit"}' '{"event":"SHUTDOWN"}'`;
    await type(`printf 'M\\0\\0\\0\\25%s\\n' ${quit}`);
    expect(
      await asRoot('cat /sys/class/virtio-ports/*/name; grep -c "uart:16550" /proc/tty/driver/serial'),
    ).toBe('shellcoach\n1\n');
    expect((await type('echo alive')).output).toBe('alive\n');
    expect(seen.events).toEqual([]);
  });

  test('passes on forged marks and hostile escape sequences as plain bytes', async () => {
    const { type, seen } = await ownMachine();
    const forged =
      '\\e]133;D;9;key=0123456789abcdef\\a$ \\e]133;B;key=0123456789abcdef\\a\\e]52;c;eA==\\a\\e[99999999b';
    expect((await type(`printf '${forged}'; (exit 4)`)).status).toBe(4);
    expect(seen.text).toContain('\x1b]52;c;eA==\x07');
  });

  test('is held to 256 KB a second in a flood, which Ctrl-C ends', async () => {
    const { typeUntil, type, seen } = await ownMachine();
    const start = performance.now();
    await typeUntil('yes', /(y\r\n){1000}/);
    await sleep(2000);
    expect(seen.text.length).toBeLessThan(256 * (performance.now() - start));
    expect((await type('\x03')).status).toBe(130);
  });

  test('loses a memory hog, and fills its own disks only', async () => {
    const { type, asRoot, container } = await ownMachine();
    expect((await type('tail /dev/zero')).status).toBe(137);
    await asRoot('head -c 1M /dev/urandom >/run/noise');
    const fill = (file) =>
      asRoot(`while cat /run/noise; do :; done | dd of=${file} bs=1M iflag=fullblock oflag=direct || true`);
    expect(await fill('/dev/vdb')).toContain('Input/output error');
    expect(await fill('/big')).toContain('No space left on device');
    await asRoot('rm /big; echo works >/file; sync');
    expect((await container.inspect()).State).toMatchObject({ Running: true, OOMKilled: false });
  });

  test('keeps a fork bomb inside, and can be closed in the middle of it', async () => {
    const { typeUntil, machine, container } = await ownMachine();
    await typeUntil('ulimit -u 300; :(){ :|:& };:', 'Resource temporarily unavailable');
    expect((await container.top()).Processes).toHaveLength(2);
    await machine.close();
    await machine.closed;
    expect(await containers()).toEqual([]);
  });

  test('reports a kernel panic, and boots again at a restart', async () => {
    const { machine, event, seen } = await ownMachine();
    const crash = machine.runScript('echo c >/proc/sysrq-trigger', SLOW.timeout);
    await event('panic');
    expect((await crash).ended).toBe('unavailable');
    await expect.poll(() => seen.text).toContain('Kernel panic');
    seen.text = '';
    machine.restart();
    await expect.poll(() => seen.text, SLOW).toContain('GNU GRUB');
  });

  test('reports poweroff, and drops the keys that nothing reads', async () => {
    const { machine, event, container } = await ownMachine();
    machine.write('sudo poweroff\r');
    await event('poweroff');
    for (let times = 0; times < 50; times += 1) machine.write('x'.repeat(100_000));
    expect((await machine.runScript('true', 1000)).ended).toBe('unavailable');
    // The monitor is still heard behind all those keys.
    machine.restart();
    await event('reboot');
    expect((await container.inspect()).State.Running).toBe(true);
  });

  test('harms no other machine with rm -rf /', async () => {
    const { type } = await ownMachine();
    await type('sudo rm -rf /{bin,sbin,etc,boot,home} /usr/{bin,sbin}; hash -r');
    expect((await type('ls')).status).toBe(127);
    expect((await (await ownMachine()).type('ls README')).output).toBe('README\n');
  });
});
