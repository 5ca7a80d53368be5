import type { ZodType } from 'zod';

/** What is wrong with `value`, one line for each fault. */
export function shapeProblems(schema: ZodType, value: unknown): string[] {
  const issues = schema.safeParse(value).error?.issues ?? [];
  return issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

export function repeats(what: string, values: unknown[]): string[] {
  return values
    .filter((value, index) => values.indexOf(value) !== index)
    .map((value) => `repeated ${what} ${value}`);
}

/** Characters that a client drops or obeys. */
export function hiddenCharacters(text: string): string[] {
  const found = [...text].find(
    (each) => !'\n\t'.includes(each) && /[\p{Cc}\p{Cs}\p{Bidi_Control}]/u.test(each),
  );
  return found === undefined ? [] : [`hidden character U+${found.charCodeAt(0).toString(16)}`];
}

const told = new Set<string>();

/** The file that `variable` names. Without one, says once that its check was left out. */
export function schemaPath(variable: string): string | undefined {
  const path = process.env[variable];
  if (!path && !told.has(variable)) {
    told.add(variable);
    process.stderr.write(
      `${variable} is not set: the check against that schema was left out; all others ran.\n`,
    );
  }
  return path || undefined;
}
