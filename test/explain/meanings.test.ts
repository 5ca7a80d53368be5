import { expect, test } from 'vitest';
import { outline, partOf, partsOf } from './explained.ts';

test.each([
  ['lp -o sides=two-sided-long-edge f', '-o', /both sides/],
  ['lp -o orientation-requested=3 f', '-o', /job options/],
  ['strace -e trace=openat ls', '-e', /system calls/],
  ['swapoff -a', '-a', /^Stop using/],
  ['compress -d f.Z', '-d', /^Decompress/],
  ['aspell -a', '-a', /ispell/],
  ['journalctl -l', '-l', /in full/],
  ['journalctl -D /mnt/log', '-D', /journal directory/],
  ['host -l example.org', '-l', /named to list/],
  ['host -U example.org', '-U', /^Ask over UDP/],
  ['wget -R gif u', '-R', /^Skip/],
  ['grep -r --exclude-dir .git x', '--exclude-dir', /^Skip the directories/],
  ['dnf repolist --all', '--all', /repositories/],
  ['docker run -v data:/data nginx', '-v', /or a volume/],
  ['usermod -p x bob', '-p', /hash/],
  ['systemctl enable cron', 'enable', /Without --now/],
  ['hostnamectl hostname web', 'hostname', /set it/],
  ['journalctl _PID=1', '_PID=1', /The ID of the process/],
  ['journalctl -o short-iso', 'short-iso', /^A line for each entry/],
  ['ssh -o StrictHostKeyChecking=accept-new h', 'StrictHostKeyChecking=accept-new', /accept-new adds/],
  ['dig +multiline a.org', '+multiline', /prints records/],
  ['dig +nofail a.org', '+nofail', /^The opposite of \+fail/],
  ['tar -c -p -f a.tar etc', '-p', /changes nothing/],
  ['tar -x -p -f a.tar', '-p', /permissions \(default/],
  ['touch -c f', 'f', /times to set\.$/],
  ['cpio -o f', 'f', /standard input/],
  ['nmcli con mod lan +ipv4.dns 9.9.9.9', '9.9.9.9', /^The value/],
  ['dnf mark install vim', 'install', /asked for/],
  ['dpkg -P --force-depends a', '--force-', /^Goes ahead/],
  [`sh -c 'echo $0.jpg' a`, '$0', /first word after the commands/],
  ['chage -d 0 bob', '0', /new password/],
  ['nl -b a f', 'a', /all lines/],
  ['vgchange -a n vg', 'n', /^Deactivates/],
  ['zip -d a.zip f', 'f', /delete/],
  ['mail -f box', 'box', /mailbox/],
  ['dpkg -f a.deb Version', 'Version', /field/],
  ['bob ALL=(ALL) ALL, !/bin/su', 'ALL, !/bin/su', /any command, but not "\/bin\/su"/],
  ['ADMINS ALL=(ALL) ALL', 'ADMINS', /alias/],
])('in %s, %s says what it does there', (line, text, words) => {
  expect(partOf(line, text)?.explanation).toMatch(words);
});

test.each([
  ['fuser -mv /mnt', ['fuser command fuser', 'fuser option -m', 'fuser option -v', 'fuser operand /mnt']],
  ['ls -Fa', ['ls command ls', 'ls option -F', 'ls option -a']],
  ['quota -su', ['quota command quota', 'quota option -s', 'quota option -u']],
])('%s is a group of letters', (line, parts) => {
  expect(outline(line)).toEqual(parts);
});

test.each(['apt APT', 'zypper 100', 'postfix MAIL_CONFIG', 'cut -M'])(
  'what a page only mentions is unknown: %s',
  (line) => {
    expect(partsOf(line).map(({ known }) => known)).toEqual([true, false]);
  },
);
