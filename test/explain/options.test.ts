import { describe, expect, test } from 'vitest';
import { outline, partOf, partsOf } from './explained.ts';

const words = (line) =>
  outline(line)
    .map((part) => part.replace(/^\S+ /, ''))
    .slice(1)
    .join(', ');

describe('words are sorted into options, values and operands', () => {
  test.each([
    ['tar -xzf a.tgz', 'option -x, option -z, option -f, value a.tgz'],
    ['tar czvf a.tgz dir', 'option -c, option -z, option -v, option -f, value a.tgz, operand dir'],
    ['tar cfz a.tgz dir', 'option -c, option -f, option -z, value a.tgz, operand dir'],
    ['ps axu', 'option a, option x, option u'],
    ['ps -u root', 'option -u, value root'],
    ['ps -aux', 'option a, option u, option x'],
    ["sed -i '/^#/d' f", "option -i, operand '/^#/d', operand f"],
    ['sed -i.bak s/a/b/ f', 'option -i, value .bak, operand s/a/b/, operand f'],
    ['cut -d: -f1,7 f', 'option -d, value :, option -f, value 1,7, operand f'],
    ["cut -d' ' -f1", "option -d, value ' ', option -f, value 1"],
    ['cut -d= -f1', 'option -d, value =, option -f, value 1'],
    ['head -n3', 'option -n, value 3'],
    ['head -3', 'option -3'],
    ['tail -100f log', 'option -100, option -f, operand log'],
    ['git log -5', 'subcommand log, option -5'],
    ['kill -HUP 1', 'option -HUP, operand 1'],
    ["date -d '-2 weeks' +%F", "option -d, value '-2 weeks', operand +%F"],
    ['rm -- -f', 'option --, operand -f'],
    ['ls --rev', 'option --reverse'],
    ['ls --color auto', 'option --color, operand auto'],
    ['ls --color=auto', 'option --color, value auto'],
    ['ls dir -l', 'operand dir, option -l'],
    ['echo -n -x hi -e', 'option -n, operand -x, operand hi, operand -e'],
    ['chmod -x f', 'operand -x, operand f'],
    ['seq -5 5', 'operand -5, operand 5'],
    ['set -euo pipefail', 'option -e, option -u, option -o, value pipefail'],
    ['set +x', 'option +x'],
    ['local -r x', 'option -r, operand x'],
    ["read -rp '> ' v", "option -r, option -p, value '> ', operand v"],
    ['lsof -i :80', 'option -i, value :80'],
    ['lsof -i -n', 'option -i, option -n'],
    ['journalctl -b -1 -e', 'option -b, value -1, option -e'],
    ['jq --arg a 1 . f', 'option --arg, value a, value 1, operand ., operand f'],
    ['dig +short mx a.org @ns', 'option +short, operand mx, operand a.org, operand @ns'],
    ['ip -br a', 'option -br, subcommand address'],
    [
      'ip r a default via 10.0.0.1',
      'subcommand route, subcommand add, operand default, operand via, value 10.0.0.1',
    ],
    ['systemctl enable --now cron', 'subcommand enable, option --now, operand cron'],
    ['git remote add o u', 'subcommand remote, subcommand add, operand o, operand u'],
    ['git -C d commit -am x', 'option -C, value d, subcommand commit, option -a, option -m, value x'],
    ['git diff index', 'subcommand diff, operand index'],
    ['apt install -y jq', 'subcommand install, option -y, operand jq'],
    ['nmcli c up home', 'subcommand connection, subcommand up, operand home'],
    ['openssl x509 -in c -noout', 'subcommand x509, option -in, value c, option -noout'],
    ['docker container ls -a', 'subcommand container, subcommand ls, option -a'],
  ])('%s', (line, expected) => {
    expect(words(line)).toBe(expected);
  });
});

