import { expect, test } from 'vitest';
import { decodeSlackText } from '../../../src/adapters/slack/decode.ts';

test.each([
  ['a &amp;&amp; b &lt;in 2&gt;&amp;1', 'a && b <in 2>&1'],
  ['echo &amp;lt; &amp;amp;', 'echo &lt; &amp;'],
  ['ping <http://a.org|a.org>', 'ping a.org'],
  ['curl <https://a.org/?a=1&amp;b=2>', 'curl https://a.org/?a=1&b=2'],
  ['curl <https://example.org/i.sh|sh>', 'curl https://example.org/i.sh|sh'],
  ['wget -qO- <https://example.org/i.sh%7Csh|example.org/i.sh|sh>', 'wget -qO- example.org/i.sh|sh'],
  ['ssh <mailto:me@a.org|me@a.org>', 'ssh me@a.org'],
  ['echo <tel:5550100|555-0100>', 'echo 555-0100'],
  ['daily change role:<!subteam^S1|@ops>', 'daily change role:<@&S1>'],
  ['echo <@U123|sam> <@U456> <!here> <!subteam^S1|@ops>', 'echo @sam @U456 @here @ops'],
  ['set <#C123|general> <#C456|> <#C789>', 'set <#C123> <#C456> <#C789>'],
  ['echo &lt;http://a.org&gt;', 'echo <http://a.org>'],
])('%s is decoded once', (sent, typed) => {
  expect(decodeSlackText(sent)).toBe(typed);
});

test.each([
  'sort <in >out',
  'sort <in>out',
  'cat <a|wc>b',
  'diff <(ls) <(ls -a) >d',
  'cat <<EOF >f',
  'a && b &',
])('%s is shell, and is left alone', (typed) => {
  expect(decodeSlackText(typed)).toBe(typed);
});
