// Fits content/search/weights.json to labelled messages, and prints how the search does on messages left out of the fit.
// Usage: npm run fit-ranking [-- --misses] [FILE...]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { titleOf } from '../../src/answers/entry.ts';
import { diagnose } from '../../src/answers/errors/diagnose.ts';
import { BESIDE_THE_BEST, MOST_RECIPES, shownConfidence } from '../../src/answers/sources/searched.ts';
import { packagePath } from '../../src/base/paths.ts';
import { createCliContext } from '../../src/cli/config/cli-context.ts';
import { replyContextFor } from '../../src/cli/wiring/reply-context.ts';
import { loadWeights, WEIGHTS_FILE } from '../../src/search/weights.ts';
import { fitWeights, type Outcome } from './fit-weights.ts';
import { readLabelled } from './labelled.ts';

const THRESHOLDS = [0.3, 0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
});
const knowledge = await replyContextFor(createCliContext('warn')).knowledge();
const files = positionals.length > 0 ? positionals : [packagePath('bench/questions/tuning.jsonl')];
// Pasted output and printed errors are answered without the search.
const messages = files
  .flatMap(readLabelled)
  .filter(({ kind, text }) => kind !== 'output' && (diagnose(text, knowledge)[0]?.confidence ?? 0) < 0.7);
const { weights, outcomes } = fitWeights(messages, knowledge, loadWeights());
// One input a line, so that a change can be read.
writeFileSync(WEIGHTS_FILE, `${JSON.stringify(weights).replace(/(?<=\],|\{)(?=")/g, '\n')}\n`);

if (values.misses)
  for (const { labelled, ranked } of outcomes) {
    const titles = ranked.map(({ row }) => (knowledge.entries[row] ? titleOf(knowledge.entries[row]) : ''));
    const place = ranked.findIndex(({ right }) => right);
    if (place !== 0)
      console.log(
        JSON.stringify([labelled.text, shownConfidence(ranked).toFixed(2), titles[0], place, titles[place]]),
      );
  }

function share(some: Outcome[], test: (outcome: Outcome) => boolean | undefined): string {
  return `${((100 * some.filter(test).length) / some.length).toFixed(1)}%`;
}

function shownOf({ ranked }: Outcome): Outcome['ranked'] {
  if (ranked[0]?.kind !== 'task') return ranked.slice(0, 1);
  return ranked
    .filter(({ kind, confidence }) => kind === 'task' && confidence >= BESIDE_THE_BEST)
    .slice(0, MOST_RECIPES);
}

const ofKind = (kind: string): Outcome[] => outcomes.filter(({ labelled }) => labelled.kind === kind);
const onTopic = outcomes.filter(({ labelled }) => labelled.kind !== 'off-topic');
console.log(
  `${outcomes.length} messages. Of those on topic, ${share(onTopic, ({ ranked }) => ranked.some(({ right }) => right))} have a right entry among the candidates.`,
);
console.table(
  THRESHOLDS.map((threshold) => {
    const answers = ({ ranked }: Outcome): boolean =>
      shownConfidence(ranked) >= threshold &&
      ranked[0]?.kind !== 'out-of-scope' &&
      ranked[0]?.kind !== 'page';
    const rightly = (outcome: Outcome): boolean =>
      answers(outcome) && shownOf(outcome).some(({ right }) => right);
    return {
      threshold,
      'first task right': share(ofKind('how'), (outcome) => answers(outcome) && outcome.ranked[0]?.right),
      'tasks right': share(ofKind('how'), rightly),
      'concepts right': share(ofKind('concept'), rightly),
      'troubles right': share(ofKind('error'), rightly),
      'off topic declined': share(ofKind('off-topic'), (outcome) => !answers(outcome)),
      'sure and wrong': share(outcomes, (outcome) => answers(outcome) && !rightly(outcome)),
    };
  }),
);
