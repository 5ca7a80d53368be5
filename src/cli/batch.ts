import { once } from 'node:events';
import { LONGEST_LINE, linesOf } from '../base/lines.ts';

export interface Answerer<Result> {
  answer(text: string): Promise<Result>;
  refuse(error: string): Result;
  /** How many answers may be under way at once. */
  parallel: number;
}

function textOf(line: string): string | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}

/** One JSON result for each line of standard input, in order, each as soon as it is ready. */
export async function batch<Result>({ answer, refuse, parallel }: Answerer<Result>): Promise<void> {
  const written: Promise<void>[] = [];
  let number = 0;
  for await (const line of linesOf(process.stdin)) {
    number += 1;
    const text = line && textOf(line);
    const fault =
      line === undefined ? `is over ${LONGEST_LINE} characters` : 'is not a JSON string, such as "ls -l"';
    const result = line && text !== undefined ? answer(text) : refuse(`Line ${number} ${fault}.`);
    written.push(
      Promise.all([result, written.at(-1)]).then(async ([value]) => {
        if (!process.stdout.write(`${JSON.stringify(value)}\n`)) await once(process.stdout, 'drain');
      }),
    );
    if (written.length >= parallel) await written.shift();
  }
  await Promise.all(written);
}
