import { shorten } from '../../../base/wording.ts';
import type { Rows } from '../../grammar/rules.ts';
import { hasOption, type Step } from '../../model.ts';
import { fresh } from '../context.ts';
import { few, meaning, qualified } from '../nouns.ts';
import { type Call, either, inMode, knowing, type Row } from '../row.ts';

/** A row for a command that runs another in a certain way. */
const running = (options: string, how: (call: Call) => string): Row =>
  knowing(options, (call) => {
    const clause = call.inner();
    return clause && qualified(clause, how(call));
  });

const asUser = (name: string | undefined): string =>
  name && name !== 'root' ? `as the user ${shorten(name)}` : 'as root';

function listsFiles(step: Step | undefined): boolean {
  if (step?.type !== 'command') return false;
  const { invocation } = step;
  if (invocation.command === 'find') return !hasOption(invocation, '-exec', '-execdir', '-printf', '-ls');
  return /^(ls|locate)$/.test(invocation.command) && !hasOption(invocation, '-l');
}

function xargs(call: Call): string {
  const { fedBy } = call.context;
  const source = call.path(call.value('-a')) || call.source;
  const item = source === 'the result' && listsFiles(fedBy) ? 'each one' : `each item of ${source}`;
  const openEnded = !call.has('-I', '-i', '--replace');
  const clause = call.inner({ item, openEnded, fedBy: undefined, stdin: undefined });
  if (!clause)
    return `prints the items of ${source}${call.has('-n', '-L', '-l') ? ' in groups' : ' on one line'}`;
  if (clause.includes(item) || clause.startsWith('lists those files'))
    return clause + call.when('-p', ', asking first');
  return openEnded ? `${clause}, with ${item} as an argument` : `for ${item} ${clause}`;
}

function shell(call: Call): string | false {
  const { command, words } = call.invocation;
  const script = call.inner({ openEnded: false });
  if (call.has('-c'))
    return script ? `starts a shell that ${script}` : 'runs the given text as shell commands';
  if (call.operands.length > 0 && !call.has('-s') && words[1]?.text !== '-')
    return `runs the script ${call.names(0, 1)} with ${command}`;
  if (call.context.stdin) return `runs ${call.context.stdin} as shell commands`;
  return call.context.fedBy ? 'runs that text as shell commands' : `starts a new ${command} shell`;
}

export const WRAPPERS: Rows<Row> = {
  'sudo doas': either(
    running('-u -E -H -n -S -i -s --preserve-env', (call) => `, ${asUser(call.value('-u')?.text)}`),
    inMode(
      '-i -s',
      knowing('-i -s -u -H -E', (call) => `starts a shell ${asUser(call.value('-u')?.text)}`),
    ),
  ),
  su: knowing('- -l -c -s -m -p', (call) => {
    const user = asUser(call.operands.find(({ text }) => text !== '-')?.text);
    const clause = call.inner();
    return clause ? qualified(clause, `, ${user}`) : !call.has('-c') && `starts a shell ${user}`;
  }),
  xargs: knowing('-0 -I -i --replace -n -L -l -r -P -d -t -p -a -s -x', xargs),
  'sh bash dash zsh ksh': knowing('-c -e -x -u -l -s -i -v -o -', shell),
  env: either(
    running(
      '-i -u',
      ({ invocation: { assignments } }) =>
        ` (with ${assignments.length > 0 ? `${few(assignments.map(({ name }) => shorten(name)))} set` : 'the environment that env gives it'})`,
    ),
    knowing('-0', () => 'prints the environment variables'),
  ),
  nohup: running('', () => ' (and is not stopped if the terminal closes)'),
  nice: running(
    '-n',
    (call) =>
      `, with ${call.value('-n')?.text.startsWith('-') ? 'a higher' : call.has('-n') ? 'a changed' : 'a lower'} CPU priority`,
  ),
  timeout: running(
    '-s -k --foreground --preserve-status',
    (call) => `, with a time limit of ${meaning('duration', call.operands[0]) ?? call.names(0, 1)}`,
  ),
  time: running('-p -v -f', () => ', and reports how long that took'),
  watch: running('-n -d -t -c -x', (call) =>
    `, and repeats that every ${meaning('duration', call.value('-n')) ?? (call.given('-n', '', ' seconds') || '2 seconds')}`.replace(
      'every 1 ',
      'every ',
    ),
  ),
  exec: running('', () => ', in place of this shell'),
  'command builtin': either(
    inMode(
      '-v -V',
      knowing(
        '-v -V',
        (call) =>
          `looks up the command ${call.invocation.words
            .slice(2)
            .map(({ text }) => shorten(text))
            .join(' ')}`,
      ),
    ),
    running('-p', () => ''),
  ),
  trap: knowing('', (call) => {
    const clause = call.operands.length > 1 && call.inner(fresh(call.context));
    return clause && `sets a trap for ${call.names(1)}, which (when that happens) ${clause}`;
  }),
  stdbuf: running('-i -o -e', () => ''),
  chroot: running('', (call) => `, with ${call.paths(0, 1)} as the root directory`),
  eval: (call) => (call.invocation.words.length > 1 ? 'runs the given text as shell commands' : undefined),
  'python python3': either(
    inMode(
      '-m',
      running('-m -u', () => ''),
    ),
    knowing('-u -c -m -B', (call) => {
      if (call.has('-c')) return 'runs a piece of Python code';
      return (
        call.given('-m', 'runs the Python module ') ||
        (call.operands.length > 0 && call.names(0, 1) !== '-' && `runs the Python script ${call.names(0, 1)}`)
      );
    }),
  ),
};
