import { expect, test } from 'vitest';
import { conclusionFor, read } from '../answer-rig.ts';

test.each([
  'great, list all users',
  'thanks! and delete a user',
  'got it, find large files',
  'that works but delete folder fails',
  'unzip files thanks',
  'hmm disk full',
])('%j is a task, though it holds a pleasantry', async (text) => {
  expect((await conclusionFor(text)).answer.kind).not.toBe('order');
});

test.each(['hello --version', 'hello | cat', 'hey -n 100 http://x', 'cheers.sh', 'cool-retro-term'])(
  '%j keeps its first word',
  async (text) => {
    expect(await read(text)).toBe(`explain ${text}`);
  },
);

test.each(['thanks, grep worked', 'nvm figured it out', 'k'])('%j asks for nothing', async (text) => {
  expect(await read(text)).toBe('small-talk');
});
