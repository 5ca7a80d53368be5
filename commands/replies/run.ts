import type { Diagnosis } from '../../src/answers/errors/diagnose.ts';
import {
  type Block,
  code,
  emphasis,
  type Inline,
  listing,
  note,
  quote,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { Change, RunResult } from '../../src/sandbox/job.ts';
import { diagnosisBlocks } from './diagnosis.ts';

const CHANGES_NAMED = 6;
const CODE_LINES_SHOWN = 12;
const CODE_CHARACTERS_SHOWN = 600;
// A long output would push the channel's talk off the screen. One a little longer is not worth a second page.
const PREVIEW_LINES = 20;
const MOST_LINES_UNPAGED = 40;
// The cause that comes with it may name a setting, which means nothing to a learner.
const TELL_THE_OPERATOR = 'If this keeps happening, show this message to the person who runs the bot.';
const VERBS = { created: 'Created', modified: 'Changed', deleted: 'Deleted' } as const;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these sequences begin with the escape character
const COLOUR_OR_CURSOR = /\x1b\[[\d;?]*[A-Za-z]/g;

// Without a terminal, programs such as nano and watch clear the screen with spaces. No table is this wide.
const BLANK_SCREEN = /(?<! ) {400,}/g;

/** Without colour and cursor codes or blank screens, and with each state of a progress line on a line of its own. */
function readable(output: string): string {
  return output
    .replace(COLOUR_OR_CURSOR, '')
    .replace(BLANK_SCREEN, (_, at: number) => (at === 0 ? '' : '\n'))
    .replace(/(?<=^|\n)\r(?!\n)/g, '')
    .replace(/\r(?!\n)/g, '\n')
    .replace(/\n$/, '');
}

// The output matters more, and the Explain button has the whole code.
function codeBlocks(source: string): Block[] {
  const head = [...source.split('\n', CODE_LINES_SHOWN).join('\n')].slice(0, CODE_CHARACTERS_SHOWN).join('');
  return [listing(head, 'bash'), ...(head === source ? [] : [note('…and the rest of the code.')])];
}

function statusLine({ ended, exitCode, signal, error, durationMs }: RunResult): Inline[] {
  const took = durationMs < 1000 ? `${durationMs} ms` : `${(durationMs / 1000).toFixed(1)} s`;
  if (ended !== 'exited') return [strong(error ?? ended)];
  const status = `Exit status ${exitCode}${signal ? ` (killed by ${signal})` : ''}`;
  return [strong(`${exitCode === 0 ? '✅' : '❌'} ${status}`), ` · ${took}`];
}

function changeBlocks({ changes, changesOmitted }: RunResult): Block[] {
  const lines = Object.entries(VERBS).flatMap(([kind, verb]) => {
    const paths = changes.filter(({ change }) => change === kind);
    const short = ({ path }: Change): string => path.replace(/^\/home\/learner\//, '~/');
    const named = paths
      .slice(0, CHANGES_NAMED)
      .flatMap((change, index) => [index ? ', ' : ' ', code(short(change))]);
    const more = paths.length > CHANGES_NAMED ? [` and ${paths.length - CHANGES_NAMED} more`] : [];
    return paths.length > 0 ? [note(verb, ...named, ...more)] : [];
  });
  return changesOmitted ? [...lines, note(`${changesOmitted} further changes are not listed.`)] : lines;
}

/**
 * The status comes before the output. If the output is long, the hints and changes do too, so that they are
 * on the first page.
 */
export function runBlocks(source: string, result: RunResult, diagnosis?: Diagnosis): Block[] {
  const output = readable(result.output);
  const nothing = result.output ? 'The output is only white space or terminal codes.' : 'No output';
  const status = statusLine(result);
  const squeezed =
    result.output.search(BLANK_SCREEN) >= 0 ? [note('A long run of spaces is left out of the output.')] : [];
  const effects = [
    ...result.hints.map((hint) => quote(hint)),
    ...squeezed,
    ...(result.ended === 'unavailable' ? [note(TELL_THE_OPERATOR)] : []),
    ...changeBlocks(result),
    ...(diagnosis ? diagnosisBlocks(diagnosis) : []),
  ];
  if (!output.trim()) {
    const ran = result.ended !== 'unavailable' || result.output !== '';
    return [...codeBlocks(source), text(...status, ...(ran ? ['\n', emphasis(nothing)] : [])), ...effects];
  }
  const opening = [...codeBlocks(source), text(...status)];
  return output.split('\n', MOST_LINES_UNPAGED + 1).length > MOST_LINES_UNPAGED
    ? [...opening, ...effects, { ...listing(output), preview: PREVIEW_LINES }]
    : [...opening, listing(output), ...effects];
}
