import { pattern } from '../pattern.ts';
import { code, fine, problem, type Reader } from '../reading.ts';

const LINE = pattern(
  '{name:[a-z_][A-Za-z0-9_.-]*}:{password:[x*]}:{uid:int}:{gid:int}:{comment:[^: \n]*(?: [^: \n]+)?(?: [^: \n]+)?(?: [^: \n]+)?(?: [^: \n]+)?}:{home:/[^: \n]*}:{shell:path}',
);
const FIRST_PERSON = 1000;
const NOBODY = '65534';

export const passwd: Reader = (paste) => {
  const lines = paste.all(LINE);
  const impostor = lines.find(({ name, uid }) => uid === '0' && name !== 'root');
  const line = impostor ?? lines[0];
  if (!line) return undefined;
  const kind =
    line.uid === '0'
      ? 'an administrator'
      : Number(line.uid) < FIRST_PERSON || line.uid === NOBODY
        ? 'a system account for a service'
        : 'an ordinary user';
  return {
    command: '/etc/passwd',
    findings: [
      impostor &&
        problem(
          `${code(impostor.name)} has the UID 0, so it is a second root. Unless you made it, treat the machine as broken into.`,
        ),
      fine(
        `${code(line.name)} is ${kind}, ${/nologin$|false$/.test(line.shell) ? `and ${code(line.shell)} keeps it from getting a shell` : `with the shell ${code(line.shell)}`}.`,
        'nologin login',
      ),
    ],
    row: line.name,
    columns: [
      ['name', line.name, 'the login name.'],
      ['password, x', line.password, 'no password is kept here. Its hash is in `/etc/shadow`.'],
      ['UID', line.uid, 'the user ID. People usually start at 1000.'],
      ['GID', line.gid, 'the ID of the primary group.'],
      ['comment', line.comment, 'the full name. Commas separate old fields for a room and phone numbers.'],
      ['home', line.home, 'the home directory.'],
      ['shell', line.shell, 'the program that starts at login.'],
    ],
  };
};
