import type { Redirection, Word } from '../model.ts';
import { isOutput } from '../warnings/calls.ts';
import { pathNoun, textNoun } from './nouns.ts';

type Target = { file: Word; appends: boolean } | 'output' | 'errors' | 'elsewhere';

/** What a command reads as its standard input. */
export function stdinOf(redirections: Redirection[]): string | undefined {
  const last = redirections.findLast(({ descriptor }) => descriptor === 0);
  if (!last) return undefined;
  if (!last.target) return 'the here-document';
  if (last.operator === '<&') return 'its input';
  return last.operator === '<<<' ? textNoun(last.target) : pathNoun(last.target);
}

function targetsOf(redirections: Redirection[]): Map<number, Target> {
  const targets = new Map<number, Target>([
    [1, 'output'],
    [2, 'errors'],
  ]);
  for (const redirection of redirections) {
    const { operator, descriptor, target } = redirection;
    if (target && isOutput(redirection)) {
      const file = { file: target, appends: operator.endsWith('>>') };
      for (const number of operator.includes('&') ? [1, 2] : [descriptor]) targets.set(number, file);
    } else if (operator === '>&') targets.set(descriptor, targets.get(Number(target?.text)) ?? 'elsewhere');
  }
  return targets;
}

function sends(what: string, target: Target | undefined): string | undefined {
  if (typeof target !== 'object') return undefined;
  const { file, appends } = target;
  if (file.text === '/dev/null') return `discards ${what}`;
  if (file.text.startsWith('/dev/') || file.chars[0]?.expansion?.kind === 'process')
    return `sends ${what} to ${pathNoun(file)}`;
  return appends
    ? `adds ${what} to the end of ${pathNoun(file)}`
    : `writes ${what} to ${pathNoun(file)} (replacing its contents)`;
}

/** What a clause such as "prints the date" prints, if it says no more than that. */
export function printedBy(clause: string): string | undefined {
  return /^prints ((?:"[^"]*"|[^,;"])+)$/.exec(clause)?.[1];
}

/** The clause, with where its output and its errors go. */
export function withRedirections(clause: string, redirections: Redirection[]): string {
  const targets = targetsOf(redirections);
  const [output, errors] = [targets.get(1), targets.get(2)];
  const printed = output === errors ? undefined : printedBy(clause);
  const merged = printed && sends(printed, output);
  const effects =
    output === errors
      ? [sends('both output and errors', output)]
      : [merged ? undefined : sends('the output', output), sends('any error messages', errors)];
  const said = effects.filter(Boolean);
  const stream = output === 'errors' ? ' (on standard error)' : '';
  return [(merged || clause) + stream, ...said].filter(Boolean).join(', and ');
}
