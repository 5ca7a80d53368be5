// How often /how has a right command among its first three results, and how fast, beside plain BM25 over the manuals.
// Usage: npx tsx bench/how.ts [--misses] [CORPUS...]
// A corpus is JSON lines of {"line", "task"}, or a .tsv like bench/tasks/curriculum.tsv, which is the default.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import Database from 'better-sqlite3';
import { findTask } from '../src/answers/find-task.ts';
import { packagePath } from '../src/base/paths.ts';
import { createCliContext } from '../src/cli/config/cli-context.ts';
import { explain } from '../src/explain/explain.ts';
import { openManuals } from '../src/manuals/open-manuals.ts';
import { openReference } from '../src/search/reference.ts';
import { percentile } from './statistics.ts';

interface SearchCase {
  text: string;
  /** Any of them is right. With none, the right answer is no result. */
  commands: string[];
}

type Engine = (task: string) => string[];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
});
const { config, logger } = createCliContext('warn');
const manuals = openManuals(config.SHELLCOACH_DATA_DIR);

function readTasks(path: string): SearchCase[] {
  const rows = readFileSync(path, 'utf8')
    .split('\n')
    .filter((row) => row && !row.startsWith('#'));
  return rows.flatMap((row) => {
    if (path.endsWith('.tsv')) {
      const [commands = '', text = ''] = row.split('\t');
      return { text, commands: commands === '-' ? [] : commands.split(' ') };
    }
    const { line, task }: { line: string; task: string } = JSON.parse(row);
    const used = explain(line, manuals).parts.flatMap(
      ({ kind, command }) => (kind === 'command' && command) || [],
    );
    return used.length > 0 ? { text: task, commands: [...new Set(used)] } : [];
  });
}

/** One row for each page, with no weights or synonyms. */
function plainBm25(names: string[]): Engine {
  const database = new Database(':memory:');
  database.exec(`CREATE VIRTUAL TABLE pages USING fts5(name, text, tokenize='porter unicode61'); BEGIN`);
  const insert = database.prepare('INSERT INTO pages VALUES (?, ?)');
  for (const name of names) {
    const { summary = '', description = '', options = [], terms = [] } = manuals.command(name) ?? {};
    insert.run(name, [summary, description, ...[...options, ...terms].map(({ text }) => text)].join('\n'));
  }
  database.exec('COMMIT');
  const select = database
    .prepare<[string], string>('SELECT name FROM pages WHERE pages MATCH ? ORDER BY rank LIMIT 3')
    .pluck();
  return (task) =>
    select.all(['""', ...(task.match(/[a-z\d]+/gi) ?? []).map((word) => `"${word}"`)].join(' OR '));
}

const mean = (numbers: number[]): number => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;
const percent = (share: number): string => (Number.isNaN(share) ? '-' : `${(share * 100).toFixed(1)}%`);

function measure(tasks: SearchCase[], engine: Engine, showMisses: boolean): Record<string, string | number> {
  const answers = tasks.map(({ text, commands }) => {
    const start = performance.now();
    const found = engine(text).slice(0, 3);
    const ms = performance.now() - start;
    const right = commands.length > 0 ? found.some((name) => commands.includes(name)) : found.length === 0;
    if (showMisses && !right)
      console.log(`${text}\n    wanted ${commands.join(' ')}; found ${found.join(' ')}`);
    return { commands, ms, right: Number(right), first: Number(commands.includes(found[0] ?? '')) };
  });
  const answerable = answers.filter(({ commands }) => commands.length > 0);
  const rate = (some: typeof answers): number => mean(some.map(({ right }) => right));
  // A task counts towards the first of its commands.
  const leading = [...new Set(answerable.map(({ commands }) => commands[0]))];
  const times = answers.map(({ ms }) => ms);
  return {
    tasks: tasks.length,
    first: percent(mean(answerable.map(({ first }) => first))),
    'top 3': percent(rate(answerable)),
    'mean over commands': percent(
      mean(leading.map((name) => rate(answerable.filter(({ commands }) => commands[0] === name)))),
    ),
    'rightly nothing': percent(rate(answers.filter(({ commands }) => commands.length === 0))),
    'p50 ms': Number(percentile(times, 0.5).toFixed(1)),
    'p99 ms': Number(percentile(times, 0.99).toFixed(1)),
  };
}

const isHeldAside = ({ text }: SearchCase): boolean =>
  createHash('sha256').update(text).digest().readUInt8() % 2 === 1;

const reference = openReference(config.SHELLCOACH_DATA_DIR, Date.now, logger);
const [catalogue, knowledge] = [await reference.cards(), await reference.knowledge()];
const how: Engine = (task) => findTask(task, knowledge).recipes.map(({ command }) => command);
// Only commands that have a card: among all the pages it does much worse.
const plain = plainBm25(manuals.commandNames().filter((name) => catalogue.exactly(name)));
for (const path of positionals.length > 0 ? positionals : [packagePath('bench/tasks/curriculum.tsv')]) {
  const tasks = readTasks(path);
  const heldAside = tasks.filter(isHeldAside);
  const tuning = tasks.filter((task) => !isHeldAside(task));
  console.log(basename(path));
  console.table({
    '/how, held aside': measure(heldAside, how, false),
    'BM25, held aside': measure(heldAside, plain, false),
    // The misses of the other half are never shown, so that nobody tunes to them.
    '/how, tuning': measure(tuning, how, values.misses ?? false),
    'BM25, tuning': measure(tuning, plain, false),
  });
}
