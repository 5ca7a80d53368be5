import { UserError } from '../../src/base/errors.ts';
import { type CommandSpec, familyOf } from '../../src/chat/command-spec.ts';
import type { MessageIntent } from '../../src/chat/message-reader.ts';
import type { Message, OptionValues, Upload } from '../../src/chat/request.ts';
import type { Knows } from './classify-text.ts';
import { isTalk } from './english.ts';
import { findCode, scriptAmong } from './find-code.ts';
import { question } from './question.ts';
import { runRequestIn } from './run-request.ts';
import { smallTalk, withoutGreeting } from './small-talk.ts';
import type { Vocabulary } from './subject.ts';

const PRIVATELY = /^(?:privately|in private|--private)[\s,:]+/i;
/** These are read by the rules here, as their names are also English or the shell's. */
const BY_RULE = new Set(['explain', 'how', 'run', 'help']);

const command = (
  name: string,
  values: OptionValues = {},
  script?: Upload,
): MessageIntent & { kind: 'command' } => ({
  kind: 'command',
  name,
  values,
  script,
});

/** The line for a message that names one of the bot's commands, as "quiz 103.2" and "/run ls" do. */
function typedLine(text: string, commands: readonly CommandSpec[]): string | undefined {
  const [, slash, first = '', rest = ''] = /^(\/?)([a-z-]+)(?:\s+([\s\S]*))?$/i.exec(text) ?? [];
  const name = first.toLowerCase();
  const family = commands.filter((each) => familyOf(each) === name);
  if (family.length === 0) return undefined;
  if (slash) return text.slice(1);
  if (rest && !family.some((each) => `${name} ${rest} `.startsWith(`${each.name} `))) return undefined;
  // "man -k ssh" is a command line, and "progress of a copy" a task.
  const meansOtherwise =
    /^-|[|;>]/.test(rest) ||
    /^(?:bar|page)\b/i.test(rest) ||
    rest.split(' ').some((word) => word.length > 1 && isTalk(word));
  return BY_RULE.has(name) || meansOtherwise || (name === 'man' && !rest) ? undefined : text;
}

function runCommand(
  text: string,
  found: string | undefined,
  knows: Knows,
  script?: Upload,
): MessageIntent | undefined {
  const request = runRequestIn(text, found, knows);
  if (!request) return undefined;
  const { code, root } = request;
  if (code !== undefined) return command('run', { code, root });
  const opensForm = text.split(' ').length < 3;
  return script || opensForm ? command('run', { root }, script) : undefined;
}

/** "what is this?" or "run it", which say nothing without the file they came with. */
const onlyPointsAtUpload = (text: string): boolean =>
  text.split(/\s+/).every((word) => /^(?:run)?$/i.test(word) || isTalk(word));

/** What a mention or a direct message asks for. In doubt it explains or searches, and never runs. */
export function meaningOf(
  { text: whole, uploads }: Message,
  commands: readonly CommandSpec[],
  vocabulary: Vocabulary,
): MessageIntent {
  const said = whole.trim().replace(/^[,:]\s+/, '');
  const script = scriptAmong(uploads);
  if (uploads.length > 0 && !script && onlyPointsAtUpload(said)) {
    throw new UserError('I can read only text. Paste the command, or attach it as a script.');
  }
  const opened = withoutGreeting(said);
  const text = opened.replace(PRIVATELY, '');
  const parted = findCode(text, vocabulary.knows);
  if (!script) {
    const onlyGreets = opened !== said && !/[\x21-\x7e]/.test(text);
    if (onlyGreets || /^(?:help(?: me)?)?[\s!?.]*$/i.test(text)) return command('help');
    const hasCommandLine = parted.code !== undefined && /\W/.test(parted.code);
    const answer = hasCommandLine ? undefined : smallTalk(said, vocabulary.knows);
    if (answer) return { kind: 'small-talk', answer };
    const line = typedLine(text, commands);
    if (line !== undefined) return { kind: 'line', text: line };
    if (/^explain$/i.test(text)) return command('explain');
  }
  const attached = script && !text.includes('```') ? command('explain', {}, script) : undefined;
  const meaning: MessageIntent = runCommand(text, parted.code, vocabulary.knows, script) ??
    attached ?? { kind: 'command', ...question(text, parted, vocabulary) };
  if (meaning.kind !== 'command' || text === opened) return meaning;
  return { ...meaning, values: { ...meaning.values, private: true } };
}
