import { matchFields } from '../values/pieces.ts';
import { table } from '../values/wording.ts';
import { type Format, type Markup, markupAt } from './embedding.ts';

const KEY = /^(?:- +)?([\w-]+):(?= |$)/;
const RUN = /^(?:- +)?run:(?: +([|>])[-+]?(?= |$))?/;
const STEP = 'A step of a CI workflow, such as one of GitHub Actions: a shell runs what follows.';
const KEYS = table({
  name: 'The name that the log of the workflow shows.',
  uses: 'Runs a ready-made action, and not a shell command.',
  if: 'The condition under which this runs.',
  env: 'Environment variables follow.',
  with: 'The inputs of the action follow.',
  shell: 'The shell that runs the commands of the step.',
  'working-directory': 'The directory in which the commands run.',
});

export const workflow: Format = (input) => {
  if (!/^[ \t]*(?:- +)?run:\s/m.test(input) || !/^\s*(?:#|(?:- +)?[\w-]+:\s)/.test(input)) return undefined;
  const markup: Markup[] = [];
  const hide = (start: number, text: string, replacement?: string): number =>
    markup.push({ ...markupAt(start, text, ''), replacement });
  let block: { folded: boolean; indent?: number } | undefined;
  for (const line of matchFields(input, /^.*\S/gm)) {
    const text = line.text.trimStart();
    const indent = line.text.length - text.length;
    if (block && indent >= (block.indent ?? 0) && (indent > 0 || !KEY.test(text))) {
      if (block.folded && block.indent !== undefined) hide(line.start - 1, '\n', ' ');
      block.indent ??= indent;
      hide(line.start, ' '.repeat(block.indent));
      continue;
    }
    const start = line.start + indent;
    const [head, style] = RUN.exec(text) ?? [];
    block = head === text ? { folded: style !== '|' } : undefined;
    if (head) {
      markup.push(markupAt(start, head, STEP));
      const quoted = /^ +(["'])(?:(?!\1).)*\1$/.exec(text.slice(head.length))?.[0].trimStart();
      for (const at of quoted ? [line.end - quoted.length, line.end - 1] : [])
        markup.push(markupAt(at, '"', 'A quote of the YAML file. The shell does not see it.'));
    } else if (!text.startsWith('#')) {
      const meaning = KEYS.get(KEY.exec(text)?.[1] ?? '');
      markup.push(markupAt(start, text, meaning ?? 'A setting of the workflow, and not shell code.'));
    }
  }
  return { kind: 'file', markup };
};
