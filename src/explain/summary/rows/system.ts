import type { Rows } from '../../grammar/rules.ts';
import { few } from '../nouns.ts';
import { acting, bare, type Call, either, inMode, knowing, type Row } from '../row.ts';

const unit = (clause: string, now = ''): Row =>
  knowing(
    '--now --user --no-pager -l -q',
    (call) => call.operands.length > 0 && clause.replace('%', () => call.names()) + call.when('--now', now),
  );

function date(call: Call): string | false {
  const [format, other] = call.operands;
  if (other || (format && !format.text.startsWith('+'))) return false;
  const moment = call.has('-d') ? `the date ${call.text(call.value('-d'))}` : 'the current date or time';
  return `prints ${format ? `${moment} in the format ${call.names().slice(1)}` : moment.replace(' or ', ' and ')}${call.when('-u', ' (in UTC)')}`;
}

function uname(call: Call): string {
  const facts = [
    call.when('-s', 'the name of the kernel'),
    call.when('-n', 'the host name'),
    call.when('-r', 'the version of the kernel'),
    call.when('-m', 'the type of processor'),
  ];
  return `prints ${call.when('-a', 'the kernel’s name and version and other facts about the system') || few(facts.filter(Boolean)) || 'the name of the kernel'}`;
}

export const SYSTEM: Rows<Row> = {
  free: bare('-h -m -g -k -b -t', 'prints how much memory is used and free'),
  uptime: bare('', 'prints how long the system has been running, and its load'),
  uname: knowing('-a -s -n -r -m', uname),
  date: knowing('-d -u -R -I', date),
  cal: knowing('-3 -y -m -j -h', () => 'prints a calendar'),
  hostname: either(
    bare('-f -s', 'prints the name of this machine'),
    bare('-I -i', 'prints the IP addresses of this machine'),
    bare('-d', 'prints the domain of this machine'),
  ),
  whoami: bare('', 'prints your user name'),
  'who w': bare('-H -u -h', 'lists the users who are logged in'),
  id: knowing('', (call) => `prints the IDs and groups of ${call.names() || 'your user'}`),
  groups: knowing('', (call) => `prints the groups of ${call.names() || 'your user'}`),
  nproc: bare('', 'prints the number of processor cores that are available'),
  lsblk: bare('-f -a -p -l -o', 'lists the disks and their partitions'),
  dmesg: bare('-T -H -w', 'prints the messages of the kernel'),
  mount: either(
    bare('-l -v', 'lists the mounted filesystems'),
    inMode('-a', bare('-a -v', 'mounts the filesystems that /etc/fstab lists')),
    knowing('-t -o -v -r', (call) => {
      const changes = call.invocation.options.some(({ values }) =>
        /remount|move/.test(values[0]?.text ?? ''),
      );
      return (
        call.operands.length === 2 &&
        !changes &&
        `attaches ${call.names(0, 1)} at the directory ${call.names(1)}`
      );
    }),
  ),
  umount: acting('-l -f -v', 'detaches the filesystem %'),
  'mkfs mkfs.ext4 mkfs.ext3 mkfs.xfs mkfs.vfat mkfs.btrfs': knowing(
    '-t -L -F -f',
    (call) => call.operands.length === 1 && `makes a new, empty filesystem on ${call.names()}`,
  ),
  swapon: acting('-v -p', 'starts to use % as swap space'),
  swapoff: either(
    acting('-v', 'stops using % as swap space'),
    inMode('-a', bare('-a -v', 'stops using all swap space')),
  ),
  mkswap: knowing('-L', (call) => call.operands.length === 1 && `prepares ${call.paths()} as swap space`),
  modprobe: either(
    inMode('-r', acting('-r -v', 'unloads the kernel module %')),
    knowing('-v', (call) => call.operands.length > 0 && `loads the kernel module ${call.names(0, 1)}`),
  ),
  useradd: knowing(
    '-m -s -G -g -c -d -u -r -U -M',
    (call) =>
      call.operands.length === 1 &&
      `creates the user ${call.names()}${call.when('-m', ', with a home directory')}`,
  ),
  userdel: knowing(
    '-r -f',
    (call) =>
      call.operands.length === 1 &&
      `deletes the user ${call.names()}${call.when('-r', ', with their home directory')}`,
  ),
  usermod: inMode(
    '-G',
    knowing(
      '-a -G',
      (call) =>
        call.operands.length === 1 &&
        (call.has('-a')
          ? `adds the user ${call.names()} to the group ${call.given('-G', '')}`
          : `replaces the extra groups of ${call.names()} with ${call.given('-G', '')}`),
    ),
  ),
  groupadd: acting('-g -r -f', 'creates the group %'),
  passwd: either(
    bare('', 'changes the password of the user who runs it'),
    acting('', 'changes the password of %'),
  ),
  crontab: knowing('-l -e -r -u', (call) => {
    const verb = call.when('-l', 'prints') || call.when('-e', 'edits') || call.when('-r', 'deletes all');
    return verb && `${verb} the scheduled jobs of ${call.given('-u', '') || 'the user who runs it'}`;
  }),
  journalctl: knowing(
    '-u -f -e -x -b -n -p -r -S -U --no-pager',
    (call) =>
      call.operands.length === 0 &&
      `shows ${call.has('-u') ? `messages of ${few(call.invocation.options.flatMap(({ spellings, values }) => (spellings.includes('-u') ? values.map(call.path) : [])))}` : 'messages'} from the system log${call.when('-f', ', and goes on to show new ones')}`,
  ),
  'systemctl:start': unit('starts % now'),
  'systemctl:stop': unit('stops % now'),
  'systemctl:restart': unit('stops % and starts it again'),
  'systemctl:reload': unit('tells % to read its settings again'),
  'systemctl:status': unit('shows the state of %, with its latest log lines'),
  'systemctl:enable': unit('sets % to start automatically', ', and starts it now'),
  'systemctl:disable': unit('stops % from starting automatically', ', and stops it now'),
  'systemctl:daemon-reload': bare('--user', 'makes systemd read its unit files again'),
  reboot: bare('', 'restarts the machine'),
};
