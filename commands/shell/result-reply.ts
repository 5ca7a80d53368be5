import { count, cut } from '../../src/base/wording.ts';
import {
  type Block,
  type Button,
  code,
  grouped,
  listing,
  note,
  type Reply,
  reply,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { FinishedCommand } from '../../src/machines/terminal/transcript.ts';
import { type MachineRef, shellButton } from './button.ts';
import { expandTabs, pagesOf } from './layout.ts';
import { endingButtons } from './screen-reply.ts';

const COMMAND_CHARACTERS_SHOWN = 300;
/** A shell gives 128 and the number of the signal. These are the learner's own doing, and no failure. */
const BY_KEY: Record<number, string> = { 130: 'interrupted by Ctrl-C', 148: 'stopped by Ctrl-Z' };

export interface ResultDetails {
  finished: FinishedCommand;
  /** The new prompt. */
  prompt: string;
  diagnosis: Block[];
  /** From 0. Without it, all the output is shown at once. */
  page?: number;
}

export const hasFailed = ({ exitCode }: FinishedCommand): boolean => exitCode !== 0 && !(exitCode in BY_KEY);

function statusOf(finished: FinishedCommand): string {
  const { exitCode } = finished;
  const status = `Exit status ${exitCode}`;
  if (exitCode === 0) return `✅ ${status}`;
  return hasFailed(finished) ? `❌ ${status}` : `${status} (${BY_KEY[exitCode]})`;
}

/** A finished command. Its pages are fetched from the machine, so that no output is put in the store. */
export function resultReply({ finished, prompt, diagnosis, page }: ResultDetails, ref: MachineRef): Reply {
  const { number, output } = finished;
  const printed = expandTabs(output.text);
  const pages = page === undefined ? [printed] : pagesOf(printed);
  const at = Math.max(0, Math.min(page ?? 0, pages.length - 1));
  const line = `${finished.prompt}${cut(finished.command, COMMAND_CHARACTERS_SHOWN)}`;
  const turn = (label: string, to: number): Button[] =>
    to in pages && to !== at ? [shellButton(label, ref, 'page', number, to)] : [];
  const lineCount = count(printed.replace(/\n$/, '').split('\n').length, 'line');
  return reply(
    [
      listing(`${line}\n${pages[at] ?? ''}`.trimEnd()),
      ...(pages.length > 1 ? [note(`Page ${at + 1} of ${pages.length} (${lineCount})`)] : []),
      ...(output.truncated ? [note('The output was too long, so its beginning is missing.')] : []),
      text(strong(statusOf(finished)), ...(prompt.trim() ? [' · ', code(prompt.trim())] : [])),
      ...diagnosis,
    ],
    [
      ...grouped('pages', [
        ...turn('Previous', at - 1),
        ...turn('More', at + 1),
        ...(at + 2 < pages.length ? turn('Last page', pages.length - 1) : []),
      ]),
      { ...shellButton('Type', ref, 'form'), primary: true },
      shellButton('Explain', ref, 'explain', number),
      shellButton('Screen', ref, 'screen'),
      ...endingButtons(ref),
    ],
  );
}
