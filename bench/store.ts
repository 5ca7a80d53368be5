// How long answering, /progress and /leaderboard take as the store grows: npx tsx bench/store.ts [ANSWERS...]

import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import type { Services } from '../commands/define.ts';
import { commands } from '../commands/index.ts';
import { reader } from '../commands/message-reader.ts';
import { DAY_MS } from '../src/base/clock.ts';
import { createLogger } from '../src/base/logger.ts';
import type { Platform } from '../src/chat/adapter.ts';
import type { Reply } from '../src/chat/reply.ts';
import type { Input } from '../src/chat/request.ts';
import { createRouter } from '../src/chat/router.ts';
import { drillServices } from '../src/cli/wiring/drill-services.ts';
import { weekAt } from '../src/drills/credit.ts';
import { masteryChart } from '../src/drills/progress/chart.ts';
import { openStore } from '../src/store/store.ts';
import { fullBank, seededRandom } from '../test/drills/generated-bank.ts';
import { percentile } from './statistics.ts';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
const [WARM_UP, ROUNDS, CHARTS] = [30, 500, 10];
const ANSWERS_PER_LEARNER = 100;
const PLATFORM: Platform = {
  name: 'discord',
  showsImages: false,
  shared: true,
  longestField: 4000,
  fits: () => true,
  spell: (name) => `/${name}`,
};

const bank = fullBank();
// The dearest kind to answer: its verdict stores an Explain and a Run button.
for (const question of bank.questions.values()) {
  Object.assign(question, { code: 'wc -l', proof: { kind: 'prints' } });
}
const logger = createLogger('error', []);
const random = seededRandom();

/**
 * A year of answers, all in one server, which is the worst case for its leaderboard. Learner 0 is the keenest,
 * with a few thousand answers or more, and most have a few dozen. Written in bulk, as answering would take an hour.
 */
function fill(file: string, answers: number): void {
  const database = new Database(file);
  database.exec(
    'PRAGMA synchronous = OFF; PRAGMA cache_size = -400000; CREATE TEMP TABLE bank (id, objective, level)',
  );
  const add = database.prepare('INSERT INTO bank VALUES (?, ?, ?)');
  for (const { id, objective, level } of bank.questions.values()) add.run(id, objective, level);
  database.function('week', (at) => weekAt(Number(at)));
  database.function('share', () => random());
  const year = 365 * DAY_MS;
  const key = 'platform, server_id, user_id';
  database.exec(`BEGIN;
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${answers})
    INSERT INTO askings SELECT hex(randomblob(8)), 'discord', '900000000000000002',
      900000000000000000 + CAST(pow(share(), 2) * ${answers / ANSWERS_PER_LEARNER} AS INTEGER), 'practice', NULL,
      bank.id, 'revision', '[0,1,2,3]', ${Date.now() - year} + i * ${Math.floor(year / answers)}, NULL
      FROM n CROSS JOIN bank ON bank.rowid = 1 + i * 7919 % ${bank.questions.size};
    CREATE INDEX bank_by_id ON bank (id);
    INSERT INTO answers SELECT NULL, askings.id, ${key}, question_id, objective, '["yes1"]',
      askings.rowid % 4 > 0, level * (askings.rowid % 4 > 0), asked_at FROM askings CROSS JOIN bank ON bank.id = question_id;
    INSERT INTO learners SELECT ${key}, 'learner', 'Europe/Berlin', 1, 1, 1, 1, date(max(answered_at) / 1000, 'unixepoch')
      FROM answers GROUP BY ${key};
    INSERT INTO activity SELECT DISTINCT ${key}, answered_at / 900000 * 900000 FROM answers;
    INSERT INTO reviews SELECT ${key}, question_id, max(answered_at) + ${30 * DAY_MS}, max(answered_at),
      30, 5, 2, 0, 0, count(*), sum(correct), correct FROM answers GROUP BY ${key}, question_id;
    INSERT INTO scores SELECT ${key}, 'all', sum(points), 1 FROM answers GROUP BY ${key};
    INSERT INTO scores SELECT ${key}, week(min(answered_at)), sum(points), 1 FROM answers
      GROUP BY ${key}, (answered_at / ${DAY_MS} + 3) / 7 ON CONFLICT DO NOTHING;
    COMMIT`);
  database.close();
}

