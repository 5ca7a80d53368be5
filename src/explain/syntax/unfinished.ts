import { parse } from 'unbash';
import { isTooDeepToParse } from './depth.ts';

function hasOpenHereDocument(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  if ('type' in node && node.type === 'HereDoc') return !('closing' in node && node.closing);
  return Object.values(node).some(hasOpenHereDocument);
}

/** Whether an interactive shell would ask for another line. */
export function isUnfinished(text: string): boolean {
  if (isTooDeepToParse(text)) return false;
  const script = parse(text);
  // A group that has only been opened is first reported as empty.
  const error = script.errors?.find(({ message }) => !message.startsWith('expected command in '));
  if (!error) return text.includes('<<') && hasOpenHereDocument(script);
  const atEnd = error.pos >= text.trimEnd().length && !error.message.includes('redirect');
  return atEnd || error.message.startsWith('unterminated');
}
