import { type Block, note } from '../reply.ts';
import { type Cleaned, type LongOptionTest, repairPunctuation } from './punctuation.ts';
import { stripPrompts, unwrapCode } from './wrapping.ts';

// A space after a backslash is part of the last word.
function trimShell(text: string): string {
  const trimmed = text.trim();
  return /(?<!\\)\\$/.test(trimmed) && text.trimStart()[trimmed.length] === ' ' ? `${trimmed} ` : trimmed;
}

const MARKS = String.raw`\p{Bidi_Control}\u200b\u2060\ufeff`;
const MARK = new RegExp(`[${MARKS}]`, 'gu');
// Each run of marks and spaces is tried once, from its start, so that a long one costs no more than its length.
const RUN = String.raw`(?<![\s${MARKS}])[\s${MARKS}]+`;
const OUTER_RUN = new RegExp(`^${RUN}|${RUN}(?=$|\`)|(?<=\`)${RUN}`, 'gu');

/** Clients put direction marks around what is copied. At either end or beside a backtick, they would hide the wrapping. */
export const dropOuterMarks = (text: string): string =>
  text.replace(OUTER_RUN, (run) => run.replace(MARK, ''));

/** Undoes what chat clients, phones and web pages do to a command on its way here. */
export function cleanPaste(pasted: string, isLongOption?: LongOptionTest): Cleaned {
  const bare = unwrapCode(trimShell(dropOuterMarks(pasted.replace(/\r\n?/g, '\n'))));
  const unprompted = stripPrompts(trimShell(dropOuterMarks(bare)));
  const { text, repairs } = repairPunctuation(unprompted.text, isLongOption);
  return { text: trimShell(text), repairs: [...(unprompted.found ? ['a copied prompt'] : []), ...repairs] };
}

export function repairNote(repairs: string[]): Block[] {
  return repairs.length > 0 ? [note(`Repaired in what you sent: ${repairs.join(', ')}.`)] : [];
}
