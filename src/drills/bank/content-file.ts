import { z } from 'zod';
import { challengeSchema } from '../challenges/challenge.ts';
import { text } from './fields.ts';
import { questionSchema } from './question.ts';

export const contentFile = z
  .strictObject(
    {
      objective: text(40)
        .regex(/^[a-z0-9][a-z0-9.-]*$/, 'must be an id such as 103.2 or week-3')
        .describe('An id from content/curriculum.yaml, or a new one with a title.'),
      title: text(80).optional().describe('Makes the objective a topic of your own.'),
      questions: z.array(questionSchema).default([]),
      challenges: z.array(challengeSchema).default([]),
    },
    {
      error: ({ code }) =>
        code === 'invalid_type' ? 'must have an objective, and questions or challenges' : undefined,
    },
  )
  .refine(({ questions, challenges }) => questions.length + challenges.length > 0, {
    message: 'has neither questions nor challenges',
  });
