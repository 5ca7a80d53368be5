// Times loading the bank with and without its cache, and a verdict beside a plain run, on a warm pool.
// Usage: npx tsx bench/bank.ts [number of challenges]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createCliContext } from '../src/cli/config/cli-context.ts';
import { sandboxSettings } from '../src/cli/config/settings.ts';
import { loadBank } from '../src/drills/bank/bank.ts';
import { grade, newSeed, reasonOf } from '../src/drills/challenges/grade.ts';
import { dataSet } from '../src/drills/challenges/steps.ts';
import { Sandbox } from '../src/sandbox/sandbox.ts';
import { elapsed, percentile } from './statistics.ts';

const timed = async (work: () => unknown): Promise<number> => Math.round(await elapsed(async () => work()));

const cacheDir = mkdtempSync(join(tmpdir(), 'shellcoach-bench-'));
const parsing = await timed(() => loadBank({ cacheDir }));
const cached = await timed(() => loadBank({ cacheDir }));
const { questions, challenges } = loadBank({ cacheDir });
rmSync(cacheDir, { recursive: true });
console.log(
  `${questions.size} questions and ${challenges.size} challenges: ${parsing} ms to parse, ${cached} ms from the cache`,
);

const { config, logger } = createCliContext('error');
const sandbox = new Sandbox(sandboxSettings(config, 'public'), Date.now, logger);
const { worker } = await sandbox.start();
const rootLabs = await sandbox.offersRoot();
async function warm(): Promise<void> {
  const isFull = (): boolean =>
    worker?.status().pool.user === config.SANDBOX_POOL_SIZE &&
    (!rootLabs || worker.status().pool.root === config.SANDBOX_ROOT_POOL_SIZE);
  const deadline = Date.now() + 60_000;
  while (!isFull()) {
    if (Date.now() > deadline) throw new Error('The pool did not fill. Run `shellcoach setup`.');
    await sleep(200);
  }
}

const times = { run: [] as number[], verdict: [] as number[], 'root verdict': [] as number[] };
try {
  const all = [...challenges.values()].filter(({ root }) => rootLabs || !root);
  const stride = Math.ceil(all.length / Number(process.argv[2] ?? 20));
  for (const challenge of all.filter((_, at) => at % stride === 0)) {
    await warm();
    times.run.push(await timed(() => sandbox.run({ code: 'seq 1000 | sort -r | head -1' })));
    await warm();
    const submit = async (): Promise<void> => {
      const seen = dataSet(newSeed(), Date.now());
      const verdict = await sandbox.asOneJob(undefined, (run) =>
        grade(challenge, challenge.solutions[1] ?? '', seen, run),
      );
      if (verdict.kind !== 'pass') throw new Error(`${challenge.id}: ${reasonOf(verdict)}`);
    };
    times[challenge.root ? 'root verdict' : 'verdict'].push(await timed(submit));
  }
} finally {
  await sandbox.close();
}
for (const [name, list] of Object.entries(times).filter(([, { length }]) => length > 0)) {
  const ratio = (percentile(list, 0.5) / percentile(times.run, 0.5)).toFixed(1);
  console.log(
    `${name}: median ${percentile(list, 0.5)} ms (${ratio} runs), slowest ${percentile(list, 1)} ms, of ${list.length}`,
  );
}
