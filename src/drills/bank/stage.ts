// The Bash that gives each proof and each data set a clean machine, within one container.

export const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** Where the code starts. Other users must be able to enter it in a root lab. */
export const workFolder = (root: boolean): string => (root ? '/srv' : '/home/learner');

const SHARED = '/tmp /run /dev/shm';
const ROOTS = '/etc /home /root /srv /var/log /var/mail /var/spool /var/lib/logrotate';

/** Empties the work folder and enters it. In a `used` container it first undoes all that was written. */
export function freshStart(root: boolean, used: boolean): string {
  const folder = workFolder(root);
  const wipe = (folders: string): string => `find ${folders} -mindepth 1 -delete 2>/dev/null`;
  const owned = root ? `${ROOTS} /run` : `${folder} /run`;
  const restore = [
    `cd /; setfacl -bk ${owned} 2>/dev/null`,
    root ? `chown 0:0 ${owned}` : `chmod -R u+rwX ${folder} ${SHARED} 2>/dev/null`,
    `chmod 00755 ${owned}`,
    wipe(`${root ? ROOTS : folder} ${SHARED}`),
    ...(root ? ['chmod 1777 /tmp; sh /usr/share/shellcoach/prepare.sh || exit'] : []),
  ];
  return [...(used ? restore : [wipe(folder)]), `cd ${folder} || exit`].join('\n');
}

/** Bash that ends the shell unless every line of `script` succeeds. */
export const strictly = (script: string): string => `set -e\n${script}\n[ $? = 0 ]\nset +e`;
