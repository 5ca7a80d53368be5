import { pattern } from '../pattern.ts';
import { code, fine, lookUp, notice, type Reader } from '../reading.ts';

const LINE = pattern(
  'uid={uid:int}{user?:[(][^ )]+[)]} gid={gid:[0-9]+(?:[(][^ )]+[)])?} {euid?:euid=\\S+} {groups?:groups=\\S+}',
);

const RIGHTS: Record<string, string> = {
  sudo: 'may use `sudo`',
  wheel: 'may normally use `sudo`',
  docker: 'may control Docker, which is as good as being root',
  lxd: 'may control LXD, which is as good as being root',
  adm: 'may read the system logs',
  dialout: 'may use serial ports',
  libvirt: 'may manage virtual machines',
  'www-data': "shares the web server's access to files",
};

export const id: Reader = (paste) => {
  const line = paste.first(LINE);
  if (!line) return undefined;
  const groups = [...line.groups.matchAll(/\(([^()]+)\)/g)].map(([, name = '']) => name);
  const isRoot = line.uid === '0';
  return {
    command: 'id',
    findings: [
      isRoot && notice('This is root, the administrator, to whom ordinary permissions do not apply.', 'root'),
      !isRoot &&
        line.groups &&
        !groups.some((group) => /^(?:sudo|wheel|admin)$/.test(group)) &&
        notice(
          'This user is in neither the `sudo` nor the `wheel` group, so `sudo` works only with a rule of its own. A group that was just added shows after the next login.',
          'sudo admin',
        ),
      ...groups.map((group) => {
        const right = lookUp(RIGHTS, group);
        return right && fine(`As a member of the group ${code(group)}, this user ${right}.`, group);
      }),
    ],
    columns: [
      ['uid', line.uid + line.user, "the user's number and name. People usually start at 1000."],
      ['gid', line.gid, 'the primary group, which new files get.'],
      [
        'euid',
        line.euid.slice('euid='.length),
        'the user whose rights apply now, because of a setuid program.',
      ],
      ['groups', line.groups.slice('groups='.length), 'every group whose rights the user has.'],
    ],
  };
};
