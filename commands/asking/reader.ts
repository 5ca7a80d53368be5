import { UserError } from '../../src/base/errors.ts';
import type { MessageReader } from '../../src/chat/message-reader.ts';
import type { Message } from '../../src/chat/request.ts';
import { referenceSourcesOf, type ShelfServices } from '../reference-sources.ts';
import { findCode, scriptAmong } from './find-code.ts';
import { meaningOf } from './meaning.ts';
import type { Vocabulary } from './subject.ts';

// More than any command takes.
const LONGEST_MESSAGE = 20_000;

async function vocabularyFor({ text }: Message, services: ShelfServices): Promise<Vocabulary> {
  if (text.length > LONGEST_MESSAGE) {
    throw new UserError(`That message is over ${LONGEST_MESSAGE} characters. Send a shorter part of it.`);
  }
  const { catalogue, manuals } = await referenceSourcesOf(services);
  return {
    knows: (word) => catalogue.exactly(word)?.card.kind === 'command' || manuals?.command(word) !== undefined,
    hasCard: (name) => (catalogue.exactly(name) ?? catalogue.loosely(name)) !== undefined,
  };
}

export const reader: MessageReader<ShelfServices> = {
  meaningOf: async (message, commands, services) =>
    meaningOf(message, commands, await vocabularyFor(message, services)),

  async codeIn(message, services) {
    const { knows } = await vocabularyFor(message, services);
    const script = scriptAmong(message.uploads);
    const found =
      script && !message.text.includes('```') ? script : findCode(message.text.trim(), knows).code;
    if (found) return found;
    throw new UserError('I found no shell code in that message. Code is easiest to find between backticks.');
  },
};
