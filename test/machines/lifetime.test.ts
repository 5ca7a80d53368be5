import { expect, test } from 'vitest';
import { Lifetime } from '../../src/machines/lifetime.ts';

const MINUTE = 60_000;

function lifetime() {
  let now = 0;
  const life = new Lifetime({ idleMs: 30 * MINUTE, ageMs: 70 * MINUTE }, () => now);
  const dueAt = (minute: number) => {
    now = minute * MINUTE;
    return life.due();
  };
  return { life, dueAt };
}

test('an unused machine is warned of once, and then ends', () => {
  const { dueAt } = lifetime();
  expect([24, 25, 26, 30].map(dueAt)).toEqual([
    undefined,
    { kind: 'warning', reason: 'idle', leftMs: 5 * MINUTE },
    undefined,
    { kind: 'ended', reason: 'idle' },
  ]);
});

test('use puts off the idle end, with a new warning, but not the age', () => {
  const { life, dueAt } = lifetime();
  dueAt(25);
  life.use();
  expect([dueAt(30), dueAt(50)?.reason]).toEqual([undefined, 'idle']);
  life.use();
  expect(dueAt(65)).toMatchObject({ kind: 'warning', reason: 'age' });
  life.use();
  expect(dueAt(70)).toEqual({ kind: 'ended', reason: 'age' });
});
