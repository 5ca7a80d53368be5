import { type Rows, rowOf } from '../../grammar/rules.ts';
import { acting, bare, type Call, either, knowing, type Row } from '../row.ts';

const QUIET = '-y -q -qq -v --no-install-recommends --no-cache --no-cache-dir --noconfirm --needed';

/** The same row for one subcommand of several tools. */
const tools = (commands: string, subcommands: string): string =>
  commands
    .split(' ')
    .flatMap((command) => subcommands.split(' ').map((subcommand) => `${command}:${subcommand}`))
    .join(' ');

const named = (call: Call, kind = ''): string =>
  `the ${kind}${call.operands.length > 1 || call.names().includes('*') ? 'packages' : 'package'} ${call.names()}`;

const changing = (verb: string, after = ''): Row =>
  knowing(QUIET, (call) => call.operands.length > 0 && `${verb} ${named(call)}${after}`);

function pip(call: Call): string | false {
  const listed =
    call.given('-r', 'the Python packages listed in ') ||
    call.given('-e', 'the Python project in ', ' (as editable)');
  const given =
    call.names() === '.'
      ? 'the Python project in the current directory'
      : call.operands.length > 0 && named(call, 'Python ');
  const what = [listed, given].filter(Boolean).join(' and ');
  return (
    what !== '' &&
    `${call.has('-U') ? 'installs or upgrades' : 'installs'} ${what}${call.when('--user', ', for your user only')}`
  );
}

/** The letters of pacman mean something else in each mode, so only whole groups are described. */
const PACMAN: Rows<Row> = {
  '-S': (call) => call.operands.length > 0 && `installs ${named(call)}`,
  '-Syu -Syyu': (call) =>
    `upgrades all the installed packages${call.operands.length > 0 ? `, and installs ${named(call)}` : ''}`,
  '-R': (call) => call.operands.length > 0 && `removes ${named(call)}`,
  '-Rs -Rns -Rsn': (call) =>
    call.operands.length > 0 && `removes ${named(call)}, with the dependencies that nothing else needs`,
};

const pacman: Row = (call) => {
  const [group, other] = call.invocation.words.filter(({ text }) => /^-(?!-noconfirm$|-needed$)/.test(text));
  return group && !other && rowOf(PACMAN, group.text)?.(call);
};

export const PACKAGES: Rows<Row> = {
  [`${tools('apt apt-get dnf yum zypper brew', 'install')} apk:add`]: changing('installs'),
  [`${tools('apt apt-get dnf yum zypper', 'remove')} apk:del`]: changing('removes'),
  [tools('apt apt-get', 'purge')]: changing('removes', ', configuration files included'),
  [tools('apt apt-get apk', 'update')]: bare(QUIET, 'refreshes the list of available packages'),
  [`${tools('apt apt-get', 'upgrade full-upgrade dist-upgrade')} ${tools('dnf yum', 'update upgrade')} apk:upgrade`]:
    bare(QUIET, 'upgrades the installed packages'),
  [tools('apt apt-get dnf yum', 'autoremove')]: bare(
    QUIET,
    'removes the packages that were installed for others and are no longer needed',
  ),
  [tools('apt apt-get', 'clean')]: bare(QUIET, 'deletes the downloaded package files'),
  [tools('apt apt-cache dnf yum', 'search')]: acting('', 'searches the available packages for %'),
  [tools('pip pip3', 'install')]: knowing(`${QUIET} -r -e -U --user`, pip),
  [tools('pip pip3', 'uninstall')]: changing('removes'),
  'npm:install': either(
    bare('', 'installs the packages that this project depends on'),
    knowing(
      '-g --global -D --save-dev --save',
      (call) =>
        call.operands.length > 0 &&
        `installs ${named(call, 'Node.js ')} ${call.has('-g', '--global') ? 'globally' : 'in this project'}`,
    ),
  ),
  'npm:ci': bare('', 'installs exactly the package versions that the lock file names'),
  'npm:run npm:run-script': knowing(
    '',
    (call) => call.operands.length > 0 && `runs the script ${call.names(0, 1)} of package.json`,
  ),
  pacman,
  dpkg: knowing('-i -l -L -S', (call) => {
    if (call.has('-l'))
      return `lists the installed packages${call.operands.length > 0 ? ` that match ${call.names()}` : ''}`;
    const verb =
      call.when('-i', 'installs') ||
      call.when('-L', 'lists the files of the package') ||
      call.when('-S', 'finds the package that owns');
    return verb && call.operands.length > 0 && `${verb} ${call.paths()}`;
  }),
};
