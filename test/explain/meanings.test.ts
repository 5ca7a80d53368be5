import { expect, test } from 'vitest';
import { explain } from '../../src/explain/explain.ts';
import { manuals } from '../real-manuals.ts';
import { outline, partOf, partsOf } from './explained.ts';

test.each([
  ['lp -o sides=two-sided-long-edge f', '-o', /both sides/],
  ['lp -o orientation-requested=3 f', '-o', /job options/],
  ['strace -e trace=openat ls', '-e', /system calls/],
  ['git reflog expire --all', 'expire', /old entries/],
  ['git worktree add ../fix hotfix', 'hotfix', /to check out/],
  ['ifconfig eth0 promisc', 'promisc', /every packet/],
  ['ifconfig eth0 -arp', '-arp', /ARP off/],
  ['nmcli radio wifi off', 'off', /Switches it off/],
  ['lsof +L1', '+L', /fewer links/],
  ['mount --make-rslave /mnt', '--make-rslave', /pass none back/],
  ['mount --make-rslave /mnt', '/mnt', /mount point to change/],
  ['screen -S job -X quit', '-S', /^Sends the command/],
  ['sudo --preserve-env=PATH ls', '--preserve-env=', /those listed/],
  ['tcpdump -G 60 -W 5 -w f', '-W', /stops after/],
  ['ssh-keygen -s ca -I bob key.pub', 'key.pub', /key to sign/],
  ['rpm -V -a', '-a', /^Verifies/],
  ['ls -l --time=ctime', 'ctime', /last changed/],
  ['du -k', '-k', /KiB/],
  ['cut --complement -f 2', '-f', /^Leaves out/],
  ['hash -d ls', 'ls', /forget/],
  ['fdisk -l --bytes', '--bytes', /in bytes/],
  ['tmux set-environment -u A', '-u', /^Unset/],
  ['file --mime-type f', '--mime-type', /MIME type/],
  ['split --numeric-suffixes f', '--numeric-suffixes', /^Number the pieces/],
  ['colrm 34 39', '39', /last column/],
  ['ip -4 addr', '-4', /IPv4/],
  ['docker exec -u root db ls', '-u', /user:group/],
  ['xhost +local:', '+local:', /every user/],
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
  ['tar -x -p -f a.tar', '-p', /extracted files exactly the permissions/],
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

test('a faulty bracket is complained of beside the sentence about its pattern, not inside it', () => {
  expect(partOf('ls [:blank:]', '[:blank:]', 'expansion')?.explanation).toMatch(/names of this shape/);
});

test('rpm is not warned of skipping dependencies when it only verifies', () => {
  expect(explain('rpm -Va --nodeps', manuals).warnings).toEqual([]);
});
