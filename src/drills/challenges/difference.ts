export type Difference =
  | {
      kind: 'lines';
      what: string;
      path?: string;
      missing: string[];
      extra: string[];
      /** The lines that both sides have. */
      right: string[];
      /** The first that differs, if the order counts. */
      line?: number;
      /** The lines are an inspection's report on the answer, and not the answer's own text. */
      isReport?: boolean;
    }
  /** The same lines in another order. `line` counts from 1. */
  | {
      kind: 'order';
      what: string;
      path?: string;
      line: number;
      expected: string;
      got: string;
      reversed: boolean;
    }
  | { kind: 'fact'; path?: string; text: string };

/** The lines of a text, whose last may lack its line break. */
export const linesIn = (text: string): string[] => (text ? text.replace(/\n$/, '').split('\n') : []);

/** A carriage return stays: removing one can be the task. */
export const unpadded = (line: string): string => line.replace(/(?<![ \t])[ \t]+$/, '');

function without(lines: string[], others: string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const left = counts.get(line) ?? 0;
    counts.set(line, left - 1);
    return left <= 0;
  });
}

export function lineDifferences(
  what: string,
  expected: string[],
  got: string[],
  ordered: boolean,
): Difference[] {
  const [missing, extra] = [without(expected, got), without(got, expected)];
  const at = ordered ? expected.findIndex((line, index) => line !== got[index]) : -1;
  if (missing.length + extra.length > 0) {
    return [
      { kind: 'lines', what, missing, extra, right: without(got, extra), line: at < 0 ? undefined : at + 1 },
    ];
  }
  if (at < 0) return [];
  const reversed = expected.every((line, index) => line === got.at(-1 - index));
  return [{ kind: 'order', what, line: at + 1, expected: expected[at] ?? '', got: got[at] ?? '', reversed }];
}
