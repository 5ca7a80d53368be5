import type { Readable } from 'node:stream';

export const MAX_LINE_LENGTH = 1024 * 1024;

/** The lines of a pipe, read no faster than they are used. A line that is too long is yielded as undefined. */
export async function* linesOf(input: Readable): AsyncGenerator<string | undefined> {
  const decoder = new TextDecoder();
  const finished = (line: string): string | undefined =>
    line.length > MAX_LINE_LENGTH ? undefined : line.replace(/\r$/, '');
  let open = '';
  for await (const chunk of input) {
    const [head = '', ...lines] = decoder.decode(chunk, { stream: true }).split('\n');
    if (open.length <= MAX_LINE_LENGTH) open += head;
    for (const line of lines) {
      yield finished(open);
      open = line;
    }
  }
  if (open) yield finished(open);
}
