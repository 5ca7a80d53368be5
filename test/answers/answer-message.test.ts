import { describe, expect, test } from 'vitest';
import { conclusionFor, fence, read, upload } from './answer-rig.ts';

describe('a message', () => {
  test.each([
    ['what does `ls -la` do?', 'explain ls -la'],
    ['what does ls -la do?', 'explain ls -la'],
    ['Hey, what does chmod 640 a.txt mean', 'explain chmod 640 a.txt'],
    ['can you explain tar -xzf a.tgz', 'explain tar -xzf a.tgz'],
    ['explain `cut -d: -f1 /etc/passwd` please', 'explain cut -d: -f1 /etc/passwd'],
    ['how does `xargs -0` work', 'explain xargs -0'],
    ['what is the grep command', 'man grep'],
    ["what's awk?", 'man awk'],
    ['what does 2>&1 mean?', 'concept'],
    ['grep', 'man grep'],
    ['grep?', 'man grep'],
    ['`grep`', 'explain grep'],
    ['gerp', 'explain gerp'],
    ['what is /etc/fstab', 'man /etc/fstab'],
    ['tell me about quoting', 'man quoting'],
    ['how do I use rsync?', 'man rsync'],
    ['man tar -z', 'man tar -z'],
    [`why does this fail?\n${fence('sort f > f', 'bash')}`, 'explain sort f > f'],
    ['in `find . -mtime +7`, what is `+7`?', 'explain find . -mtime +7'],
    ['which is faster, `grep -F x f` or `grep x f`?', 'explain grep -F x f\ngrep x f'],
    ['privately, what does `id -u` do', 'explain id -u --private'],
    ['quiz me on permissions', 'quiz permissions'],
    ['quiz 103.2', 'quiz 103.2'],
    ['progress', 'progress'],
    ['/run ls', 'run ls'],
    ['', 'help'],
    ['hello!', 'help'],
    ['help', 'help'],
    ['sudo echo 1 > /etc/x\nbash: /etc/x: Permission denied\nwhy', 'error'],
    ['me@box:~$ ls -ld /tmp\ndrwxrwxrwt 9 root root 4096 May 3 /tmp\nwhat is this', 'output'],
    ['root:x:0:0:root:/root:/bin/bash', 'output'],
    ['UUID=1234 / ext4 defaults 0 1', 'output'],
    ['git fetch vs pull', 'concept'],
    ['useradd or adduser', 'concept'],
    ['thanks!', 'small-talk'],
    ['thanks, that made it click', 'small-talk'],
    ['lol ok', 'small-talk'],
    ['list hidden files, thanks', 'how'],
    ['hiii!! 👋', 'help'],
    ['hi im new here, how do i use you?', 'help'],
    ['what does the -p flag do in mkdir', 'man mkdir -p'],
    ['the `-h` option of du, what is it', 'man du -h'],
    ['what does $# mean in a script', 'concept'],
    ['ask me a few questions about permissions', 'quiz permissions'],
    ['test me on topic 103.2, please', 'quiz 103.2'],
    ['can i do a mock exam for 102?', 'exam 102'],
    ['gimme a challenge on grep', 'challenge grep'],
    ['how am i doing so far', 'progress'],
    ['whos top of the scoreboard', 'leaderboard'],
    ['delete all my data', 'privacy'],
    ['hi all. how to check my ip? thanks', 'how'],
  ])('%j asks for %j', async (text, call) => {
    expect(await read(text)).toBe(call);
  });

  test.each([
    ['what happens if i run chmod -R 777 /var/www ?', 'chmod -R 777 /var/www'],
    ['explian find . -type f -delete', 'find . -type f -delete'],
    ['help me understand cat a.log | sort | uniq -c', 'cat a.log | sort | uniq -c'],
    ['I am lost with this: cut -d: -f1,7 /etc/passwd. Kindly help', 'cut -d: -f1,7 /etc/passwd'],
    ['sort -t, -k3 a.csv | head -5 <- what is this', 'sort -t, -k3 a.csv | head -5'],
    ['export PATH=$PATH:~/bin what this does', 'export PATH=$PATH:~/bin'],
    ["i'm told grep -c '^$' a.txt makes sense", "grep -c '^$' a.txt"],
    ['will gzip -k9 dump.sql delete the original?', 'gzip -k9 dump.sql'],
    ['why zcat a.gz | grep -i fail | less', 'zcat a.gz | grep -i fail | less'],
    ['why journalctl --since today and not yesterday', 'journalctl --since today'],
    ['what means „gpg -c a.txt“ exactly?', 'gpg -c a.txt'],
    ['the book says to type "ls -lh Documents" and I wonder', 'ls -lh Documents'],
    ['he said to try :(){ :|:& };: what is it', ':(){ :|:& };:'],
    ['me@box:~$ id -u\n1000\nwhat is this', 'me@box:~$ id -u'],
  ])('%j asks about %j', async (text, code) => {
    expect(await read(text)).toBe(`explain ${code}`);
  });

  test.each([
    'ip route get 8.8.8.8',
    'function f { echo hi; }; f you',
    'ls -d ??',
    'ls -la',
    'Ls -la',
    '$ ps aux',
    'gerp -r x .',
    'cp a b',
    'touch a b',
    'git status',
    'git commit -m "fix the bug in it"',
    'systemctl restart nginx',
    'sudo apt install jq',
    'ip a',
    'echo what is the time',
    'echo `date` is now',
    'find . -name a -o -name the',
    'sort file.txt',
    'mount /dev/sda1 /mnt',
    'kill 1234',
    'set -- a b c',
    'who am i',
    'ufw allow from 10.0.0.1 to any',
    'which python',
    'help cd',
    'man -k ssh',
    'run-parts /etc/cron.daily',
    'for i in a b; do echo $i; done',
    'for i in 1 2\ndo\n  echo $i\ndone',
    'if true; then ls; fi',
    'A=1 env',
    './deploy.sh -x',
    '/usr/bin/env bash',
    '#!/bin/sh\n# what this is for\nls',
    '*/10 2 * * 1-5 backup.sh',
    '-rwsr-xr-x',
    'ls # what is in the folder',
    ':(){ :|:& };:',
    "echo 'a",
    'mytool input.txt | sort',
    'ls;pwd',
    'cat<f',
  ])('%j is a pasted command', async (text) => {
    expect(await read(text)).toBe(`explain ${text}`);
  });

  test.each([
    'how do I unpack a tar.gz',
    'how to list open ports?',
    'find files bigger than 100 MB',
    'find large files',
    'sort a file by the second column',
    'kill a process by name',
    'list hidden files',
    'make deploy.sh executable',
    'count lines in notes.txt',
    'which command shows disk usage',
    'grep for a word in all files',
    'find all .log files in /var',
    'run a command in the background',
    'run backup.sh every day',
    'progress of a copy',
    'run jobs in parallel',
    'which units failed',
    'what is using port 80',
    'what groups am I in',
    'how do I make rm ask me before deleting',
    'do you know how to list my files',
    'sort names.txt by the second column',
    'how do I delete my history',
    'for how long has the machine been up',
  ])('%j is a task', async (text) => {
    expect(await read(text)).toBe('how');
  });

  test.each([
    ['Sorry, but what exactly is a symbolic link?', /symbolic link/],
    ['wat is SIGTERM', /SIGTERM/],
    ['what is the `PATH` variable', /PATH/],
  ])('%j gets the card or the concept', async (text, subject) => {
    const { answer } = await conclusionFor(text);
    expect(answer.name ?? answer.concept.title).toMatch(subject);
  });

  test('that could be read two ways offers the other', async () => {
    expect(await conclusionFor('find large files')).toMatchObject({ answer: { kind: 'how' } });
    expect(await conclusionFor('make directory')).toMatchObject({
      answer: { kind: 'how' },
      code: 'make directory',
    });
    expect((await conclusionFor('make clean install')).code).toBe('make clean install');
    expect((await conclusionFor('ls -l')).code).toBeUndefined();
  });

  test('with a script has it explained, or run if it says so', async () => {
    const files = [upload('screen.png'), upload('a.sh')];
    expect(await read('', files)).toBe('explain <a.sh');
    expect(await read('what does this do?', files)).toBe('explain <a.sh');
    expect(await read('run this', files)).toBe('run <a.sh');
  });

  test('with a picture is answered by its words, if they say enough', async () => {
    const picture = [upload('screen.png')];
    await expect(read('what is this?', picture)).rejects.toThrow(/only text/);
    await expect(read('', picture)).rejects.toThrow(/only text/);
    expect(await read('what does df do', picture)).toBe('man df');
  });

  test('that is a long script is taken whole, without the words at its ends', async () => {
    const script = Array.from({ length: 300 }, (_, at) => `mytool step ${at}`).join('\n');
    expect(await read(`what does this do?\nset -e\n${script}\nthanks in advance`)).toBe(
      `explain set -e\n${script}`,
    );
  });

  test('past the limit is refused', async () => {
    await expect(read('a '.repeat(10_001))).rejects.toThrow(/over 20000 characters/);
  });
});
