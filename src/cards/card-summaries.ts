import { asSentence } from '../base/wording.ts';
import type { Explanation, Part } from '../explain/explanation.ts';
import { OUR_WORDS } from '../manuals/manuals.ts';
import { summaryOf } from './card.ts';
import type { ReferenceSources } from './look-up.ts';

/** Says what each command does in its card's words, which are plainer than a manual's title line. */
export function withCardSummaries(
  explanation: Explanation,
  { catalogue, manuals }: ReferenceSources,
): Explanation {
  function reworded(part: Part): Part {
    const named =
      part.kind === 'command' && part.known && part.name ? catalogue.exactly(part.name) : undefined;
    if (named?.card.kind !== 'command') return part;
    // Words that were chosen for this line, as for exec with no command, say more than any summary.
    const usual = asSentence(manuals?.command(named.name)?.summary ?? '');
    if (part.source === OUR_WORDS && part.explanation !== usual) return part;
    const summary = summaryOf(named.card, named.name).replaceAll('`', '');
    return { ...part, explanation: asSentence(summary), source: OUR_WORDS };
  }
  return { ...explanation, parts: explanation.parts.map(reworded) };
}
