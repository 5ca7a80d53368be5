import { z } from 'zod';

/** Marks where a choice goes in a question's code. */
const BLANK = '___';

const text = (longest: number): z.ZodString =>
  z.string().trim().min(1, 'is empty').max(longest, `is longer than ${longest} characters`);
// Leading spaces can be the point of an output.
const literal = (longest: number): z.ZodType<string, string> =>
  z
    .string()
    .overwrite((value) => value.trimEnd())
    .min(1, 'is empty')
    .max(longest, `is longer than ${longest} characters`);
const script = z.string().min(1, 'is empty');

const proof = z.discriminatedUnion('kind', [
  /** The question's code prints the right choice. */
  z.strictObject({ kind: z.literal('prints'), setup: script.optional() }),
  /** Each choice is run, in the blank if there is one. Only after the right one does `check` succeed. */
  z.strictObject({ kind: z.literal('works'), setup: script.optional(), check: script }),
]);

const question = z
  .strictObject({
    id: z.string().regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/, 'must be lower-case words joined by hyphens'),
    type: z.literal('single').default('single'),
    prompt: text(500),
    code: literal(600).optional(),
    right: literal(200),
    wrong: z
      .array(z.strictObject({ choice: literal(200), why: text(300) }))
      .min(1)
      .max(4),
    explanation: text(600),
    proof,
  })
  .refine(({ right, wrong }) => new Set([right, ...wrong.map(({ choice }) => choice)]).size > wrong.length, {
    path: ['wrong'],
    message: 'two choices are the same',
  })
  .refine(({ code, proof }) => proof.kind !== 'prints' || code, {
    path: ['code'],
    message: 'is needed for a proof of the kind "prints"',
  });

export const questionFile = z.strictObject({ objective: text(40), questions: z.array(question).min(1) });

export type Question = z.output<typeof question> & { objective: string };

/** The right choice first. */
export function choicesOf({ right, wrong }: Question): string[] {
  return [right, ...wrong.map(({ choice }) => choice)];
}

/** The shell text that the question is about, were `choice` its answer. */
export function commandOf({ code = '', proof }: Question, choice: string): string {
  if (proof.kind === 'prints') return code;
  return code.includes(BLANK) ? code.replaceAll(BLANK, () => choice) : choice;
}
