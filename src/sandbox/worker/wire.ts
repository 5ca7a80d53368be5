import type { Snippet } from '../job.ts';

// The worker's end of docker/sandbox/supervisor/frames.c. What a snippet prints only ever travels
// inside an output frame, so it cannot pass for any other.
const FRAME_TYPES = { F: 'files', R: 'ready', O: 'output', X: 'exit', L: 'lint', D: 'done' } as const;
const SUPERVISOR_HEADER_BYTES = 5;
const DOCKER_HEADER_BYTES = 8;
const DOCKER_STDOUT = 1;
const LARGEST_FRAME = 32 * 1024 * 1024;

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

/** Docker and the supervisor frame alike: a header that starts with a type and ends with a length. */
function unframe(
  headerBytes: number,
  onFrame: (type: number, data: Buffer) => void,
): (chunk: Buffer) => void {
  let pending: Buffer = Buffer.alloc(0);
  return (chunk) => {
    pending = pending.length > 0 ? Buffer.concat([pending, chunk]) : chunk;
    while (pending.length >= headerBytes) {
      const end = headerBytes + pending.readUInt32BE(headerBytes - 4);
      if (end > LARGEST_FRAME) throw new Error('A frame is too large');
      if (pending.length < end) return;
      onFrame(pending.readUInt8(0), pending.subarray(headerBytes, end));
      pending = pending.subarray(end);
    }
  };
}

/**
 * Takes the chunks of an attached container, and throws on a malformed frame. The client's own
 * demultiplexer recurses for each frame, which a snippet that prints a byte at a time could overflow.
 */
export function frameReader(
  onFrame: (frame: Frame) => void,
  onComplaint: (text: string) => void,
): (chunk: Buffer) => void {
  const types = new Map(Object.entries(FRAME_TYPES));
  const fromSupervisor = unframe(SUPERVISOR_HEADER_BYTES, (letter, data) => {
    const type = types.get(String.fromCharCode(letter));
    if (!type) throw new Error('A frame is of no known type');
    onFrame({ type, data });
  });
  return unframe(DOCKER_HEADER_BYTES, (stream, data) =>
    stream === DOCKER_STDOUT ? fromSupervisor(data) : onComplaint(data.toString()),
  );
}
