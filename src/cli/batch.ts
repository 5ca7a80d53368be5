import { once } from 'node:events';
import { z } from 'zod';
import { LONGEST_LINE, linesOf } from '../base/lines.ts';

export interface Answerer<Result, Input = string> {
  answer(input: Input): Promise<Result>;
  refuse(error: string): Result;
  /** How many answers may be under way at once. */
  parallel: number;
}

/** What each line must be, and how an error names that. */
export interface LineFormat<Input> {
  schema: z.ZodType<Input>;
  name: string;
}

function inputOf<Input>(line: string, { schema }: LineFormat<Input>): Input | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

export function batch<Result>(answerer: Answerer<Result>): Promise<void> {
  return batchOf({ schema: z.string(), name: 'a JSON string, such as "ls -l"' }, answerer);
}

/** One JSON result for each line of standard input, in order, each as soon as it is ready. */
export async function batchOf<Result, Input>(
  format: LineFormat<Input>,
  { answer, refuse, parallel }: Answerer<Result, Input>,
): Promise<void> {
  const written: Promise<void>[] = [];
  let number = 0;
  for await (const line of linesOf(process.stdin)) {
    number += 1;
    const input = line ? inputOf(line, format) : undefined;
    const fault = line === undefined ? `is over ${LONGEST_LINE} characters` : `is not ${format.name}`;
    const result = input !== undefined ? answer(input) : refuse(`Line ${number} ${fault}.`);
    written.push(
      Promise.all([result, written.at(-1)]).then(async ([value]) => {
        if (!process.stdout.write(`${JSON.stringify(value)}\n`)) await once(process.stdout, 'drain');
      }),
    );
    if (written.length >= parallel) await written.shift();
  }
  await Promise.all(written);
}
