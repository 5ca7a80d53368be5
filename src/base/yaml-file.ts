import { createRequire } from 'node:module';
import type { Document, YAMLError } from 'yaml';
import type { z } from 'zod';
import { bytesOf } from './content-files.ts';
import { decodeText } from './decode-text.ts';
import { messageOf, UserError } from './errors.ts';
import { describeSchemaIssue } from './schema-errors.ts';

const USUAL_FIX =
  'Indent with spaces, and put quotes around a value that starts with punctuation or holds ": ".';

// Loaded on first use. A start that finds all its files in the caches never needs it.
const yaml = (): typeof import('yaml') => createRequire(import.meta.url)('yaml');

// A missing key has no position, so its parent's is used.
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  const node = document.getIn(path, true);
  if (yaml().isNode(node) && node.range) return node.range[0];
  return path.length === 0 ? 0 : offsetOf(document, path.slice(0, -1));
}

/** The keys of the file's map, or of the maps in its list, as far as they can be made out. */
export function outerKeysOf(file: string): string[] {
  const { isMap, isSeq, parseDocument } = yaml();
  try {
    const { contents } = parseDocument(decodeText(bytesOf(file), file), { schema: 'failsafe' });
    const nodes = isSeq(contents) ? contents.items : [contents];
    return nodes.flatMap((node) => (isMap(node) ? node.items.map(({ key }) => String(key)) : []));
  } catch (error) {
    // `readYamlFile` reports the problem when the file is read for its content.
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** Advice for the errors that neither indenting nor quotes would fix. */
function ownAdvice({ code, pos }: YAMLError, text: string): string | undefined {
  if (code === 'MULTIPLE_DOCS')
    return 'a line of --- starts a second document. Take it out, or split the file.';
  if (code !== 'DUPLICATE_KEY') return undefined;
  const [key] = text.slice(pos[0]).split(/:(?:\s|$)/, 1);
  return `${key}: is given twice. Keep one, or put "- " before the first key of a new item.`;
}

/** Reads a content file. Every scalar stays text, so that `no`, `022` and `1.10` mean what they say. */
export function readYamlFile<Schema extends z.ZodType>(file: string, schema: Schema): z.output<Schema> {
  const lineCounter = new (yaml().LineCounter)();
  const text = decodeText(bytesOf(file), file);
  const document = yaml().parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const fault = (offset: number, message: string): string =>
    `${file}:${lineCounter.linePos(offset).line}: ${message}`;

  const fix = text.includes('\u00a0')
    ? `The file has no-break spaces: make them plain. ${USUAL_FIX}`
    : USUAL_FIX;
  const [syntaxError] = [...document.errors, ...document.warnings];
  if (syntaxError) {
    const message = ownAdvice(syntaxError, text) ?? `${syntaxError.message}. ${fix}`;
    throw new UserError(fault(syntaxError.pos[0], message));
  }
  let value: unknown;
  try {
    value = document.toJS();
  } catch (error) {
    // YAML reads a value such as *.txt as an alias that was never defined.
    throw new UserError(`${file}: ${messageOf(error)}. ${fix}`);
  }

  const parsed = schema.safeParse(value, { error: describeSchemaIssue });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => {
    // A schema may read one word as a map, as with `proof: prints`, and the file then has no such key.
    const written = path.filter((_, at) => !yaml().isScalar(document.getIn(path.slice(0, at), true)));
    const field = written.findLast((key) => typeof key === 'string');
    return fault(offsetOf(document, path), field ? `${field}: ${message}` : message);
  });
  throw new UserError(faults.join('\n'));
}
