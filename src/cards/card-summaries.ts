import { quoted } from '../explain/arguments/quoted.ts';
import type { Explanation, Part } from '../explain/explanation.ts';
import { OUR_WORDS } from '../explain/sheet.ts';
import { summaryOf } from './card.ts';
import type { Catalogue } from './catalogue.ts';

/** Says what each command does in its card's words, which are plainer than a manual's title line. */
export function withCardSummaries(explanation: Explanation, catalogue: Catalogue): Explanation {
  function reworded(part: Part): Part {
    const named =
      part.kind === 'command' && part.known && part.name ? catalogue.exactly(part.name) : undefined;
    if (named?.card.kind !== 'command') return part;
    const summary = summaryOf(named.card, named.name).replaceAll('`', '');
    return { ...part, explanation: quoted(summary), source: OUR_WORDS };
  }
  return { ...explanation, parts: explanation.parts.map(reworded) };
}
