import { quote, shorten } from '../../../base/wording.ts';
import type { Rows } from '../../grammar/rules.ts';
import { table } from '../../values/wording.ts';
import { hasGlob } from '../../warnings/calls.ts';
import { few, isItem, meaning, textNoun } from '../nouns.ts';
import { acting, bare, type Call, either, inMode, knowing, type Row } from '../row.ts';

function echo(call: Call): string {
  const [first, second] = call.operands;
  if (!first) return call.has('-n') ? 'prints nothing' : 'prints an empty line';
  if (!second) return `prints ${hasGlob(first) ? `the names of ${call.path(first)}` : call.text(first)}`;
  const expands = call.operands.some(
    (word) =>
      isItem(word) || word.chars.some(({ expansion }) => /^(glob|brace)$/.test(expansion?.kind ?? '')),
  );
  const text = quote(call.operands.map((word) => word.text).join(' '));
  return expands ? `prints ${call.names()}` : `prints ${text}`;
}

const SETTINGS = table({
  '-e': 'stop when a command fails',
  '-u': 'treat an unset variable as an error',
  '-x': 'print each command before it runs',
  '-v': 'print each line as it is read',
  '-a': 'export every variable that is set',
  '-f': 'leave wildcards unexpanded',
  '+e': 'go on when a command fails',
  '+x': 'stop printing each command',
  errexit: 'stop when a command fails',
  nounset: 'treat an unset variable as an error',
  xtrace: 'print each command before it runs',
  pipefail: 'count a pipeline as failed if any part of it fails',
  noclobber: 'refuse to overwrite files with >',
});

function set({ invocation: { options, words }, operands }: Call): string | false {
  if (words.length === 1) return 'prints all the variables and functions of the shell';
  const effects = options.map(({ name, values }) =>
    SETTINGS.get(name === '-o' ? (values[0]?.text ?? '') : name),
  );
  return (
    operands.length === 0 &&
    effects.length > 0 &&
    effects.every(Boolean) &&
    `tells the shell to ${few(effects.map(String))}`
  );
}

const settingsOf = ({ invocation }: Call): string =>
  few(
    invocation.assignments.map(
      ({ name, value, append }) => `${shorten(name)} to ${append ? 'a longer value' : textNoun(value)}`,
    ),
  );

export const SHELL: Rows<Row> = {
  echo,
  set,
  printf: knowing('', (call) => {
    const [format] = call.operands;
    return (
      format &&
      (call.operands.length > 1
        ? `prints ${call.names(1)} in the format ${call.text(format)}`
        : `prints ${call.text(format)}`)
    );
  }),
  cd: knowing('-P -L -', (call) => {
    if (call.invocation.words[1]?.text === '-') return 'goes back to the previous directory';
    return (
      call.operands.length < 2 &&
      `changes to ${(call.paths() || 'your home directory').replace(/^(?!the |your )|^the files /, 'the directory ')}`
    );
  }),
  pushd: knowing(
    '',
    (call) =>
      call.operands.length === 1 &&
      !/^[-+]/.test(call.names()) &&
      `changes to ${call.paths()}, and remembers the current directory`,
  ),
  popd: bare('', 'returns to the directory that pushd remembered'),
  export: knowing(
    '',
    (call) =>
      call.operands.length > 0 &&
      `${settingsOf(call) ? `sets ${settingsOf(call)}` : `exports ${call.names()}`}, for this shell and the programs that it starts`,
  ),
  local: knowing('', (call) => settingsOf(call) && `sets ${settingsOf(call)}, inside this function only`),
  unset: knowing(
    '-v -f',
    (call) =>
      call.operands.length > 0 && `removes the ${call.has('-f') ? 'function' : 'variable'} ${call.names()}`,
  ),
  'source .': knowing(
    '',
    (call) => call.operands.length > 0 && `runs the commands of ${call.paths(0, 1)} in the current shell`,
  ),
  alias: knowing('-p', (call) => {
    const [, definition, other] = call.invocation.words;
    if (!definition) return 'lists the aliases';
    const equals = definition.text.indexOf('=');
    return (
      equals > 0 &&
      !other &&
      `makes ${shorten(definition.text.slice(0, equals))} a short name for ${quote(definition.text.slice(equals + 1))}`
    );
  }),
  unalias: acting('', 'removes the alias %'),
  read: knowing('-r -p -s -e -i -t -n -N -a -d', (call) => {
    const into = call.given('-a', 'the array ') || call.names() || 'REPLY';
    const amount = call.has('-n', '-N', '-d') ? 'some text' : 'a line';
    return `${call.when('-p', 'shows a prompt and ')}reads ${amount}${call.context.stdin ? ` of ${call.context.stdin}` : ''} into ${into}${call.when('-s', ', without showing what is typed')}`;
  }),
  shopt: inMode(
    '-s -u',
    knowing(
      '-s -u -q',
      (call) =>
        call.operands.length > 0 && `turns ${call.has('-s') ? 'on' : 'off'} the shell option ${call.names()}`,
    ),
  ),
  history: either(
    knowing(
      '',
      (call) =>
        `prints the ${call.operands.length > 0 ? `last ${call.names()} commands of the ` : ''}command history`,
    ),
    bare('-c', 'clears the command history of this shell'),
  ),
  'which type': acting('-a -p -P', 'looks up where the command % is'),
  sleep: knowing(
    '',
    (call) =>
      call.operands.length === 1 &&
      `waits for ${meaning('duration', call.operands[0]) ?? `the time in ${call.names()}`}`,
  ),
  exit: (call) =>
    `ends the shell or script${call.operands.length > 0 ? ` with the status ${call.names()}` : ''}`,
  return: (call) =>
    `leaves the function${call.operands.length > 0 ? ` with the status ${call.names()}` : ''}`,
  break: bare('', 'leaves the loop'),
  continue: bare('', 'goes on to the next round of the loop'),
  'true :': () => 'does nothing, successfully',
  false: () => 'does nothing, and fails',
  jobs: bare('-l -p', 'lists the jobs of this shell'),
  clear: bare('', 'clears the screen'),
  printenv: either(
    bare('', 'prints the environment variables'),
    acting('', 'prints the environment variable %'),
  ),
};
