import { CANCELLED, type Console, MAIN_PROMPT, NEXT_PROMPT } from './console.ts';

const CODE_COMMAND = /^\s*\/(?:run|explain)\s+(?:--\w+\s+)*/;
const OPENING_FENCE = /^[^`\n]*(?<![^\s:])```[\w-]* *(?:\n|$)/;
const CLOSING_FENCE = /^```|```\s*$/m;
const ESCAPED_END = /(?:^|[^\\])(?:\\\\)*\\$/;

/**
 * The line's shell code, if it is certainly code. The question "what's if for" must not wait for a quote or a
 * `fi`.
 */
function codeOf(text: string): string {
  if (CODE_COMMAND.test(text)) return text.replace(CODE_COMMAND, '');
  const worded = /^\s*\/\w+(?:\s|$)|\w'(?:s|t|m|d|re|ve|ll)\b|\w\?$/.test(text);
  return worded || !/[\n;|&<'"({]|^for \w+ in /.test(text) ? '' : text;
}

/**
 * Reads one request, which may take several lines. A final backslash or an open fence continues it. At a
 * keyboard, unfinished shell code does too, until an empty line. On a pipe it does not, because a syntax
 * error would then swallow the requests after it.
 */
export async function readEntry(
  console: Console,
  { isUnfinished, isAnswer }: { isUnfinished(code: string): boolean; isAnswer(line: string): boolean },
): Promise<string | undefined> {
  const first = await console.read(MAIN_PROMPT);
  if (typeof first !== 'string') return first === CANCELLED ? '' : undefined;
  // An answer to a question is one line, whatever a shell would make of it.
  if (isAnswer(first)) return first;
  let text = first;
  for (;;) {
    const fenced = OPENING_FENCE.test(text) && !CLOSING_FENCE.test(text.replace(OPENING_FENCE, ''));
    const open = console.interactive && !text.includes('```') && isUnfinished(codeOf(text));
    if (!fenced && !open && !ESCAPED_END.test(text.slice(-100))) return text;
    const more = await console.read(NEXT_PROMPT);
    if (more === CANCELLED) return '';
    if (more === undefined || (more === '' && open && !text.includes('<<'))) return text;
    text += `\n${more}`;
  }
}
