import { UserError } from '../src/base/errors.ts';
import { completeNames, completeOptions } from '../src/cards/complete-names.ts';
import { lookUp } from '../src/cards/look-up.ts';
import { type CommandContext, optional, PRIVATE, phrase, word } from '../src/chat/command.ts';
import type { Reply } from '../src/chat/reply.ts';
import { defineCommand, type Services } from './define.ts';
import { referenceSourcesOf } from './reference-sources.ts';
import { manReply } from './replies/man.ts';
import { listReply } from './replies/manual-entries.ts';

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
  run: ({ name, option = '' }, context) => manReply(name, option, context),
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
