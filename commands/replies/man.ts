import { UserError } from '../../src/base/errors.ts';
import { shorten } from '../../src/base/wording.ts';
import { type LookUp, lookUp } from '../../src/cards/look-up.ts';
import { cleanPaste } from '../../src/chat/paste/clean-paste.ts';
import { code, type Reply, reply, text } from '../../src/chat/reply.ts';
import { referenceSourcesOf } from '../reference-sources.ts';
import { codeList } from './card.ts';
import type { ReplyContext } from './context.ts';
import { entriesReply, subjectReply } from './subject.ts';

const LONGEST_REQUEST = 200;

function unknownReply(
  { name, section, suggestions }: Extract<LookUp, { outcome: 'unknown' }>,
  request: string,
  { commandButton }: ReplyContext,
): Reply {
  const where = section ? ` in section ${section}.` : '.';
  const guess = suggestions.length > 0 ? [' Did you mean ', ...codeList(suggestions), '?'] : [];
  return reply(
    [text('I have no notes or manual page for ', code(shorten(name)), where, ...guess)],
    [
      ...suggestions.map((other) => commandButton(other, 'man', { name: other })),
      commandButton('Search by task', 'how', { task: request }),
    ],
  );
}

/** The card or page of a name, or the entries of its options. */
export async function manReply(name: string, option: string, context: ReplyContext): Promise<Reply> {
  if (name.length + option.length > LONGEST_REQUEST)
    throw new UserError(`That is over ${LONGEST_REQUEST} characters. Give a name, such as tar.`);
  const request = cleanPaste(`${name} ${option}`.trim()).text;
  const sources = await referenceSourcesOf(context);
  const found = lookUp(request, sources);
  if (found.outcome === 'found' && found.asked.length === 0)
    return subjectReply(found.subject, sources, context);
  const manuals = context.manuals();
  if (found.outcome === 'unknown') return unknownReply(found, request, context);
  return entriesReply(found.subject, found.asked, { ...sources, manuals }, context);
}
