import { UserError } from '../../src/base/errors.ts';
import { type Example, namesOf, snippetOf } from '../../src/cards/card.ts';
import { examplesUsing, findEntries } from '../../src/cards/find-entries.ts';
import { type ReferenceSources, type Subject, sectionsOf } from '../../src/cards/look-up.ts';
import { type Button, emphasis, grouped, type Reply, reply, text } from '../../src/chat/reply.ts';
import { cardBlocks, EXAMPLES, exampleBlocks, examplesFor, needsNote, pageBlocks } from './card.ts';
import type { ReplyContext } from './context.ts';
import { findingBlocks, listButtons } from './manual-entries.ts';

const MOST_ASKED = 8;
const MOST_EXAMPLES_OF_AN_OPTION = 2;

/** "Run 2" for the second example, if it can run. */
export function runButton(
  example: Example | undefined,
  index: number,
  { commandButton }: ReplyContext,
): Button[] {
  return example && !example.needs
    ? [commandButton(`Run ${index + 1}`, 'run', { code: snippetOf(example) })]
    : [];
}

function runButtons(examples: Example[], context: ReplyContext): Button[] {
  return grouped(
    EXAMPLES,
    examples.flatMap((example, index) => runButton(example, index, context)),
  );
}

function quizButton({ name, card }: Subject, { quiz, commandButton }: ReplyContext): Button[] {
  // Prefers questions on the command itself, then on related commands, and then on its objectives.
  const topic = quiz.firstTopic(card ? [name, ...namesOf(card), ...card.objectives] : []);
  return topic ? [commandButton('Quiz me', 'quiz', { topic })] : [];
}

/** The card, or else the start of the manual page. */
export function subjectReply(subject: Subject, { manuals }: ReferenceSources, context: ReplyContext): Reply {
  const { name, reference, card, page } = subject;
  const namesakes = card?.kind === 'idea' ? [] : sectionsOf(name.replace(/.*\//, ''), manuals);
  const shown =
    namesakes.find((other) => other === page?.source) ??
    (page && namesakes.find((other) => /\([18]\)/.test(other)));
  // The options in bash(1) are not those of ~/.bashrc, though it is described there.
  const hasOwnPage = !card || card.kind === 'command' || page?.source.endsWith('(5)');
  const others = namesakes.filter((other) => other !== shown);
  return reply(card ? cardBlocks(card, name) : page ? pageBlocks(name, page) : [], [
    ...runButtons(card ? examplesFor(card, name) : [], context),
    ...listButtons(reference, hasOwnPage ? page : undefined),
    ...quizButton(subject, context),
    ...others.map((other) => context.commandButton(other, 'man', { name: other })),
  ]);
}

/** The whole entry of each option, subcommand or field that was asked for, and examples of it. */
export function entriesReply(
  subject: Subject,
  asked: string[],
  sources: ReferenceSources,
  context: ReplyContext,
): Reply {
  if (asked.length > MOST_ASKED)
    throw new UserError(
      `Ask for up to ${MOST_ASKED} options at once, or use ${context.platform.spell('explain')} for a whole line.`,
    );
  const { name, reference, page } = subject;
  const findings = findEntries(subject, asked, sources);
  const { manuals } = sources;
  const found = findings.filter((finding) => finding.outcome === 'found');
  const spellings = found.flatMap((finding) => finding.spellings);
  const examples = manuals
    ? examplesUsing(subject, spellings, manuals).slice(0, MOST_EXAMPLES_OF_AN_OPTION)
    : [];
  const cited = [...new Set(found.map(({ source }) => source))];
  return reply(
    [
      ...findings.flatMap((finding) => findingBlocks(name, finding)),
      // Not a note: that would look like the heading of the examples, which are not from the manual.
      ...(cited.length > 0 ? [text(emphasis(`Source: ${cited.join(', ')}`))] : []),
      ...exampleBlocks(examples),
      ...needsNote(examples),
    ],
    [
      ...runButtons(examples, context),
      ...listButtons(reference, page),
      context.commandButton(`About ${name}`, 'man', { name: reference }),
    ],
  );
}
