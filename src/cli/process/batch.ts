import { once } from 'node:events';
import { pMapIterable } from 'p-map';
import { z } from 'zod';
import { linesOf, MAX_LINE_LENGTH } from '../../base/lines.ts';

export interface LineHandler<Result, Input = string> {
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

export function batch<Result>(answerer: LineHandler<Result>): Promise<void> {
  return runBatch({ schema: z.string(), name: 'a JSON string, such as "ls -l"' }, answerer);
}

/** One JSON result for each line of standard input, in order, each as soon as it is ready. */
export async function runBatch<Result, Input>(
  format: LineFormat<Input>,
  { answer, refuse, parallel }: LineHandler<Result, Input>,
): Promise<void> {
  function resultOf(line: string | undefined, index: number): Result | Promise<Result> {
    if (line === undefined) return refuse(`Line ${index + 1} is over ${MAX_LINE_LENGTH} characters.`);
    const input = inputOf(line, format);
    return input === undefined ? refuse(`Line ${index + 1} is not ${format.name}.`) : answer(input);
  }
  for await (const result of pMapIterable(linesOf(process.stdin), resultOf, { concurrency: parallel })) {
    if (!process.stdout.write(`${JSON.stringify(result)}\n`)) await once(process.stdout, 'drain');
  }
}
