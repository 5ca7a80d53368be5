import { z } from 'zod';
import { text } from './fields.ts';

const names = z
  .string()
  .transform((list) => list.split(/\s+/))
  .default([]);

export const curriculumFile = z.array(
  z.strictObject({
    id: text(40),
    title: text(80),
    exam: z.enum(['101', '102']).optional(),
    weight: z
      .string()
      .regex(/^[1-9]$/)
      .transform(Number),
    covers: text(300).optional(),
    commands: names,
    files: names,
  }),
);

/** An objective of an exam, where its weight is the number of questions it gets, or a further topic. */
export type Objective = z.output<typeof curriculumFile>[number] & {
  /** An instructor added it. */
  own?: boolean;
};
