// Times the built executable from its launch to its first answer, and weighs it at rest, beside a bare Node.
// Usage: npm run build && npx tsx bench/startup.ts [rounds]    (Linux, after set-up)
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadBank } from '../src/drills/bank/bank.ts';
import { startPrivateRedis } from '../src/sandbox/queue/private-redis.ts';
import {
  type Chat,
  cleanUp,
  config,
  executable,
  type Launched,
  launch,
  logger,
  type Serving,
  serve,
} from './built-bot.ts';
import { percentile } from './statistics.ts';

const ROUNDS = Number(process.argv[2] ?? 5);
const REST_MS = 30_000;
const TURNS = 40;
const LINE = 'tar -xzf site.tgz';
// Before any launch, as parsing the bank would hold up the fakes.
const names = [...loadBank().objectives.values()].flatMap((each) => each.commands);

function check(answer: string, wanted: RegExp): void {
  if (!wanted.test(answer)) throw new Error(`Wanted ${wanted}, and got: ${answer}`);
}

type Ask = (command: string, values?: Record<string, string>) => Promise<string>;

const askIn =
  (chat: Chat): Ask =>
  async (command, values) => {
    await chat.connected();
    return (await chat.answer(chat.command(command, values))).message.text;
  };

const bareNode = (): Launched => launch(['-e', 'console.log(0); process.stdin.resume()']);

async function firstAnswers(): Promise<Record<string, ReturnType<Launched['spent']>>> {
  const times: Record<string, ReturnType<Launched['spent']>> = {};
  const bare = bareNode();
  await once(bare.child.stdout, 'data');
  times['bare node'] = bare.spent();
  await bare.stop();

  const chat = launch([executable, 'chat']);
  chat.child.stdin.write(`/explain ${LINE}\n`);
  check(String(await once(chat.child.stdout, 'data')), /gzip/);
  times.terminal = chat.spent();
  await chat.stop();

  const bot = await serve();
  const asking = Object.entries(bot.chats).map(async ([platform, chat]) => {
    check(await askIn(chat)('explain', { command: LINE }), /gzip/);
    times[platform] = bot.spent();
  });
  await Promise.all(asking);
  await bot.stop();
  return times;
}

async function weigh(name: string, bot: Serving): Promise<void> {
  const asks = Object.values(bot.chats).map(askIn);
  for (const ask of asks) await ask('help');
  await sleep(REST_MS);
  const idle = bot.megabytes();
  for (let turn = 0; turn < TURNS; turn += 1) {
    const name = names[(turn * 7) % names.length] ?? 'ls';
    for (const ask of asks) {
      await ask('explain', { command: `${name} --help | grep -i file` });
      await ask('man', { name });
      await ask('how', { task: `what does ${name} do to files` });
      await ask('quiz');
      await ask('progress');
    }
    if (turn % 4 === 0) check((await asks[0]?.('run', { code: 'echo $((6*7))' })) ?? '', /42/);
  }
  const used = bot.megabytes();
  await sleep(REST_MS);
  console.log(`${name}: ${idle} MB idle, ${used} MB just after use, ${bot.megabytes()} MB idle again`);
  await bot.stop();
}

const redis = await startPrivateRedis(config.DOCKER_HOST, logger);
try {
  // The first start makes the store and the caches.
  await firstAnswers();
  const rounds: Awaited<ReturnType<typeof firstAnswers>>[] = [];
  for (let round = 0; round < ROUNDS; round += 1) rounds.push(await firstAnswers());
  const median = (name: string, clock: 'ms' | 'cpuMs'): number =>
    Math.round(
      percentile(
        rounds.map((round) => round[name]?.[clock] ?? Number.NaN),
        0.5,
      ),
    );
  console.log(`To the first answer, medians of ${ROUNDS}, on Node ${process.versions.node}:`);
  for (const name of ['bare node', 'terminal', 'Discord', 'Slack']) {
    const ratio = (median(name, 'ms') / median('bare node', 'ms')).toFixed(1);
    console.log(
      `${name}: ${median(name, 'ms')} ms (${ratio} times bare), ${median(name, 'cpuMs')} ms of CPU`,
    );
  }

  console.log(`Resident memory. Use is ${TURNS * 10.25} requests, and idle is ${REST_MS / 1000} s of none:`);
  const bare = bareNode();
  await weigh('both platforms and the worker', await serve());
  const worker = launch([executable, 'worker'], { REDIS_URL: redis.url });
  await weigh('both platforms, no worker', await serve(['--no-worker'], { REDIS_URL: redis.url }));
  console.log(`its worker: ${worker.megabytes()} MB\nbare node: ${bare.megabytes()} MB`);
} finally {
  await cleanUp();
  await redis.stop();
}
