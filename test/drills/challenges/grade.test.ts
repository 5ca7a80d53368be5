import { describe, expect, test } from 'vitest';
import { createLogger } from '../../../src/base/logger.ts';
import { grade, reasonOf, tryOut } from '../../../src/drills/challenges/grade.ts';
import { SUDO_NOT_NEEDED } from '../../../src/drills/challenges/needless-sudo.ts';
import { dataSet } from '../../../src/drills/challenges/steps.ts';
import { ownSandbox, sharedSandbox } from '../../sandbox/rig.ts';
import { challengeOf } from '../bank/decks.ts';

const sandbox = sharedSandbox({ SANDBOX_ROOT: 'on', SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT_POOL_SIZE: '0' });
const SEED = 987_654_321;
const seen = () => dataSet(SEED, Date.now());
const marks = challengeOf();

const verdictOn = (answer, challenge = marks, on = sandbox) =>
  on.asOneJob(undefined, (run) => grade(challenge, answer, seen(), run));
const trial = async (code, challenge = marks) =>
  (await sandbox.asOneJob(undefined, (run) => tryOut(challenge, code, seen(), run))).output;

describe('output', () => {
  test('passes in another order, with ./, trailing spaces, no last newline, errors and a bad status', async () => {
    const answer = `printf %s "$(grep -rl ^MARK . | sort -r | sed 's/$/  /')"; ls nowhere`;
    expect(await verdictOn(answer)).toEqual({ kind: 'pass' });
  });

  test('that is right fails if a time-out follows, and says so', async () => {
    const impatient = ownSandbox({ SANDBOX_POOL_SIZE: '0' });
    const verdict = await verdictOn('grep -rl ^MARK; sleep 99', marks, impatient);
    expect([verdict.kind, reasonOf(verdict)]).toEqual(['fail', 'Stopped at the time limit of 10 s.']);
  });

  test('echoed from a trial fails on the unseen data, of which nothing is told', async () => {
    const output = await trial('grep -rl ^MARK');
    expect(await verdictOn(`echo '${output.trim()}'`)).toEqual({ kind: 'fail-unseen' });
  });

  test('echoed fails even where the unseen set happens to have the same result', async () => {
    const counting = challengeOf({ setup: 'echo $SEED >seed', solutions: ['cat seed', 'head seed'] });
    let sets = 0;
    // The first unseen set is made a twin of the seen one, in both containers that have it.
    const twinned = (run) => (series) => {
      sets += 1;
      const steps = series.steps.map(({ code }) => ({ code: code.replace(/^SEED=\d+/m, `SEED=${SEED}`) }));
      return run(sets <= 3 ? { ...series, steps } : series);
    };
    const verdict = await sandbox.asOneJob(undefined, (run) =>
      grade(counting, `echo ${SEED}`, seen(), twinned(run)),
    );
    expect([verdict.kind, sets]).toEqual(['fail-unseen', 5]);
  });

  test('of a command that breaks on a space fails, with the line that it lost', async () => {
    const verdict = await verdictOn('find . -type f | xargs grep -l ^MARK');
    expect(reasonOf(verdict)).toMatch(
      /^The output lacks 1 line. Each missing line has a space in it.\nmissing: [a-z]+ [a-z]+\nIt wrote to standard error:/,
    );
    expect(verdict.errors).toContain('No such file');
  });

  test('of a script is taken for each call, in order, with its own interpreter', async () => {
    const doubling = challengeOf({
      setup: 'number 1 9999 >n',
      run: '"$answer" $(<n); "$answer" 0',
      compare: 'order',
      solutions: ['echo $(($1 * 2))', 'expr $1 + $1'],
    });
    expect(await verdictOn('#!/usr/bin/perl -l\nprint $ARGV[0] * 2', doubling)).toEqual({ kind: 'pass' });
  });
});

describe('a needless sudo', () => {
  const rootOff = () => ownSandbox({ SANDBOX_ROOT: 'off', SANDBOX_POOL_SIZE: '0' });

  test('passes with a remark, even where root is off', async () => {
    const verdict = await verdictOn('sudo grep -rl ^MARK', marks, rootOff());
    expect(verdict).toEqual({ kind: 'pass', remark: SUDO_NOT_NEEDED });
    expect(reasonOf(verdict)).toContain(SUDO_NOT_NEEDED);
  });

  test('works in its usual forms, and gives no rights', async () => {
    const forms = [
      'sudo -nE -u root -- id -un',
      '/usr/bin/sudo A=1 printenv A',
      'echo 2 | xargs sudo echo',
      'sudo su - -c "echo 3"',
      'echo echo 4 | sudo -i',
      'sudo cd /',
      'sudo -u daemon id',
    ];
    const patient = ownSandbox({ SANDBOX_TIMEOUT_SECONDS: '60', SANDBOX_POOL_SIZE: '0' });
    const result = await patient.asOneJob(undefined, (run) => tryOut(marks, forms.join('\n'), seen(), run));
    expect(result.output).toMatch(
      /^learner\n1\n2\n3\n4\nsudo: cd: command not found\nsudo: .* not as daemon\n$/,
    );
    expect(result.hints).toEqual([SUDO_NOT_NEEDED]);
  });

  test('is not remarked on where it is only a word', async () => {
    expect(await verdictOn('grep -rl ^MARK | grep -v sudo')).toEqual({ kind: 'pass' });
  });
});

