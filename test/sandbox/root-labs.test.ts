import { expect, test } from 'vitest';
import { sharedSandbox } from './rig.ts';

const sandbox = sharedSandbox({ SANDBOX_ROOT: 'on', SANDBOX_TIMEOUT_SECONDS: '60' });

test('sudo makes one command root, and not the redirection beside it', async () => {
  const { output, changes } = await sandbox.run({
    code: 'whoami; sudo whoami; sudo echo x >/etc/a; echo y | sudo tee /etc/b',
  });
  expect(output).toMatch(/^learner\nroot\n.*\/etc\/a: Permission denied\ny\n$/);
  expect(changes).toEqual([{ path: '/etc/b', change: 'created' }]);
});

test('root can manage users, who then meet real permissions', async () => {
  const { output, changes } = await sandbox.run({
    code: `useradd -m pupil; chage -M 30 pupil; getent shadow pupil | cut -d: -f5
           chown pupil README; stat -c %U README; su pupil -c 'cat notes/private.txt'`,
    root: true,
  });
  expect(output).toBe('30\npupil\ncat: notes/private.txt: Permission denied\n');
  expect(changes).toContainEqual({ path: '/home/pupil', change: 'created' });
});

test('cron tables and log rotation work', async () => {
  const code =
    "echo '0 5 * * * date' | crontab -; crontab -l; logrotate -f /etc/logrotate.conf; ls /var/log/dpkg.log.1";
  expect((await sandbox.run({ code, root: true })).output).toBe('0 5 * * * date\n/var/log/dpkg.log.1\n');
});

test('root has seven capabilities, and cannot write the image, mount or make devices', async () => {
  const { output } = await sandbox.run({
    code: `capsh --decode=$(grep CapBnd /proc/self/status | cut -f2) | cut -d= -f2
           { touch /usr/x || mount -t tmpfs x /mnt || mknod /tmp/d b 8 0 || echo 1 >/proc/sys/vm/drop_caches; } 2>&- || echo refused`,
    root: true,
  });
  expect(output).toBe(
    'cap_chown,cap_dac_override,cap_fowner,cap_fsetid,cap_kill,cap_setgid,cap_setuid\nrefused\n',
  );
});

test('a snippet without sudo stays in the profile that has no root', async () => {
  expect((await sandbox.run({ code: 'grep NoNewPrivs /proc/self/status' })).output).toBe('NoNewPrivs:\t1\n');
});
