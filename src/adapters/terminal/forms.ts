import type { Form, FormField } from '../../chat/reply.ts';
import { CANCELLED, type Console, NEXT_PROMPT } from './console.ts';

const END_OF_FIELD = '.';

async function readField(
  console: Console,
  { label, required, oneLine, value = '' }: FormField,
): Promise<string | undefined> {
  if (oneLine) {
    console.write(`${label}\n`);
    const line = await console.read(NEXT_PROMPT, value);
    return line === CANCELLED ? undefined : line;
  }
  console.write(`${label}${required ? '' : ', if any'}. End with a line holding only "${END_OF_FIELD}"\n`);
  const drafts = value.split('\n');
  const lines: string[] = [];
  for (;;) {
    const line = await console.read(NEXT_PROMPT, drafts.shift());
    if (line === CANCELLED) return undefined;
    // Pasted text may include the line that ends the field.
    lines.push(...(line ?? END_OF_FIELD).split('\n'));
    if (lines.at(-1) === END_OF_FIELD) return lines.slice(0, -1).join('\n');
  }
}

/** A form's values, or undefined if the user gave up. `typed` is its first field, if that came with the press. */
export async function fillIn(
  console: Console,
  { fields }: Form,
  typed: string | undefined,
): Promise<Record<string, string> | undefined> {
  const values: Record<string, string> = {};
  for (const [at, field] of fields.entries()) {
    const value = (at === 0 ? typed : undefined) ?? (await readField(console, field));
    if (value === undefined) return undefined;
    values[field.name] = value;
  }
  return values;
}
