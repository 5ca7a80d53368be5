import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { TerminalAdapter } from '../../../src/adapters/terminal/adapter.ts';
import { renderReply } from '../../../src/adapters/terminal/render.ts';
import { code, item, listing, reply, text } from '../../../src/chat/reply.ts';
import { isUnfinished } from '../../../src/explain/syntax/unfinished.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { FORM, HELLO, SPECS } from '../rig.ts';

const MAN = {
  name: 'man',
  summary: 'Look it up',
  options: { name: { type: 'word', required: true, completes: true } },
};
const FILLED = { ...FORM, fields: [{ ...FORM.fields[0], value: 'ls\npwd' }] };
const QUESTION = reply([], [{ id: 'type', label: 'Type the answer', takesText: true }]);
const ANSWERS = {
  quiz: [QUESTION, 'private'],
  slip: [reply([text('No.')]), 'private'],
  replace: [reply([text('Done.')]), 'replace'],
};

/** Types each line once the one before it is answered, as a person would. */
async function inputsOf(typed: Iterable<string | (() => void)>, isTTY = false, historyFile = undefined) {
  const [input, output] = [1, 2].map(() => Object.assign(new PassThrough(), { isTTY }));
  const terminal = { input, output: output.resume(), historyFile, isUnfinished };
  const adapter = new TerminalAdapter(terminal, [...SPECS, MAN]);
  const inputs = [];
  await adapter.start(async ({ input }, responder) => {
    if (input.kind === 'completion') return responder.offer([{ value: 'tar' }, { value: 'zip' }]);
    inputs.push(input);
    const form = { run: FORM, edit: FILLED }[input.text];
    await (form ? responder.openForm(form) : responder.send(...(ANSWERS[input.text] ?? [HELLO, 'public'])));
  });
  for (const key of typed) {
    if (typeof key === 'string') input.write(key);
    else key();
    await setImmediate();
  }
  input.end();
  await adapter.finished;
  return inputs;
}

const textsOf = async (...typing) =>
  (await inputsOf(...typing)).map((each) => each.text ?? each.message.text);

test('a line without a slash, or with a path, is a message', async () => {
  expect(await inputsOf('ls -l\n\n/bin/ls\n')).toMatchObject([
    { kind: 'message', direct: true, message: { text: 'ls -l' } },
    { kind: 'message', direct: true, message: { text: '/bin/ls' } },
  ]);
});

test('a button is pressed by its number or its label', async () => {
  const press = { kind: 'button', id: 'again' };
  expect((await inputsOf('/help\n1\n7\nagain\n')).slice(1)).toEqual([press, press]);
});

test('buttons outlast a slip, but not a reply that takes their place', async () => {
  const kindsOf = async (typed) => (await inputsOf(typed)).map(({ kind }) => kind);
  expect(await kindsOf('/help\n/slip\n1\n')).toEqual(['line', 'line', 'button']);
  expect(await kindsOf('/help\n/replace\n1\n')).toEqual(['line', 'line']);
});

test('an answer is one line, but a command beside an open question may have more', async () => {
  expect((await inputsOf('/quiz\n\\\n/help\n')).slice(1)).toMatchObject([{ id: 'type' }, { text: 'help' }]);
  expect(await textsOf('/quiz\r/run ls |\rwc\r', true)).toEqual(['quiz', 'run ls |\nwc']);
});

