import type { Rows } from '../../grammar/rules.ts';
import { FILES_ONLY, isItem } from '../nouns.ts';
import { acting, bare, type Call, either, inMode, knowing, type Row } from '../row.ts';

const HERE = 'the current directory';

/** The sources and the destination of cp, mv and ln. */
function ends(call: Call): [string, string] | undefined {
  const target = call.value('-t');
  if (call.operands.length < (target ? 1 : 2)) return undefined;
  return target ? [call.paths(), call.path(target)] : [call.paths(0, -1), call.paths(-1)];
}

const overwriting = (call: Call): string =>
  call.when('-n', ', without overwriting anything') ||
  call.when('-u', ', unless the file there is as new') ||
  call.when('-i', ', asking before it overwrites');

function depthOfRemoval(call: Call): string {
  if (call.has('-r')) return ', with everything inside';
  return call.operands.some(isItem) && !call.has('-d') ? FILES_ONLY : '';
}

function order(call: Call): string {
  // find may start ls once for each file, which leaves nothing to sort.
  if (call.invocation.operands.some(isItem) || (call.has('-t') && call.has('-S'))) return '';
  const reversed = call.has('-r');
  if (call.has('-t')) return `, ${reversed ? 'oldest' : 'newest'} first`;
  if (call.has('-S')) return `, ${reversed ? 'smallest' : 'largest'} first`;
  return reversed ? ', in reverse order' : '';
}

const ls = knowing(
  '-l -a -A -h -t -r -S -R -d -1 -i -F -p -s -g -G -o -n -k -m -C -x -b -q -Q -L -H -Z -U --color',
  (call) => {
    const inside = !call.has('-d') && call.operands.length === 1 && /^[^*]*\/$|^[.~]$/.test(call.names());
    const what =
      (inside ? 'the files in ' : '') + call.paths() || (call.has('-d') ? HERE : `the files in ${HERE}`);
    const details = call.when('-l -g -o -n', ' with details such as permissions, size and date');
    return `lists ${what}${details}${call.has('-d') ? '' : call.when('-a -A', ', including hidden files') + call.when('-R', ', and all subdirectories')}${order(call)}`;
  },
);

