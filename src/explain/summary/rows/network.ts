import { shorten } from '../../../base/wording.ts';
import type { Rows } from '../../grammar/rules.ts';
import { fresh } from '../context.ts';
import { few } from '../nouns.ts';
import { acting, bare, type Call, either, knowing, type Row } from '../row.ts';

function curl(call: Call): string | false {
  if (call.operands.length === 0) return false;
  const file = call.value('-o');
  const method = call.value('-X')?.text ?? call.when('-d -F --json --data-binary --data-raw', 'POST');
  const saved =
    file && !/^(-|\/dev\/null)$/.test(file.text)
      ? ` to the file ${call.path(file)}`
      : call.when('-O', ' to a file of the same name');
  if (method && method !== 'GET')
    return `sends a ${shorten(method)} request to ${call.names()}${saved && `, and saves the answer${saved}`}`;
  if (call.has('-I')) return `fetches only the headers of ${call.names()}${saved}`;
  return `${saved ? 'downloads' : 'fetches'} ${call.names()}${saved}`;
}

function wget(call: Call): string | false {
  const file = call.value('-O');
  if (call.operands.length === 0) return false;
  if (file?.text === '-') return `fetches ${call.names()}`;
  return `downloads ${call.names()} ${call.given('-O', 'to the file ') || call.given('-P', 'into ') || 'into the current directory'}`;
}

function ssh(call: Call): string | false {
  if (call.operands.length === 0) return false;
  const host = call.names(0, 1);
  const tunnel = call.when('-L -R -D', ' with port forwarding');
  if (call.has('-N')) return `connects to ${host} over SSH${tunnel}, and runs no command`;
  const clause = call.inner(fresh(call.context));
  const remote = clause ?? (call.operands.length > 1 && 'runs a command');
  return `logs in to ${host} over SSH${tunnel}${remote ? `, and there ${remote}` : ''}`;
}

function rsync(call: Call): string | false {
  if (call.operands.length < 2) return false;
  const deep = call.has('-a', '-r');
  const sources = call.operands
    .slice(0, -1)
    .map((word) =>
      deep && word.text.endsWith('/') ? `the contents of ${call.path(word)}` : call.path(word),
    );
  const copy = `${few(sources)} to ${call.paths(-1)}${call.when('--exclude --include --exclude-from -f', ' (as far as the filters allow)')}`;
  if (call.has('-n')) return `does a trial run, which changes nothing, of copying ${copy}`;
  const deletes = call.when(
    '--delete --delete-after --delete-excluded',
    ', and deletes files there that the source does not have',
  );
  return `copies ${copy}${call.when('--ignore-existing', ', skipping files that exist there')}${deletes}${call.when('--remove-source-files', ', and deletes the source files')}`;
}

function sockets(call: Call): string | false {
  const protocols = few([call.when('-t', 'TCP'), call.when('-u', 'UDP')].filter(Boolean));
  return (
    call.operands.length === 0 &&
    `lists the ${call.has('-a') ? '' : call.has('-l') ? 'listening ' : 'connected '}${protocols && `${protocols} `}sockets${call.when('-p', ', with their programs')}`
  );
}

export const NETWORK: Rows<Row> = {
  curl: knowing(
    '-s -S -f -L -o -O -I -i -v -k -H -X -d -F -u -A -m -w -# --json --data-binary --data-raw --proto --tlsv1.2 --retry --compressed --connect-timeout',
    curl,
  ),
  wget: knowing('-q -O -P -c -nv -N -T -t --no-check-certificate --show-progress', wget),
  ssh: knowing('-p -i -l -t -T -v -q -o -A -X -Y -C -f -n -N -L -R -D -J -F -4 -6', ssh),
  scp: knowing(
    '-r -P -p -i -v -q -C -o',
    (call) =>
      call.operands.length > 1 &&
      `copies ${call.paths(0, -1)} to ${call.paths(-1)}${call.operands.some(({ text }) => text.includes(':')) ? ' over SSH' : ''}`,
  ),
  rsync: knowing(
    '-a -r -v -z -h -P -p -t -l -o -g -u -c -q -i -e -n -H -S -A -X -L -R -m -f -x -W --progress --partial --stats --chmod --bwlimit --rsync-path --exclude --include --exclude-from --delete --delete-after --delete-excluded --ignore-existing --remove-source-files',
    rsync,
  ),
  'ssh-keygen': bare('-t -b -C -f -N -q', 'creates a pair of SSH keys'),
  'ssh-copy-id': acting('-i -p', 'installs your public key on %, so that you can log in with it'),
  ping: knowing(
    '-c -i -W -w -q -n -s -t -4 -6',
    (call) => call.operands.length === 1 && `tests whether ${call.names()} answers over the network`,
  ),
  'dig host nslookup': knowing(
    '+short +noall +answer -x -t',
    (call) =>
      (call.operands.length > 0 || call.has('-x')) &&
      `asks DNS about ${
        call.given('-x', 'the name of ') ||
        few(
          call.operands
            .filter(({ text }) => /^[^@]*[.${]/.test(text))
            .slice(0, 1)
            .map(call.path),
        ) ||
        'a name'
      }`,
  ),
  ifconfig: either(
    bare('-a', 'prints the settings of the network interfaces'),
    knowing(
      '',
      (call) => call.operands.length === 1 && `prints the settings of the network interface ${call.names()}`,
    ),
  ),
  'ss netstat': knowing('-t -u -l -n -p -a', sockets),
  'ip:address ip:address:show': bare('-4 -6 -br -c -o', 'prints the addresses of the network interfaces'),
  'ip:route ip:route:show': bare('-4 -6 -c', 'prints the routing table'),
};
