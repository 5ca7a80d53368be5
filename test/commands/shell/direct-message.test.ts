import { expect, test } from 'vitest';
import { isForMachine } from '../../../commands/shell/direct-message.ts';

const KNOWN = 'ls cd mkdir echo find sort man help sudo which rm cat for chmod kill exit type who'.split(' ');
const listener = {
  knows: (word) => KNOWN.includes(word),
  botCommands: ['man', 'help', 'quiz', 'run', 'explain', 'how'],
};
const atPrompt = (text) => isForMachine(text, { ...listener, atPrompt: true });
const inProgram = (text) => isForMachine(text, { ...listener, atPrompt: false });

test.each([
  ...['ls', 'mkdir dir1 dir2', 'cd ..', 'sudo apt install htop', 'man ls', 'help cd', 'which ls', 'exit'],
  ...[
    'echo $?',
    'ls file?',
    'echo how are you?',
    './greet.sh',
    '/bin/ls',
    'x=1',
    '!!',
    '> empty.txt',
    '$ ls -l',
  ],
  ...[
    'll',
    'lss /etc',
    'for i in 1 2; do',
    'cd /tmp\nls -l',
    'cat <<END\nDear Ann,\nEND',
    '`find large files`',
  ],
])('at a prompt, %j is typed', (text) => {
  expect(atPrompt(text)).toBe(true);
});

test.each([
  ...['how do I list files', 'find large files', 'what does `rm -r` do', 'is rm -rf safe?', 'symbolic links'],
  ...['rm -rf x what does this do', 'thanks', 'hi', 'help', 'quiz', 'quiz me', '/run ls', 'explain ls | wc'],
  ...[
    'ls: cannot access x',
    '-rw-r--r-- 1 ann ann 0 May 1 a',
    'ann@pc:~$ rm x\nrm: denied',
    'rm -r x\nwhy did that fail',
  ],
])('at a prompt, %j is left to the bot', (text) => {
  expect(atPrompt(text)).toBe(false);
});

test('a waiting program gets any text but a question or a slash command', () => {
  expect(['y', 'Ann Lee', 'thanks', ':wq', 'help', '/word'].filter((text) => !inProgram(text))).toEqual([]);
  expect(['how do I quit vi', 'is it stuck?', '/quiz'].filter(inProgram)).toEqual([]);
});
