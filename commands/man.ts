import { UserError } from '../src/base/errors.ts';
import { shorten } from '../src/base/wording.ts';
import { completeNames, completeOptions } from '../src/cards/complete-names.ts';
import { type LookUp, lookUp } from '../src/cards/look-up.ts';
import { type CommandContext, optional, PRIVATE, phrase, word } from '../src/chat/command.ts';
import { cleanPaste } from '../src/chat/paste/clean-paste.ts';
import { code, type Reply, reply, text } from '../src/chat/reply.ts';
import { defineCommand, type Services } from './define.ts';
import { referenceSourcesOf } from './reference-sources.ts';
import { codeList } from './replies/card.ts';
import { listReply } from './replies/manual-entries.ts';
import { entriesReply, subjectReply } from './replies/subject.ts';

const LONGEST_REQUEST = 200;

function unknownReply(
  { name, section, suggestions }: Extract<LookUp, { outcome: 'unknown' }>,
  request: string,
  { commandButton }: CommandContext,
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

async function turnTo(argument: string, context: Services & CommandContext): Promise<Reply> {
  const [list, index, ...reference] = argument.split(':');
  const found = lookUp(reference.join(':'), { catalogue: await context.cards(), manuals: context.manuals() });
  if (found.outcome !== 'found' || !found.subject.page)
    throw new UserError('That manual page is no longer in the index.');
  const { subject } = found;
  const man = context.platform.spell('man');
  return listReply(
    subject.reference,
    found.subject.page,
    list === 'terms' ? list : 'options',
    Number(index) || 0,
    man,
  );
}

export default defineCommand({
  name: 'man',
  summary: 'Show examples and the manual for a command, a file or an idea',
  options: {
    name: { ...word('Such as tar, passwd(5), /etc/fstab or quoting'), completes: true },
    option: optional({ ...phrase('One of its options, subcommands or fields, such as -z'), completes: true }),
    private: PRIVATE,
  },
  async run({ name, option = '' }, context) {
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
  },
  async complete(focused, { name = '', option = '' }, services) {
    const sources = await referenceSourcesOf(services);
    return focused === 'name' ? completeNames(sources, name) : completeOptions(sources, name, option);
  },
  actions: {
    // Private, so that nobody turns the page under another reader.
    'man-list': { delivery: 'private', run: turnTo },
    'man-turn': { delivery: 'replace', run: turnTo },
  },
});
