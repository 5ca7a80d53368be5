import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratch-folder.ts';

/** One card as YAML. `examples` is the text of its block, and `keys` replace or add to the others. */
export function cardText(name: string, examples: string, keys = {}) {
  const all = {
    command: name,
    summary: `What ${name} does`,
    examples,
    pitfalls: 'None.',
    related: 'ls',
    objectives: '103.1',
    ...keys,
  };
  const lines = Object.entries(all)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: |\n${value.replace(/^/gm, '    ')}`);
  return `- ${lines.join('\n  ')}\n`;
}

/** A folder with one file of these cards. */
export function cardFolder(...cards: string[]) {
  const folder = join(scratchFolder(), 'commands');
  mkdirSync(folder);
  const file = join(folder, 'cards.yaml');
  writeFileSync(file, cards.join('\n'));
  return { folder, file };
}
