import { lookUp, type Reading } from './reading.ts';

const MEANINGS: Record<string, string> = {
  defaults: 'the usual options, including read and write.',
  rw: 'it can be read and written.',
  ro: 'it is read-only.',
  relatime: 'access times are updated only now and then.',
  noatime: 'access times are not recorded.',
  nosuid: 'setuid bits are ignored.',
  nodev: 'device files do not work on it.',
  noexec: 'programs on it cannot be run.',
  nofail: 'the boot goes on if it is missing.',
  noauto: 'it is not mounted at boot.',
  _netdev: 'it waits for the network.',
  user: 'any user may mount it.',
  discard: 'freed blocks are reported to the SSD at once.',
  errors: 'what to do if damage is found. `remount-ro` does not mean that there is any.',
  uid: 'the owner that its files are given.',
  gid: 'the group that its files are given.',
  umask: 'the permissions that its files do not get.',
  size: 'the most that it may hold.',
};

export const optionColumns = (options: string): Reading['columns'] =>
  options.split(',').flatMap((option): Reading['columns'] => {
    const meaning = lookUp(MEANINGS, option.replace(/=.*/, ''));
    return meaning ? [['option', option, meaning]] : [];
  });
