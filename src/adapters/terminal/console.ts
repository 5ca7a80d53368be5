import type { Readable, Writable } from 'node:stream';
import { linesOf, MAX_LINE_LENGTH } from '../../base/lines.ts';

/** Lines in and text out, at a keyboard or through pipes. */
export interface Console {
  interactive: boolean;
  /**
   * A line, or all the lines of a paste. `draft` is there to be edited. Undefined at the end of input, and
   * CANCELLED on Ctrl-C, unless `prompt` is the main one.
   */
  read(prompt: string, draft?: string): Promise<string | undefined | typeof CANCELLED>;
  write(text: string): void;
  close(): void;
}

export const CANCELLED = Symbol('cancelled');
export const MAIN_PROMPT = '› ';
export const NEXT_PROMPT = '… ';

export function pipeConsole(input: Readable, output: Writable): Console {
  const lines = linesOf(input);
  return {
    interactive: false,
    async read() {
      for (;;) {
        // Closing destroys the input stream while a read is still waiting.
        const next = await lines.next().catch(() => undefined);
        if (!next || next.done) return undefined;
        if (next.value !== undefined) return next.value;
        output.write(`A line of more than ${MAX_LINE_LENGTH} characters was refused.\n\n`);
      }
    },
    write: (text) => void output.write(text),
    close: () => void input.destroy(),
  };
}
