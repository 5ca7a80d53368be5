import { expect, test } from 'vitest';
import { challengeFaults } from '../../../src/drills/challenges/verify-challenge.ts';
import { sharedSandbox } from '../../sandbox/rig.ts';
import { challengeOf } from '../bank/decks.ts';

const sandbox = sharedSandbox({ SANDBOX_POOL_SIZE: '0' });
const faultsOf = (changes) =>
  sandbox.asOneJob(undefined, (run) => challengeFaults(challengeOf(changes), run));

test('a sound challenge has no faults', async () => {
  expect(await faultsOf({})).toEqual([]);
});

test.each([
  [
    'a weak fixture',
    { setup: 'echo MARK >$(word); echo no MARK >$(word)' },
    /the wrong answer "grep -ls \^MARK \*" passes on data set 1/,
  ],
  [
    'a wrong solution',
    { solutions: ['grep -rl ^MARK', 'grep -rL ^MARK'] },
    /the solution "grep -rL \^MARK" fails/,
  ],
  ['a task that is done already', { compare: 'files', wrong: ['rm *', 'touch x'] }, /doing nothing passes/],
  [
    'data that never varies',
    { setup: 'mkdir d; echo MARK >d/a; echo no MARK >b' },
    /every data set has the same result/,
  ],
  [
    'data that does not follow from its seed',
    { setup: 'mkdir d; echo MARK >d/$SRANDOM; echo no MARK >b' },
    /the solution "find .* fails/,
  ],
  [
    'a clause that nothing checks',
    { breaks: { 'starts with MARK': 'grep -ril ^MARK' } },
    /"grep -ril \^MARK", which breaks "starts with MARK", passes/,
  ],
  ['an answer that breaks more than its clause', { breaks: { 'each file': 'gerp MARK' } }, /is broken/],
  ['a set-up that fails half way', { setup: 'cat nothing\ntouch a' }, /its setup failed: .*No such file/],
])('%s is caught', async (_, changes, fault) => {
  expect(await faultsOf(changes)).toEqual([expect.stringMatching(fault)]);
});
