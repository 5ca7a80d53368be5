import type { Concept } from '../../src/answers/concepts/concept.ts';
import type { Entry } from '../../src/answers/entry.ts';
import { snippetOf, summaryOf, type Term } from '../../src/cards/card.ts';
import type { Named } from '../../src/cards/catalogue.ts';
import {
  type Block,
  type Button,
  code,
  item,
  listing,
  note,
  type Reply,
  reply,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { ReplyContext } from './context.ts';
import { prose } from './prose.ts';

const MOST_RELATED = 2;

const termBlock = ({ term, meaning }: Term): Block =>
  item([code(term.replaceAll('`', '')), ': ', ...prose(meaning)]);

const aboutButton = (name: string, { commandButton }: ReplyContext): Button =>
  commandButton(`About ${name}`, 'man', { name });

export function conceptReply(
  { title, answer, sides, try: example, related }: Concept,
  context: ReplyContext,
): Reply {
  return reply(
    [
      text(strong(title.replaceAll('`', ''))),
      text(...prose(answer)),
      ...sides.map(termBlock),
      ...(example ? [text(...prose(`${example.task}:`)), listing(example.code, 'bash')] : []),
      ...(example?.note ? [text(...prose(example.note))] : []),
    ],
    [
      ...(example && !example.needs
        ? [context.commandButton('Run', 'run', { code: snippetOf(example) })]
        : []),
      ...(example ? [context.commandButton('Explain', 'explain', { command: example.code })] : []),
      ...related.slice(0, MOST_RELATED).map((name) => aboutButton(name, context)),
    ],
  );
}

/** One pitfall or one field of a card. */
export function noteReply(
  entry: Extract<Entry, { kind: 'pitfall' | 'field' }>,
  context: ReplyContext,
): Reply {
  const [name] = entry.card.names;
  return reply(
    [text(strong(name)), entry.kind === 'field' ? termBlock(entry.field) : text(...prose(entry.pitfall))],
    [aboutButton(name, context)],
  );
}

export function comparisonReply(named: Named[], context: ReplyContext): Reply {
  return reply(
    [
      ...named.map(({ name, card }) => termBlock({ term: name, meaning: `${summaryOf(card, name)}.` })),
      note('I have no note that compares the two. This is what each one is for.'),
    ],
    [...new Set(named.map(({ name }) => name))].map((name) => aboutButton(name, context)),
  );
}
