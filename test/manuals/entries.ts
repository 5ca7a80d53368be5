import type { RenderedFiles } from '../../src/manuals/building/library.ts';
import type { ManualEntry } from '../../src/manuals/manuals.ts';

/** An entry's spellings, with a required value in <> and an attached one in []. */
export function shapeOf({ spellings }: ManualEntry): string {
  return spellings
    .map(({ name, value, valueNames }) =>
      [
        name,
        ...valueNames.map((valueName) => (value === 'required' ? `<${valueName}>` : `[${valueName}]`)),
      ].join(' '),
    )
    .join(', ');
}

export function entryOf(entries: ManualEntry[] | undefined, name: string): ManualEntry | undefined {
  return entries?.find(({ spellings }) => spellings.some((spelling) => spelling.name === name));
}

export async function* rendered(files: Record<string, string>): RenderedFiles {
  for (const [name, text] of Object.entries(files)) yield { name, text };
}

/** A page as mandoc renders it, from a summary and pairs of head and text. */
export function htmlPage(summary: string, options: Record<string, string> = {}): string {
  const items = Object.entries(options).map(([head, text]) => `<dt>${head}</dt><dd>${text}</dd>`);
  return `<h1>NAME</h1><p>(name) - ${summary}</p><h1>OPTIONS</h1><dl>${items.join('')}</dl>`;
}
