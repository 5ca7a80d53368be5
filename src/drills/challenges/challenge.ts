import { z } from 'zod';
import { flag, id, level, literal, oneOrMore, script, text } from '../bank/fields.ts';

const ASPECTS = ['output', 'order', 'errors', 'status', 'files', 'modes', 'owners', 'times'] as const;
export type Aspect = (typeof ASPECTS)[number];

/** Asking for one of these is asking for the other too. */
const IMPLIED: Partial<Record<Aspect, Aspect>> = {
  order: 'output',
  modes: 'files',
  owners: 'files',
  times: 'files',
};

const answers = (most: number): z.ZodType<string[]> =>
  z
    .array(literal(600))
    .min(2, 'must list at least two')
    .max(most, `must list at most ${most}`)
    .refine((list) => new Set(list.map((code) => code.replace(/[\s'"]/g, ''))).size === list.length, {
      message: 'two of them differ only in spaces or quotes',
    });

export const challengeSchema = z
  .strictObject({
    id: id.describe('Permanent: learners’ history refers to it.'),
    level,
    title: text(45),
    prompt: text(900),
    root: flag.describe('A root lab: everything runs as root.'),
    setup: script.describe('Bash that makes one random data set. The learner cannot read it.'),
    before: script.optional().describe('Bash that starts processes for the learner’s code to find.'),
    run: script.optional().describe('How a submission, the file $answer, is run.'),
    compare: oneOrMore(z.enum(ASPECTS, `must be some of ${ASPECTS.join(', ')}`)).optional(),
    spacing: z.enum(['normal', 'free', 'exact'], 'must be normal, free or exact').default('normal'),
    ignore: oneOrMore(text(80))
      .default([])
      .describe('Paths that are left out of the comparison; * is a wildcard.'),
    scratch: oneOrMore(text(80))
      .default([])
      .describe('Folders in which an answer may leave new files of its own; . is the work folder.'),
    inspect: script
      .optional()
      .describe('Bash that prints the state to compare, once the learner’s code is dead.'),
    hints: oneOrMore(text(200)).refine((hints) => hints.length <= 3, 'must list at most three'),
    solutions: answers(4).describe('The first is the reference.'),
    wrong: answers(6).describe('Plausible answers that must fail.'),
    breaks: z
      .record(z.string(), oneOrMore(literal(600)))
      .default({})
      .describe('For words of the prompt, answers that do all the rest but break those words.'),
    explanation: text(600),
  })
  .refine(({ run }) => !run || /\$\{?answer\b/.test(run), { path: ['run'], message: 'must use "$answer"' })
  .superRefine(({ prompt, breaks }, context) => {
    for (const clause of Object.keys(breaks).filter((words) => !prompt.replaceAll('`', '').includes(words))) {
      const message = 'must be words from the prompt, without backticks';
      context.addIssue({ code: 'custom', path: ['breaks', clause], message });
    }
  })
  .transform(({ compare, ...challenge }) => {
    const named: Aspect[] = compare ?? (challenge.inspect ? [] : ['output']);
    return { ...challenge, compare: named.flatMap((aspect) => [aspect, IMPLIED[aspect] ?? []].flat()) };
  });

export type Challenge = z.output<typeof challengeSchema> & { objective: string };
