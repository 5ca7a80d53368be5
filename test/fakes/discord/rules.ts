import { z } from 'zod';
import { filledIn } from '../fake-service.ts';
import { hiddenCharacters, repeats, shapeProblems } from '../problems.ts';
import { readMarkdown } from './read-markdown.ts';

export const EPHEMERAL = 64;
export const COMPONENTS_V2 = 32_768;

// Users measured this: the text's bytes, and 12 more for each text display. Buttons are assumed to count too.
const MOST_BYTES = 10_170;

export const words = (most: number) => z.string().max(most).regex(/\S/, 'is empty');
const customId = words(100);

const button = z.strictObject({
  type: z.literal(2),
  style: z.literal([1, 2, 3, 4]),
  custom_id: customId,
  label: words(80),
});
const row = z.strictObject({ type: z.literal(1), components: z.array(button).min(1).max(5) });
const textDisplay = z.strictObject({ type: z.literal(10), content: words(4000) });
const upload = z.strictObject({ url: z.string().regex(/^attachment:\/\/[\w.-]+$/) });
const gallery = z.strictObject({
  type: z.literal(12),
  items: z.array(z.strictObject({ media: upload, description: words(1024) })).length(1),
});
const file = z.strictObject({ type: z.literal(13), file: upload });

// Only what the bot has a use for: anything else is reported, rather than waved through unchecked.
const message = z.strictObject({
  content: z.string().max(2000).optional(),
  components: z.array(z.discriminatedUnion('type', [row, textDisplay, gallery, file])).optional(),
  flags: z.number().optional(),
  allowed_mentions: z.strictObject(
    {
      parse: z.array(z.string()).max(0, 'may ping'),
      roles: z.array(z.string().regex(/^\d+$/)).max(100).optional(),
      replied_user: z.literal(false, 'may ping').optional(),
    },
    'is missing, so it may ping',
  ),
  attachments: z.array(z.strictObject({ id: z.string(), filename: z.string().optional() })).optional(),
  message_reference: z
    .strictObject({ message_id: z.string(), fail_if_not_exists: z.boolean().optional() })
    .optional(),
  nonce: z.string().max(25).optional(),
  enforce_nonce: z.boolean().optional(),
  tts: z.literal(false).optional(),
});

/** A message's text and buttons, and the rules it breaks. */
export function readMessage(body, mayPingRoles = false) {
  const { components = [], content, flags = 0 } = body;
  const displays = components.filter(({ type }) => type === 10).map((display) => display.content);
  const rows = components.filter(({ type }) => type === 1);
  const buttons = rows
    .flatMap((each) => each.components)
    .map(({ custom_id, label }) => ({ id: custom_id, label }));
  const source = [content ?? [], displays].flat().join('\n');
  const reading = readMarkdown(source);
  const allowed = body.allowed_mentions?.roles ?? [];
  const pinged = allowed.filter((id) =>
    reading.styled.some(({ kind, text }) => kind === 'role' && text === `@${id}`),
  );
  const v2 = (flags & COMPONENTS_V2) !== 0;
  const bytes =
    Buffer.byteLength([...displays, ...buttons.flatMap(({ id, label }) => [id, label])].join('')) +
    12 * (displays.length + buttons.length);
  const problems = [
    shapeProblems(message, body),
    repeats(
      'custom_id',
      buttons.map(({ id }) => id),
    ),
    hiddenCharacters(source + buttons.map(({ label }) => label).join(' ')),
    reading.problems,
    !mayPingRoles && allowed.length > 0 && 'may ping a role',
    !content?.trim() && components.length === 0 && 'an empty message',
    (flags & ~(4 | EPHEMERAL | 4096 | COMPONENTS_V2)) !== 0 && 'a flag that cannot be set',
    v2 && content !== undefined && 'content beside Components V2',
    v2 && components.length + buttons.length > 40 && 'over 40 components',
    displays.join('').length > 4000 && 'over 4000 characters in all',
    !v2 && displays.length > 0 && 'a text display without the Components V2 flag',
    bytes > MOST_BYTES && `over ${MOST_BYTES} bytes in all, which gets HTTP 500`,
    v2 && pinged.length > 0 && 'a ping in a Components V2 message, whose notification is blank',
    !v2 && rows.length > 5 && 'over 5 rows',
  ];
  return { ...reading, buttons, pinged, problems: problems.flat().filter(Boolean) };
}

const modal = z.strictObject({
  custom_id: customId,
  title: words(45),
  components: z
    .array(
      z.discriminatedUnion('type', [
        textDisplay,
        z.strictObject({
          type: z.literal(18),
          label: words(45),
          component: z.strictObject({
            type: z.literal(4),
            custom_id: customId,
            style: z.literal([1, 2]),
            required: z.boolean().optional(),
            value: z.string().max(4000).optional(),
          }),
        }),
      ]),
    )
    .min(1)
    .max(5),
});

export function readModal(data) {
  const inputs = data.components.filter(({ type }) => type !== 10).map((label) => label.component ?? {});
  const fields = inputs.map((input) => input.custom_id);
  const values = filledIn(inputs.map((input) => [input.custom_id, input.value]));
  const intro = readMarkdown(data.components.flatMap(({ content }) => content ?? []).join('\n'));
  const problems = [...shapeProblems(modal, data), ...repeats('custom_id', fields), ...intro.problems];
  return {
    form: { id: data.custom_id, title: data.title, fields, values, text: intro.text || undefined },
    problems,
  };
}

/** Of the answer to an autocomplete. */
export function choiceProblems({ type, data }): string[] {
  if (type !== 8) return ['an autocomplete takes only choices'];
  const texts = data.choices.flatMap(({ name, value }) => [name, value]);
  return [
    ...(data.choices.length > 25 ? ['more than 25 choices'] : []),
    ...(texts.some(({ length }) => length < 1 || length > 100) ? ['a choice is empty or too long'] : []),
  ];
}
