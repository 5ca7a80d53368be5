import { describe, expect, onTestFinished, test } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { createLogger } from '../../src/base/logger.ts';
import { channel, flag, optional, PRIVATE, phrase, shellText, word } from '../../src/chat/command.ts';
import { listing, reply, text } from '../../src/chat/reply.ts';
import { createRouter } from '../../src/chat/router.ts';
import { openStore } from '../../src/store/store.ts';
import { scratchFolder } from '../scratch-folder.ts';

const DAY = 86_400_000;
const READER = { intentOf: async ({ text }) => ({ kind: 'line', text }) };
const mention = (text) => ({ kind: 'message', message: { text, uploads: [] }, direct: false });
const FORM = { title: 'Form', fields: [{ name: 'code' }, { name: 'stdin' }] };
const echo = (values) => reply([text(JSON.stringify(values))]);
const command = (name, run, more = {}) => ({ name, summary: name, options: {}, run, ...more });

function setUp({ shared = false } = {}) {
  const time = { now: 0 };
  const logs = [];
  let finishSlow = () => undefined;
  const slow = new Promise((resolve) => {
    finishSlow = resolve;
  });
  const commands = [
    command('say', echo, {
      scriptOption: 'code',
      options: { code: shellText('Code'), stdin: optional(word('Input')), root: optional(flag('Root')) },
    }),
    command('alarm set', echo, {
      options: { time: word('Time'), channel: optional(channel('Where')) },
      adminOnly: true,
      private: true,
    }),
    command('seek', echo, { options: { task: phrase('Task'), private: PRIVATE } }),
    command('hush', echo, { options: { code: shellText('Code') }, private: true }),
    command('editable', (_, turn) => reply([], turn.editButton('Edit', 'say', FORM, { code: 'secret' }))),
    command('link', (_, turn) => reply([], [turn.commandButton('Go', 'say', { code: '$ ls' })])),
    command('admin-link', (_, turn) => reply([], [turn.commandButton('Go', 'alarm set', { time: '9' })])),
    command('form', (_, turn) => turn.commandForm('say', FORM, { root: true })),
    command('long', () => reply([listing('line\n'.repeat(100))])),
    command('slow', () => slow.then(() => Promise.reject(new UserError('Too bad.')))),
    command('broken', () => Promise.reject(new Error('inner detail'))),
    command('help', () => reply([text('the help')])),
  ];
  const store = openStore(scratchFolder());
  onTestFinished(() => store.destroy());
  const logger = createLogger('debug', [], { write: (line) => logs.push(line) });
  const platform = {
    name: 'slack',
    shared,
    spell: (name) => `/${name}`,
    fits: ({ blocks }) => JSON.stringify(blocks).length < 400,
  };
  const router = () =>
    createRouter({ commands, reader: READER, services: {}, store, clock: () => time.now, logger }, platform);

  /** Through a new router each time, as after a restart. */
  async function send(input, who = {}, responder = {}) {
    const calls = [];
    const caller = {
      platform: 'slack',
      serverId: 's',
      channelId: 'c',
      userId: 'u',
      isAdmin: async () => true,
      ...who,
    };
    await router()(
      { caller, input: typeof input === 'string' ? { kind: 'line', text: input } : input },
      {
        defer: async (delivery) => finishSlow(calls.push({ deferred: delivery })),
        send: async ({ blocks, buttons }, delivery) =>
          calls.push({
            said: blocks.map((block) => block.text ?? block.inlines.join('')).join('\n'),
            buttons,
            delivery,
          }),
        openForm: async (form) => calls.push({ form }),
        remove: async () => calls.push({ removed: true }),
        ...responder,
      },
    );
    return { ...calls.at(-1), calls };
  }
  const press = ({ buttons }, label, who) =>
    send({ kind: 'button', id: buttons.find((each) => each.label === label).id }, who);
  return { send, press, time, store, log: () => logs.join('') };
}

