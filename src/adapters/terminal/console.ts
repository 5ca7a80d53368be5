import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { LONGEST_LINE, linesOf } from '../../base/lines.ts';

/** Lines in and text out, at a keyboard or through pipes. */
export interface Console {
  interactive: boolean;
  /** Undefined at the end of input. */
  read(prompt: string): Promise<string | undefined>;
  write(text: string): void;
  close(): void;
}

function keyboard(input: Readable, output: Writable, completions: string[]): Console {
  const editor = createInterface({
    input,
    output,
    historySize: 500,
    completer: (line: string) => [completions.filter((each) => each.startsWith(line)), line],
  });
  const lines = editor[Symbol.asyncIterator]();
  let waiting = false;
  let closed = false;
  editor.on('close', () => {
    closed = true;
    if (waiting) output.write('\n');
  });
  // As in a shell, Ctrl-C drops the line being typed. On an empty one it is the signal it always was.
  editor.on('SIGINT', () => {
    if (editor.line === '') process.kill(process.pid, 'SIGINT');
    else for (const name of ['e', 'u']) editor.write(null, { ctrl: true, name });
  });
  return {
    interactive: true,
    async read(prompt) {
      if (!closed) {
        editor.setPrompt(prompt);
        editor.prompt();
      }
      waiting = true;
      const { value } = await lines.next();
      waiting = false;
      return value;
    },
    write(text) {
      // A daily post can arrive in the middle of a line.
      output.write(waiting ? `\r\x1b[K${text}` : text);
      if (waiting && !closed) editor.prompt(true);
    },
    close: () => editor.close(),
  };
}

function pipe(input: Readable, output: Writable): Console {
  const lines = linesOf(input);
  return {
    interactive: false,
    async read() {
      for (;;) {
        // Closing destroys the input under a read that is waiting.
        const next = await lines.next().catch(() => undefined);
        if (!next || next.done) return undefined;
        if (next.value !== undefined) return next.value;
        output.write(`A line of more than ${LONGEST_LINE} characters was refused.\n\n`);
      }
    },
    write: (text) => void output.write(text),
    close: () => void input.destroy(),
  };
}

export function openConsole(input: Readable, output: Writable, completions: string[]): Console {
  const isTerminal = (stream: object): boolean => 'isTTY' in stream && stream.isTTY === true;
  return isTerminal(input) && isTerminal(output) ? keyboard(input, output, completions) : pipe(input, output);
}
