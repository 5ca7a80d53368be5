import { asSentence } from '../../src/base/wording.ts';
import { type Card, type Example, NEEDS, namesUsed, summaryOf, type Term } from '../../src/cards/card.ts';
import type { Catalogue } from '../../src/cards/catalogue.ts';
import {
  type Block,
  code,
  heading,
  type Inline,
  item,
  listing,
  note,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { Explanation } from '../../src/explain/explanation.ts';
import type { ManualPage } from '../../src/manuals/manuals.ts';
import { explanationBlocks, warningBlock } from './explanation.ts';
import { prose } from './prose.ts';

/** The other examples can be found by searching for a task. */
const MOST_EXAMPLES = 8;
const MOST_FORMS = 6;
const LONGEST_DESCRIPTION = 700;

export const codeList = (names: string[]): Inline[] =>
  names.flatMap((name, index) => (index > 0 ? [', ', code(name)] : [code(name)]));

/** The group of the buttons that run examples, which stand under the last one. */
export const EXAMPLES = 'examples';

export function exampleBlocks(examples: Example[]): Block[] {
  return examples.flatMap(({ task, code, note }, index) => [
    text(strong(`${index + 1}.`), ' ', ...prose(note ? `${task}. ${note}` : task)),
    { ...listing(code, 'bash'), group: index === examples.length - 1 ? EXAMPLES : undefined },
  ]);
}

/** Why some examples have no Run button. */
export function needsNote(examples: (Example | undefined)[]): Block[] {
  const reasons = Object.entries(NEEDS).flatMap(([need, what]) => {
    const numbers = examples.flatMap((example, index) => (example?.needs === need ? index + 1 : []));
    if (numbers.length === 0) return [];
    return numbers.length > 1
      ? `examples ${numbers.join(', ')} need ${what}`
      : `example ${numbers[0]} needs ${what}`;
  });
  return reasons.length > 0 ? [note(`Some examples cannot be run here: ${reasons.join('; ')}.`)] : [];
}

/** Those that use the name that was asked for come first. */
export function examplesFor(card: Card, name: string): Example[] {
  const uses = (example: Example): number =>
    Number(name !== card.names[0] && namesUsed(card, example).includes(name));
  return card.examples.toSorted((a, b) => uses(b) - uses(a)).slice(0, MOST_EXAMPLES);
}

export function cardBlocks(card: Card, name: string): Block[] {
  const [title] = card.names;
  const family = [{ term: title, meaning: card.summary }, ...card.relatives];
  const relatives = family.filter(({ meaning }) => meaning !== summaryOf(card, name));
  const aliases =
    card.kind !== 'idea' && card.names.includes(name) ? card.names.filter((other) => other !== name) : [];
  const examples = examplesFor(card, name);
  const term = ({ term, meaning }: Term): Block =>
    item([code(term), meaning.startsWith('`') ? ': ' : ' ', ...prose(meaning)]);
  return [
    heading(name),
    text(...prose(summaryOf(card, name)), ...(aliases.length > 0 ? ['\nAlso ', ...codeList(aliases)] : [])),
    ...relatives.map(term),
    ...(card.about ? [text(...prose(card.about))] : []),
    ...(card.sample ? [listing(card.sample)] : []),
    ...(card.fields.length > 0 && relatives.length > 0 ? [text(strong('In detail'))] : []),
    ...card.fields.map(term),
    ...exampleBlocks(examples),
    text(strong('Pitfalls')),
    ...card.pitfalls.map((pitfall) => item(prose(pitfall))),
    ...needsNote(examples),
    note('Related: ', ...codeList(card.related), `\nObjectives: ${card.objectives.join(', ')}`),
  ];
}

/** As many whole sentences as fit. */
function opening(description: string): string[] {
  const head = description.slice(0, LONGEST_DESCRIPTION + 1);
  const fitting =
    head.length <= LONGEST_DESCRIPTION ? head : (/^.*[.!?](?=\s)/s.exec(head)?.[0] ?? `${head}…`);
  return fitting.split('\n').filter(Boolean);
}

/** For a name with no card. */
export function pageBlocks(name: string, { summary, synopsis, description, source }: ManualPage): Block[] {
  const forms = [...synopsis.slice(0, MOST_FORMS), ...(synopsis.length > MOST_FORMS ? ['…'] : [])];
  return [
    heading(name),
    text(asSentence(summary)),
    ...(forms.length > 0 ? [listing(forms.join('\n'))] : []),
    ...opening(description ?? '').map((paragraph) => text(paragraph)),
    note(`Source: ${source}`),
  ];
}

/** A bare name has no parts to explain, so its card is shown, under any warning about running it. */
export function explanationOrCard(explanation: Explanation, catalogue: Catalogue): Block[] {
  const named = catalogue.exactly(explanation.input.trim());
  if (!named) return explanationBlocks(explanation);
  return [...explanation.warnings.map(warningBlock), ...cardBlocks(named.card, named.name)];
}
