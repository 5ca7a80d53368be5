import { z } from 'zod';
import { flag, literal, oneOrMore, script, text } from './fields.ts';

const staged = {
  setup: script.optional().describe('Bash that runs first, in the same shell and an empty folder.'),
  root: flag.describe('Run it all as root.'),
};

const prints = z.strictObject({ kind: z.literal('prints'), ...staged });

const works = z.strictObject({
  kind: z.literal('works'),
  ...staged,
  run: script.optional().describe('What to run, with ___ or $choice for the choice.'),
  output: literal(2000).optional().describe('What a right choice prints.'),
  check: script.optional().describe('Succeeds only after a right choice. It has $output and $status.'),
  skip: oneOrMore(literal(200)).default([]).describe('Wrong choices that cannot be run.'),
});

const claims = z.strictObject({
  kind: z.literal('claims'),
  ...staged,
  tests: z
    .record(text(200), script)
    .describe('A few words of a choice, and Bash that succeeds only if that choice is true.'),
});

const manual = z.strictObject({
  kind: z.literal('manual'),
  page: text(60).regex(/^(?:\S+\(\w+\)|help \S+)$/, 'must be written as tar(1) or as help cd'),
  says: z
    .record(text(80), text(120).regex(/\S\s+\S/, 'must be at least two words'))
    .refine((says) => Object.keys(says).length > 0, 'is empty')
    .describe('An option, field or term, and a few words of its entry.'),
});

export const proof = z.preprocess(
  (value) => (typeof value === 'string' ? { kind: value } : value),
  z.discriminatedUnion('kind', [prints, works, claims, manual, z.strictObject({ kind: z.literal('none') })], {
    error: 'must be prints, works, claims, manual or none',
  }),
);

export type Proof = z.output<typeof proof>;
export type ProofOf<Kind extends Proof['kind']> = Extract<Proof, { kind: Kind }>;

export function strengthOf({ kind }: Proof): 'run' | 'manual' | 'none' {
  return kind === 'manual' || kind === 'none' ? kind : 'run';
}
