import type { Decoded } from '../decoded.ts';
import type { Span } from '../pieces.ts';

/** A line from a file or from a command's output. Its pieces cover all but white space and `command`. */
export interface PastedLine extends Decoded {
  /** A shell command inside the line, which is not explained here. */
  command?: Span;
}
