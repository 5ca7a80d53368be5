import type { Emulator, Position } from './emulator.ts';

const MOST_OUTPUT = 256 * 1024;
const MOST_COMMAND = 16 * 1024;
const MOST_PROMPT = 200;

export interface Output {
  text: string;
  /** Its start is missing, as there was too much. */
  truncated: boolean;
}

export interface FinishedCommand {
  /** Counts up within one machine. */
  number: number;
  prompt: string;
  /** As the shell showed it, so it holds what Tab and the history filled in, and never a password. */
  command: string;
  output: Output;
  exitCode: number;
}

const NOTHING: Output = { text: '', truncated: false };

function joined(first: Output, second: Output): Output {
  const text = first.text + second.text;
  const truncated = first.truncated || second.truncated || text.length > MOST_OUTPUT;
  return { text: text.slice(-MOST_OUTPUT), truncated };
}

/** Divides the terminal's text into prompts, commands and output, by the shell's prompt marks. */
export class Transcript {
  /** What the last mark began. In `command` the shell reads a line, and in `continuation` it wants more. */
  phase: 'prompt' | 'command' | 'continuation' | 'output' = 'output';
  prompt = '';
  exitCode: number | null = null;
  /** The command that is running. */
  command = '';
  readonly #emulator: Emulator;
  readonly #onFinished: (finished: FinishedCommand) => void;
  /** Where the present phase began. */
  #phaseStart: Position;
  #continuations = 0;
  #finished = 0;
  /** The output since the last input is `#earlier`, and what stands after `#inputStart`. */
  #earlier = NOTHING;
  #inputStart: Position | undefined;
  #echo = '';

  constructor(emulator: Emulator, onFinished: (finished: FinishedCommand) => void) {
    this.#emulator = emulator;
    this.#onFinished = onFinished;
    this.#phaseStart = emulator.position();
  }

  /** Call it just before typing. `echo` is how the terminal may show what is typed. */
  startInput(echo: string): void {
    this.#earlier = NOTHING;
    this.#echo = echo;
    this.#moveInputStart(this.phase === 'output' ? this.#emulator.position() : undefined);
  }

  /** What was printed since the last input, without its echo and without prompts. */
  outputSinceInput(): Output {
    if (this.#reading) return joined(this.#earlier, this.#splitUnmarked().output);
    if (!this.#inputStart) return this.#earlier;
    const { text, truncated } = this.#emulator.textFrom(this.#inputStart);
    // A password has no echo but its Enter.
    const echo = [this.#echo, this.#echo.trimEnd(), '\n'].find((each) => text.startsWith(each)) ?? '';
    return joined(this.#earlier, { text: text.slice(this.#echo ? echo.length : 0), truncated });
  }

  mark(mark: string): void {
    const [kind, status] = mark.split(';');
    if (kind === 'D') this.#finish(Math.min(Number(status), 255));
    else if (kind === 'C' && this.#reading) this.#startOutput();
    else if (kind === 'P' && this.#reading) {
      this.phase = 'continuation';
      this.#continuations += 1;
    } else if (kind === 'B') {
      // It comes again whenever the prompt is redrawn.
      if (this.phase === 'prompt') this.prompt = this.#phaseText().text.slice(-MOST_PROMPT);
      this.#continuations = 0;
      this.#enter('command');
    }
  }

  cleared(): void {
    this.#enter(this.phase, this.#emulator.position('top'));
    if (this.#inputStart) this.#moveInputStart(this.#emulator.position('top'));
  }

  /** The shell has gone with the system that ran it. */
  interrupt(): void {
    this.command = '';
    this.exitCode = null;
    if (this.phase === 'output') return;
    this.#enter('output');
    this.#moveInputStart(this.#emulator.position());
  }

  get #reading(): boolean {
    return this.phase === 'command' || this.phase === 'continuation';
  }

  #startOutput(): void {
    this.command = this.#asCommand(this.#phaseText().text);
    this.#echo = '';
    this.#enter('output');
    this.#moveInputStart(this.#emulator.position());
  }

  #finish(exitCode: number): void {
    this.#earlier = this.outputSinceInput();
    this.#moveInputStart(undefined);
    const { command, output } = this.#reading
      ? this.#splitUnmarked()
      : { command: this.command, output: joined(NOTHING, this.#phaseText()) };
    this.exitCode = exitCode;
    this.command = '';
    this.#enter('prompt');
    if (command)
      this.#onFinished({ number: ++this.#finished, prompt: this.prompt, command, output, exitCode });
  }

  /** No mark ends the command after a syntax error, nor in dash. Then it ends with the lines that were typed. */
  #splitUnmarked(): { command: string; output: Output } {
    const { text, truncated } = this.#phaseText();
    const lines = text.split('\n');
    const typed = Math.max(this.#continuations + 1, this.#echo.split('\n').length - 1);
    const command = this.#asCommand(lines.slice(0, typed).join('\n'));
    // Ctrl-C throws the line away.
    return {
      command: command.endsWith('^C') ? '' : command,
      output: { text: lines.slice(typed).join('\n'), truncated },
    };
  }

  #asCommand(text: string): string {
    return (this.#continuations > 0 ? text.replaceAll('\n> ', '\n') : text).trim().slice(0, MOST_COMMAND);
  }

  #phaseText(): Output {
    return this.#emulator.textFrom(this.#phaseStart);
  }

  #enter(phase: Transcript['phase'], start = this.#emulator.position()): void {
    this.#phaseStart.anchor?.dispose();
    this.#phaseStart = start;
    this.phase = phase;
  }

  #moveInputStart(start: Position | undefined): void {
    this.#inputStart?.anchor?.dispose();
    this.#inputStart = start;
  }
}
