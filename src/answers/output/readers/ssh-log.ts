import { pattern } from '../pattern.ts';
import { aboutAll, fine, notice, type Reader } from '../reading.ts';

const FAILED = pattern(
  '{_:Failed password for(?: invalid user)?|Invalid user} {user} from {address:[0-9a-fx.:]+} {_?:port} {port?:int}',
);
const ACCEPTED = pattern(
  'Accepted {method:password|publickey} for {user} from {address:[0-9a-fx.:]+} {_?:port} {port?:int}',
);

export const sshLog: Reader = (paste) => {
  const [failed, accepted] = [paste.all(FAILED), paste.all(ACCEPTED)];
  const row = failed[0] ?? accepted[0];
  if (!row) return undefined;
  return {
    command: '/var/log/auth.log',
    findings: [
      aboutAll(
        accepted.map(({ user, address, method }) => `${user} from ${address} (${method})`),
        (named) =>
          notice(`These SSH logins succeeded: ${named}. Check that they are yours.`, 'accepted hacked'),
      ),
      aboutAll(
        failed.map(({ address }) => address),
        (named) =>
          notice(
            `Failed SSH logins came from ${named}. These attempts did not get in. Bots guess passwords on every public server, and \`last\` shows the logins that succeeded.`,
            'failed hacked',
          ),
      ),
      failed.length > 0 &&
        fine(
          'Guessing cannot work once you use keys and set `PasswordAuthentication no`. fail2ban blocks addresses that keep trying.',
        ),
    ],
    columns: [
      ['user', row.user, 'the name that was tried. "Invalid user" means that there is no such account.'],
      ['from', row.address, 'where the connection came from.'],
      ['port', row.port, "the sender's own temporary port, not one of yours."],
    ],
  };
};
