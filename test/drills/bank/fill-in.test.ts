import { expect, test } from 'vitest';
import { fillInMatches } from '../../../src/drills/bank/fill-in.ts';

test.each([
  ['/usr/bin/tee', 'tee'],
  ['/sbin/fsck -n', 'fsck -n'],
  ['-al', '-la'],
  ['-l -a', '-la'],
  ['ls -al', 'ls -l -a'],
  ['-ltnup', '-tulpn'],
  ['tar -zxf a.tgz', 'tar -xzf a.tgz'],
  ['ls -al /etc', 'ls -la /etc'],
  ['  `tee` ', 'tee'],
  ['```\ntee\n```', 'tee'],
  ['"tee"', 'tee'],
  ['$ ls\u00a0 -l', 'ls -l'],
  ['—append', '--append'],
  ['–a', '-a'],
  ['/etc/skel', '/etc/skel/'],
  ['/etc/skel/', '/etc/skel'],
  ['“$@”', '"$@"'],
  ['`date`', '`date`'],
])('%j passes for %j', (given, answer) => {
  expect(fillInMatches(given, ['other', answer])).toBe(true);
});

test.each([
  ['-r', '-R'],
  ['TEE', 'tee'],
  ['tee cat', 'tee'],
  ['tee, cat', 'tee'],
  ['tee\ncat', 'tee'],
  ['`tee` `cat`', 'tee'],
  ['-r -R', '-R'],
  ['-lah', '-la'],
  ['-v', '-vv'],
  ['/tmp/tee', 'tee'],
  ['tee', '/usr/bin/tee'],
  ['$@', '"$@"'],
  ['tar -xfz a.tgz', 'tar -xzf a.tgz'],
  ['grep -ei a f', 'grep -ie a f'],
  ['-muni', '-inum'],
  ['-PUH', '-HUP'],
  ['find -emna', 'find -name'],
  ['', 'tee'],
])('%j fails for %j', (given, answer) => {
  expect(fillInMatches(given, [answer])).toBe(false);
});
