import type { Machine, MachineEvent, TerminalSize } from '../../sandbox/machine/machine.ts';
import type { Input, MachineState, OutputChunk } from '../protocol.ts';
import { Emulator, type Screen } from './emulator.ts';
import { createEscapeFilter } from './escape-filter.ts';
import { encodeKey } from './keys.ts';
import { PacedFeed } from './paced-feed.ts';
import { ReplayBuffer } from './replay-buffer.ts';
import { type FinishedCommand, Transcript } from './transcript.ts';

const COMMANDS_KEPT = 20;
const ERASE_LINE = '\x15';
/** Such a command gives the prompt back first, and takes the system down a moment later. */
const GOES_DOWN =
  /(?:^|[;&|\n])\s*(?:sudo\s+)?(?:\S*\/)?(?:(?:systemctl\s+)?(?:reboot|poweroff|halt)|shutdown\s.*(?:now|\+0)|(?:tel)?init\s+[06])(?![\w=-]|.*--(?:help|dry-run))/;
const GOING_DOWN_MS = 60_000;

/** A machine's terminal: what it shows, and what its shell is doing. Every viewer and typist shares it. */
export class Console {
  /** Goes up with every change. */
  version = 0;
  /** The command that has finished since the last input, if one has. */
  result: FinishedCommand | undefined;
  readonly transcript: Transcript;
  readonly #machine: Machine;
  readonly #emulator = new Emulator();
  readonly #replay = new ReplayBuffer();
  readonly #feed: PacedFeed;
  readonly #history: FinishedCommand[] = [];
  readonly #waiters = new Set<() => void>();
  #power: 'on' | 'stopping' | 'booting' | 'off' | 'panic' | 'closed' = 'on';
  #stoppingTimer: NodeJS.Timeout | undefined;
  /** Enter was pressed, and the shell has not said yet what it made of the line. */
  #submitted = false;
  /** A program that asks the terminal a question and does not read the answer leaves it on the command line. */
  #strayAnswer = false;

  constructor(machine: Machine) {
    this.#machine = machine;
    this.transcript = new Transcript(this.#emulator, (finished) => this.#finished(finished));
    const filter = createEscapeFilter(machine.markKey);
    this.#feed = new PacedFeed(async (bytes) => {
      const { emulated, shown } = filter(bytes);
      await this.#emulator.write(emulated);
      this.#replay.append(shown);
      this.#changed();
    });
    this.#emulator.listen({
      mark: (mark) => this.#mark(mark),
      cleared: () => this.transcript.cleared(),
      answer: (text) => {
        this.#strayAnswer = true;
        machine.write(text);
      },
    });
    machine.listen({ output: (bytes) => this.#feed.push(bytes), event: (event) => this.#event(event) });
  }

  get state(): MachineState {
    if (this.#power === 'stopping') return 'booting';
    if (this.#power !== 'on') return this.#power;
    if (this.#submitted) return 'busy';
    const { phase } = this.transcript;
    if (phase === 'continuation') return 'continuation';
    return phase === 'command' ? 'prompt' : 'busy';
  }

  /** Whether all that the machine has printed is on the screen. */
  get upToDate(): boolean {
    return this.#feed.idle;
  }

  screen(): Screen {
    return this.#emulator.screen();
  }

  recall(number: number): FinishedCommand | undefined {
    return this.#history.find((finished) => finished.number === number);
  }

  /** What each key or line of the input sends. */
  encode(input: Input): string[] {
    const { bracketedPaste, applicationKeys } = this.#emulator.modes;
    if ('keys' in input) return input.keys.map((name) => encodeKey(name, applicationKeys));
    const text = input.line.replace(/\r\n?/g, '\n');
    const atPrompt = this.state === 'prompt';
    // As a paste, several lines give one result, and a tab in them completes nothing.
    const pasted = (atPrompt || this.state === 'continuation') && bracketedPaste && /[\n\t]/.test(text);
    const typed = pasted ? `\x1b[200~${text.replaceAll('\x1b', '')}\x1b[201~` : text;
    return [`${atPrompt && this.#strayAnswer ? ERASE_LINE : ''}${typed.replaceAll('\n', '\r')}\r`];
  }

  /** `echo` is how the terminal may show the input that is about to be written. */
  startInput(echo: string): void {
    this.result = undefined;
    this.transcript.startInput(echo);
  }

  write(keys: string): void {
    const reading = this.state === 'prompt' || this.state === 'continuation';
    if (reading && ['\r', '\n', '\x03'].some((key) => keys.includes(key))) this.#submitted = true;
    if (reading) this.#strayAnswer = false;
    this.#machine.write(keys);
  }

  resize(size: TerminalSize): void {
    this.#emulator.resize(size);
    this.#machine.resize(size);
    this.#changed();
  }

  restart(): void {
    this.startInput('');
    this.#event('reboot');
    this.#machine.restart();
  }

  /** What a terminal that has read up to `offset` needs next. Without one, or after too long, the whole screen. */
  read(offset: number | undefined): OutputChunk {
    const text = offset === undefined ? undefined : this.#replay.since(offset);
    const redraw = text === undefined;
    return { text: text ?? this.#emulator.snapshot(), redraw, offset: this.#replay.end, state: this.state };
  }

  /** Resolves at the next change, or with false after `ms` without one. */
  nextChange(ms: number): Promise<boolean> {
    return new Promise((resolve) => {
      const wake = (changed = true): void => {
        clearTimeout(timer);
        this.#waiters.delete(wake);
        resolve(changed);
      };
      const timer = setTimeout(wake, Math.max(0, ms), false);
      this.#waiters.add(wake);
    });
  }

  close(): void {
    clearTimeout(this.#stoppingTimer);
    this.#feed.clear();
    this.#power = 'closed';
    this.#changed();
  }

  #mark(mark: string): void {
    if (mark.startsWith('D') && this.#power === 'booting') this.#power = 'on';
    // A prompt that is merely redrawn says nothing about the line.
    if (mark !== 'B') this.#submitted = false;
    this.transcript.mark(mark);
  }

  #finished(finished: FinishedCommand): void {
    this.result = finished;
    if (this.#history.push(finished) > COMMANDS_KEPT) this.#history.shift();
    if (this.#power !== 'on' || finished.exitCode !== 0 || !GOES_DOWN.test(finished.command)) return;
    this.#power = 'stopping';
    this.#stoppingTimer = setTimeout(() => {
      this.#power = 'on';
      this.#changed();
    }, GOING_DOWN_MS);
  }

  #event(event: MachineEvent): void {
    if (this.#power === 'closed') return;
    clearTimeout(this.#stoppingTimer);
    this.#power = ({ reboot: 'booting', poweroff: 'off', panic: 'panic' } as const)[event];
    this.#submitted = false;
    this.result = undefined;
    this.transcript.interrupt();
    this.#changed();
  }

  #changed(): void {
    this.version += 1;
    for (const wake of [...this.#waiters]) wake();
  }
}
