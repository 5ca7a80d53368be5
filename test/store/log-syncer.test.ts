import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { logSyncer } from '../../src/store/log-syncer.ts';
import { storePath } from '../../src/store/store-file.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { dataDirOf, rowsIn } from './stores.ts';

test('a commit during a sync waits for the next one, which it shares, and after a failure only a checkpoint will do', async () => {
  const calls = [];
  const step = (name) => () => new Promise((resolve, reject) => calls.push({ name, resolve, reject }));
  const synced = logSyncer({ sync: step('sync'), checkpoint: step('checkpoint') });
  const done = [];
  const commit = (name) =>
    synced().then(
      () => done.push(name),
      () => done.push(`${name} failed`),
    );
  const end = (how) => setImmediate(calls.at(-1)[how](new Error('EIO')));
  await setImmediate(void commit('a'));
  commit('b');
  commit('c');
  await end('reject');
  expect(done).toEqual(['a failed']);
  commit('d');
  await end('reject');
  commit('e');
  await end('resolve');
  await end('resolve');
  expect(done).toEqual(['a failed', 'b failed', 'c failed', 'd', 'e']);
  expect(calls.map(({ name }) => name)).toEqual(['sync', 'checkpoint', 'checkpoint', 'sync']);
});

/** What the kernel saw of a store's log, between the ends of the steps of `code`. */
function traced(dataDir: string, code: string, ...straceOptions: string[]) {
  const script = `
    import { writeSync } from 'node:fs';
    import { createRunChannels } from '${packagePath('src/store/queries/run-channels.ts')}';
    import { claimEvent } from '${packagePath('src/store/queries/handled-events.ts')}';
    import { saveButtonState } from '${packagePath('src/store/queries/button-state.ts')}';
    import { openStore } from '${packagePath('src/store/store.ts')}';
    const store = openStore(process.argv[1]);
    const server = { platform: 'slack', serverId: 's', userId: 'u' };
    const claim = (id) => claimEvent(store, server, id, 0);
    const say = (name) => writeSync(1, 'done ' + name);
    const step = (name, work) => work.then(() => say(name), (error) => say(error.code));
    ${code}
    await store.destroy();`;
  const trace = join(scratchFolder(), 'trace');
  const node = [process.execPath, '--import', 'tsx', '--input-type=module', '-e', script, dataDir];
  const calls = 'trace=write,pwrite64,fsync,fdatasync,ftruncate';
  execFileSync('strace', ['-fy', '-o', trace, '-e', calls, ...straceOptions, ...node], {
    // With io_uring, a sync would not be a call of its own. And strace counts each thread's calls apart.
    env: { ...process.env, UV_USE_IO_URING: '0', UV_THREADPOOL_SIZE: '1' },
  });
  return [...readFileSync(trace, 'utf8').matchAll(/(write|sync|truncate)\w*\(\d+<[^>]*-wal>|"done (\w+)"/g)]
    .map(([, call, step]) => call ?? step)
    .filter((event, at, all) => event !== all[at - 1])
    .join(' ');
}

function linkedDataDir() {
  const dataDir = scratchFolder();
  symlinkSync(storePath(dataDirOf(2)), storePath(dataDir));
  return dataDir;
}

test.each([
  ['a file', scratchFolder],
  ['a link', linkedDataDir],
])('the log of %s is synced between a write and its answer, and not for a read or a memo', (_, dataDir) => {
  const events = traced(
    dataDir(),
    `await step('first', claim('1'));
    await step('statement', claim('2'));
    await step('transaction', createRunChannels(store).change(server, () => []));
    await step('read', createRunChannels(store).of(server));
    await step('memo', saveButtonState(store, server, new Map([['key', 1]]), 0));`,
  );
  expect(events).toContain('first write sync statement write sync transaction read write memo');
});

test("a transaction that only reads another's write waits until that is safe", () => {
  const events = traced(
    scratchFolder(),
    `await step('first', claim('1'));
    const again = (from) => from.selectFrom('saved').selectAll().execute();
    await Promise.all([step('writer', claim('2')), step('reader', store.transaction().execute(again))]);`,
  );
  expect(events).toMatch(/first write sync writer (?:sync )?reader/);
});

test('a sync that fails is reported, and the next write is answered only once the log is written anew', () => {
  const events = traced(
    scratchFolder(),
    `for (const name of ['a', 'b', 'c', 'd']) await step(name, claim(name));`,
    '-e',
    'inject=fdatasync:error=EIO:when=2',
  );
  expect(events).toMatch(/a write sync EIO write sync truncate c (?:write sync )+d/);
});

test('a transaction in hand as the store is closed is finished, synced and answered', () => {
  const dataDir = scratchFolder();
  const events = traced(
    dataDir,
    `await step('first', claim('1'));
    await Promise.all([
      step('last', createRunChannels(store).change(server, () => [])),
      step('closed', store.destroy()),
    ]);`,
  );
  expect(events).toMatch(/first write sync last closed$/);
  expect(rowsIn(storePath(dataDir)).run_places).toHaveLength(1);
});
