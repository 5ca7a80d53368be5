import { expect, test } from 'vitest';
import { recogniseOutput } from '../../../src/answers/output/recognise.ts';
import { sharedSandbox } from '../../sandbox/rig.ts';
import { findingsOf } from './samples.ts';

const sandbox = sharedSandbox({ SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT_POOL_SIZE: '0' });

const ZOMBIE = '(sleep 0.1 & exec sleep 3) & sleep 0.5;';
const LISTENER = 'nc -l 127.0.0.1 4000 & sleep 0.5;';
const IMAGE = 'truncate -s 16M d.img;';
const COMMIT =
  'cd project; git init -q; git add .; git -c user.name=A -c user.email=a@example.org commit -qm A;';

test.each([
  ['df -h /tmp', 'df', /`\/tmp`/],
  ['df -T /tmp', 'df', /`\/tmp`/],
  ['df -i /tmp', 'df -i', /inodes/],
  ['free -h', 'free', /is available/],
  ['free -w', 'free', /is available/],
  ['cat /proc/meminfo', '/proc/meminfo', /is available/],
  [`${ZOMBIE} ps aux`, 'ps aux', /is a zombie/],
  [`${ZOMBIE} ps -ef`, 'ps -ef', /The parent is process \d+/],
  [`${ZOMBIE} top -bn1`, 'top', /number of zombies is 1/],
  ['uptime', 'uptime', /The load is/],
  ['vmstat', 'vmstat', /average since boot/],
  ['ip address show lo', 'ip address', /Only the loopback/],
  ['ip -brief address show lo', 'ip address', /`127.0.0.1`/],
  ['ip link show lo', 'ip link', /Only the loopback/],
  ['/sbin/ifconfig lo', 'ifconfig', /`127.0.0.1`/],
  [`${LISTENER} ss -tlnp`, 'ss', /loopback only: `127.0.0.1:4000 \(nc \d+\)`/],
  [`${LISTENER} netstat -tlnp`, 'netstat', /loopback only: `127.0.0.1:4000 \(nc \d+\)`/],
  [`${LISTENER} lsof -i -nP`, 'lsof', /listening on `127.0.0.1:4000`/],
  ['exec 3>big; rm big; lsof +L1', 'lsof', /big` was deleted/],
  ['ping -c 2 -i 0.2 127.0.0.1', 'ping', /All 2 packets were answered/],
  [
    `${IMAGE} echo , | /sbin/sfdisk -q d.img; /sbin/fdisk -l d.img`,
    'fdisk -l',
    /an MBR.*Linux type: `d.img1`/,
  ],
  [`${IMAGE} /sbin/mkfs.ext4 -q d.img; /sbin/blkid d.img`, 'blkid', /holds `ext4`/],
  ['mount | grep " /tmp "', 'mount', /writing: `\/tmp`/],
  ['id learner', 'id', /may use `sudo`/],
  ['stat notes/private.txt', 'stat', /mode 600/],
  ['ls -l /usr/bin/passwd', 'ls -l', /setuid/],
  ['ls -lah notes', 'ls -l', /`poem.txt` is a regular file with mode 644/],
  ['du -h -d1 /usr/share/vim', 'du', /`\/usr\/share\/vim` is the total/],
  ['uname -a', 'uname -a', /running kernel/],
  ['lscpu', 'lscpu', /logical CPU/],
  ['dpkg -l bash', 'dpkg -l', /properly installed: `bash`/],
  ['apt-cache policy bash', 'apt policy', /`bash` is installed/],
  ['getent passwd learner', '/etc/passwd', /ordinary user/],
  ['time sleep 0.3', 'time', /waiting/],
  ['sleep 2 & jobs -l', 'jobs', /running in the background/],
  [
    `${COMMIT} git checkout -q --detach; echo >> Makefile; git status`,
    'git status',
    /detached.*not staged in `Makefile`/,
  ],
])('%s', async (code, command, says) => {
  const { output } = await sandbox.run({ code });
  const recognised = recogniseOutput(output);
  expect(recognised?.command, output).toBe(command);
  expect(findingsOf(recognised), output).toMatch(says);
});
