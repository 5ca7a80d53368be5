import { type Block, note } from '../reply.ts';
import { type Cleaned, repairPunctuation } from './punctuation.ts';
import { stripPrompts, unwrapCode } from './wrapping.ts';

// A space after a backslash is part of the last word.
function trimShell(text: string): string {
  const trimmed = text.trim();
  return /(?<!\\)\\$/.test(trimmed) && text.trimStart()[trimmed.length] === ' ' ? `${trimmed} ` : trimmed;
}

/** Undoes what chat clients, phones and web pages do to a command on its way here. */
export function cleanPaste(pasted: string): Cleaned {
  const bare = unwrapCode(trimShell(pasted.replace(/\r\n?/g, '\n').replace(/^[\u200b\u2060]+/, '')));
  const unprompted = stripPrompts(trimShell(bare));
  const { text, repairs } = repairPunctuation(unprompted.text);
  return { text: trimShell(text), repairs: [...(unprompted.found ? ['a copied prompt'] : []), ...repairs] };
}

export function repairNote(repairs: string[]): Block[] {
  return repairs.length > 0 ? [note(`Repaired in what you sent: ${repairs.join(', ')}.`)] : [];
}
