import { commandsOfSession, SHELL_LANGUAGE } from '../../chat/paste/wrapping.ts';
import { isCommandLine, type KnowsCommand } from './classify-text.ts';

export interface Span {
  code: string;
  fenced: boolean;
  /** It opens an item of a list. */
  listed?: boolean;
  language?: 'shell' | 'other';
}

/** Stands in the prose where code was. */
export const CODE = '\ufffc';

const OTHER_LANGUAGE =
  /^(?:c|cpp|cs|css|diff|go|html|ini|java|javascript|js|json|md|perl|php|powershell|py|python|ruby|rust|sql|toml|ts|typescript|xml|ya?ml)$/i;
// A fence may lack its end, and a shorter span ends with its line.
const SPAN = /```([\s\S]*?)(?:```(?!`)|$)|``([^\n]+?)``(?!`)|`([^`\n]+)`/g;
const BULLET = /\n(?:[-*•]|\d+[.)]) $/;
const PATH = /^[/~]\S*$|^[\w-]*\.\w+$/;
/** Output, an error or a key. */
const NO_CODE = /^[A-Z][a-z]+(?:[ :+-]|$)|^\S+: |^total \d/;

function fencedSpan(body: string): Span {
  const [head = '', tag = ''] = /^([\w+-]+)[ \t]*\n(?=\s*\S)/.exec(body) ?? [];
  const code = body.slice(head.length);
  if (OTHER_LANGUAGE.test(tag)) return { code, fenced: true, language: 'other' };
  if (!SHELL_LANGUAGE.test(tag)) return { code: body, fenced: true };
  return { code, fenced: true, language: /^(?:te?xt|plaintext|ansi)$/i.test(tag) ? undefined : 'shell' };
}

type Part = string | undefined;

/** What stands between backticks, and the prose round it. */
export function splitSpans(text: string): { spans: Span[]; prose: string } {
  const spans: Span[] = [];
  const prose = text.replace(SPAN, (_, fenced: Part, double: Part, single: Part, at: number) => {
    const span = fenced === undefined ? { code: double ?? single ?? '', fenced: false } : fencedSpan(fenced);
    const listed = BULLET.test(text.slice(Math.max(0, at - 6), at));
    if (span.code.trim()) spans.push({ ...span, code: span.code.trim(), listed });
    return ` ${CODE} `;
  });
  return { spans, prose };
}

/** The commands of a copied session. In a script's here-document, what looks like a prompt is text. */
export function typedAtPrompts(text: string): string | undefined {
  const typed = commandsOfSession(text);
  const above = typed && text.slice(0, text.indexOf(typed.split('\n', 1)[0] ?? ''));
  return above && /^#!|<<-? ?['"]?\w/m.test(above) ? undefined : typed;
}

const joined = (spans: Span[]): string | undefined =>
  spans.map(({ code }) => typedAtPrompts(code) ?? code).join('\n') || undefined;

/** Of several spans, the commands most likely meant: the others are output, file names, or words being discussed. */
export function commandSpans(spans: Span[], knows: KnowsCommand): string | undefined {
  const commands = spans.filter(
    ({ code, language }) => language !== 'other' && isCommandLine(code, knows) && !/^[/~$]\S*$/.test(code),
  );
  return (
    joined(spans.filter(({ language }) => language === 'shell')) ??
    joined(commands.filter(({ fenced }) => fenced)) ??
    joined(commands.filter(({ code, listed }) => listed || /\s/.test(code))) ??
    joined(commands)
  );
}

/** A span that may yet be shell, such as `2>&1` or a command unknown here. */
export function otherSpan(spans: Span[]): string | undefined {
  const open = spans.filter(
    ({ code, language }) => language !== 'other' && !PATH.test(code) && !NO_CODE.test(code),
  );
  const span = open.find(({ fenced }) => fenced) ?? open[0];
  return span && joined([span]);
}
