import { code, type Inline } from '../../src/chat/reply.ts';

/** Content marks code with backticks. */
export function prose(marked: string): Inline[] {
  return marked
    .split(/`([^`]+)`/)
    .flatMap((piece, index) => (index % 2 ? [code(piece)] : piece ? [piece] : []));
}