export const FILES: Rows<Row> = {
  ls,
  tree: knowing(
    '-a -d -L -f -h -p -u -g -s -i -C -F -D --du --dirsfirst --noreport',
    (call) =>
      `shows the ${call.has('-d') ? 'directories' : 'files'} under ${call.paths() || HERE} as a tree${call.given('-L', ', to a depth of ')}`,
  ),
  cp: knowing(
    '-r -R -a -p -v -f -i -n -u -t -T -d -P -L -x -b --backup --parents --preserve --remove-destination',
    (call) => {
      const [from, to] = ends(call) ?? [];
      return (
        from &&
        `copies ${from}${call.when('-r -R -a', ' (with everything inside)')} to ${to}${overwriting(call)}`
      );
    },
  ),
  mv: knowing('-v -f -i -n -u -t -T -b --backup', (call) => {
    const [from, to] = ends(call) ?? [];
    const into =
      call.has('-t') || call.operands.length > 2 || /\/$|^\.\.?$/.test(call.operands.at(-1)?.text ?? '');
    return from && `${into ? 'moves' : 'moves or renames'} ${from} to ${to}${overwriting(call)}`;
  }),
  ln: knowing('-s -f -n -v -r -T -t -i -b', (call) => {
    const [from, to] = ends(call) ?? [call.paths(), HERE];
    return (
      from &&
      `makes a ${call.has('-s') ? 'symbolic' : 'hard'} link to ${from}, ${to === HERE ? 'in' : 'at'} ${to}${call.when('-f', ', replacing any file of that name')}`
    );
  }),
  rm: knowing(
    '-r -f -v -i -I -d --no-preserve-root',
    (call) =>
      call.operands.length > 0 &&
      `deletes ${call.paths()}${depthOfRemoval(call)}${call.has('-f') ? '' : call.when('-i', ', asking first')}`,
  ),
  install: knowing('-m -o -g -d -D -v -t', (call) => {
    const mode = call.given('-m', ', with the permissions ');
    if (call.has('-d')) return call.operands.length > 0 && `creates the directory ${call.names()}${mode}`;
    const [from, to] = ends(call) ?? [];
    return from && `copies ${from} to ${to}${mode}`;
  }),
  rmdir: acting('-v --ignore-fail-on-non-empty', 'removes % (only empty directories)'),
  unlink: acting('', 'deletes %'),
  shred: knowing(
    '-u -v -z -n -f --remove',
    (call) =>
      call.operands.length > 0 &&
      `overwrites ${call.paths()} to destroy the contents${call.when('-u --remove', ', and deletes it')}`,
  ),
  mkdir: knowing(
    '-p -v -m',
    (call) =>
      call.operands.length > 0 &&
      `creates the ${call.operands.length > 1 || /\{.*,/.test(call.names()) ? 'directories' : 'directory'} ${call.names()}${call.when('-p', ', with any missing parent directories')}`,
  ),
  mktemp: knowing(
    '-d -t -p -q --tmpdir --suffix',
    (call) => `creates a temporary ${call.has('-d') ? 'directory' : 'file'} and prints its name`,
  ),
  touch: either(
    acting('', 'creates % if missing, or else updates the timestamps'),
    acting('-a -m -c -d -t -r -h', 'sets the timestamps of %'),
  ),
  basename: knowing(
    '',
    (call) =>
      call.operands.length > 0 &&
      `prints the last part of the path ${call.names(0, 1)}${call.operands[1] ? ` without the ending ${call.names(1)}` : ''}`.replace(
        'the path each',
        'each',
      ),
  ),
  dirname: knowing(
    '-z',
    (call) => call.operands.length > 0 && `prints the directory part of ${call.names()}`,
  ),
  readlink: either(
    acting('-n -v -q', 'prints where the symbolic link % leads'),
    acting('-f -e -m -n -v -q', 'prints the full path of % with all links resolved'),
  ),
  realpath: acting('-e -m -q', 'prints the full path of % with all links resolved'),
  file: acting('-b -i -L -s -z --mime-type', 'tells what kind of data is in %'),
  stat: either(
    acting('-L', 'prints the size, permissions, owner and times of %'),
    acting('-L -c --printf', 'prints the chosen details of %'),
  ),
  du: knowing(
    '-s -h -k -m -b -c -a -d -x --exclude --apparent-size',
    (call) =>
      `prints the ${call.has('-b', '--apparent-size') ? 'size of' : 'disk space used by'} ${call.paths() || HERE}${call.has('-s') || call.value('-d')?.text === '0' ? '' : ` and any ${call.has('-a') ? 'files' : 'directories'} inside`}`,
  ),
  df: knowing(
    '-h -H -k -m -T -P -i -a -l --total',
    (call) =>
      `prints the used and free ${call.has('-i') ? 'inodes' : 'space'} of ${call.operands.length > 0 ? `the filesystem that holds ${call.paths()}` : 'the mounted filesystems'}`,
  ),
  'locate plocate': knowing(
    '-i -e -0',
    (call) =>
      call.operands.length === 1 &&
      `looks up the paths that match ${call.text(call.operands[0])} in the index of file names`,
  ),
  rename: knowing(
    '-v -f',
    (call) =>
      /^(s|y|tr)\W/.test(call.operands[0]?.text ?? '') &&
      `renames ${call.paths(1) || 'the files named in its input'} by the rule ${call.names(0, 1)}`,
  ),
  split: knowing('-l -b -n -C -d -a --numeric-suffixes --additional-suffix --verbose', (call) => {
    const size = call.given('-l', ' of ', ' lines') || call.given('-b', ' of size ');
    return `splits ${call.paths(0, 1) || call.source} into smaller files${size}`;
  }),
  'diff colordiff': knowing(
    '-u -r -q -y -w -b -B -i -N -c -a -s -p -U -x -W --color --suppress-common-lines',
    (call) =>
      call.operands.length === 2 &&
      `compares ${call.paths(0, 1)} with ${call.paths(1)}, and shows ${call.has('-q') ? 'only which files differ' : 'the differences'}`,
  ),
  cmp: knowing('-s -l -b', (call) => call.operands.length === 2 && `compares ${call.paths()} byte by byte`),
  dd: (call) => {
    const [from, to, count] = ['if=', 'of=', 'count='].map((key) =>
      call.operands.findLast(({ text }) => text.startsWith(key))?.text.slice(key.length),
    );
    return (
      from &&
      to &&
      `copies ${count ? `${count} blocks of ` : ''}raw data from ${from} to ${to}, writing over what is there`
    );
  },
  'vi vim nano emacs': knowing(
    '',
    (call) =>
      call.operands.length > 0 &&
      !call.names().includes('+') &&
      `opens ${call.paths()} in the editor ${call.invocation.command}`,
  ),
  man: either(
    inMode('-k', acting('-k', 'searches the descriptions of the manual pages for %')),
    knowing('', (call) => call.operands.length === 1 && `shows the manual page of ${call.names()}`),
  ),
  apropos: acting('', 'searches the descriptions of the manual pages for %'),
  pwd: bare('-P -L', `prints the path of ${HERE}`),
};
