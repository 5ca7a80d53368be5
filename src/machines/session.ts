import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../base/errors.ts';
import type { Machine, TerminalSize } from '../sandbox/machine/machine.ts';
import type { Lifetime } from './lifetime.ts';
import type { Input, MachineCalls, OutputChunk, RequestOf, View } from './protocol.ts';
import { Console } from './terminal/console.ts';
import { type Foreground, probeForeground } from './terminal/foreground.ts';
import { isAtRest, settle, type Typed } from './terminal/settle.ts';
import type { FinishedCommand } from './terminal/transcript.ts';

const MOST_WAITING_LINES = 5;
const FIRST_PROMPT_MS = 10_000;
const FRAME_SETTLE_MS = 1500;
/** Without a pause, a program takes Escape and the next key for one key with Alt. */
const AFTER_ESCAPE_MS = 150;
const CONTROL_ECHOES: Record<string, string> = { '\x03': '^C\n', '\x1a': '^Z\n', '\r': '\n' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: Enter, Ctrl-C, Ctrl-D, Ctrl-X and Ctrl-Z
const SETS_OFF_WORK = /[\r\n\x03\x04\x18\x1a]/;

const within = (least: number, value: number, most: number): number =>
  Math.max(least, Math.min(most, Math.trunc(value) || 0));

/** One learner's machine on its worker. It answers the calls of any bot, so it outlives each of them. */
export class Session implements MachineCalls {
  readonly #machine: Machine;
  readonly #terminal: Console;
  readonly #lifetime: Lifetime;
  readonly #end: () => Promise<void>;
  /** Lines are typed one after the other, so that each gets its own result. */
  #lastLine: Promise<unknown> = Promise.resolve();
  #waitingLines = 0;
  #probing: { version: number; answer: Promise<Foreground> } | undefined;
  /** The version of the screen on which a program was last found to want input. */
  #waitingAt = -1;

  constructor(machine: Machine, lifetime: Lifetime, end: () => Promise<void>) {
    this.#machine = machine;
    this.#terminal = new Console(machine);
    this.#lifetime = lifetime;
    this.#end = end;
  }

  /** Resolves when a new machine's first prompt is on the screen. */
  ready(): Promise<void> {
    return this.#until(() => isAtRest(this.#terminal), FIRST_PROMPT_MS);
  }

  async send({ input, ms }: RequestOf<'send'>): Promise<View> {
    this.#lifetime.use();
    // Keys do not queue, as Ctrl-C must reach the command that the lines are waiting for.
    if ('keys' in input) return this.#type(input, ms);
    if (this.#waitingLines >= MOST_WAITING_LINES)
      throw new UserError('The machine is still busy with your earlier lines, so this one was not typed.');
    this.#waitingLines += 1;
    const typing = this.#lastLine.then(() => this.#type(input, ms));
    this.#lastLine = typing.catch(() => undefined).then(() => this.#waitingLines--);
    return typing;
  }

  async wait({ ms }: RequestOf<'wait'>): Promise<View> {
    this.#lifetime.use();
    await this.#until(() => isAtRest(this.#terminal), ms);
    return { ...this.#view(), output: this.#terminal.transcript.outputSinceInput() };
  }

  async watch({ version, ms }: RequestOf<'watch'>): Promise<View> {
    const terminal = this.#terminal;
    await this.#until(() => (version === undefined ? isAtRest(terminal) : terminal.version !== version), ms);
    // So that a frame is not half drawn, and says whether the program has asked something.
    if (terminal.version !== this.#waitingAt) await this.#settle('nothing', FRAME_SETTLE_MS);
    return this.#view();
  }

  async look(): Promise<View> {
    this.#lifetime.use();
    return this.#view();
  }

  async recall({ number }: RequestOf<'recall'>): Promise<{ finished?: FinishedCommand }> {
    return { finished: this.#terminal.recall(number) };
  }

  async write({ keys }: RequestOf<'write'>): Promise<object> {
    this.#lifetime.use();
    this.#terminal.write(keys);
    return {};
  }

  async read({ offset, ms }: RequestOf<'read'>): Promise<OutputChunk> {
    const chunk = this.#terminal.read(offset);
    if (chunk.text !== '' || chunk.redraw || chunk.state === 'closed') return chunk;
    await this.#terminal.nextChange(ms);
    return this.#terminal.read(offset);
  }

  async resize({ columns, rows }: TerminalSize): Promise<View> {
    this.#terminal.resize({ columns: within(20, columns, 250), rows: within(5, rows, 100) });
    await this.#settle('key', FRAME_SETTLE_MS);
    return this.#view();
  }

  async restart(): Promise<View> {
    this.#lifetime.use();
    this.#terminal.restart();
    return this.#view();
  }

  async close(): Promise<object> {
    await this.#end();
    return {};
  }

  /** Answers the calls that wait, and removes the container. */
  dispose(): Promise<void> {
    this.#terminal.close();
    return this.#machine.close();
  }

  async #type(input: Input, ms: number): Promise<View> {
    const terminal = this.#terminal;
    const { state } = terminal;
    const keys = terminal.encode(input);
    this.#probing = undefined;
    this.#waitingAt = -1;
    const all = keys.join('');
    const reading = state === 'prompt' || state === 'continuation';
    let typed: Typed = SETS_OFF_WORK.test(all) ? 'line' : 'key';
    if (reading && (all.endsWith('\r') || all === '\x03') && !this.#typesAhead(all)) typed = 'command';

    terminal.startInput(
      'line' in input ? `${input.line}\n` : (CONTROL_ECHOES[all] ?? all.replaceAll('\r', '\n')),
    );
    for (const [at, key] of keys.entries()) {
      if (keys[at - 1] === '\x1b') await sleep(AFTER_ESCAPE_MS);
      terminal.write(key);
    }
    await this.#settle(typed, ms);
    return { ...this.#view(), output: terminal.transcript.outputSinceInput() };
  }

  /** Whether the keys hold several lines that are no paste, so that the first prompt to come is not the last. */
  #typesAhead(keys: string): boolean {
    return keys.indexOf('\r') < keys.lastIndexOf('\r') && !keys.includes('\x1b[200~');
  }

  async #settle(typed: Typed, ms: number): Promise<void> {
    const terminal = this.#terminal;
    if (await settle({ terminal, probe: () => this.#probe(), typed, ms })) this.#waitingAt = terminal.version;
  }

  /** Callers that wait on the same screen share one probe. Its answer counts even if they have all given up. */
  #probe(): Promise<Foreground> {
    const { version } = this.#terminal;
    if (this.#probing?.version === version) return this.#probing.answer;
    const answer: Promise<Foreground> = probeForeground(this.#machine).then((foreground) => {
      if (this.#probing?.answer !== answer) return foreground;
      if (foreground === 'reading') this.#waitingAt = version;
      // A program that is at work may start to wait without printing anything.
      if (foreground === 'working') this.#probing = undefined;
      return foreground;
    });
    this.#probing = { version, answer };
    return answer;
  }

  async #until(done: () => boolean, ms: number): Promise<void> {
    const deadline = performance.now() + ms;
    while (!done() && this.#terminal.state !== 'closed' && performance.now() < deadline)
      await this.#terminal.nextChange(deadline - performance.now());
  }

  #view(): View {
    const { version, state, transcript, result } = this.#terminal;
    const atPrompt = state === 'prompt';
    return {
      version,
      state,
      waiting: this.#waitingAt === version,
      screen: this.#terminal.screen(),
      prompt: transcript.prompt,
      command: transcript.command,
      exitCode: atPrompt ? transcript.exitCode : null,
      result: atPrompt ? result : undefined,
      limits: this.#lifetime.remaining,
    };
  }
}
