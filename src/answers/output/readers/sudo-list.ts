import { pattern } from '../pattern.ts';
import { code, fine, notice, type Reader } from '../reading.ts';

const USER = pattern('User {user} may run the following commands on {_}');
const RULE = pattern(
  '({as:[A-Za-z][A-Za-z0-9_-]*(?: ?: ?[A-Za-z]+)?}) {free?:NOPASSWD:} {commands:ALL|/\\S+}',
);

export const sudoList: Reader = (paste) => {
  const user = paste.first(USER);
  const rules = paste.all(RULE).filter(({ as, free }) => user || free || as.startsWith('ALL'));
  const [rule] = rules;
  if (!rule) return undefined;
  return {
    command: 'sudo -l',
    findings: rules.map(({ as, free, commands, rest }) => {
      const what = commands === 'ALL' ? 'any command' : code(user ? `${commands} ${rest}`.trim() : commands);
      const whom = as.startsWith('ALL') ? 'any user, including root' : code(as);
      return (free ? notice : fine)(
        `${user ? code(user.user) : 'This user'} may run ${what} as ${whom}, ${free ? 'without a password' : 'after giving their own password'}.`,
        'nopasswd',
      );
    }),
    columns: [
      ['run as', `(${rule.as})`, 'the users, and after a colon the groups, that the command may run as.'],
      ['commands', rule.commands, 'what may be run. If several rules match, the last one wins.'],
    ],
  };
};
