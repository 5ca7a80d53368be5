// How often a mention is read as it was meant, and how often a menu entry takes the right code from a message.
// Usage: npx tsx bench/asking.ts [--misses] [CORPUS...]
// A corpus is JSON lines of {"text", "want", "code"}: the commands that would do, and the code to take.
// A line without "want" is for the menu. Nothing is run.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { reader } from '../commands/asking/reader.ts';
import { commands } from '../commands/index.ts';
import { UserError } from '../src/base/errors.ts';
import { packagePath } from '../src/base/paths.ts';
import { cleanPaste } from '../src/chat/paste/clean-paste.ts';
import { createCliContext } from '../src/cli/config/cli-context.ts';
import { openManuals } from '../src/manuals/open-manuals.ts';
import { openReference } from '../src/search/reference.ts';

interface Case {
  text: string;
  want?: string[];
  code?: string | null;
}

interface Reading {
  name: string;
  code?: string;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
});
const { config, logger } = createCliContext('warn');
const manuals = openManuals(config.SHELLCOACH_DATA_DIR);
const services = { ...openReference(config.SHELLCOACH_DATA_DIR, Date.now, logger), manuals: () => manuals };

async function read({ text, want }: Case): Promise<Reading> {
  const message = { text, uploads: [] };
  try {
    if (!want) return { name: 'code', code: String(await reader.codeIn(message, services)) };
    const meaning = await reader.meaningOf(message, commands, services);
    if (meaning.kind === 'small-talk') return { name: 'none' };
    if (meaning.kind === 'line') {
      const [, name = '', code] = /^(\S+)\s*([\s\S]*)/.exec(meaning.text) ?? [];
      return { name: name.toLowerCase(), code };
    }
    const { task } = meaning.values;
    if (task && (await services.search()).find(String(task)).results.length === 0) return { name: 'none' };
    return { name: meaning.name, code: (meaning.values.command ?? meaning.values.code)?.toString() };
  } catch (error) {
    if (error instanceof UserError) return { name: 'none' };
    throw error;
  }
}

const cleaned = (code?: string | null): string => cleanPaste(code ?? '').text.trim();

function isRight({ want, code }: Case, reading: Reading): boolean {
  const sameCode = cleaned(code) === cleaned(reading.code);
  if (!want) return sameCode;
  // /explain answers a command's bare name with its card, as /man does.
  if (want.includes('man') && reading.name === 'explain' && manuals.command(reading.code ?? '')) return true;
  return want.includes(reading.name) && (sameCode || !code || !['explain', 'run'].includes(reading.name));
}

const defaults = ['mentions', 'menu'].map((name) => packagePath(`bench/messages/${name}.jsonl`));
for (const path of positionals.length > 0 ? positionals : defaults) {
  const cases = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((row): Case => JSON.parse(row));
  const tally = { right: 0, unasked: 0 };
  for (const each of cases) {
    const reading = await read(each);
    if (isRight(each, reading)) {
      tally.right += 1;
      continue;
    }
    if (reading.name === 'run') tally.unasked += 1;
    if (values.misses) console.log(JSON.stringify({ ...each, got: reading }));
  }
  const share = ((100 * tally.right) / cases.length).toFixed(1);
  console.log(
    `${basename(path)}: ${tally.right} of ${cases.length} right (${share}%), ${tally.unasked} ran what was not asked for`,
  );
}
