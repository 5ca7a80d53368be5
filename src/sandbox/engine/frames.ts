// Docker and our supervisors frame alike: a header that starts with a type and ends with a length.
const SUPERVISOR_HEADER_BYTES = 5;
const DOCKER_HEADER_BYTES = 8;
const DOCKER_STDOUT = 1;
const LARGEST_FRAME = 32 * 1024 * 1024;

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
export function readContainerFrames(
  onFrame: (letter: string, data: Buffer) => void,
  onComplaint: (text: string) => void,
): (chunk: Buffer) => void {
  const fromSupervisor = unframe(SUPERVISOR_HEADER_BYTES, (type, data) =>
    onFrame(String.fromCharCode(type), data),
  );
  return unframe(DOCKER_HEADER_BYTES, (stream, data) =>
    stream === DOCKER_STDOUT ? fromSupervisor(data) : onComplaint(data.toString()),
  );
}

export function encodeFrame(letter: string, data: Buffer): Buffer {
  const header = Buffer.alloc(SUPERVISOR_HEADER_BYTES, letter);
  header.writeUInt32BE(data.length, 1);
  return Buffer.concat([header, data]);
}
