import { expect, test } from 'vitest';
import { verifyConcepts } from '../../../src/answers/concepts/verify-concepts.ts';
import { sharedSandbox } from '../../sandbox/rig.ts';
import { concept, conceptFolder } from './concept-folder.ts';

const sandbox = sharedSandbox({ SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT_POOL_SIZE: '0' });

test('ids must be new, related cards must exist, and examples must run', async () => {
  const { file } = conceptFolder(
    concept('tilde'),
    concept('lonely', { related: 'ls, nosuch' }),
    concept('works', { try: '# Read\ncat README' }),
    concept('fails', { try: '# Read\ncat missing' }),
    concept('cannot-run', { try: '# Fail\nfalse\nneeds: network' }),
  );
  const { faults, runs } = await verifyConcepts({
    files: [file],
    hasCard: (name) => name === 'ls',
    sandbox,
    parallel: 1,
  });
  expect(faults.map((fault) => fault.slice(`${file}: `.length))).toEqual([
    expect.stringMatching(/^tilde: this id is also in .*shell-symbols\.yaml/),
    'lonely: nosuch has no card',
    expect.stringMatching(/^fails: .*status 1/),
  ]);
  expect(runs).toHaveLength(2);
});