describe('a typed line', () => {
  test.each([
    ['say ls -l --root', { code: 'ls -l --root' }],
    ['SAY  —root ls', { code: 'ls', root: true }],
    ['say stdin:"a b" cat', { code: 'cat', stdin: 'a b' }],
    ["say stdin:'a b' cat", { code: 'cat', stdin: 'a b' }],
    ['say stdin:"a"b cat', { code: 'cat', stdin: '"a"b' }],
    ['say --Root Stdin:a cat', { code: 'cat', stdin: 'a', root: true }],
    ['say root:no ls', { code: 'ls', root: false }],
    ['seek large files --private', { task: 'large files', private: true }],
    ['seek what is --all', { task: 'what is --all' }],
    ['say code: a\nb', { code: 'a\nb' }],
    ['say http://x', { code: 'http://x' }],
    ['alarm  set 09:00 <#C1|general>', { time: '09:00', channel: 'C1' }],
    ['alarm set channel:<#C1> 9', { time: '9', channel: 'C1' }],
  ])('%j gives %j', async (line, values) => {
    expect(JSON.parse((await setUp().send(line)).said)).toEqual(values);
  });

  test.each([
    ['sayy x', /no command "sayy"\. \/help lists them/],
    ['say', /code is missing.*\/say \[--root\] \[stdin:…\] <code>/],
    ['seek private:y large files', /private:yes or private:no, not "y"/],
    ['alarm set 9 time:10', /time is given twice/],
    ['alarm', /\/alarm set <time> \[channel\]/],
    ['alarm set 9 general', /"general" is not a channel/],
    ['alarm set 9 <#C1> more', /does not expect "more"/],
  ])('%j is told what is wrong, in private', async (line, said) => {
    expect(await setUp().send(line)).toMatchObject({
      said: expect.stringMatching(said),
      delivery: 'private',
    });
  });

  test('that is empty asks for help', async () => {
    expect((await setUp().send(' ')).said).toBe('the help');
  });
});

test("pasted text is repaired and the user told, but a button's text is taken as it is", async () => {
  const { send, press } = setUp();
  expect((await send('say `$ ls –l`')).said).toBe(
    'Repaired in what you sent: a copied prompt, long dashes.\n{"code":"ls -l"}',
  );
  expect((await press(await send('link'), 'Go')).said).toBe('{"code":"$ ls"}');
});

test('rights are checked for a command and for its buttons', async () => {
  const { send, press } = setUp();
  const member = { isAdmin: async () => false };
  expect((await send('alarm set 9', member)).said).toMatch(/^Only administrators/);
  expect((await press(await send('admin-link'), 'Go', member)).said).toMatch(/^Only administrators/);
});

describe('a mention that is answered by a button', () => {
  test('has its pasted text repaired when that is pressed', async () => {
    const { send, press } = setUp({ shared: true });
    expect((await press(await send(mention('hush `ls –l`')), 'Open /hush')).said).toBe(
      'Repaired in what you sent: long dashes.\n{"code":"ls -l"}',
    );
  });

  test("leaves no member's order for an administrator to press", async () => {
    const refused = await setUp().send(mention('alarm set 9'), { isAdmin: async () => false });
    expect(refused).toMatchObject({ said: expect.stringMatching(/^Only administrators/), buttons: [] });
  });

  test("may name its own channel, but no other, which could be another server's", async () => {
    const { send, press } = setUp();
    expect((await press(await send(mention('alarm set 9 <#c>')), 'Open /alarm set')).said).toContain('"c"');
    for (const direct of [false, true]) {
      expect(await send({ ...mention('alarm set 9 <#foreign>'), direct })).toMatchObject({
        said: expect.stringMatching(/^To name another channel, use \/alarm set/),
        buttons: [],
      });
    }
  });
});

