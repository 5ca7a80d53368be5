import { beforeAll, describe, expect, test } from 'vitest';
import { MACHINE_LOGIN } from '../../../src/sandbox/machine/machine.ts';
import { SLOW, sharedHost } from './rig.ts';

const { open, containers } = sharedHost();
let learner: Awaited<ReturnType<typeof open>>;
beforeAll(async () => {
  learner = await open();
});

async function emulators() {
  const [container] = await containers();
  const { Processes } = await container.top();
  return Processes.filter((columns) => columns.at(-1).startsWith('qemu-system')).length;
}

describe('an administrator', SLOW, () => {
  test.each([
    ['has the practice files', 'cd ~learner; stat -c "%U %h" notes/todo.txt', /^learner 2\n/],
    ['reads a manual', 'man ls', /list directory contents/],
    [
      'finds the services running',
      'systemctl is-system-running; systemctl is-active ssh nginx cron rsyslog; curl -sI localhost',
      /^running\n(active\n){4}HTTP\/1.1 200/,
    ],
    [
      'finds a message in the journal and in syslog',
      'logger needle; until grep -q needle /var/log/syslog; do sleep 0.1; done; journalctl -b -g needle',
      /debian root\[\d+\]: needle/,
    ],
    ['loads a module', 'modprobe dummy; lsmod', /^dummy /m],
    ['installs with apt', 'apt-get install -y htop; htop --version', /^htop 3/m],
    ['installs with dnf', 'dnf install -y motto; rpm -qf /usr/share/motto', /^motto-data-2.3-1.noarch$/m],
    [
      'partitions a disk, and turns on swap',
      'printf ",64M,S\\n,64M\\n,64M\\n" | sfdisk -q /dev/vdb; udevadm settle; mkswap /dev/vdb1; swapon /dev/vdb1; swapon',
      /vdb1 partition/,
    ],
    [
      'makes and mounts a logical volume',
      'vgcreate data /dev/vdc; lvcreate -L 64M -n web data; mkfs.ext4 -q /dev/data/web; mount /dev/data/web /mnt; df /mnt',
      /mapper\/data-web/,
    ],
    ['mirrors two disks', 'mdadm -C md0 -R -l 1 -n 2 -z 32M /dev/vd[de]; cat /proc/mdstat', /active raid1/],
    [
      'encrypts a partition',
      `echo secret >/tmp/key; cryptsetup luksFormat -q --pbkdf pbkdf2 --pbkdf-force-iterations 1000 /dev/vdb2 /tmp/key
       cryptsetup open -d /tmp/key /dev/vdb2 safe; lsblk /dev/vdb2`,
      /safe .* crypt/,
    ],
  ])('%s', async (_, script, expected) => {
    expect(await learner.asRoot(script)).toMatch(expected);
  });

  test('sets a kernel parameter in GRUB, and finds it and the files after a reboot', async () => {
    await learner.asRoot('sed -i s/quiet/"quiet lesson=102"/ /etc/default/grub; update-grub');
    learner.machine.resize({ columns: 100, rows: 30 });
    await learner.typeUntil('touch kept; sudo reboot', 'GNU GRUB');
    learner.seen.text = '';
    expect(learner.seen.events).toEqual(['reboot']);
    // A script waits for the boot.
    await learner.asRoot('true');
    await learner.nextPrompt();
    const { output } = await learner.type('ls kept; stty size; cat /proc/cmdline');
    expect(output).toMatch(/^kept\n30 100\n.* lesson=102\n/);
    expect(await learner.asRoot('systemctl is-system-running --wait')).toBe('running\n');
  });
});

describe('the neighbours', SLOW, () => {
  test('cost nothing until the machine uses its network, even after a reboot', async () => {
    expect(await emulators()).toBe(1);
    await learner.asRoot('ping -c 1 -w 300 192.168.10.1 || ping -c 1 -w 300 192.168.10.1');
    expect(await emulators()).toBe(2);
  });

  test('route, resolve names and serve the web', async () => {
    const output = await learner.asRoot(
      'traceroute -n -q 1 www.example.com; curl -sS https://www.example.com',
    );
    expect(output).toMatch(/1 +192.168.10.1 .*2 +203.0.113.80 .*You have reached/s);
  });

  test('take a login over SSH, and mark its prompts', async () => {
    await learner.typeUntil('ssh server', 'continue connecting');
    await learner.typeUntil('yes', 'password:');
    expect((await learner.type(MACHINE_LOGIN.password)).prompt).toBe('learner@server:~$ ');
    expect((await learner.type('sudo -n true')).status).toBe(1);
    expect((await learner.type('exit')).prompt).toBe('learner@debian:~$ ');
  });
});
