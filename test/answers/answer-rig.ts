import { answerTo } from '../../commands/ask.ts';
import { commands } from '../../commands/index.ts';
import { reader } from '../../commands/message-reader.ts';
import { reference } from '../commands/reference-rig.ts';
import { manuals } from '../real-manuals.ts';

export const services = { ...reference, manuals: () => manuals };
export const upload = (name) => ({ name, read: async () => Buffer.from('ls') });
export const fence = (body, language = '') => `\`\`\`${language}\n${body}\n\`\`\``;

export const conclusionFor = (text) =>
  answerTo(
    text,
    services,
    commands.map(({ name }) => name),
  );

/** What a message leads to, as a typed line such as "explain ls -l" or "run id", or else the kind of answer. */
export async function read(text, uploads = []) {
  const intent = await reader.intentOf({ text, uploads }, commands, services);
  if (intent.kind !== 'command') return intent.text ?? intent.kind;
  const { text: asked, ...values } = intent.values;
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const words = given.map(([name, value]) => (value === true ? `--${name}` : value));
  if (intent.name !== 'ask')
    return [intent.name, ...words, ...(intent.script ? [`<${intent.script.name}`] : [])].join(' ');
  const { answer } = await conclusionFor(asked);
  const parts = answer.kind === 'card' ? ['man', answer.name, answer.option] : [answer.kind, answer.code];
  return [...parts, ...words].filter(Boolean).join(' ');
}
