import { list, shorten } from '../../base/wording.ts';
import type { Field } from '../values/pieces.ts';
import { table } from '../values/wording.ts';
import { type Blank, type Format, logicalLines, type Markup, markupAt } from './embedding.ts';

const RULE = /^([\w.%$][\w./%$() -]{0,200}):(?![=/])([^=\n]*)$/;
const VARIABLE = /^(\w+) *[:?+]?=/;
/** A recipe loses its tab when it is pasted alone, so only make's own notation gives it away. */
const LONE_RECIPE =
  /^(?:-(?:rm|rmdir|mkdir|docker) |@?\$\((?:CC|CXX|MAKE|RM|LD|AR|INSTALL)\) )|\$\([A-Z_]+\).* \$[<^]/;

const PREFIXES = table({
  '@': 'In a Makefile, @ stops make from printing the command before it runs it.',
  '-': 'In a Makefile, - tells make to go on even if the command fails.',
  '+': 'In a Makefile, + runs the command even under make -n.',
});

const AUTOMATIC = table({
  $$: 'In a Makefile, $$ passes one $ on to the shell.',
  '$@': 'make puts the name of the target here.',
  '$<': 'make puts the first prerequisite (a file that the target is made from) here.',
  '$^': 'make puts all the prerequisites (the files that the target is made from) here.',
  '$?': 'make puts the prerequisites that are newer than the target here.',
  '$*': 'make puts the text that the % of the rule matched here.',
});

function describeHead(text: string): string | undefined {
  const [, target, needs = ''] = RULE.exec(text) ?? [];
  const variable = VARIABLE.exec(text)?.[1];
  if (variable) return `Sets the make variable ${shorten(variable)}.`;
  if (target === '.PHONY') return 'Tells make that these targets are names of tasks, and not files.';
  const first = needs.trim() && `, after ${list(needs.trim().split(/\s+/).map(shorten))}`;
  return target && `A Makefile rule: the indented commands below make ${shorten(target)}${first}.`;
}

function readRecipe({ text, start }: Field, markup: Markup[], blanks: Blank[]): void {
  for (const [at, prefix] of [...(/^[@+-]*/.exec(text)?.[0] ?? '')].entries())
    markup.push(markupAt(start + at, prefix, PREFIXES.get(prefix) ?? ''));
  for (const { 0: use, index } of text.matchAll(/\$(?:[$@<^?*]|\((?:[^()]|\([^()]*\)){1,200}\)|\{\w+\})/g)) {
    const what = /^\$.\w+.$/.test(use)
      ? `the value of its variable ${shorten(use.slice(2, -1))}`
      : 'the result of this';
    const explanation = AUTOMATIC.get(use) ?? `make puts ${what} here, before the shell reads the line.`;
    if (use === '$$') markup.push(markupAt(start + index, '$', explanation));
    else blanks.push(markupAt(start + index, use, explanation));
  }
}

export const makefile: Format = (input, manuals) => {
  const silenced = /^\s*@([a-z][\w-]*) /.exec(input)?.[1];
  const alone = LONE_RECIPE.test(input.slice(0, 400).trim()) || (silenced && manuals.command(silenced));
  if (!alone && !/^[\w.%$][^\n:]{0,200}:.*\n(?:\t| {2})/m.test(input)) return undefined;
  const markup: Markup[] = [];
  const blanks: Blank[] = [];
  let rules = 0;
  for (const line of logicalLines(input).filter(({ text }) => !text.startsWith('#'))) {
    const indented = /[ \t]/.test(input.charAt(line.start - 1));
    const head = indented || alone ? undefined : describeHead(line.text);
    if (head) markup.push(markupAt(line.start, line.text, head));
    else if (alone || (indented && rules > 0)) readRecipe(line, markup, blanks);
    else return undefined;
    if (head && RULE.test(line.text) && !line.text.startsWith('.PHONY')) rules++;
  }
  // Only the rule that is asked for runs, so several are not one sequence of steps.
  return { kind: 'file', markup, blanks, misleading: rules > 1 };
};
