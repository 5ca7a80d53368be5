import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { packagePath } from '../../src/base/paths.ts';
import { readYamlFile } from '../../src/base/yaml-file.ts';
import { manuals } from '../real-manuals.ts';
import { entryOf } from './entries.ts';

const { commands } = readYamlFile(
  packagePath('content/required-cards.yaml'),
  z.object({ commands: z.string() }),
);
const COMMANDS = commands.trim().split(/,\s+/);

/** `-f=` needs a value, `-f?` takes one only attached, and `-f` takes none. */
const ARITIES = {
  ls: '-l -F -p -I= -w= --color? --sort=',
  sed: '-n -e= -f= -i? -E --in-place?',
  grep: '-e= -A= -m= -r -NUM --color? --include=',
  tar: '-c -x -f= -C= -z -T= --exclude= --backup?',
  find: '-name= -perm= -mtime= -size= -print0 -depth -maxdepth= -not',
  xargs: '-0 -I= -i? -n= -L= -e?',
  sort: '-k= -t= -c -C -o= -u',
  diff: '-u -U= -c -C= --unified? --label=',
  date: '-d= -I? -u -r=',
  tail: '-n= -f --follow?',
  du: '-d= -s --time?',
  ps: 'a u x o= -e -o= -u= -C= --sort=',
  ssh: '-p= -L= -N -i= -o= -t',
  curl: '-o= -O -H= -s -X= -d= -L',
  wget: '-O= -q -nc -P=',
  rsync: '-a -d -e= -P --delete --append --exclude=',
  dig: '-x= +short +noall +trace',
  mount: '-o= -t= -a -r',
  lspci: '-s= -k -v',
  journalctl: '-u= -f -b? -p= --since=',
  useradd: '-m -s= -G= -c= -D',
  groupmod: '-a -n= -U=',
  lvcreate: '-L= -n= -s',
  iptables: '-A= -p= -j= --dport= -n',
  nmap: '-sS -p= -O -v? -f -oN=',
  lsof: '-i? -p= +D= -n',
  strace: '-f -tt -e= -p=',
  aspell: '-a -c= -l=',
  jq: '-r --arg= --indent=',
  less: '-N -x= -p=',
  'git-log': '-n= -p -NUM --oneline --stat? --since=',
  'git-commit': '-m= -a -S? --amend',
  'docker-run': '-d -i -t -v= -p= -e= --rm? --name=',
  'openssl-req': '-new -key= -days= -sha256',
  read: '-r -p= -a= -s',
  sh: '-c -e -x -o=',
  bash: '-c -e -x -o=',
  apt: '-y -o= --installed',
  perl: '-e= -n -i? -l?',
  crontab: '-e -l -u=',
  gcc: '-o= -O? -I= -std= -Wall',
  yum: '-y --enablerepo=',
};

test('every command of the curriculum has a page with a summary', () => {
  expect(COMMANDS.filter((name) => !manuals.command(name)?.summary)).toEqual([]);
});

test('there are over 2,500 pages for commands alone', () => {
  expect(new Set(manuals.commandNames().map((name) => manuals.command(name)?.source)).size).toBeGreaterThan(
    2500,
  );
});

test.each(Object.entries(ARITIES))('the options of %s take what the program takes', (command, options) => {
  const marks = { none: '', required: '=', attached: '?' };
  const spellings = manuals.command(command)?.options.flatMap((entry) => entry.spellings);
  const found = options.split(' ').map((option) => {
    const spelling = spellings?.find(({ name }) => name === option.replace(/[=?]$/, ''));
    return spelling && spelling.name + marks[spelling.value];
  });
  expect(found.join(' ')).toBe(options);
});

test.each([
  ['awk', 'gawk(1)'],
  ['sh', 'dash(1)'],
  ['vi', 'vim(1)'],
  ['egrep', 'grep(1)'],
  ['gunzip', 'gzip(1)'],
  ['mkfs.ext4', 'mke2fs(8)'],
  ['ip6tables', 'iptables(8)'],
  ['openssl-req', 'openssl-req(1ssl)'],
  ['passwd', 'passwd(1)'],
  ['[[', 'help [['],
  ['chkconfig', 'Shellcoach'],
])('%s leads to %s', (name, source) => {
  expect(manuals.command(name)?.source).toBe(source);
});

test.each(['echo', 'kill', 'printf', 'test', 'time', 'pwd'])(
  '%s is the builtin, and the program by its section',
  (name) => {
    expect([manuals.command(name)?.source, manuals.page(name, '1')?.source]).toEqual([
      `help ${name}`,
      `${name}(1)`,
    ]);
  },
);

test('a file format is a page but no command', () => {
  expect(manuals.page('fstab', '5')?.text).toContain('fs_spec');
  expect(manuals.page('crontab', '5')?.source).toBe('crontab(5)');
  expect(manuals.command('fstab')).toBeUndefined();
  expect(manuals.commandNames()).not.toContain('fstab');
});

test.each(['', 'LS', '__proto__', "' OR 1=1 --", 'ls\0', '1/ls', 'l_'])('%j is no command', (name) => {
  expect(manuals.command(name)).toBeUndefined();
});

describe('a summary has the words that matter', () => {
  test.each([
    ['curl', '-k', /skip/],
    ['git-push', '-f', /disables/],
    ['git-branch', '-D', /Delete a branch/],
    ['find', '-wholename', /matches/],
    ['find', '-ilname', /insensitive/],
    ['nmap', '-sS', /^TCP SYN scan$/],
    ['swapoff', '-a', /^Stop/],
    ['ping', '-t', /Time to Live/],
    ['xz', '-9', /level/],
    ['aspell', '--dont-reverse', /^The opposite/],
    ['bash', '-x', /Print commands/],
    ['stty', '-echo', /^The opposite of echo/],
  ])('%s %s', (command, name, words) => {
    expect(entryOf(manuals.command(command)?.options, name)?.summary).toMatch(words);
  });

  test('and is never empty or a wall of text', () => {
    const faults = COMMANDS.flatMap((name) =>
      (manuals.command(name)?.options ?? [])
        .filter(({ summary }) => summary === '' || summary.length > 330)
        .map(({ head }) => `${name} ${head}`),
    );
    expect(faults).toEqual([]);
  });
});

test.each([
  ['systemctl', 'enable'],
  ['apt', 'dist-upgrade'],
  ['dnf', 'in'],
  ['zypper', 'dup'],
  ['nmcli', 'up'],
  ['ip-address', 'add'],
  ['git-remote', 'set-url'],
  ['tmux', 'ls'],
  ['xauth', 'list'],
  ['dd', 'if='],
  ['mount', 'noexec'],
])('%s has the term %s', (command, name) => {
  expect(entryOf(manuals.command(command)?.terms, name)?.summary).toMatch(/\w+ \w+/);
});

test("rpm's -i has a meaning for each mode", () => {
  const entries = manuals.command('rpm')?.options.filter(({ spellings }) => spellings[0]?.name === '-i');
  expect(entries?.map(({ head, headings }) => [head, headings.at(-1)])).toEqual([
    ['-i, --install', 'INSTALL AND UPGRADE OPTIONS'],
    ['-i, --info', 'PACKAGE QUERY OPTIONS:'],
  ]);
});

test('the cache keeps the pages in use, and lets the others go', () => {
  const [kept, dropped] = [manuals.command('ls'), manuals.page('fstab', '5')];
  for (const name of manuals.commandNames()) {
    manuals.command(name);
    manuals.command('ls');
  }
  expect(manuals.command('ls')).toBe(kept);
  expect(manuals.page('fstab', '5')).not.toBe(dropped);
});
