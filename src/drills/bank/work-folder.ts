// The Bash that gives each proof and each data set a clean machine, within one container.

export const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

export const writeTo = (path: string, text: string): string => `printf '%s\\n' ${quoted(text)} >${path}`;

/** Where the code starts. Other users must be able to enter it in a root lab. */
export const workFolder = (root: boolean): string => (root ? '/srv' : '/home/learner');

const KEPT = '/run/kept.tar';
const TAR = 'tar --numeric-owner --acls --xattrs --sparse --format=posix -P';

const ownFolders = (root: boolean): string =>
  root ? '/etc /home /root /srv /var/log /var/mail /var/spool /var/lib/logrotate' : workFolder(root);

function wipe(root: boolean): string {
  const own = `${ownFolders(root)} /run`;
  const remove = `find ${own} /tmp /dev/shm -mindepth 1 ! -path ${KEPT} -delete`;
  return [
    `cd /; { setfacl -bk ${own}; chmod 00755 ${own}`,
    root
      ? `chown 0:0 ${own}; chmod 1777 /tmp; ${remove}`
      : `${remove} || { chmod -R u+rwX ${own} /tmp /dev/shm; ${remove}; }`,
    '} 2>/dev/null',
  ].join('\n');
}

/** Empties the work folder and enters it. In a `used` container it first undoes all that was written. */
export function freshStart(root: boolean, used: boolean): string {
  const enter = `cd ${workFolder(root)} || exit`;
  if (!root) return `${used ? wipe(root) : `find ${workFolder(root)} -mindepth 1 -delete`}\n${enter}`;
  return used ? `${wipe(root)}\nsh /usr/share/shellcoach/prepare.sh || exit\n${enter}` : enter;
}

/** Saves all that can be written, for `restoreCopy`. The engine's /etc/hostname is read-only. */
export const keepCopy = (root: boolean): string =>
  `${TAR} -cf ${KEPT} --exclude=/etc/hostname ${ownFolders(root)} ${root ? '/run/lock' : ''} $(shopt -s nullglob; echo /tmp/*)`;

export const restoreCopy = (root: boolean): string => `${wipe(root)}\nexec ${TAR} -xpf ${KEPT}`;

/** Bash that ends the shell unless every line of `script` succeeds. */
export const exitOnError = (script: string): string => `set -e\n${script}\n[ $? = 0 ]\nset +e`;