test('a file that cannot be saved is not lost in silence', async () => {
  const output = new PassThrough();
  const adapter = new TerminalAdapter({ input: new PassThrough(), output, isUnfinished }, SPECS);
  vi.stubEnv('TMPDIR', join(scratchFolder(), 'missing'));
  onTestFinished(() => vi.unstubAllEnvs());
  await adapter.post('terminal', {
    ...HELLO,
    attachment: { kind: 'file', name: 'a', bytes: Buffer.from('a') },
  });
  expect(String(output.read())).toMatch(/could not be saved \(ENOENT.*TMPDIR/);
});

test.each(['/run --root ```\na\n```', '/run code:```bash\na\nb```', 'run this ```\na\n``` please'])(
  'the fence of %j holds its lines, and no more',
  async (typed) => {
    expect(await textsOf(`${typed}\n/help\n`)).toEqual([typed.replace(/^\//, ''), 'help']);
  },
);

test('a backslash continues a line, unless it is escaped', async () => {
  expect((await inputsOf('/run a \\\nb\n/run c \\\\\n')).map(({ text }) => text)).toEqual([
    'run a \\\nb',
    'run c \\\\',
  ]);
});

test("a form's fields are read up to a lone dot", async () => {
  expect((await inputsOf('/run\na\n\n/b\n.\nin\n.\n'))[1]).toEqual({
    kind: 'form',
    id: FORM.id,
    values: { code: 'a\n\n/b', input: 'in' },
  });
});

test('/quit leaves the rest unread', async () => {
  expect(await inputsOf('/help\n/quit\n/help\n')).toHaveLength(1);
});

test('a fence holds many lines, and on a pipe a syntax error holds one', async () => {
  expect(await textsOf("/run ```\na\n\n/b\n```\n/explain echo 'a\n/help\n")).toEqual([
    'run ```\na\n\n/b\n```',
    "explain echo 'a",
    'help',
  ]);
});

describe('at a keyboard', () => {
  test('the up arrow recalls lines of an earlier run, but none that began with a space', async () => {
    const file = join(scratchFolder(), 'history');
    await inputsOf('/help\r secret\r', true, file);
    expect(await textsOf('\x1b[A\r', true, file)).toEqual(['help']);
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  test.each([
    ['/ex\tls', 'explain ls'],
    ['/daily p\t', 'daily pause '],
    ['/run --r\tid', 'run --root id'],
    ['/daily set ch\t', 'daily set channel:'],
    ['/man t\t', 'man tar '],
    ['/run ls --r\t', 'run ls --r'],
    ['/run a |\r\tb', 'run a |\n\tb'],
  ])('%j is completed to %j', async (keys, line) => {
    expect(await textsOf(`${keys}\r`, true)).toEqual([line]);
  });

  test.each([
    '/run for i in 1 2; do\necho $i\ndone',
    '/run --root cat <<END\na\n\nEND',
    '/explain ls |\nwc -l',
    'echo "a\nb"',
    'for i in 1 2\ndo ls; done',
  ])('unfinished shell goes on: %j', async (text) => {
    expect(await textsOf(`${text.replaceAll('\n', '\r')}\r`, true)).toEqual([text.replace(/^\//, '')]);
  });

  test('a sentence or a plain mistake does not, and an empty line or Ctrl-C gets out', async () => {
    const keys = "what's sed\rif\rls >\rls |\r\rls &&\r\x03pwd\r";
    expect(await textsOf(keys, true)).toEqual(["what's sed", 'if', 'ls >', 'ls |', 'pwd']);
  });

  test('a paste of several lines is one request, sent by Enter', async () => {
    expect(await textsOf('/run \x1b[200~ls\rpwd\r\x1b[201~\r', true)).toEqual(['run ls\npwd']);
  });

  test("a form's text is there to edit, line by line", async () => {
    expect((await inputsOf('/edit\r -l\r\r.\r', true))[1].values).toEqual({ code: 'ls -l\npwd' });
  });

  test('typing goes on after Ctrl-Z and fg', async () => {
    // With a listener, the signal does not stop this process.
    const stopped = once(process, 'SIGTSTP');
    const keys = [...'/he\x1a', () => process.emit('SIGCONT'), ...'lp\r'];
    expect(await textsOf(keys, true)).toEqual(['help']);
    await stopped;
  });

  test('Ctrl-C leaves a form', async () => {
    expect(await textsOf('/run\ra\r\x03/help\r', true)).toEqual(['run', 'help']);
  });
});

test("a snippet's escape sequences cannot drive the terminal", () => {
  expect(renderReply(reply([listing('\x1b]0;title\x07\r\u009b2J'), text(code('\x1b[2J'))]), false)).toBe(
    '␛]0;title␇␍<U+009B>2J\n`␛[2J`\n',
  );
});

test('colour takes the place of backticks', () => {
  const nested = reply([item([code('-l'), ' long'], 1)]);
  expect([false, true].map((colour) => renderReply(nested, colour))).toEqual([
    '  - `-l` long\n',
    '  - \x1b[36m-l\x1b[39m long\n',
  ]);
});
