import { expect, test } from 'vitest';
import { runBlocks } from '../../../commands/replies/run.ts';
import { renderReply } from '../../../src/adapters/terminal/render.ts';
import { diagnoseRun } from '../../../src/answers/errors/diagnose-run.ts';
import { listErrors, verifyErrors } from '../../../src/answers/errors/verify-errors.ts';
import { reply } from '../../../src/chat/reply.ts';
import { sharedSandbox } from '../../sandbox/rig.ts';
import { errorFile, errors } from './rig.ts';

const sandbox = sharedSandbox({ SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT_POOL_SIZE: '0' });
const verify = (keys: Record<string, string>) =>
  verifyErrors({ files: [errorFile(keys)], sandbox, parallel: 1 });

test('the catalogue has 400 entries, and 70% of them have a proof', () => {
  const listed = listErrors();
  expect(listed.length).toBeGreaterThanOrEqual(400);
  expect(listed.filter(({ proof }) => proof === 'run').length / listed.length).toBeGreaterThanOrEqual(0.7);
});

test('a proof passes when the fix, filled in from the real message, cures the error', async () => {
  expect(await verify({ proof: '$ mkfifo README\n@retry' })).toEqual({
    ids: ['fifo'],
    proven: 1,
    faults: [],
  });
});

test.each([
  [{ proof: 'false\n$ mkfifo README' }, 'the set-up fails'],
  [{ proof: '$ mkdir notes' }, 'the output is read as mkdir-exists'],
  [{ proof: '$ mkfifo README\n@retry', causes: 'Look. :: ls {file}' }, 'the cure ends with status 1'],
  [{ proof: '$ mkfifo README\nmkfifo README || true', causes: 'Look. :: ls' }, 'the error remains'],
  [{ proof: `$ echo "mkfifo: cannot create fifo 'README': File exists"` }, 'the proof holds the message'],
  [{ says: 'it is so' }, '"it is so" is read as'],
  [{ causes: 'Remove it. :: rm "{file}"' }, 'has a placeholder between quotes'],
  [{ id: 'mkdir-exists' }, 'this id is also in'],
])('%j is a fault', async (keys, fault) => {
  expect((await verify(keys)).faults).toContainEqual(expect.stringContaining(fault));
});

async function shownAfter(code: string): Promise<string> {
  const result = await sandbox.run({ code });
  const diagnosis = await diagnoseRun(code, result, async () => ({ errors }));
  return renderReply(reply(runBlocks(code, result, diagnosis)), false);
}

test('a failed run shows the diagnosis with its own file name', async () => {
  expect(await shownAfter('cp notes /tmp')).toMatch(/copies a directory only when.*cp -r notes TARGET/s);
});

test.each([
  ['succeeds', 'cp notes /tmp; true'],
  ['has a message only in its code', '# fatal: refusing to merge unrelated histories\nfalse'],
  ["meets the sandbox's own limit", 'touch /usr/x'],
])('a run that %s has no diagnosis', async (_, code) => {
  expect(await shownAfter(code)).not.toMatch(/To check|To tell which/);
});
