import { z } from 'zod';
import { quote } from './wording.ts';

const LONGEST_LINE = 260;

export type ReportError = (message: string) => void;

export function readLines(text: string, complain: ReportError): string[] {
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  for (const line of lines.filter(({ length }) => length > LONGEST_LINE))
    complain(`${quote(line)} is longer than ${LONGEST_LINE} characters`);
  return lines;
}

export function readTerms(text: string, complain: ReportError): { term: string; meaning: string }[] {
  return readLines(text, complain).map((line) => {
    const [, term = '', meaning = ''] = /^(.+?) +:: +(.+)$/.exec(line) ?? [];
    if (!term) complain(`${quote(line)} must read "term :: meaning"`);
    return { term, meaning };
  });
}

export const text = z.string().trim().min(1, 'is empty');
export const upTo = (longest: number): z.ZodString =>
  text.max(longest, `is longer than ${longest} characters`);

/** A block of plain text with a small syntax of its own, which spares shell code from YAML's quoting. */
export const block = <T>(
  description: string,
  read: (text: string, complain: ReportError) => T,
): z.ZodType<T, string> =>
  text
    .describe(description)
    .transform((value, context) => read(value, (message) => context.addIssue({ code: 'custom', message })));

export const list = (description: string): z.ZodType<string[], string> =>
  block(`${description}, with commas between`, (value) =>
    value.split(',').flatMap((item) => item.trim() || []),
  );
