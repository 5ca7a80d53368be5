import { readContainerFrames } from '../engine/frames.ts';
import type { Snippet } from '../job.ts';

// The worker's end of docker/sandbox/supervisor/frames.c. What a snippet prints only ever travels
// inside an output frame, so it cannot pass for any other.
const FRAME_TYPES = { F: 'files', R: 'ready', O: 'output', X: 'exit', L: 'lint', D: 'done' } as const;

export interface Frame {
  type: (typeof FRAME_TYPES)[keyof typeof FRAME_TYPES];
  data: Buffer;
}

function number(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

export const STOP = number(0);

const AS_ROOT = 1;
const IS_STEP = 2;

export function encodeSnippet({ code, stdin = '', root }: Snippet, isStep = false): Buffer {
  const sized = (text: string): Buffer[] => [number(Buffer.byteLength(text)), Buffer.from(text)];
  const flags = (root ? AS_ROOT : 0) | (isStep ? IS_STEP : 0);
  return Buffer.concat([number(flags), ...sized(`${code}\n`), ...sized(stdin)]);
}

/** Takes the chunks of an attached container, and throws on a malformed frame. */
export function frameReader(
  onFrame: (frame: Frame) => void,
  onComplaint: (text: string) => void,
): (chunk: Buffer) => void {
  const types = new Map(Object.entries(FRAME_TYPES));
  return readContainerFrames((letter, data) => {
    const type = types.get(letter);
    if (!type) throw new Error('A frame is of no known type');
    onFrame({ type, data });
  }, onComplaint);
}
