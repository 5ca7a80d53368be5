import { describe, expect, test } from 'vitest';
import { reader } from '../../../commands/message-reader.ts';
import { fence, read, services, upload } from '../answer-rig.ts';

describe("the code in anyone's message", () => {
  async function codeIn(text, uploads = []) {
    const call = await reader.menuCall({ text, uploads }, { name: 'run', scriptOption: 'code' }, services);
    return call.script ?? call.values.code;
  }

  test.each([
    ['try `du -sh *` in there', 'du -sh *'],
    ['use `ls -l`, where `-l` is long, on `notes.txt` or `/etc`; `ls` is handy', 'ls -l'],
    ['``echo `date` `` does it', 'echo `date` '.trim()],
    [`I get\n${fence('total 0')}\nfrom\n${fence('ls -l')}`, 'ls -l'],
    [`${fence('myscript', 'bash')}\n${fence('ls: cannot access')}`, 'myscript'],
    [`first ${fence('cd /tmp')} then ${fence('ls')}`, 'cd /tmp\nls'],
    ['```ls\npwd```', 'ls\npwd'],
    ['```sh\nls -l', 'ls -l'],
    [fence('$ ls \\\n  -l\ntotal 0\n$ pwd\n/', 'console'), '$ ls \\\n  -l\n$ pwd'],
    ['look:\nme@box:~$ id -u\n1000\nwhy?', 'me@box:~$ id -u'],
    ['Try this: grep -c x f', 'grep -c x f'],
    ['you can just do sudo ls -la /root to see them', 'sudo ls -la /root'],
    ['I typed ls -la, nothing came', 'ls -la'],
    [
      'Here is my loop\nfor f in *; do\n  frob "$f"\ndone\nIs it any good?',
      'for f in *; do\n  frob "$f"\ndone',
    ],
    ['cat <<EOF\nthis is the text\nEOF', 'cat <<EOF\nthis is the text\nEOF'],
    ['ls -l\nmytool up now', 'ls -l\nmytool up now'],
    ['echo `date`', 'echo `date`'],
    ['ls -l', 'ls -l'],
    ['ls -l\n\nno warranty', 'ls -l'],
    ['do `echo a >> f` and `echo a >> f`', 'echo a >> f\necho a >> f'],
    ['open `notes.txt` with `less -N notes.txt`', 'less -N notes.txt'],
    ['you can do cat a.txt | sort | uniq -d and it shows repeats', 'cat a.txt | sort | uniq -d'],
    [
      'to add one\nsudo useradd -m x\nand to lock it\nsudo passwd -l x',
      'sudo useradd -m x\nsudo passwd -l x',
    ],
    ['try:\n- `lscpu` for one\n- `lspci -k` for two, as `ls` will not do', 'lscpu\nlspci -k'],
    ['Run this as root: sysctl -p. Then reboot.', 'sysctl -p'],
  ])('%j is %j', async (text, code) => {
    expect(await codeIn(text)).toBe(code);
  });

  test.each([
    'good morning, all',
    '',
    'time for a break',
    'it is in `~/.bashrc`',
    'I get `No such file`',
    fence('print(1)', 'python'),
  ])('%j is none', async (text) => {
    await expect(codeIn(text)).rejects.toThrow(/found no shell code/);
  });

  test('is its attached script', async () => {
    expect(await codeIn('my `backup` script', [upload('b.sh')])).toMatchObject({ name: 'b.sh' });
  });
});

test.each([
  '#!/bin/bash\n# Back up\nset -e\n\nLog started\necho Done!\n\nmain',
  '#!/bin/sh\nrun\nwait for it\n\nexit',
  '# Install it\n# and more\napt update\napt install jq',
  '# use `ls` here\nls -l\npwd',
  'mytool up\nls',
  'ls\necho one, then two',
  'cd /tmp\nFoo\nls',
  'set -e\nXvfb :1 &\nRscript a.R',
  'function Greet {\n echo hi\n}\nGreet World',
  'die() { exit 1; }\ndie this is wrong\nls',
  'echo Starting the backup, please wait\ntar cf a.tar x\necho It is done, thanks',
  'cat <<EOF\n$ ls\n\n\ufffc\nEOF',
  `cat <<EOF\n${fence('ls')}\nEOF`,
  'select a in b c\ndo\n break\ndone',
])('the pasted script %j is explained whole', async (script) => {
  expect(await read(script)).toBe(`explain ${script}`);
});
