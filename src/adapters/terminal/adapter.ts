import type { Readable, Writable } from 'node:stream';
import type { Adapter, Handler, PostOutcome } from '../../chat/adapter.ts';
import type { CommandSpec } from '../../chat/command-spec.ts';
import type { Button, Form, Reply } from '../../chat/reply.ts';
import type { Caller, Input } from '../../chat/request.ts';
import { type Console, openConsole } from './console.ts';
import { renderReply, wantsColour } from './render.ts';

// Whoever is at the terminal runs the bot, and so administers it.
const CALLER: Caller = {
  platform: 'terminal',
  serverId: 'local',
  channelId: 'terminal',
  userId: 'local',
  isAdmin: async () => true,
};

const GREETING =
  'Shellcoach. Type a command line to have it explained, /help for more, or /quit to leave.\n\n';
const END_OF_FIELD = '.';

/** The bot at a keyboard or on a pipe. Requests are answered one at a time, in order. */
export class TerminalAdapter implements Adapter {
  readonly name = 'terminal';
  /** Resolves when the input has ended and all of it is answered. */
  finished: Promise<void> = Promise.resolve();
  readonly #console: Console;
  readonly #colour: boolean;
  #buttons: Button[] = [];
  #stopped = false;

  constructor(streams: { input: Readable; output: Writable }, commands: readonly CommandSpec[]) {
    const completions = [...commands.map(({ name }) => `${this.spell(name)} `), '/quit'];
    this.#console = openConsole(streams.input, streams.output, completions);
    this.#colour = wantsColour(streams.output);
  }

  fits(): boolean {
    return true;
  }

  spell(command: string): string {
    return `/${command}`;
  }

  async start(handler: Handler): Promise<void> {
    if (this.#console.interactive) this.#console.write(GREETING);
    this.finished = this.#converse(handler);
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    this.#console.close();
    await this.finished;
  }

  async post(channelId: string, reply: Reply): Promise<PostOutcome> {
    if (channelId !== CALLER.channelId)
      return { status: 'refused', reason: 'The terminal has no other channels.' };
    this.#show(reply);
    return { status: 'sent' };
  }

  #show(reply: Reply): void {
    // After a slip, such as a mistyped command, the question on screen can still be answered.
    if (reply.buttons.length > 0) this.#buttons = reply.buttons;
    this.#console.write(`${renderReply(reply, this.#colour)}\n`);
  }

  async #converse(handler: Handler): Promise<void> {
    for (;;) {
      const line = await this.#readLine();
      if (line === undefined || this.#stopped || /^\/(?:quit|exit)\s*$/.test(line)) return;
      let input = this.#inputOf(line);
      while (input) {
        let form: Form | undefined;
        await handler(
          { caller: CALLER, input },
          {
            defer: async () => undefined,
            send: async (reply) => this.#show(reply),
            openForm: async (opened) => {
              form = opened;
            },
          },
        );
        input = form && (await this.#fillIn(form));
      }
    }
  }

  /** A line that ends in a backslash goes on, as in the shell. */
  async #readLine(): Promise<string | undefined> {
    let line = await this.#console.read('› ');
    while (line !== undefined && /(?:^|[^\\])(?:\\\\)*\\$/.test(line.slice(-100))) {
      const more = await this.#console.read('… ');
      if (more === undefined) break;
      line += `\n${more}`;
    }
    return line;
  }

  #inputOf(line: string): Input | undefined {
    const typed = line.trim().toLowerCase();
    if (!typed) return undefined;
    const button =
      this.#buttons.find(({ label }) => label.toLowerCase() === typed) ??
      this.#buttons.find((_, index) => String(index + 1) === typed);
    if (button) return { kind: 'button', id: button.id };
    if (/^\d+$/.test(typed)) {
      this.#console.write(`There is no choice ${typed.slice(0, 20)} here.\n\n`);
      return undefined;
    }
    // /usr/bin/env starts with a slash too.
    if (/^\/[^/\s]*(?:\s|$)/.test(typed)) return { kind: 'line', text: line.trimStart().slice(1) };
    return { kind: 'command', name: 'explain', values: { command: line } };
  }

  async #fillIn({ id, fields }: Form): Promise<Input | undefined> {
    const values: Record<string, string> = {};
    for (const { name, label, required } of fields) {
      this.#console.write(
        `${label}${required ? '' : ', if any'}. End with a line holding only "${END_OF_FIELD}"\n`,
      );
      const lines: string[] = [];
      for (;;) {
        const line = await this.#console.read('… ');
        if (line === undefined || line === END_OF_FIELD) break;
        lines.push(line);
      }
      if (this.#stopped) return undefined;
      values[name] = lines.join('\n');
    }
    return { kind: 'form', id, values };
  }
}
