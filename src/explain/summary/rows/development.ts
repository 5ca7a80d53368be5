import { quote } from '../../../base/wording.ts';
import type { Rows } from '../../grammar/rules.ts';
import { fresh } from '../context.ts';
import { few } from '../nouns.ts';
import { acting, bare, type Call, either, inMode, knowing, type Row } from '../row.ts';

const inContainer = (call: Call): string => {
  const clause = call.inner(fresh(call.context));
  return clause ? `, and inside it ${clause}` : '';
};

/** An image may have an entry point of its own, which gets these words, so what they do is not sure. */
function startedWith({
  invocation: {
    runs: [step],
  },
}: Call): string {
  if (step?.type !== 'command') return '';
  return `, and gives it the command ${quote(step.invocation.words.map(({ text }) => text).join(' '))}`;
}

function make(call: Call): string {
  const targets = call.operands.filter(({ text }) => !text.includes('=')).map(call.path);
  const which =
    targets.length > 0
      ? `the ${targets.length > 1 ? 'targets' : 'target'} ${few(targets)}`
      : 'the default target';
  return `runs the steps for ${which} of ${call.given('-f', '') || 'the Makefile'}${call.given('-C', ' in ')}`;
}

export const DEVELOPMENT: Rows<Row> = {
  make: knowing('-j -C -f -s -k -e', make),
  'node ruby php': knowing(
    '',
    (call) =>
      call.operands.length > 0 && `runs the script ${call.names(0, 1)} with ${call.invocation.command}`,
  ),
  'gcc g++ cc clang': knowing(
    '-o -c -g -O -O2 -O3 -Wall -Wextra -l -I -L -std',
    (call) =>
      call.operands.length > 0 &&
      `${call.has('-c') ? 'compiles' : 'builds a program from'} ${call.paths()}${call.given('-o', ', and saves the result as ')}`,
  ),
  'git:fetch': knowing('--all -q --tags', () => 'downloads new commits, without changing your files'),
  'git:merge': acting('--no-ff --ff-only -m', 'merges % into the current branch'),
  'git:diff': bare('', 'shows the changes that are not yet staged'),
  'git:clone': knowing(
    '--depth -b -q --recursive --recurse-submodules --single-branch',
    (call) =>
      call.operands.length > 0 &&
      `downloads a copy of the repository ${call.names(0, 1)}${call.operands[1] ? ` into ${call.paths(1)}` : ''}`,
  ),
  'git:init': bare('-b -q', 'makes the current directory a Git repository'),
  'git:status': bare('-s -b --porcelain', 'shows which files have changed since the last commit'),
  'git:add': either(
    acting('-v -A -f', 'stages the changes in % for the next commit'),
    inMode('-A', bare('-A', 'stages all changes for the next commit')),
  ),
  'git:commit': knowing(
    '-m -a -q -s -S',
    (call) =>
      call.operands.length === 0 &&
      `records ${call.has('-a') ? 'all changes to tracked files' : 'the staged changes'} as a commit${call.has('-m') ? ` with the message ${call.text(call.value('-m'))}` : ''}`,
  ),
  'git:push': knowing(
    '-u -q -v -f',
    (call) =>
      !call.operands.slice(1).some(({ text }) => /[:+]/.test(text)) &&
      `uploads your commits${call.operands[1] ? ` of ${call.names(1)}` : ''} to ${call.names(0, 1) || 'the remote repository'}${call.when('-f', ', overwriting any that differ there')}`,
  ),
  'git:pull': knowing(
    '-q --rebase --ff-only',
    (call) =>
      `downloads new commits from ${call.names(0, 1) || 'the remote repository'} and brings them into your branch`,
  ),
  'git:checkout git:switch': inMode(
    '-b -c',
    knowing('-b -c', (call) => {
      const name = call.given('-b', '') || call.given('-c', '');
      return name && `creates the branch ${name} and switches to it`;
    }),
  ),
  'git:log': knowing('--oneline --graph --decorate --all --stat -p -n', () => 'shows the history of commits'),
  'docker:run podman:run': knowing(
    '-d -i -t -p -v -e -w -u -m --rm --name --network --restart --env-file --mount --platform --gpus',
    (call) =>
      call.operands.length > 0 &&
      `starts a new container from the image ${call.names(0, 1)}${call.when('-d', ' in the background')}${call.when('--rm', ' (removed when it ends)')}${startedWith(call)}`,
  ),
  'docker:exec podman:exec': knowing(
    '-i -t -u -e -w',
    (call) =>
      call.operands.length > 0 && `enters the running container ${call.names(0, 1)}${inContainer(call)}`,
  ),
  'docker:build podman:build': knowing(
    '-t -f --no-cache --build-arg --pull --target --platform',
    (call) =>
      call.operands.length === 1 &&
      `builds ${call.given('-t', 'the image ') || 'an image'} from ${call.given('-f', '') || `the Dockerfile in ${call.paths()}`}`,
  ),
  'docker:pull podman:pull': acting('-q', 'downloads the image %'),
  'docker:ps podman:ps': knowing(
    '-a -q',
    (call) => `lists ${call.when('-q', 'the IDs of ')}${call.has('-a') ? 'all' : 'the running'} containers`,
  ),
  'docker:stop podman:stop': acting('-t', 'stops the container %'),
  'docker:rm podman:rm': acting('-f', 'deletes the container %'),
  'docker:logs podman:logs': acting('-f -t --tail', 'shows the output of the container %'),
  'docker:compose:up docker-compose:up': knowing(
    '-d --build',
    (call) =>
      `starts ${call.names() || 'the services'} of the Compose file${call.when('-d', ', in the background')}`,
  ),
  'docker:compose:down docker-compose:down': bare('', 'stops and removes the containers of the Compose file'),
  'http.server': knowing(
    '-b -d',
    (call) =>
      `shares the files of ${call.path(call.value('-d')) || 'the current directory'} over HTTP, on port ${call.names() || 8000}`,
  ),
  venv: acting(
    '--system-site-packages --without-pip --prompt --upgrade-deps',
    'creates a Python virtual environment in %',
  ),
  'json.tool': knowing(
    '--sort-keys --indent',
    (call) => call.operands.length < 2 && `formats the JSON${call.of()}`,
  ),
};