describe('each word gets the meaning that it has in this line', () => {
  test.each([
    ['ps axu', 'u', /owner of each process/],
    ['kill -9 1', '-9', /SIGKILL/],
    ['kill -HUP 1', '-HUP', /SIGHUP/],
    ['head -3', '-3', /first 3 lines/],
    ['find . -mtime +7', '+7', /at least 8 /],
    ['rpm -qi x', 'i', /information/],
    ['rpm -ivh x.rpm', '-i', /^Install/],
    ['udevadm info -a -n sda', '-n', /name of the device/],
    ['udevadm trigger -n', '-n', /not actually trigger/],
    ['set -euo pipefail', 'pipefail', /pipeline fails/],
    ['set +e', '+e', /^Turns off -e/],
    ['bash -e s', '-e', /exit/i],
    ['rsync --no-perms a b', '--no-perms', /^Turns off --perms/],
    ['chmod 2750 d', '2750', /setgid|set-group-ID/i],
    ['chmod u+x,go-w f', 'go-w', /write/],
    ['umask 027', '027', /750/],
    ['install -m 600 a b', '600', /rw-------/],
    ['dd if=a of=b bs=4M', 'bs=4M', /4 MiB/],
    ['dig +short mx a.org @ns', 'mx', /mail/i],
    ['dig +short mx a.org @ns', '@ns', /server to ask/],
    ['mount -o ro,noexec', 'noexec', /run|execut/],
    ['chown a:b f', 'a:b', /group/],
    ["grep -E 'a+' f", "'a+'", /one or more/i],
    ["grep 'a+' f", "'a+'", /"a\+"/],
    ["grep 'a+' f -E", "'a+'", /one or more/i],
    ['grep -e a f', 'f', /Where to search/],
    ['cp a b c', 'b', /source/],
    ['cp a b c', 'c', /destination/],
    ['cp -t d a b', 'b', /source/],
    ['xargs cp a b', 'b', /source/],
    ['seq 2 9', '2', /first number/],
    ['mount /mnt', '/mnt', /fstab/],
    ['ssh -o StrictHostKeyChecking=no h', 'StrictHostKeyChecking=no', /host keys/],
    ['mkfs -t ext4 -L data /dev/sdb1', '-L', /volume label/],
    ['find . -perm -4000', '-perm', /All of/i],
    ['systemctl edit --full a', '--full', /whole unit file/],
    ['exec 4>&1', 'exec', /rest of this shell/],
    ['mount | wc', 'mount', /lists/],
    ['ssh $SSH_OPTS host ls', 'host', /log in/],
    ['cat --nonesuch f', 'f', /^Perhaps the value of --nonesuch/],
    ['kill -9 -1', '-1', /Every process/],
    ['cp a{,.bak}', 'a{,.bak}', /source.*destination/],
    ['lspci -nnk', '-nn', /both numbers and names/],
    ['ip a add 10.0.0.1/8 dev eth0', 'eth0', /network interface/],
    ['pivot_root a b', 'a', /new root/],
    ['[ -f a ]', '-f', /a exists and is a regular file/],
    ['[ -a a -a -n b ]', '-n', /b is not empty/],
    ['test 1 -lt 2', '-lt', /1 is less than 2/],
    ['[[ $a =~ ^x ]]', '=~', /regular expression/],
    ['[[ $a == *.c ]]', '==', /matches the pattern/],
    ['[[ $a == "*.c" ]]', '==', /equal/],
  ])('%s: %s', (line, text, meaning) => {
    expect(partOf(line, text)).toMatchObject({ known: true, explanation: expect.stringMatching(meaning) });
  });
});

describe('what has no source is unknown', () => {
  test.each([
    ['ls --colour', '--colour', '--color'],
    ['ls -help', '-help', '--help'],
    ['gerp x', 'gerp', 'grep'],
    ['LS', 'LS', 'ls'],
    ['git comit', 'comit', 'commit'],
    ['systemctl statsu cron', 'statsu', 'status'],
    ['find . -nmae x', '-nmae', '-name'],
    ['ls --si --s', '--s', undefined],
    ['ls -ly', 'y', undefined],
    ['./deploy.sh -x', '-x', undefined],
    ['./ls -l', './ls', undefined],
    ['bash deploy.sh -x', '-x', undefined],
    ['$EDITOR f', '$EDITOR', undefined],
    ['ls -$flags', '-$flags', undefined],
    ['find . -mtime +2w', '+2w', undefined],
    ['date -v-1d', '-v-1d', undefined],
    ['find . -exec cp {} d +', '+', undefined],
    ['ls $opts', '$opts', undefined],
    ['rsync --dry a b', '--dry', undefined],
    ['python3 --vers', '--vers', undefined],
    ['git log --onel', '--onel', undefined],
    ['apt-get install --reinst a', '--reinst', undefined],
    ['systemctl masked', 'masked', undefined],
    ['find . -name a b', 'b', undefined],
  ])('%s', (line, text, suggestion) => {
    const part = partOf(line, text);
    expect([part?.known, part?.source, part?.suggestion]).toEqual([false, undefined, suggestion]);
  });

  test('an unknown option is never taken for an operand', () => {
    expect(outline('cat --nonesuch f')).toEqual([
      'cat command cat',
      'cat option --nonesuch?',
      'cat operand f',
    ]);
  });

  test('names that every object has are no commands, options or keywords', () => {
    expect(partsOf('constructor; git toString; ls --constructor').filter(({ known }) => !known)).toHaveLength(
      3,
    );
  });
});
