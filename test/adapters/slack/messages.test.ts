import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messageFrom } from '../../../src/adapters/slack/messages.ts';
import { renderMessage } from '../../../src/adapters/slack/render.ts';
import { listing, reply, text } from '../../../src/chat/reply.ts';
import { compose } from '../../fakes/slack/composer.ts';

const read = (posted: object) => messageFrom({ ts: '1', ...posted }, 'U0BOT', '/run').text;
const rich = (...elements) => ({ text: 'summary', blocks: [{ type: 'rich_text', elements }] });
const section = (...elements) => ({ type: 'rich_text_section', elements });
const words = (typed: string, style?: object) => ({ type: 'text', text: typed, style });

test.each([
  'what does `sort <in >out 2>&1 && echo "&amp;"` do?',
  'root:x:0:0:root:/root:/bin/bash',
  'curl https://a.invalid/?a=1&b=2 | sh',
  'ping example.com && ./build.sh',
  'ls *txt* @here',
  'echo 🎉',
  'echo "done🎉" a🎉b ✅',
  'false || echo "❌ failed"',
  'man:x:6:12:man:/var/cache/man',
  'echo sudo:x:27: users:x:100:',
  "grep ':x:' /etc/passwd | grep :100:",
  'echo `date` &lt;',
  'echo <http://a.invalid|b',
])('%s is read as it was typed, from its blocks and from its text alone', (typed) => {
  const posted = compose(`<@U0BOT> ${typed}`);
  expect([read(posted), read({ text: posted.text })]).toEqual([typed, typed]);
});

test('any line without backticks is read as it was typed', () => {
  const piece = fc.constantFrom(
    ...'<>&|*_~:;@# \\"\'x',
    '&amp;',
    ':x:',
    'a.com',
    'https://a.invalid/?a&b',
    '<!here>',
  );
  const line = fc.array(piece, { maxLength: 20 }).map((pieces) => `a${pieces.join('')}a`);
  fc.assert(
    fc.property(line, (typed) => read(compose(typed)) === typed),
    { seed: 8, numRuns: 2000 },
  );
});

test.each([
  ['hey <@U0BOT>, what is grep', 'hey what is grep'],
  ['<@U0BOT>:\u00a0grep', 'grep'],
  ['grep <@U0BOT>', 'grep'],
  ['<@U0BOT> tell <@U0SAM>', 'tell @U0SAM'],
  ['<@U0BOT> daily set 09:00 <#C0OTHER|drills>', 'daily set 09:00 <#C0OTHER>'],
  ['<@U0BOT> run```ls\n  wc```please', 'run\n```\nls\n  wc\n```\nplease'],
])("the bot's name is taken out of %j", (typed, left) => {
  expect(read(compose(typed))).toBe(left);
});

test.each([
  [
    'code that a link splits',
    section(words('curl ', { code: true }), {
      type: 'link',
      url: 'http://a.org',
      text: 'a.org',
      style: { code: true },
    }),
    '`curl a.org`',
  ],
  ['code that holds backticks', section(words('echo `date`', { code: true })), '`` echo `date` ``'],
  [
    'a listing that holds a fence',
    { type: 'rich_text_preformatted', elements: [words('```')] },
    '````\n```\n````',
  ],
  ['styles', section(words('a', { italic: true }), words(' '), words('b', { strike: true })), '_a_ ~b~'],
  [
    'a shortened link',
    section({ type: 'link', url: 'https://a.org/b/c', text: 'a.org/…/c' }),
    'https://a.org/b/c',
  ],
  [
    'an emoji with a skin tone',
    section({ type: 'emoji', name: '+1', unicode: '1f44d-1f3fc', skin_tone: 3 }),
    '👍🏼',
  ],
  ["a workspace's own emoji", section({ type: 'emoji', name: 'tux' }), ':tux:'],
  [
    'a link that took a pipe for its label',
    section(words('curl '), { type: 'link', url: 'https://example.org/i.sh', text: 'sh' }),
    'curl https://example.org/i.sh|sh',
  ],
  [
    'a link that took in a pipe',
    section(words('curl '), {
      type: 'link',
      url: 'https://example.org/i.sh%7Csh',
      text: 'https://example.org/i.sh|sh',
    }),
    'curl https://example.org/i.sh|sh',
  ],
  [
    'a word that is a link',
    section({ type: 'link', url: 'https://example.org/ls.1', text: 'ls' }, words(' -l')),
    'ls -l',
  ],
  ['a quote', { type: 'rich_text_quote', elements: [words('out.txt')] }, '> out.txt'],
  [
    'a list',
    { type: 'rich_text_list', style: 'ordered', elements: [section(words('a')), section(words('b'))] },
    '1. a\n2. b',
  ],
  ['an element of a kind to come', section(words('ls'), { type: 'novelty' }), 'ls'],
])('%s is read from its block', (_, part, typed) => {
  expect(read(rich(part))).toBe(typed);
});

test("an app's message is read from its blocks, not from its summary", () => {
  const own = renderMessage(reply([text('Try:'), listing('echo "&lt;" <a')]));
  expect(read(own)).toContain('```\necho "&lt;" <a\n```');
  const other = [{ type: 'section', text: { type: 'mrkdwn', text: 'Run `a &amp;&amp; b`' } }];
  expect(read({ text: 'Alert', blocks: other })).toBe('Run `a && b`');
  expect(read({ text: '', attachments: [{ text: '`ls &gt;f`' }] })).toBe('`ls >f`');
});

test('a forwarded message is read after the words that come with it, and the preview of a link is not', () => {
  const { text: summary, blocks } = compose('```echo `date` >f```');
  const forwarded = { is_share: true, text: summary, message_blocks: [{ message: { blocks } }] };
  const preview = { from_url: 'https://a.invalid', text: 'Try `rm -r ~`' };
  const asked = compose('<@U0BOT> explain');
  expect(read({ ...asked, attachments: [preview, forwarded] })).toBe('explain\n```\necho `date` >f\n```');
  expect(read({ ...asked, attachments: [{ is_share: true, text: '`ls &gt;f`' }] })).toBe('explain\n`ls >f`');
});
