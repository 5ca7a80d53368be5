import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { commands } from '../../commands/index.ts';
import { botOn } from './bot-on.ts';
import { type Driver, discordDriver, slackDriver, terminalDriver } from './contract-drivers.ts';

// The terminal has no deadline, no size limit and one user, who administers it.
describe.each([
  { name: 'Discord', drive: discordDriver, hosted: true },
  { name: 'Slack', drive: slackDriver, hosted: true },
  { name: 'the terminal', drive: terminalDriver, hosted: false },
])('on $name', ({ drive, hosted }) => {
  let dataDir: string;
  let user: Driver;
  let stop: () => Promise<void>;
  const forCallerAlone = hosted ? 'private' : 'public';

  beforeAll(async () => {
    dataDir = mkdtempSync(join(tmpdir(), 'shellcoach-contract-'));
    ({ user, stop } = await botOn(drive, dataDir));
  });

  afterAll(() => stop().finally(() => rmSync(dataDir, { recursive: true })));

  test('/help fits a screen, and one press gives a first success', async () => {
    const { message } = await user.command('help');
    expect(message.text.split('\n').length).toBeLessThan(12);
    for (const { name } of commands.filter((each) => each.name !== 'help')) {
      expect(message.text).toContain(name.split(' ')[0]);
    }
    const tried = await user.press(message, 'Try it');
    expect(tried.message).toMatchObject({
      text: expect.stringMatching(/-l.*long/i),
      visibility: forCallerAlone,
    });
  });

  test('/help lists every command as it is typed there', async () => {
    const { message } = await user.press((await user.command('help')).message, 'All commands');
    for (const { name } of commands) expect(message.text).toContain(user.adapter.spell(name));
    expect(message.visibility).toBe(forCallerAlone);
  });

  test('/explain explains commands, options and operators from the manuals', async () => {
    const { message } = await user.command('explain', { command: 'tar -xzf a.tgz | wc -l' });
    for (const part of [/-x.*extract/i, /-z.*gzip/i, /\|.*output/i, /-l.*line/i, /bash\(1\)/]) {
      expect(message.text).toMatch(part);
    }
    expect(message.visibility).toBe('public');
  });

  test('/run gives the output of a real container', async () => {
    const { message } = await user.command('run', { code: 'echo $((6*7))' });
    expect(message.text).toMatch(/Exit status 0.*^42$/ms);
  });

  test('a slow run is deferred, and then answered', async () => {
    const { message, deferred } = await user.command('run', { code: 'sleep 3.2; echo $((2**10))' });
    expect(message).toMatchObject({ text: expect.stringMatching(/^1024$/m), visibility: 'public' });
    expect(deferred).toBe(hosted);
  });

  test('output that looks like markup is shown as it is', async () => {
    const markup = '``` @everyone <!channel> <@1> **a** &amp; https://a.invalid';
    const { message } = await user.command('run', { code: `echo '${markup}' | sed s/^/=/` });
    expect(message.text).toContain(`\n=${markup}`);
  });

  test('/explain alone opens a form for a script', async () => {
    const { message } = await user.fillIn('explain', { command: 'cd /tmp\nls -l' });
    expect(message.text).toMatch(/-l.*long/i);
  });

  test('a question in plain words is answered', async () => {
    expect((await user.say('what does `ls -la` do?')).message.text).toMatch(/-l.*long/i);
    expect((await user.say('how do I unpack a tar.gz')).message.text).toMatch(/^1\..*\n+ *tar -x/);
    expect((await user.say('grep')).message.text).toMatch(/grep -\w+ /);
    expect((await user.say('run `expr 6 \\* 7`')).message.text).toMatch(/^42$/m);
    expect((await user.say('run \u2068```expr 6 + 7```\u2069')).message.text).toMatch(/^13$/m);
    expect((await user.say('expr 6 \\* 7')).message.text).not.toMatch(/42|Exit status/);
  });

  test('/run alone opens a form for a script and its input', async () => {
    const { message } = await user.fillIn('run', { code: 'read -r n\necho $((n*n))', stdin: '12' });
    expect(message).toMatchObject({ text: expect.stringMatching(/^144$/m), visibility: 'public' });
  });

  test('an explanation has a Run button, and the run an Explain button', async () => {
    const explained = await user.command('explain', { command: 'seq 17 | wc -l' });
    const ran = await user.press(explained.message, 'Run');
    expect(ran.message.text).toMatch(/^17$/m);
    const again = await user.press(ran.message, 'Explain');
    expect(again.message.text).toContain(explained.message.text);
    expect(again.message).not.toBe(explained.message);
  });

  test('a long reply can be read whole, in pages that replace each other where it must', async () => {
    const { message } = await user.command('run', { code: 'seq -f row-%g 1200' });
    const before = user.messages.length;
    const pages = [message.text];
    while (message.buttons.some(({ label }) => label === 'More') && pages.length < 20) {
      await user.press(message, 'More');
      pages.push(message.text);
    }
    expect(pages.join('\n').match(/^row-\d+$/gm)).toEqual(
      Array.from({ length: 1200 }, (_, row) => `row-${row + 1}`),
    );
    expect(pages.length > 1).toBe(hosted);
    expect(user.messages).toHaveLength(before);
  });
});
