import { expect, test } from 'vitest';
import { shellcoach } from '../executable.ts';
import { sharedSandbox } from '../sandbox/rig.ts';
import { labelsOf, referenceRig } from './reference-rig.ts';

const sandbox = sharedSandbox({ SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT_POOL_SIZE: '0' });

test('a result can be explained, run, and followed to its card', async () => {
  const { type, press } = referenceRig({ sandbox });
  const found = await type('how find files bigger than 100 MB');
  expect((await press(found, 'Explain 1')).text).toMatch(/- `-size/);
  expect((await press(found, 'Run 1')).text).toMatch(/Exit status 0/);
  expect((await press(found, 'About find')).text).toMatch(/^find\n/);
});

test('the other results have one button each', async () => {
  const found = await referenceRig().type('how find');
  expect(labelsOf(found).slice(0, 5)).toEqual(['Explain 1', 'Run 1', 'About find', 'Explain 2', 'Explain 3']);
});

test('a result that cannot run says why, and has no Run button', async () => {
  const found = await referenceRig().type('how restart a systemd service');
  expect(found.text).toMatch(/cannot be run here: .*a running systemd/);
  expect(labelsOf(found)).not.toContain('Run 1');
});

test('when nothing fits, it says so', async () => {
  const found = await referenceRig().type('how bake a chocolate cake');
  expect(found).toMatchObject({ text: expect.stringMatching(/^I do not know/), buttons: [] });
});

test('what fits only in part is offered as a guess, which can be opened', async () => {
  const { type, press } = referenceRig();
  const guessed = await type('how create a zorblax pool');
  expect(guessed.text).toMatch(/^I do not know.*only guesses/s);
  const [, title] = /A\. ([^:\n]+)/.exec(guessed.text);
  expect((await press(guessed, 'Show A')).text).toContain(title);
});

test('a batch answers each line in order, and repairs no prose', async () => {
  const input = '"show my “user name” —please"\n42\n""\n"qqq"\n';
  const { status, stdout } = await shellcoach(['how', '--batch'], { input });
  const [first, ...others] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(status).toBe(0);
  expect(Object.keys(first)).toEqual(['results']);
  expect(first.results[0]).toMatchObject({
    command: expect.any(String),
    example: expect.any(String),
    description: expect.any(String),
  });
  expect(others).toEqual([
    { results: [], error: expect.stringMatching(/Line 2 is not a JSON string/) },
    { results: [], error: expect.stringMatching(/no task/) },
    { results: [] },
  ]);
});
