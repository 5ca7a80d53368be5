import type { Duplex } from 'node:stream';
import { encodeFrame, readContainerFrames } from '../engine/frames.ts';

// The worker's end of docker/machine/emulator/supervisor/main.c.
const LETTERS = {
  console: 'C',
  monitor: 'M',
  agent: 'A',
  neighboursConsole: 'c',
  neighboursMonitor: 'm',
  neighboursAgent: 'a',
} as const;
const MAX_COMPLAINT_LENGTH = 500;
/** The supervisor always reads, so one that is this far behind has hung. */
const MAX_UNSENT_BYTES = 8 * 1024 * 1024;

export type ChannelName = keyof typeof LETTERS;

export interface Channel {
  write(data: Buffer | string): void;
  onData(listener: (data: Buffer) => void): void;
}

/** The byte streams that share a machine container's standard input and output. */
export class Channels {
  /** Resolves when the supervisor can no longer be heard. */
  readonly closed: Promise<void>;
  /** The start of what QEMU wrote to its standard error. */
  complaint = '';

  readonly #stream: Duplex;
  readonly #listeners = new Map<string, (data: Buffer) => void>();

  constructor(stream: Duplex) {
    this.#stream = stream;
    const read = readContainerFrames(
      (letter, data) => this.#listeners.get(letter)?.(data),
      (text) => {
        this.complaint = (this.complaint + text).slice(0, MAX_COMPLAINT_LENGTH);
      },
    );
    stream.on('data', (chunk: Buffer) => {
      try {
        read(chunk);
      } catch {
        stream.destroy();
      }
    });
    this.closed = new Promise((resolve) => {
      for (const event of ['end', 'close', 'error']) stream.on(event, () => resolve());
    });
  }

  open(name: ChannelName): Channel {
    const letter = LETTERS[name];
    return {
      write: (data) => {
        if (this.#stream.writableLength > MAX_UNSENT_BYTES) this.destroy();
        if (this.#stream.writable) this.#stream.write(encodeFrame(letter, Buffer.from(data)));
      },
      onData: (listener) => void this.#listeners.set(letter, listener),
    };
  }

  destroy(): void {
    this.#stream.destroy();
  }
}

const MAX_LINE_LENGTH = 8192;

/** Reads a channel line by line. A line that grows too long is dropped, so that a guest cannot fill our memory. */
export function onLines(channel: Channel, listener: (line: string) => void): void {
  let unfinished = '';
  channel.onData((data) => {
    const lines = (unfinished + data.toString('latin1')).split('\n');
    unfinished = lines.pop() ?? '';
    if (unfinished.length > MAX_LINE_LENGTH) unfinished = '';
    for (const line of lines) listener(line);
  });
}
