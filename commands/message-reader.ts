import { isTalk } from '../src/answers/message/english.ts';
import { commandsIn, readMessage } from '../src/answers/message/read-message.ts';
import { readOrder } from '../src/answers/orders/read-order.ts';
import { UserError } from '../src/base/errors.ts';
import type { MessageReader } from '../src/chat/message-reader.ts';
import type { Upload } from '../src/chat/request.ts';
import { longOptionsIn } from '../src/explain/long-options.ts';
import { type AnswerServices, answerTo } from './ask.ts';
import { referenceSourcesOf } from './reference-sources.ts';

const NOT_TEXT = /\.(?:png|jpe?g|gif|webp|heic|bmp|mp[34]|mov|webm|ogg|pdf|zip|t?gz|xz|bz2|7z|docx?|exe)$/i;

const scriptAmong = (uploads: Upload[]): Upload | undefined =>
  uploads.find(({ name }) => !NOT_TEXT.test(name));

/** "what is this?" or "run it", which say nothing without the file they came with. */
const onlyPointsAtUpload = (text: string): boolean =>
  text.split(/\s+/).every((word) => /^(?:run)?$/i.test(word) || isTalk(word));

/** Carries out a message that is an order, and gives any other to /ask. */
export const reader: MessageReader<AnswerServices> = {
  longOptions: longOptionsIn,

  async intentOf({ text, uploads }, commands, services) {
    const knows = commandsIn(await referenceSourcesOf(services));
    const message = readMessage(text, knows);
    const script = scriptAmong(uploads);
    if (uploads.length > 0 && !script && onlyPointsAtUpload(message.whole))
      throw new UserError('I can read only text. Paste the command, or attach it as a script.');

    const order = readOrder(message, {
      commandNames: commands.map(({ name }) => name),
      knows,
      hasScript: script !== undefined,
    });
    if (order && order.kind !== 'command') return order;
    const isAboutScript =
      script !== undefined && (order ? order.values.code === undefined : !text.includes('```'));
    const { name, values } =
      order ??
      (isAboutScript ? { name: 'explain', values: {} } : { name: 'ask', values: { text: message.text } });
    return {
      kind: 'command',
      name,
      values: { ...values, private: message.privately || undefined },
      script: isAboutScript ? script : undefined,
    };
  },

  async menuCall({ text, uploads }, { name, scriptOption }, services) {
    const { code } = readMessage(text, commandsIn(await referenceSourcesOf(services)));
    const script = scriptAmong(uploads);
    if (script && !text.includes('```')) return { name, values: {}, script };
    if (name === 'explain' && text.trim()) {
      // The code is what gets explained, unless the message shows what came of it, or has none.
      const { answer } = await answerTo(text, services, []);
      const showsOutcome = answer.kind === 'output' || (answer.kind === 'error' && answer.pasted);
      if (showsOutcome || (!code && answer.kind !== 'order')) return { name: 'ask', values: { text } };
    }
    if (code) return { name, values: { [scriptOption]: code } };
    throw new UserError('I found no shell code in that message. Code is easiest to find between backticks.');
  },
};