interface Subject {
  answers: number;
  times: Map<string, number[]>;
  round(index: number): Promise<void>;
  chart(): Promise<void>;
  close(): Promise<void>;
}

async function subjectOf(folder: string, answers: number): Promise<Subject> {
  await openStore(folder).destroy();
  fill(join(folder, 'store.sqlite'), answers);
  console.error(`${answers} answers: ${Math.round(statSync(join(folder, 'store.sqlite')).size / 1e6)} MB`);
  const store = openStore(folder);
  const services = drillServices({ bank, store, clock: Date.now, random }, [], logger);
  const handle = createRouter(
    { commands, reader, services: services as Services, store, clock: Date.now, logger },
    PLATFORM,
  );
  const times = new Map<string, number[]>();
  const learner = (number: number): { platform: 'discord'; serverId: string; userId: string } => ({
    platform: 'discord',
    serverId: '900000000000000002',
    userId: String(900000000000000000n + BigInt(number)),
  });

  async function timed<T>(name: string, work: () => Promise<T>): Promise<T> {
    const started = performance.now();
    const result = await work();
    times.set(name, [...(times.get(name) ?? []), performance.now() - started]);
    return result;
  }

  async function request(name: string, number: number, input: Input): Promise<Reply> {
    let answer: Reply | undefined;
    const caller = { ...learner(number), channelId: '1', isAdmin: async () => false };
    const nothing = async (): Promise<void> => undefined;
    const send = async (reply: Reply): Promise<void> => {
      answer = reply;
    };
    await timed(name, () => handle({ caller, input }, { defer: nothing, openForm: nothing, send }));
    // An error is quick, and has no buttons.
    if (!answer?.buttons.length) throw new Error(`${name} failed: ${JSON.stringify(answer)}`);
    return answer;
  }

  return {
    answers,
    times,
    async round(index) {
      // Every other round is the keenest learner's, who has the most to read; the rest rank far down.
      const number = index % 2 ? 0 : Math.floor((random() * answers) / ANSWERS_PER_LEARNER);
      const { buttons } = await request('/quiz', number, { kind: 'line', text: 'quiz' });
      await request('answering', number, { kind: 'button', id: buttons[0]?.id ?? '' });
      await request('/progress', number, { kind: 'line', text: 'progress' });
      await request('/leaderboard', number, { kind: 'line', text: 'leaderboard' });
    },
    async chart() {
      const { objectives } = await services.progress.report(learner(0));
      await timed('drawing the chart', () => masteryChart(objectives));
    },
    close: () => store.destroy(),
  };
}

const root = mkdtempSync(join(tmpdir(), 'shellcoach-bench-'));
try {
  const subjects: Subject[] = [];
  for (const [index, size] of SIZES.entries())
    subjects.push(await subjectOf(join(root, String(index)), size));
  // In turns, so that a busy moment weighs on every size alike.
  for (let index = 0; index < WARM_UP + ROUNDS; index += 1) {
    for (const subject of subjects) {
      if (index === WARM_UP) subject.times.clear();
      await subject.round(index);
      if (index === 0 || index >= WARM_UP + ROUNDS - CHARTS) await subject.chart();
    }
  }
  console.table(
    subjects.flatMap(({ answers, times }) =>
      [...times].map(([what, ms]) => ({
        answers,
        what,
        'p50 ms': Number(percentile(ms, 0.5).toFixed(1)),
        'p99 ms': Number(percentile(ms, 0.99).toFixed(1)),
        'p50 / first size': Number(
          (percentile(ms, 0.5) / percentile(subjects[0]?.times.get(what) ?? [], 0.5)).toFixed(2),
        ),
      })),
    ),
  );
  for (const subject of subjects) await subject.close();
} finally {
  rmSync(root, { recursive: true });
}
