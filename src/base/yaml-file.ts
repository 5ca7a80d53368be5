import { readFileSync } from 'node:fs';
import { type Document, isNode, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { decodeText } from './decode-text.ts';
import { UserError } from './errors.ts';

// A missing key has no place of its own, so its parent's stands in.
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  const node = document.getIn(path, true);
  if (isNode(node) && node.range) return node.range[0];
  return path.length === 0 ? 0 : offsetOf(document, path.slice(0, -1));
}

/** Reads a content file. Every scalar stays text, so that `no`, `022` and `1.10` mean what they say. */
export function readYamlFile<Schema extends z.ZodType>(file: string, schema: Schema): z.output<Schema> {
  const lineCounter = new LineCounter();
  const text = decodeText(readFileSync(file), file);
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const fault = (offset: number, message: string): string =>
    `${file}:${lineCounter.linePos(offset).line}: ${message}`;

  const [syntaxError] = [...document.errors, ...document.warnings];
  if (syntaxError) throw new UserError(fault(syntaxError.pos[0], syntaxError.message));

  const parsed = schema.safeParse(document.toJS(), {
    error: (issue) => (issue.input === undefined ? 'is missing' : undefined),
  });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => {
    const field = path.findLast((key) => typeof key === 'string');
    return fault(offsetOf(document, path), field ? `${field}: ${message}` : message);
  });
  throw new UserError(faults.join('\n'));
}
