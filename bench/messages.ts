// How often a mention is read as it was meant, and how often a menu entry takes the right code from a message.
// Usage: npx tsx bench/messages.ts [--misses] [CORPUS...]
// A corpus is JSON lines of {"text", "want", "code"}: the commands that would do, and the code to take.
// A line without "want" is for the menu. Nothing is run.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { answerTo } from '../commands/ask.ts';
import { commands } from '../commands/index.ts';
import { reader } from '../commands/message-reader.ts';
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
    if (!want) {
      const call = await reader.menuCall(message, { name: 'run', scriptOption: 'code' }, services);
      return { name: 'code', code: String(call.values.code) };
    }
    const intent = await reader.intentOf(message, commands, services);
    if (intent.kind === 'small-talk') return { name: 'none' };
    if (intent.kind === 'line') {
      const [, name = '', code] = /^(\S+)\s*([\s\S]*)/.exec(intent.text) ?? [];
      return { name: name.toLowerCase(), code };
    }
    if (intent.name !== 'ask') return { name: intent.name, code: intent.values.code?.toString() };
    const { answer } = await answerTo(text, services, []);
    return answer.kind === 'explain'
      ? { name: 'explain', code: answer.code }
      : { name: answer.kind === 'card' ? 'man' : answer.kind };
  } catch (error) {
    if (error instanceof UserError) return { name: 'none' };
    throw error;
  }
}

const cleaned = (code?: string | null): string => cleanPaste(code ?? '').text.trim();

function isRight({ want, code }: Case, reading: Reading): boolean {
  const sameCode = cleaned(code) === cleaned(reading.code);
  if (!want) return sameCode;
  // The labels are older than these kinds of answer, which stand for any command that answers a question.
  if (['concept', 'note', 'cards', 'error', 'output'].includes(reading.name))
    return want.some((name) => ['explain', 'man', 'how'].includes(name));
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
