import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { messageOf } from '../../base/errors.ts';
import type {
  Adapter,
  Delivery,
  Handler,
  PostOutcome,
  PostRateLimit,
  Responder,
  Suggestion,
} from '../../chat/adapter.ts';
import { type CommandSpec, familyOf } from '../../chat/command-spec.ts';
import {
  type Attachment,
  type Block,
  type Button,
  code,
  type Form,
  type Reply,
  text,
} from '../../chat/reply.ts';
import type { AutocompleteInput, Caller, Input } from '../../chat/request.ts';
import { completeLine } from './completion.ts';
import { type Console, pipeConsole } from './console.ts';
import { readEntry } from './entry.ts';
import { fillIn } from './forms.ts';
import { keyboardConsole } from './keyboard.ts';
import { renderReply, wantsColour } from './render.ts';

// Whoever is at the terminal runs the bot, and so administers it.
const CALLER: Caller = {
  platform: 'terminal',
  serverId: 'local',
  channelId: 'terminal',
  userId: 'local',
  userName: 'You',
  timeZone: async () => Intl.DateTimeFormat().resolvedOptions().timeZone,
  isAdmin: async () => true,
};

const GREETING = 'Shellcoach. Type a command line or a question, /help for more, or /quit to leave.\n\n';
const UNLIMITED = { count: 100, ms: 0 };

export interface Terminal {
  input: Readable;
  output: Writable;
  /** Where typed lines are kept between runs. */
  historyFile?: string;
  /** Whether a shell would wait for more of this code. */
  isUnfinished(code: string): boolean;
}

const isKeyboard = ({ input, output }: Terminal): boolean =>
  [input, output].every((stream) => 'isTTY' in stream && stream.isTTY === true);

/** In a new folder that only this user can read, so that nothing is overwritten. */
function saveFile({ name, bytes }: Attachment): Block {
  try {
    const path = join(mkdtempSync(join(tmpdir(), 'shellcoach-')), name);
    writeFileSync(path, bytes);
    return text('Saved as ', code(path));
  } catch (error) {
    return text(`The file could not be saved (${messageOf(error)}). Set TMPDIR to a folder that has room.`);
  }
}

/** The bot at a keyboard or on a pipe. Requests are answered one at a time, in order. */
export class TerminalAdapter implements Adapter {
  readonly name = 'terminal';
  readonly showsImages = false;
  readonly shared = false;
  readonly longestField = Number.POSITIVE_INFINITY;
  readonly historyFile: string | undefined;
  readonly online = true;
  readonly pace: PostRateLimit = { posts: UNLIMITED, edits: UNLIMITED, channelGapMs: 0, repeatWindowMs: 0 };
  /** Resolves when the input has ended and all of it is answered. */
  finished: Promise<void> = Promise.resolve();
  readonly #console: Console;
  readonly #terminal: Terminal;
  readonly #colour: boolean;
  readonly #commandWords: Set<string>;
  #buttons: Button[] = [];
  #handler: Handler | undefined;
  #stopped = false;

