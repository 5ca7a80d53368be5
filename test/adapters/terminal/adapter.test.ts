import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { TerminalAdapter } from '../../../src/adapters/terminal/adapter.ts';
import { renderReply } from '../../../src/adapters/terminal/render.ts';
import { code, item, listing, reply, text } from '../../../src/chat/reply.ts';
import { FORM, HELLO, SPECS } from '../rig.ts';

async function inputsOf(typed: string, isTTY = false) {
  const [input, output] = [1, 2].map(() => Object.assign(new PassThrough(), { isTTY }));
  const adapter = new TerminalAdapter({ input, output: output.resume() }, SPECS);
  const inputs = [];
  await adapter.start(async (request, responder) => {
    inputs.push(request.input);
    await (request.input.text === 'run' ? responder.openForm(FORM) : responder.send(HELLO, 'public'));
  });
  for (const key of typed) input.write(key);
  input.end();
  await adapter.finished;
  return inputs;
}

test('a line without a slash, or with a path, is explained', async () => {
  expect((await inputsOf('ls -l\n\n/bin/ls\n')).map(({ name, values }) => [name, values.command])).toEqual([
    ['explain', 'ls -l'],
    ['explain', '/bin/ls'],
  ]);
});

test('a button is pressed by its number or its label', async () => {
  const press = { kind: 'button', id: 'again' };
  expect((await inputsOf('/help\n1\n7\nagain\n')).slice(1)).toEqual([press, press]);
});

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

test('at a keyboard, the up arrow recalls a line', async () => {
  expect((await inputsOf('/help\r\x1b[A\r', true)).map(({ text }) => text)).toEqual(['help', 'help']);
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
