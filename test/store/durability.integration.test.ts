import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { fullBank } from '../drills/generated-bank.ts';
import { startProcesses } from '../drills/processes.ts';
import { ANN, drillRig } from '../drills/rig.ts';
import { until } from '../fakes/fake-service.ts';

const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);

test('answers sent to two processes, both killed, are kept if acknowledged and counted once', async () => {
  const rig = drillRig(fullBank(1));
  const answers = [];
  for (let index = 0; index < 300; index += 1)
    answers.push({ learner: ANN, id: (await rig.quiz.ask(ANN)).asking.id });
  const job = { dataDir: rig.dataDir, now: rig.now, answers };
  const processes = await startProcesses(job, job);
  await until('some answers', () => processes.every(({ lines }) => lines().length > 30));
  expect(await Promise.all(processes.map(({ kill }) => kill()))).toEqual(['SIGKILL', 'SIGKILL']);

  await rig.restart();
  const acknowledged = processes.flatMap(({ lines }) => lines().slice(1)).map((line) => line.split(' '));
  const counted = acknowledged.filter(([status]) => status === 'counted').map(([, id]) => id);
  const stored = await rig.rows('answers');
  expect(new Set(counted).size).toBe(counted.length);
  expect(stored.map(({ askingId }) => askingId)).toEqual(
    expect.arrayContaining(acknowledged.map(([, id]) => id)),
  );
  expect(sum(await rig.rows('reviews'), 'tries')).toBe(stored.length);
  expect((await rig.progress.report(ANN)).points).toBe(sum(stored, 'points'));
  expect((await sql`PRAGMA integrity_check`.execute(rig.store)).rows).toEqual([{ integrityCheck: 'ok' }]);
}, 180_000);

test('an answer whose last write fails leaves nothing behind, and can be given again', async () => {
  const rig = drillRig(fullBank(1));
  const asked = await rig.quiz.ask(ANN);
  const answer = () => rig.quiz.answer(ANN, asked.asking.id, { positions: [0] });
  await sql`CREATE TRIGGER full BEFORE UPDATE ON learners BEGIN SELECT RAISE(FAIL, 'disk is full'); END`.execute(
    rig.store,
  );
  await expect(answer()).rejects.toThrow('disk is full');
  for (const table of ['answers', 'reviews', 'scores']) expect(await rig.rows(table)).toEqual([]);
  await sql`DROP TRIGGER full`.execute(rig.store);
  expect(await answer()).toMatchObject({ status: 'counted' });
});
