// Sends mixed interactions to the built bot, on both fakes and with its worker, and times each first answer.
// Usage: npm run build && npx tsx bench/load.ts [interactions a second ...]    (Linux, after set-up)
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../src/base/paths.ts';
import { drawWeighted } from '../src/drills/random.ts';
import { type Chat, cleanUp, type Exchange, type Serving, type Shown, serve } from './built-bot.ts';
import { ownLines } from './lines/own-lines.ts';
import { percentile } from './statistics.ts';

const RATES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10, 200];
const SECONDS = 30;
const DEADLINE_MS = 3000;
// The sandbox's longest wait and longest run.
const DRAIN_MS = 45_000;
const LEARNERS = 1000;

if (!RATES.every((rate) => rate > 0 && rate <= 2000)) throw new Error('A rate must be from 1 to 2000.');

const any = <T>(items: readonly T[]): T => items[Math.floor(Math.random() * items.length)] as T;
const lines = [...ownLines().values()].flat();
const tasks = readFileSync(packagePath('bench/tasks/curriculum.tsv'), 'utf8').match(/(?<=\t).+/g) ?? [];

interface Sent {
  kind: string;
  user: number;
  exchange: Exchange;
}

/** Each kind's share in a hundred, and its options. */
const MIX: [string, number, (() => Record<string, string>)?][] = [
  ['explain', 24, () => ({ command: any(lines) })],
  ['quiz', 18],
  ['answer', 15],
  ['man', 10, () => ({ name: /[a-z]+/.exec(any(lines))?.[0] ?? 'ls' })],
  ['how', 10, () => ({ task: any(tasks) })],
  ['run', 10, () => ({ code: 'seq 1000 | sort -r | head -1' })],
  ['progress', 4],
  ['challenge', 3],
  ['leaderboard', 3],
  ['help', 2],
  ['exam', 1, () => ({ exam: '101' })],
];

const choiceIn = (message?: Shown): string | undefined =>
  message?.buttons.find(({ label }) => /^(?:[A-F]|I don't know)$/.test(label))?.label;

/** `open` holds the questions that were asked for and not yet answered. */
function sendOne(chat: Chat, open: Sent[]): Sent {
  const [kind = '', , values] = drawWeighted(MIX, ([, share]) => share, Math.random) ?? [];
  const at = kind === 'answer' ? open.findIndex(({ exchange }) => choiceIn(exchange.message)) : -1;
  const [asked] = at < 0 ? [] : open.splice(at, 1);
  if (asked?.exchange.message) {
    const { message } = asked.exchange;
    return { kind, user: asked.user, exchange: chat.press(message, choiceIn(message) ?? '', asked.user) };
  }
  const name = kind === 'answer' ? 'quiz' : kind;
  const user = Math.floor(Math.random() * LEARNERS);
  const sent = { kind: name, user, exchange: chat.command(name, values?.(), user) };
  if (name === 'quiz') open.push(sent);
  return sent;
}

/** On a fixed beat, whatever has been answered. Gives how far the beat itself slipped, at worst. */
async function sendAll(bot: Serving, rate: number, sent: Record<string, Sent[]>): Promise<number> {
  const targets = Object.entries(bot.chats).map(([name, chat]) => ({ name, chat, open: [] as Sent[] }));
  const start = performance.now();
  let slip = 0;
  for (let count = 0; count < rate * SECONDS; count += 1) {
    const early = start + (count * 1000) / rate - performance.now();
    if (early > 0) await sleep(early);
    slip = Math.max(slip, -early);
    const { name, chat, open } = targets[count % targets.length] ?? any(targets);
    const one = sendOne(chat, open);
    one.exchange.excused = true;
    sent[name] ??= [];
    sent[name].push(one);
  }
  return slip;
}

const firstMs = ({ exchange }: Sent): number =>
  exchange.firstAnswerMs ?? exchange.ackMs ?? Number.POSITIVE_INFINITY;
const isAnswered = ({ exchange }: Sent): boolean => Boolean(exchange.message ?? exchange.form);

function report(name: string, sent: Sent[]): void {
  const times = sent.map(firstMs);
  const at = (share: number): number => Math.round(percentile(times, share));
  const late = times.filter((ms) => ms > DEADLINE_MS).length;
  const lost = sent.filter((one) => !isAnswered(one)).length;
  console.log(
    `  ${name}: ${sent.length} sent, p50 ${at(0.5)} ms, p99 ${at(0.99)} ms, slowest ${at(1)} ms, ${late} late, ${lost} unanswered`,
  );
}

async function measure(bot: Serving, rate: number): Promise<void> {
  const sent: Record<string, Sent[]> = {};
  const before = bot.spent().cpuMs;
  const slip = await sendAll(bot, rate, sent);
  const all = Object.values(sent).flat();
  for (const end = Date.now() + DRAIN_MS; Date.now() < end && !all.every(isAnswered); ) await sleep(100);

  console.log(`${rate} a second for ${SECONDS} s (the sender was at most ${Math.round(slip)} ms behind):`);
  for (const [platform, each] of Object.entries(sent)) report(platform, each);
  report('both', all);
  const texts = all.map(({ exchange }) => exchange.message?.text ?? '');
  const count = (pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;
  const runs = all.filter(({ kind }) => kind === 'run');
  const putOff = runs.filter(({ exchange }) => /Try again|Wait for/.test(exchange.message?.text ?? ''));
  const cpu = ((bot.spent().cpuMs - before) / all.length).toFixed(2);
  console.log(
    `  ${count(/^999$/m)} of ${runs.length} snippets ran, and ${putOff.length} were told to try again`,
  );
  console.log(
    `  ${count(/Something went wrong/)} faults, ${cpu} ms of CPU each, ${bot.megabytes()} MB resident`,
  );
}

try {
  // One server has all the learners, so its own allowance would stop the sandbox from being the limit.
  const bot = await serve([], { SANDBOX_SERVER_RUNS_PER_MINUTE: '100000' });
  for (const chat of Object.values(bot.chats)) {
    await chat.connected();
    // One of each, as the first makes the caches that set-up leaves, and compiles the fakes' schemas.
    for (const [name, , values] of MIX) {
      if (name !== 'answer') await chat.answer(chat.command(name, values?.()));
    }
  }
  for (const rate of RATES) await measure(bot, rate);
  await bot.stop();
} finally {
  await cleanUp();
}
