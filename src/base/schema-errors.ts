import type { z } from 'zod';
import { count, list, quote } from './wording.ts';

const A_MAP = 'must be lines of "key: value"';
const SHAPES: Record<string, string> = {
  string: 'must be text. Put it in quotes if it starts with [ or {, or holds a colon and a space',
  array: 'must be a list, with "- " before each item',
  object: A_MAP,
  record: A_MAP,
};

function amount(bound: number | bigint, origin: string): string {
  if (origin === 'string') return count(Number(bound), 'character');
  return origin === 'array' ? count(Number(bound), 'item') : String(bound);
}

/** The default wording of a validation error, for someone who writes YAML and does not know zod. */
export function describeSchemaIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return SHAPES[issue.expected] ?? `must be a ${issue.expected}`;
    case 'invalid_value':
      return `must be ${list(issue.values.map(String), 'or')}`;
    case 'unrecognized_keys': {
      const keys = list(
        issue.keys.map((key) => quote(key)),
        'or',
      );
      return `there is no key ${keys}. Check the spelling and the indenting`;
    }
    case 'invalid_key':
      return issue.issues.map(({ message }) => message).join(', and ');
    case 'too_small':
      return `must be at least ${amount(issue.minimum, issue.origin)}`;
    case 'too_big':
      return `must be at most ${amount(issue.maximum, issue.origin)}`;
    default:
      return 'is not written as it should be';
  }
}
