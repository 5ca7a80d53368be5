// How messages are answered, and how fast.
// Usage: npx tsx bench/answers.ts [--replies] FILE...
// A file is JSON lines of {"kind", "text", "expect"}. The pattern gives only a rough score: --replies prints each reply
// as a JSON line, to be judged by reading.
import { parseArgs } from 'node:util';
import { readLabelled } from '../scripts/fit-ranking/labelled.ts';
import { groupBy } from '../src/base/group-by.ts';
import { createCliContext } from '../src/cli/config/cli-context.ts';
import { asker } from '../src/cli/subcommands/ask.ts';
import { percentile } from './statistics.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { replies: { type: 'boolean' } },
});
const answer = asker(createCliContext('warn'));
await answer('how do I load the index before the clock starts');

const results = [];
for (const { kind, text, expect } of positionals.flatMap(readLabelled)) {
  const start = performance.now();
  const { result } = await answer(text);
  const ms = performance.now() - start;
  const matches = result.sure && expect !== undefined && new RegExp(expect, 'i').test(result.text);
  results.push({ kind, ms, matches, sure: result.sure });
  if (values.replies) console.log(JSON.stringify({ kind, text, matches, reply: result }));
}

if (!values.replies) {
  const percent = (part: unknown[], whole: unknown[]): string =>
    `${((100 * part.length) / whole.length).toFixed(1)}%`;
  console.table(
    [...groupBy(results, ({ kind }) => kind)].map(([kind, some]) => ({
      kind,
      messages: some.length,
      'sure, and matches': percent(
        some.filter(({ matches }) => matches),
        some,
      ),
      'sure, no match': percent(
        some.filter(({ sure, matches }) => sure && !matches),
        some,
      ),
      declined: percent(
        some.filter(({ sure }) => !sure),
        some,
      ),
    })),
  );
  const times = results.map(({ ms }) => ms);
  console.log(`p50 ${percentile(times, 0.5).toFixed(1)} ms, p99 ${percentile(times, 0.99).toFixed(1)} ms`);
}
