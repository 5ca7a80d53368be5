// Usage: npx tsx bench/explain.ts [CORPUS.jsonl]
// The corpus has one JSON object a line, with the command in `line`. Nothing in it is run.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { defaultDataDir } from '../src/base/paths.ts';
import { explain } from '../src/explain/explain.ts';
import { openManuals } from '../src/manuals/open-manuals.ts';
import { ownLines } from './lines/own-lines.ts';
import { percentile } from './statistics.ts';

const manuals = openManuals(process.env.SHELLCOACH_DATA_DIR ?? defaultDataDir(process.env));

function timed(task: () => void): number {
  const start = performance.now();
  task();
  return performance.now() - start;
}

function isFullyKnown(line: string): boolean {
  const { error, parts } = explain(line, manuals);
  const covered = line.split('').map((char) => /\s/.test(char));
  for (const { start, end } of parts) covered.fill(true, start, end);
  return !error && parts.every(({ known }) => known) && covered.every(Boolean);
}

function readCorpus(file: string): string[] {
  const row = z.object({ line: z.string() });
  return readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((json) => row.parse(JSON.parse(json)).line);
}

/** The way to look up one option without Shellcoach, or undefined where there is no page for `man` to show. */
function timeMan(): number | undefined {
  let found = true;
  const lookUp = (): void => {
    found &&= spawnSync('sh', ['-c', 'man tar | grep -e --gzip']).status === 0;
  };
  const times = Array.from({ length: 11 }, () => timed(lookUp));
  return found ? percentile(times, 0.5) : undefined;
}

function report(name: string, lines: string[], man: number | undefined): void {
  console.log(name);
  // The first pass also pays for compiling the code and for reading each page from the index.
  for (const pass of ['first', 'second']) {
    const times = lines.map((line) => timed(() => explain(line, manuals)));
    const [median, p99] = [percentile(times, 0.5), percentile(times, 0.99)];
    const ratio = man ? `; man takes ${(man / p99).toFixed(0)} times the p99` : '';
    console.log(`  ${pass} pass: p50 ${median.toFixed(2)} ms, p99 ${p99.toFixed(2)} ms a line${ratio}`);
  }
  const summarized = lines.filter((line) => explain(line, manuals).summary).length;
  console.log(
    `  ${summarized} of ${lines.length} lines have a summary (${((100 * summarized) / lines.length).toFixed(1)}%)`,
  );
  const known = lines.filter(isFullyKnown).length;
  console.log(
    `  ${known} of ${lines.length} lines fully known (${((100 * known) / lines.length).toFixed(1)}%)`,
  );
}

/** Inputs that might take more than linear time, each as a start, a piece to repeat, and an end. */
const WORST_CASES: Record<string, [string, string, string]> = {
  'unknown commands': ['', 'gerp; ', ''],
  'unknown options': ['rsync', ' --colour', ''],
  pipeline: ['', 'ls -l | ', 'wc'],
  'option group': ['ls -', 'la', ''],
  operands: ['cp', ' a', ''],
  'find tests': ['find .', ' -name a -o', ' -print'],
  substitutions: ['echo ', '$(ls)', ''],
  'deep nest': [`${'echo $('.repeat(30)}ls`, ' a', ')'.repeat(30)],
  'nest past the limit': ['', '$(', ''],
  redirections: ['ls', ' 2>&1', ''],
  'stray tokens': ['', ') ', ''],
  pattern: ["grep -E '", '(a|b)*', "'"],
  warnings: ['', 'rm -rf $a/*; ', ''],
};

function reportGrowth(): void {
  console.log('Worst cases at 16 KB, and against 4 KB (4 times is linear):');
  for (const [name, [start, piece, end]] of Object.entries(WORST_CASES)) {
    const [small = 0, large = 0] = [4000, 16_000].map((size) => {
      const input = start + piece.repeat(size / piece.length) + end;
      return Math.min(...Array.from({ length: 5 }, () => timed(() => explain(input, manuals))));
    });
    console.log(`  ${name}: ${large.toFixed(1)} ms, ${(large / small).toFixed(1)} times`);
  }
}

const corpus = process.argv[2];
const man = timeMan();
console.log(
  man
    ? `man tar | grep: ${man.toFixed(0)} ms`
    : 'man tar | grep: not measured, as man shows no page for tar here',
);
if (corpus) report(corpus, readCorpus(corpus), man);
report('bench/lines', [...ownLines().values()].flat(), man);
reportGrowth();
