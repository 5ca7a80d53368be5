import { expect, test } from 'vitest';
import { runBlocks } from '../../commands/replies/run.ts';
import { fitsMessage } from '../../src/adapters/discord/render.ts';
import { renderReply } from '../../src/adapters/terminal/render.ts';
import { paginate } from '../../src/chat/pages.ts';
import { reply } from '../../src/chat/reply.ts';

const RAN = { ended: 'exited', exitCode: 0, output: '', durationMs: 5, changes: [], hints: [] };
const shown = (result) => renderReply(reply(runBlocks('x', { ...RAN, ...result }).slice(1)), false);

test('a silent run says that there was no output', () => {
  expect(shown({})).toBe('✅ Exit status 0 · 5 ms\nNo output\n');
});

test.each([
  ['colours as their text', '\x1b[01;31m\x1b[Kred\x1b[m\x1b[K\n', 'red'],
  ['each state of a progress line', '\r10%\r50%\r100%\n', '10%\n50%\n100%'],
  ['a NUL', 'a\0b', 'a␀b'],
  ['the line ends of a Windows file', 'a\r\nb\r\n', 'a␍\nb␍'],
  ['an empty line as something', '\n', 'The output is only white space or terminal codes.'],
])('output shows %s', (_, output, text) => {
  expect(shown({ output })).toBe(`✅ Exit status 0 · 5 ms\n${text}\n`);
});

test('a run that was stopped says why, above what it printed', () => {
  expect(shown({ ended: 'timeout', exitCode: null, error: 'Stopped.', output: 'a\n' })).toBe('Stopped.\na\n');
});

test('a long output begins with a short page, which also says what changed', () => {
  const run = (lines) =>
    reply(
      runBlocks('x', { ...RAN, output: 'y\n'.repeat(lines), changes: [{ path: '/a', change: 'created' }] }),
    );
  expect([fitsMessage(run(40)), fitsMessage(run(41))]).toEqual([true, false]);
  expect(paginate(run(500), fitsMessage)).toMatchObject([
    [{ text: 'x' }, {}, { inlines: ['Created', ' ', { text: '/a' }] }, { text: 'y\n'.repeat(20) }],
    [{ text: 'y\n'.repeat(480).trimEnd() }],
  ]);
});

test('a signal, changes and hints are named', () => {
  const changes = [...'abcdefgh'].map((name) => ({ path: `/home/learner/${name}`, change: 'created' }));
  expect(
    shown({
      exitCode: 137,
      signal: 'SIGKILL',
      durationMs: 1250,
      changes: [...changes, { path: '/tmp/x', change: 'deleted' }],
      hints: ['Mind this.'],
    }),
  ).toBe(
    '❌ Exit status 137 (killed by SIGKILL) · 1.3 s\nNo output\n│ Mind this.\nCreated `~/a`, `~/b`, `~/c`, `~/d`, `~/e`, `~/f` and 2 more\nDeleted `/tmp/x`\n',
  );
});

test('the spaces with which nano clears the screen are left out, but those of a wide table stay', () => {
  expect(
    shown({ output: `\x1b[?2004h${' '.repeat(1920)}[ New File ]\r\x1b[?2004lNot a terminal\n` }),
  ).toMatch(/^✅ Exit status 0 · 5 ms\n\[ New File \]\nNot a terminal\n+A long run of spaces is left out/);
  const row = `a${' '.repeat(300)}b`;
  expect(shown({ output: row })).toBe(`✅ Exit status 0 · 5 ms\n${row}\n`);
});

test('a learner who meets a fault of the installation is told who can fix it', () => {
  const text = shown({ ended: 'unavailable', exitCode: null, error: 'Set DOCKER_HOST.' });
  expect(text).toMatch(/^Set DOCKER_HOST\.\n+If this keeps happening, show this message to the person/);
});
