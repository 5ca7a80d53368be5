import { describe, expect, it } from 'vitest';
import { decodePastedLine } from '../../../src/explain/values/pasted/pasted-line.ts';
import { flatten } from './read.ts';

function read(text: string) {
  const line = decodePastedLine(text);
  return {
    ...flatten(text, line),
    command: line?.command && text.slice(line.command.start, line.command.end),
  };
}

describe('crontab lines', () => {
  it.each([
    ['*/10 2 * * 1-5', 'every 10 minutes from 02:00 to 02:50, Monday to Friday'],
    ['* * * * *', 'every minute'],
    ['30 6,18 * * 7', 'at 06:30 and 18:30, on Sunday'],
    ['0 0 1 jan *', 'at 00:00, on the 1st of January'],
    ['*/25 * * * *', 'at minute 0, 25 and 50 of every hour'],
    ['0 3 13 * fri', 'on the 13th of the month, and also on every Friday'],
    ['0 3 */10 * fri', 'on days 1, 11, 21 and 31 of the month, if that is Friday'],
    ['0 0 30 2 *', 'which never comes'],
    ['@reboot', 'once, when cron starts'],
  ])('%s runs %s', (schedule, words) => {
    expect(read(`${schedule} backup.sh -v`)).toMatchObject({
      summary: expect.stringContaining(words),
      command: 'backup.sh -v',
      unknown: [],
    });
  });

  it.each([
    ['root cd / && ls', 'cd / && ls'],
    ['ann /usr/bin/report', '/usr/bin/report'],
    ['sh /usr/bin/report', 'sh /usr/bin/report'],
    ['backup /home', 'backup /home'],
  ])('finds the command in "%s"', (rest, command) => {
    expect(read(`0 1 * * * ${rest}`).command).toBe(command);
  });

  it('ends the command at a % that is not escaped', () => {
    expect(read('@daily date +%F')).toMatchObject({
      command: 'date +',
      pieces: { '%F': expect.stringContaining('\\%') },
    });
    expect(read('@daily date +\\%F').command).toBe('date +\\%F');
  });

  it('marks a field that is out of range', () => {
    expect(read('0 24 * * 8 x').unknown).toEqual(['24', '8']);
    expect(read('0 0 * * monday x').unknown).toEqual(['monday']);
  });
});

describe('other pasted lines', () => {
  const LINES = [
    ['UUID=1a2b /home ext4 defaults,nosuid 0 2', 'nosuid', 'ignored'],
    ['nas:/export\t/mnt nfs ro', 'nas:/export', 'on the host nas'],
    ['/swapfile none swap sw 0 0', 'none', 'no mount point'],
    ['ann:x:1000:100:Ann Lee:/home/ann:/usr/sbin/nologin', '/usr/sbin/nologin', 'no shell'],
    ['ann:!$6$s$h:19800:0:90:7:::', '19800:', '2024-03-18'],
    ['ann:!$6$s$h:19800:0:90:7:::', '!$6$s$h:', 'locked'],
    ['dev:x:1001:ann,bo', 'ann,bo', '"ann" and "bo"'],
    ['dev:x:1001:', ':', 'no members'],
    ['/dev/sda1 /boot ext4 defaults 0 2 # old disk', '# old disk', 'comment'],
    ['%dev ALL=(root) NOPASSWD: /bin/ls, /bin/cat', '/bin/ls, /bin/cat', 'only "/bin/ls" and "/bin/cat"'],
    ['ann ALL=(ALL:ALL) ALL', '(ALL:ALL)', 'any user, with any group'],
    ['127.0.0.1 localhost box', 'box', 'Another name'],
    ['-rwsr-xr-x', 'rws', 'set-user-ID'],
    ['rw-r--r-T', 'r-T', 'execute is off'],
    ['lrwxrwxrwx 1 ann dev 3 Mar  7 14:05 my link -> old', 'my link -> old', 'points to "old"'],
    ['brw-rw----+ 1 root disk 8, 0 2025-03-07 14:05 /dev/sda', '8, 0', 'major number'],
  ] as const;

  it.each(LINES)('%s: explains %s', (line, part, words) => {
    expect(read(line)).toMatchObject({ pieces: { [part]: expect.stringContaining(words) }, unknown: [] });
  });

  it.each(LINES)('%s: covers every character but white space', (line) => {
    const pieces = decodePastedLine(line)?.pieces ?? [];
    const missed = [...line].filter(
      (char, at) => /\S/.test(char) && !pieces.some(({ start, end }) => start <= at && at < end),
    );
    expect(missed).toEqual([]);
  });

  it('finds the command of an anacron job', () => {
    expect(read('7 10 weekly run-parts /etc/cron.weekly')).toMatchObject({
      summary: expect.stringContaining('every 7 days'),
      command: 'run-parts /etc/cron.weekly',
    });
  });

  it('gives the mode in octal', () => {
    expect(read('drwxrwxrwt').summary).toContain('mode 1777');
  });

  it.each([
    'ls -l',
    'make ALL=/bin/x',
    'chmod -rwxr-xr-x f',
    'chown ann:dev f',
    'seq 1 2 3 4 5',
    '7z x a.7z -o b c',
    '/bin/mount /mnt ext4 defaults 0 0',
    '/opt/tool /in /out fast 1 2',
    'A=1 /bin/run ext4 ro',
    'echo a:x:1:1::/h:/bin/sh',
    'rw-r--r-- is a mode',
  ])('does not claim %s', (line) => {
    expect(decodePastedLine(line)).toBeUndefined();
  });
});
