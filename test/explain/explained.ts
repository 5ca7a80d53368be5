import { explain } from '../../src/explain/explain.ts';
import type { Explanation, Part } from '../../src/explain/explanation.ts';
import { manuals } from '../real-manuals.ts';

export type TypedPart = Part & { text: string };

export function partsOf(line: string): TypedPart[] {
  return explain(line, manuals).parts.map((part) => ({ ...part, text: line.slice(part.start, part.end) }));
}

/** The outermost part typed as `text`, of this kind if one is given. */
export function partOf(line: string, text: string, kind?: Part['kind']): TypedPart | undefined {
  return partsOf(line).find((part) => part.text === text && (!kind || part.kind === kind));
}

/** Each word's part as "command kind name", with a question mark after what is unknown. */
export function outline(line: string): string[] {
  return partsOf(line)
    .filter(({ kind }) => kind !== 'detail' && kind !== 'expansion')
    .map(({ command, kind, name, text, known }) =>
      [command, kind, `${name ?? text}${known ? '' : '?'}`].filter(Boolean).join(' '),
    );
}

export function uncovered({ input, parts }: Explanation): string {
  const inside = (at: number): boolean => parts.some(({ start, end }) => start <= at && at < end);
  return input.replace(/[\s\S]/g, (char, at: number) => (inside(at) ? '' : char)).trim();
}
