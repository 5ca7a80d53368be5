import { describe, expect, test } from 'vitest';
import { manualFaults } from '../../../src/drills/bank/manual-proof.ts';
import { runFaults } from '../../../src/drills/bank/run-proof.ts';
import { manuals } from '../../real-manuals.ts';
import { sharedSandbox } from '../../sandbox/rig.ts';
import { questionOf, wrong } from './decks.ts';

const sandbox = sharedSandbox({ SANDBOX_ROOT: 'on', SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT_POOL_SIZE: '0' });
const faultsOf = (questions) =>
  sandbox.asOneJob(undefined, (run) =>
    runFaults(
      Object.entries(questions).map(([id, changes]) => questionOf({ ...changes, id })),
      run,
    ),
  );

const prints = { code: 'echo $((6 * 7))', right: '42', wrong: wrong('13'), proof: 'prints' };
const works = { right: 'touch a', wrong: wrong('touch b'), proof: { kind: 'works', check: 'test -e a' } };
const fill = {
  type: 'fill',
  code: 'seq 2 | sort ___',
  right: ['-r', '--reverse'],
  wrong: [],
  proof: { kind: 'works', output: '2\n1' },
};
const claims = {
  code: 'rmdir d',
  choices: 'prose',
  right: 'It is not empty.',
  wrong: wrong('It is missing.'),
  proof: {
    kind: 'claims',
    setup: 'mkdir -p d/e',
    tests: { 'not empty': '[[ $output == *empty* ]]', missing: '[ ! -e d ]' },
  },
};
const swapped = (question) => ({
  ...question,
  right: question.wrong[0].choice,
  wrong: wrong(question.right),
});
const proving = (question, proof) => ({ ...question, proof: { ...question.proof, ...proof } });

describe('a proof that runs', () => {
  test('passes a right key of each type, and no choice finds what another left', async () => {
    const faults = await faultsOf({
      prints,
      works,
      fill,
      claims,
      lines: { ...prints, type: 'multiple', code: 'seq 2', right: ['2', '1'] },
      nothing: { ...prints, code: 'true', right: '(nothing)' },
      error: { ...prints, code: 'cd nowhere', right: 'bash: cd: nowhere: No such file or directory' },
      locked: {
        ...works,
        right: 'touch a /tmp/a; mkdir -p d/e; chmod 0 d',
        wrong: wrong('cp /tmp/a a', 'exit 0'),
      },
      root: {
        right: 'useradd ann',
        wrong: wrong('useradd bob'),
        proof: { kind: 'works', root: 'true', check: 'id ann' },
      },
    });
    expect(faults).toEqual([]);
  });

  test('catches a wrong key of each type', async () => {
    const faults = await faultsOf({
      prints: swapped(prints),
      works: swapped(works),
      claims: swapped(claims),
      fill: { ...fill, right: ['-r', '-n'] },
      lines: { ...prints, type: 'multiple', code: 'seq 3', right: ['1', '2'], wrong: wrong('3') },
      reworded: { ...claims, right: 'It is a file.' },
    });
    expect(faults.map((fault) => fault.split('. The output')[0])).toEqual([
      'reworded: tests: "not empty" must be in one choice, and is in 0',
      'prints: it prints "42", not "13"',
      'works: the right choice "touch b" fails',
      'works: the wrong choice "touch a" passes',
      'claims: the wrong choice "It is not empty." passes',
      'claims: the right choice "It is missing." fails',
      'fill: the right choice "-n" fails',
      'lines: it prints "1\\n2\\n3", not "1\\n2"',
    ]);
  });

  test('is tried once more after a time-out', async () => {
    let jobs = 0;
    const lateAtFirst = (run) => async (series) => {
      const result = await run(series);
      jobs += 1;
      return jobs > 1 ? result : { ...result, steps: [{ ...result.steps[0], ended: 'timeout' }] };
    };
    const faults = await sandbox.asOneJob(undefined, (run) =>
      runFaults([questionOf(works)], lateAtFirst(run)),
    );
    expect([faults, jobs]).toEqual([[], 2]);
  });

  test('does not take its own failure for that of a wrong choice', async () => {
    const faults = await faultsOf({
      weak: { ...fill, proof: { kind: 'works', check: 'true' } },
      setup: proving(works, { setup: 'cat missing\ntrue' }),
      typo: proving(claims, { tests: { ...claims.proof.tests, missing: 'tesst -e d' } }),
      early: proving(works, { check: 'false\ntest -e a' }),
    });
    expect(faults).toEqual([
      expect.stringContaining('weak: the check is too weak'),
      expect.stringMatching(/^setup: its setup failed: .*No such file/),
      expect.stringMatching(/^typo: its check is broken: .*tesst/),
      expect.stringContaining('early: the right choice "touch a" fails'),
    ]);
  });
});

describe('a quotation', () => {
  const quoting = (right, says, page = 'tar(1)') => {
    const question = questionOf({ right, proof: { kind: 'manual', page, says } });
    return manualFaults(question, question.proof, manuals).join();
  };

  test("passes in its option's entry, by any spelling, and in a builtin's help", () => {
    expect(quoting('tar -tf a', { '--list': 'list the CONTENTS' })).toBe('');
    expect(quoting('read -r', { '-r': 'allow backslashes' }, 'help read')).toBe('');
  });

  test('passes in running text near its subject', () => {
    expect(quoting('vgextend', { vgextend: 'adds one or more PVs' }, 'vgextend(8)')).toBe('');
    expect(quoting('/etc/cron.allow', { 'cron.allow': 'must be listed' }, 'crontab(1)')).toBe('');
  });

  test("fails in another option's entry, and shows what the page does say", () => {
    expect(quoting('tar -xf a', { '-x': 'list the contents' })).toMatch(
      /does not say .* of -x. It says: .*Extract/,
    );
  });

  test('fails when the key is changed, or the page or the entry is not there', () => {
    expect(quoting('tar -xf a', { '-t': 'list the contents' })).toContain(
      'neither the question nor its right answer',
    );
    expect(quoting('tar -tf a', { '-t': 'list the contents' }, 'tra(1)')).toContain('no page tra(1)');
    expect(quoting('tar --peek', { '--peek': 'list the contents' })).toContain('has nothing on --peek');
  });
});
