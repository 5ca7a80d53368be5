import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { drillsOn } from './on-fakes.ts';

// A process for tests to kill. Told to go, it gives its answers, naming each once it is acknowledged, and then posts.
const { dataDir, platforms = {}, now, answers = [] } = JSON.parse(process.argv[2]);
let skew = 0;
const drills = await drillsOn(dataDir, platforms, () => Date.now() + skew);
writeSync(1, 'ready\n');
await once(process.stdin, 'data');
process.stdin.on('end', () => process.exit());
skew = now - Date.now();

for (const { learner, id } of answers) {
  const { status } = await drills.quiz.answer(learner, id, { positions: [0] });
  writeSync(1, `${status} ${id}\n`);
  await sleep(1);
}
for (;;) {
  await drills.tick();
  await sleep(20);
}
