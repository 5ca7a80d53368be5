import { expect, test } from 'vitest';
import { isRight, mistakesIn } from '../../../src/drills/asked-question.ts';
import { loadBank } from '../../../src/drills/bank/bank.ts';
import { BLANK, filled } from '../../../src/drills/bank/question.ts';
import { questionOf, wrong } from './decks.ts';

/** `shown` is a line with a blank, or else a prompt. */
const fillIn = (shown, right, mistakes = []) =>
  questionOf({
    type: 'fill',
    [shown.includes(BLANK) ? 'code' : 'prompt']: shown,
    right,
    wrong: wrong(...mistakes),
  });

test.each([
  ['grep ___ error app.log', '-i', ['grep -i', '-i error', '`$ grep -i error app.log`', 'sudo grep -i']],
  ['echo done | tee ___ deploy.log', '-a', ['tee -a', '| tee -a deploy.log', 'sudo /usr/bin/tee -a']],
  ['rsync -av ___ src/ mirror/', '-n', ['rsync -n', '-avn', 'rsync -nav src/ mirror/']],
  ['rpm -q___ memo', 'c', ['-qc', 'rpm -qc memo']],
  ['___=Asia/Tokyo date', 'TZ', ['TZ=', 'TZ=Asia/Tokyo']],
  ['*.info;mail.___    /var/log/messages', 'none', ['mail.none', '*.info;mail.none /var/log/messages']],
  ['sleep 1 ___', '&', ['sleep 1&']],
  ['    ___ = yes', 'disable', ['disable=yes']],
  ['sudo ___', '!!', ['sudo !!']],
  ['Which option of `ifconfig` lists every interface?', '-a', ['ifconfig -a', 'sudo ifconfig -a']],
  ['Which command, given `-a`, reports all quotas?', 'repquota', ['repquota -a', 'sudo repquota']],
])('in %j, %j may be typed as %j', (shown, right, typed) => {
  expect(typed.filter((text) => !isRight(fillIn(shown, right), [text]))).toEqual([]);
});

test.each([
  [
    'grep ___ error app.log',
    '-i',
    ['grep', 'grep -I', 'grep -i -v', 'sed -i', '-i grep', 'sudo -i', 'grep-i'],
  ],
  ['ls -l ___ logs', '-d', ['ls -l', 'ls -l logs', '-l']],
  ['echo new ___ config', '>|', ['echo new > config', 'echo new > | config']],
  ['Which: `atime`, `mtime` or `ctime`?', 'ctime', ['ctime mtime', 'atime ctime']],
  ['There is no `/etc/at.allow`. Which file?', '/etc/at.deny', ['/etc/at.deny /etc/at.allow']],
  ['Which command edits it as root?', 'sudo visudo', ['visudo', 'sudo']],
])('in %j, %j may not be typed as %j', (shown, right, typed) => {
  expect(typed.filter((text) => isRight(fillIn(shown, right), [text]))).toEqual([]);
});

test('a listed mistake is recognised in its line, and stays a mistake if it is the line itself', () => {
  const question = fillIn('grep ___ error app.log', '-i', ['-v', 'grep -i']);
  expect(mistakesIn(question, ['sudo grep -v error'])).toMatchObject([{ choice: '-v' }]);
  expect(isRight(question, ['grep -i'])).toBe(false);
});

test('every blank that ships takes its whole line with the right answer, and with no listed mistake', () => {
  const verdicts = [...loadBank({}).questions.values()].flatMap((question) => {
    const { id, type, listing, code, right, wrong } = question;
    const line = `${listing}\n${code}`.split('\n').find((each) => each.includes(BLANK));
    if (type !== 'fill' || !line) return [];
    const passes = (choice) => isRight(question, [filled(line, choice)]);
    return [{ id, sound: right.every(passes) && !wrong.some(({ choice }) => passes(choice)) }];
  });
  expect(verdicts.length).toBeGreaterThan(100);
  expect(verdicts.filter(({ sound }) => !sound)).toEqual([]);
});