  constructor(terminal: Terminal, commands: readonly CommandSpec[]) {
    const complete = (line: string): ReturnType<typeof completeLine> =>
      completeLine(line, commands, (completing) => this.#offersFor(completing));
    this.#terminal = terminal;
    this.historyFile = terminal.historyFile;
    this.#console = isKeyboard(terminal)
      ? keyboardConsole({ ...terminal, complete })
      : pipeConsole(terminal.input, terminal.output);
    this.#commandWords = new Set(commands.map((command) => this.spell(familyOf(command))));
    this.#colour = wantsColour(terminal.output);
  }

  fits(): boolean {
    return true;
  }

  spell(command: string): string {
    return `/${command}`;
  }

  async start(handler: Handler): Promise<void> {
    if (this.#console.interactive) this.#console.write(GREETING);
    this.#handler = handler;
    this.finished = this.#converse();
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    this.#console.close();
    await this.finished;
  }

  async post(channelId: string, reply: Reply): Promise<PostOutcome> {
    if (channelId !== CALLER.channelId)
      return { status: 'refused', reason: 'The terminal has no other channels.' };
    this.#show(reply, 'public');
    return { status: 'sent', messageId: 'printed' };
  }

  tell(_: string, reply: Reply): Promise<PostOutcome> {
    return this.post(CALLER.channelId, reply);
  }

  /** What is printed cannot be changed, so it is printed again. The newest post keeps its buttons. */
  edit(channelId: string, _: string, reply: Reply): Promise<PostOutcome> {
    return this.post(channelId, { ...reply, buttons: [] });
  }

  #show(reply: Reply, delivery: Delivery): void {
    // After a slip, such as a mistyped command, the question on screen can still be answered.
    if (reply.buttons.length > 0 || delivery === 'replace') this.#buttons = reply.buttons;
    const saved = reply.attachment?.kind === 'file' ? [saveFile(reply.attachment)] : [];
    this.#console.write(`${renderReply({ ...reply, blocks: [...reply.blocks, ...saved] }, this.#colour)}\n`);
  }

  /** Shows the reply. If the answer is a form, returns that instead. */
  async #send(input: Input | AutocompleteInput, offer?: Responder['offer']): Promise<Form | undefined> {
    let form: Form | undefined;
    await this.#handler?.(
      { caller: CALLER, input },
      {
        defer: async () => undefined,
        send: async (reply, delivery) => this.#show(reply, delivery),
        update: async (reply, delivery, important) => {
          if (important) this.#show(reply, delivery);
          return important ? 'shown' : 'never';
        },
        openForm: async (opened) => {
          form = opened;
        },
        offer,
      },
    );
    return form;
  }

  async #offersFor(completing: AutocompleteInput): Promise<Suggestion[]> {
    const offers: Suggestion[] = [];
    await this.#send(completing, async (found) => void offers.push(...found));
    return offers;
  }

  async #converse(): Promise<void> {
    for (;;) {
      const line = await readEntry(this.#console, {
        isUnfinished: this.#terminal.isUnfinished,
        isAnswer: (typed) => this.#takerOf(typed) !== undefined,
      });
      if (line === undefined || this.#stopped || /^\/(?:quit|exit)$/i.test(line.trim())) return;
      const { input, typed } = this.#read(line);
      const form = input && (await this.#send(input));
      const values = form && (await fillIn(this.#console, form, typed));
      if (values && !this.#stopped) await this.#send({ kind: 'form', id: form.id, values });
    }
  }

  /** The button that waits for text, unless the line is a command. /etc has a slash too, and may be an answer. */
  #takerOf(line: string): Button | undefined {
    const [first = ''] = line.trim().toLowerCase().split(/\s/);
    return this.#commandWords.has(first) ? undefined : this.#buttons.find(({ takesText }) => takesText);
  }

  /** `typed` is set if the line is the text for a button that takes some. */
  #read(line: string): { input?: Input; typed?: string } {
    const word = line.trim().toLowerCase();
    if (!word) return {};
    const button =
      this.#buttons.find(({ label }) => label.toLowerCase() === word) ??
      this.#buttons.find((_, index) => String(index + 1) === word);
    if (button) return { input: { kind: 'button', id: button.id } };
    const taker = this.#takerOf(line);
    if (taker) return { input: { kind: 'button', id: taker.id }, typed: line };
    if (/^\d+$/.test(word)) {
      this.#console.write(`There is no choice ${word.slice(0, 20)} here.\n\n`);
      return {};
    }
    // A path such as /usr/bin/env is not a slash command.
    if (/^\/[^/\s]*(?:\s|$)/.test(word)) return { input: { kind: 'line', text: line.trimStart().slice(1) } };
    return { input: { kind: 'message', message: { text: line, uploads: [] }, direct: true } };
  }
}