describe('files', () => {
  const tidying = challengeOf({
    setup: 'mkdir out; words 3 >list; touch $(word).tmp',
    compare: 'modes',
    solutions: ['rm *.tmp; sort list >out/sorted; chmod 0 out', 'other'],
  });

  test('pass however they came about, even in a locked folder', async () => {
    const answer =
      'printf %s "$(sort <list)" >out/sorted; find . -name "*.tmp" -delete; chmod a= out; echo done';
    expect(await verdictOn(answer, tidying)).toEqual({ kind: 'pass' });
  });

  test("pass beside an editor's own files, and beside scratch files where the task allows them", async () => {
    const answer = 'vim -c wq list >/dev/null; sort list >copy; cp copy out/sorted; rm *.tmp; chmod 0 out';
    expect(await verdictOn(answer, { ...tidying, scratch: ['.'] })).toEqual({ kind: 'pass' });
    expect(reasonOf(await verdictOn(answer, tidying))).toMatch(
      /^copy is new, and should not be there.(\nIt wrote|$)/,
    );
  });

  test('fail with each difference, and a forged description of them is only output', async () => {
    const answer = "sort list | sed '1s/$/\\r/' >out/sorted; perl /usr/share/shellcoach/snapshot.pl";
    expect(reasonOf(await verdictOn(answer, tidying)).replace(/[a-z]+(?=\.tmp|␍|\nextra)/g, 'NAME')).toBe(
      [
        'out has the mode 755, not 0.',
        'out/sorted lacks 1 line and has 1 line that should not be there. Carriage returns make the difference.',
        'missing: NAME',
        'extra:   NAME␍',
        'NAME.tmp is still there, but should be gone.',
      ].join('\n'),
    );
  });

  test('are read only when what the answer left running is dead', async () => {
    const counting = challengeOf({ inspect: 'pgrep -c sleep', solutions: ['true', 'false'] });
    expect(await verdictOn('setsid sleep 99 &', counting)).toEqual({ kind: 'pass' });
  });
});

describe('a root lab', () => {
  const lab = challengeOf({
    root: 'true',
    setup: 'person >name # SET-UP-TEXT',
    inspect: 'getent passwd $(<name) | cut -d: -f1,7',
    solutions: ['useradd -s /bin/bash $(<name) # SOLUTION-TEXT', 'other'],
  });

  test('is judged by the state that it leaves, not by what it prints', async () => {
    expect(await verdictOn('sudo useradd $(<name) && chsh -s /bin/bash $(<name)', lab)).toEqual({
      kind: 'pass',
    });
    expect(reasonOf(await verdictOn('echo $(<name):/bin/bash', lab))).toMatch(
      /^The state afterwards is empty, but should be/,
    );
  });

  test('leaves no set-up, seed or solution where even root could read it', async () => {
    const places =
      '/etc /home /root /srv /tmp /run /dev/shm /var/log /var/spool /proc/[0-9]*/{cmdline,environ}';
    const search = `grep -rasl -D skip -e 'SET-UP-TEX[T]' -e 'SOLUTION-TEX[T]' -e '98765432[1]' -e 'THIS-SEARCH' ${places}`;
    expect((await trial(search, lab)).replace(/^\/proc.*cmdline\n/gm, '')).toBe('/run/answer\n');
  });

  test("sends the reference and the answer to different containers, and counts as one of a user's runs", async () => {
    const limited = ownSandbox({
      SANDBOX_USER_RUNS_PER_MINUTE: '1',
      SANDBOX_ROOT: 'on',
      SANDBOX_POOL_SIZE: '0',
    });
    const requester = { platform: 'discord', serverId: 's', userId: 'u' };
    const jobs = [];
    const recorded = (run) => (series) => jobs.push(JSON.stringify(series)) && run(series);
    const submit = () =>
      limited.asOneJob(requester, (run) => grade(lab, ': ANSWER-TEXT', seen(), recorded(run)));
    expect((await submit()).kind).toBe('fail');
    expect(jobs.map((job) => job.match(/SOLUTION-TEXT|ANSWER-TEXT/g))).toEqual([
      ['SOLUTION-TEXT', 'SOLUTION-TEXT'],
      ['ANSWER-TEXT'],
      ['ANSWER-TEXT'],
    ]);
    expect(await submit()).toEqual({ kind: 'error', reason: expect.stringContaining('limit of 1 runs') });
  });
});

test('a faulty set-up and an oversized answer are errors, not failures', async () => {
  expect(await verdictOn('ls', challengeOf({ setup: 'false' }))).toEqual({
    kind: 'error',
    reason: expect.stringContaining('is faulty'),
  });
  expect(await verdictOn('x'.repeat(20_000))).toEqual({
    kind: 'error',
    reason: expect.stringContaining('over the limit'),
  });
});

test('why a challenge is faulty is logged, for a submission and for a trial', async () => {
  const lines = [];
  const logger = createLogger('error', [], { write: (line) => lines.push(JSON.parse(line)) });
  const faulty = challengeOf({ setup: 'echo CAUSE; false' });
  for (const judge of [grade, tryOut])
    await sandbox.asOneJob(undefined, (run) => judge(faulty, 'ls', seen(), run, logger));
  const logged = { challenge: faulty.id, err: { message: expect.stringContaining('CAUSE') } };
  expect(lines).toMatchObject([logged, logged]);
});
