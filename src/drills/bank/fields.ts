import { z } from 'zod';

const LEVELS = { '1': 1, '2': 2, '3': 3 } as const;

const sized = (schema: z.ZodString, longest: number): z.ZodString =>
  schema
    .min(1, 'is empty. Put it in quotes if it starts with #')
    .max(longest, `is longer than ${longest} characters`);

export const text = (longest: number): z.ZodString => sized(z.string().trim(), longest);

/** Leading spaces can be the point of an output. */
export const literal = (longest: number): z.ZodString =>
  sized(
    z.string().overwrite((value) => value.trimEnd()),
    longest,
  );

export const script = literal(8000);

export const id = text(60).regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/, 'must be lower-case words joined by hyphens');

export const level = z
  .enum(['1', '2', '3'], 'must be 1 (easy), 2 or 3 (hard)')
  .transform((digit) => LEVELS[digit]);

export const flag = z
  .stringbool({ truthy: ['true', 'yes'], falsy: ['false', 'no'], error: 'must be true or false' })
  .default(false);

/** A list. A single item may be written without the list. */
export const oneOrMore = <Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> =>
  z.preprocess(
    (value) => (Array.isArray(value) || value === undefined ? value : [value]),
    z.array(item).min(1, 'is empty').meta({ oneOrMore: true }),
  );
