import type { Rows } from '../../grammar/rules.ts';
import { acting, bare, either, inMode, knowing, type Row } from '../row.ts';

/** A row for a command with exactly this many operands, which take the places of %1 and %2. */
const naming = (options: string, operands: 1 | 2, clause: string): Row =>
  knowing(
    options,
    (call) =>
      call.operands.length === operands &&
      clause.replace(/%([12])/g, (_, place: string) => call.names(Number(place) - 1, Number(place))),
  );

/** A row for one mode of a command, which the first of the options chooses. */
const mode = (options: string, clause: string): Row =>
  inMode(options.split(' ')[0] ?? '', acting(options, clause));

export const ADMINISTRATION: Rows<Row> = {
  lscpu: bare('', 'prints facts about the processor'),
  lspci: bare('-v -vv -k -n -nn -t', 'lists the PCI devices'),
  lsusb: bare('-v -t', 'lists the USB devices'),
  lsmod: bare('', 'lists the loaded kernel modules'),
  modinfo: acting('-p -n -F', 'prints facts about the kernel module %'),
  rmmod: acting('-v -f', 'unloads the kernel module %'),
  ldd: acting('-v', 'lists the shared libraries needed by %'),
  blkid: knowing(
    '',
    (call) => `prints the UUID, label and filesystem type of ${call.paths() || 'each partition'}`,
  ),
  'fdisk gdisk': either(
    inMode(
      '-l',
      knowing('-l', (call) => `lists the partitions of ${call.paths() || 'all disks'}`),
    ),
    naming('', 1, 'opens an editor for the partition table of %1'),
  ),
  'fsck e2fsck': either(
    mode('-n -f -v', 'checks the filesystem on %, without changing it'),
    acting('-f -y -p -v -t', 'checks the filesystem on %, and may repair it'),
  ),
  resize2fs: either(
    naming('-p', 1, 'resizes the filesystem on %1 to fill its device'),
    naming('-p', 2, 'resizes the filesystem on %1 to %2'),
  ),
  pvcreate: acting('-f -y', 'prepares % for use by LVM'),
  vgcreate: knowing(
    '-s',
    (call) =>
      call.operands.length > 1 && `creates the volume group ${call.names(0, 1)} from ${call.names(1)}`,
  ),
  vgextend: knowing(
    '',
    (call) => call.operands.length > 1 && `adds ${call.names(1)} to the volume group ${call.names(0, 1)}`,
  ),
  lvcreate: naming('-L -l -n', 1, 'creates a logical volume in the volume group %1'),
  lvextend: naming('-L -l -r', 1, 'makes the logical volume %1 larger'),
  'pvs pvdisplay': bare('', 'lists the physical volumes of LVM'),
  'vgs vgdisplay': bare('', 'lists the volume groups of LVM'),
  'lvs lvdisplay': bare('', 'lists the logical volumes of LVM'),
  getfacl: acting('-R', 'prints the access control list of %'),
  lsattr: acting('-a -d', 'prints the file attributes of %'),
  umask: either(
    bare('-S', 'prints the mask for the permissions of new files'),
    naming('', 1, 'sets the mask for the permissions of new files to %1'),
  ),
  groupdel: naming('', 1, 'deletes the group %1'),
  chage: mode('-l', 'shows when the password and account of % expire'),
  getent: either(
    naming('', 1, 'prints the entries of the system database %1'),
    naming('', 2, 'looks up %2 in the system database %1'),
  ),
  last: bare('-n -F -a', 'lists the latest logins'),
  visudo: either(
    bare('', 'opens the sudoers file in an editor, and checks it before saving'),
    bare('-c', 'checks the syntax of the sudoers files'),
  ),
  'traceroute tracepath': naming('-n -I -4 -6', 1, 'shows the routers on the way to %1'),
  'ip:link ip:link:show': bare('-br -c -s', 'lists the network interfaces'),
  'ip:neighbour ip:neighbor': bare('', 'lists the known neighbours on the local network'),
  rpm: either(
    inMode('--install', acting('--install -v -h', 'installs %')),
    mode('--upgrade -v -h', 'installs or upgrades %'),
    mode('--erase -v', 'removes the package %'),
    inMode('--query', inMode('--all', bare('--query --all', 'lists all the installed packages'))),
  ),
  'apt:show apt-cache:show dnf:info yum:info zypper:info': acting('', 'shows the details of the package %'),
  'systemctl:is-active': acting('-q --user', 'checks whether % is running'),
  'systemctl:is-enabled': acting('--user', 'tells whether % is set to start automatically'),
  'systemctl:mask': acting('', 'blocks % from being started at all'),
  'systemctl:unmask': acting('', 'allows % to be started again'),
  'systemctl:cat': acting('', 'prints the unit file of %'),
  'systemctl:get-default': bare('', 'prints the target that the system boots into'),
  'systemctl:set-default': naming('', 1, 'makes the system boot into %1'),
  'timedatectl:set-timezone': naming('', 1, 'sets the time zone to %1'),
  'hostnamectl:set-hostname': naming('', 1, 'sets the name of this machine to %1'),
  poweroff: bare('', 'shuts the machine down'),
  whereis: acting('', 'looks up the program, source and manual pages of %'),
  whatis: acting('', 'prints the one-line description of %'),
  mkfifo: acting('-m', 'creates the named pipe %'),
  fg: knowing(
    '',
    (call) => `brings ${call.names() ? `the job ${call.names()}` : 'the current job'} to the foreground`,
  ),
  bg: knowing(
    '',
    (call) => `lets ${call.names() ? `the job ${call.names()}` : 'the current job'} go on in the background`,
  ),
};
