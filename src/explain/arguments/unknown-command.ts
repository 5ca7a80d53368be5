import { didYouMean } from '../../base/closest.ts';
import { shorten } from '../../base/wording.ts';
import { BASH } from '../../manuals/manuals.ts';
import { add, type Draft, type Meaning, type Scope, suggest } from '../draft.ts';
import { COMMON_COMMANDS } from '../grammar/commands.ts';
import type { Word } from '../model.ts';
import { isComputed } from '../word.ts';

function describeName(
  draft: Draft,
  { text, chars }: Word,
): Pick<Meaning, 'explanation' | 'suggestion' | 'source'> {
  if (chars[0]?.expansion?.kind === 'history')
    return { explanation: 'Runs a command from the history.', source: BASH };
  if (chars.some(isComputed))
    return { explanation: 'The command to run. Which one it is will only be known when the line runs.' };
  if (text.includes('/')) {
    const where = text.startsWith('./') ? ', in the current directory' : '';
    return {
      explanation: `Runs the script or program at this path${where}. It has no manual, so what it does is unknown.`,
    };
  }
  const suggestion = suggest(draft, text, () => [...COMMON_COMMANDS, ...draft.manuals.commandNames()]);
  return {
    explanation: `Unknown command: I have no manual for ${shorten(text) || 'an empty name'}.${didYouMean(suggestion)}`,
    suggestion,
  };
}

/** With no manual, all that can be told of the words is which of them look like options. */
export function addUnknownCommand(
  draft: Draft,
  command: string,
  [name, ...words]: Word[],
  { depth }: Scope,
): void {
  if (name) add(draft, name, { kind: 'command', command, depth, ...describeName(draft, name) });
  for (const word of words) {
    const meaning = /^-./.test(word.text)
      ? ({ kind: 'option', name: word.text, explanation: 'An option whose meaning is unknown.' } as const)
      : ({
          kind: 'operand',
          explanation: `Passed to ${shorten(command) || 'the command'}, which decides what it means.`,
        } as const);
    add(draft, word, { ...meaning, command, depth: depth + 1 });
  }
}
