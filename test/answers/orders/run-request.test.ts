import { describe, expect, test } from 'vitest';
import { fence, read } from '../answer-rig.ts';

describe('a message', () => {
  test.each([
    ['run `ls -l`', 'run ls -l'],
    ['run ls -l', 'run ls -l'],
    ['Run: echo at the end', 'run echo at the end'],
    ['could you please run this: `id`', 'run id'],
    ['`uname -a` run it please', 'run uname -a'],
    ['run `cd /tmp` and then `pwd`', 'run cd /tmp\npwd'],
    ['run `useradd x` as root', 'run useradd x --root'],
    [`execute this\n${fence('a=1\necho $a', 'sh')}`, 'run a=1\necho $a'],
    ['run echo `date`', 'run echo `date`'],
    ['run\nls\npwd', 'run ls\npwd'],
    ['run', 'run'],
    ['can u run seq 3 | tac for me', 'run seq 3 | tac'],
    ['hi! could you run `date` and show me the output? thanks', 'run date'],
    ['cal 2 2024 <-- run that', 'run cal 2 2024'],
    ['I think `expr 1 + 2` prints 3. Run it so I can check', 'run expr 1 + 2'],
    ['try this in your sandbox: printf %d 7', 'run printf %d 7'],
    ['run this: i=0; while [ $i = 0 ]; do i=1; done', 'run i=0; while [ $i = 0 ]; do i=1; done'],
    ['please run the following, thank you\n\ntouch a\nls -l a', 'run touch a\nls -l a'],
  ])('%j is an order to %j', async (text, call) => {
    expect(await read(text)).toBe(call);
  });

  test.each([
    'what happens if I run `rm -rf /`',
    "don't run `reboot`",
    'do not run this: `reboot`',
    'can I run `ls` here?',
    'should I run `ls`',
    'I ran `ls`',
    'run `ls` or not?',
    'run `ls` every hour',
    'how do I run `ls`',
    'run time of a command',
    'running `ls` fails',
    'explain: run `ls`',
    'exec ls',
    'run `ls`, every hour',
    'the wiki says: run `reboot`',
    'run `rm -rf /`? is that safe',
    'can you run me through `tar cf - .`',
    'try `ls`',
    'run this\nls\nmytool the notes\npwd',
    'run this: grep -c the notes.txt',
    fence('run ls'),
  ])('%j runs nothing', async (text) => {
    expect(await read(text)).not.toMatch(/^run\b/);
  });
});

test.each([
  'Step 1. Run `apt update`. Step 2. Run `apt upgrade`.',
  `To install it, run:\n${fence('sudo apt install jq')}`,
  "Now let's run `ls`. It lists the files.",
  '1. Open a terminal\n2. Run `ls -l`\n3. Look at the output',
  'E: dpkg was interrupted, please run `sudo dpkg --configure -a`',
  'he asked: can you run `ls`',
  'so run `ls`?',
  'you can run `ls -a`',
  'can you run `ls`? just kidding',
  '# first, run this:\nls `pwd`',
  '$ ls /\nrun',
  '`ls /` prints:\nbin\nrun\nusr',
  '- name: x\n  run: ls -l',
  'run \ufffc',
])('%j is no order of the writer', async (text) => {
  expect(await read(text)).not.toMatch(/^run\b/);
});

test.each([
  '`rm -r x` failed. can you run `ls`',
  'can you run `ls`? yesterday `rm -r x` broke it',
  'can you run `ls`\npwd',
  `can you run this:\ncd /tmp\n${fence('ls')}`,
  `run this\n${fence('$ cd /tmp\nls -l')}`,
  `run this\n${fence('print(1)', 'python')}`,
  'please run this: echo Hello, world!',
  'please run this: echo hi for me',
  'run ls -l twice',
  'run this\nls -l\ntotal 0',
  `run this\n${'echo a\n'.repeat(40)}and this is my note\n${'echo b\n'.repeat(40)}`,
])('%j leaves the code in doubt, and runs nothing', async (text) => {
  expect(await read(text)).not.toMatch(/^run\b/);
});

test.each([
  'echo a >> f\necho a >> f\ncat f',
  'ls\n\npwd',
  'ls \\\n -l',
  'seq 3 |\n tac',
  'x=`date`\necho $x',
  '# note\nls',
  'f() {\n echo hi\n}\nf',
  'greet() { echo hi; }\ngreet you',
  'case a in\n a) echo A;;\nesac',
  'cat <<EOF\n$ ls\nuse `ls` here\nEOF',
  'echo a\ufffc\nls',
])('%j is run as given, however the order is laid out', async (code) => {
  for (const text of [`run this\n${code}`, `please run this: ${code}`]) {
    expect(await read(text)).toBe(`run ${code}`);
  }
});

test.each([
  [`run this\n${fence('echo a')}\n${fence('echo a')}`, 'run echo a\necho a'],
  [`run this\n${fence('cd /tmp', 'bash')}\n${fence('mytool')}`, 'run cd /tmp\nmytool'],
  ['run `/bin/ls`', 'run /bin/ls'],
  ['run cd /tmp\npwd', 'run cd /tmp\npwd'],
  ['I am logged in as root, can you run `id`', 'run id'],
])('%j runs every piece and no more', async (text, call) => {
  expect(await read(text)).toBe(call);
});