test('a form that was opened from a deleted reply keeps no copy of its code, and still works', async () => {
  const { send, press, store } = setUp({ shared: true });
  const posted = await send('editable');
  const { form } = await press(posted, 'Edit', { userId: 'other' });
  await press(posted, 'Delete');
  expect(form.fields[0].value).toBe('secret');
  expect(JSON.stringify(await store.selectFrom('saved').selectAll().execute())).not.toContain('secret');
  expect((await send({ kind: 'form', id: form.id, values: { code: 'ls' } })).said).toBe('{"code":"ls"}');
});

test("a form's fields join the options given before it", async () => {
  const { send } = setUp();
  const { form } = await send('form');
  const { said } = await send({ kind: 'form', id: form.id, values: { code: 'a\r\nb', stdin: '' } });
  expect(JSON.parse(said)).toEqual({ code: 'a\nb', root: true });
});

test("deleting a reply forgets what its buttons held, and no other reply's", async () => {
  const { send, press } = setUp({ shared: true });
  const [deleted, kept] = [await send('link'), await send('link')];
  expect(await press(deleted, 'Delete', { userId: 'other', isAdmin: async () => false })).toMatchObject({
    said: expect.stringMatching(/^Only the person who asked/),
  });
  expect((await press(deleted, 'Go')).said).toContain('ls');
  const moderator = { userId: 'other', isAdmin: async () => false, isModerator: async () => true };
  expect((await press(deleted, 'Delete', moderator)).removed).toBe(true);
  expect((await press(deleted, 'Go')).said).toMatch(/expired/);
  expect((await press(kept, 'Go')).said).toContain('ls');
});

test.each([
  ['UTF-16 with CRLF', Buffer.from('\ufeffa\r\nb\r\n', 'utf16le'), {}, /"code":"a\\nb"/],
  ['UTF-8 with a byte-order mark', Buffer.from('\ufeffa'), {}, /"code":"a"/],
  ['a program', Buffer.from('\x7fELF\0'), {}, /^a.sh:1: this is not UTF-8/],
  ['empty', Buffer.from(' \n'), {}, /a.sh is empty/],
  ['given beside code', Buffer.from('a'), { code: 'b' }, /either the code or a file/],
])('an attached script that is %s', async (_, bytes, values, said) => {
  const script = { name: 'a.sh', read: async () => bytes };
  expect((await setUp().send({ kind: 'command', name: 'say', values, script })).said).toMatch(said);
});

test('a button lasts seven days, and only in its own server', async () => {
  const { send, press, time } = setUp();
  const posted = await send('link');
  time.now = 7 * DAY - 1;
  expect((await press(posted, 'Go')).delivery).toBe('public');
  expect((await press(posted, 'Go', { serverId: 'other', channelId: 'other' })).said).toMatch(/expired/);
  time.now += 1;
  expect((await press(posted, 'Go')).said).toMatch(/expired/);
});

test.each(['2:do:x', '1:constructor:x', 'nonsense'])('the unknown button %s is said to be so', async (id) => {
  expect((await setUp().send({ kind: 'button', id })).said).toMatch(/does not know that button/);
});

test('a long reply is paged in place for its reader, and in private for others', async () => {
  const { send, press } = setUp();
  const first = await send('long');
  expect(first).toMatchObject({ said: expect.stringMatching(/Page 1 of 2$/), delivery: 'public' });
  expect(await press(first, 'More')).toMatchObject({
    said: expect.stringMatching(/Page 2 of 2$/),
    delivery: 'replace',
  });
  expect((await press(first, 'More', { userId: 'other' })).delivery).toBe('private');
});

test('slow work is deferred, and its error keeps the delivery that was promised', async () => {
  expect((await setUp().send('slow')).calls).toMatchObject([
    { deferred: 'public' },
    { said: 'Too bad.', delivery: 'public' },
  ]);
});

test("a fault is logged and not shown, and the user's text is not logged", async () => {
  const { send, log } = setUp();
  expect((await send('broken')).said).toMatch(/^Something went wrong/);
  await send('say private-words', {}, { send: () => Promise.reject(new Error('gone')) });
  expect(log()).toMatch(/inner detail[\s\S]*not delivered/);
  expect(log()).not.toContain('private-words');
});
