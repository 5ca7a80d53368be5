import { pattern } from '../pattern.ts';
import { fine, lookUp, notice, type Reader } from '../reading.ts';

const DATE = pattern(
  '{name:Last password change|Password expires|Password inactive|Account expires} : {value:never|password must be changed|[A-Z][a-z][a-z] [0-9]+, [0-9]+}',
);
const DAYS = pattern('{name:Minimum|Maximum} number of days between password change : {value:-?[0-9]+}');
const WARNING = pattern('Number of days of {name:warning} before password expires : {value:-?[0-9]+}');

const MEANINGS: Record<string, string> = {
  'Last password change': 'the day from which the limits count.',
  'Password expires': 'from then on, a login demands a new password.',
  'Password inactive': 'from then on, the expired password no longer works at all.',
  'Account expires': 'from then on, nobody can log in to the account, not even with a key.',
  Minimum: 'days before the password may be changed again.',
  Maximum: 'days for which a password is valid. 99999 means no limit.',
  warning: 'days of notice before it expires.',
};

export const chage: Reader = (paste) => {
  const lines = [...paste.all(DATE), ...paste.all(DAYS), ...paste.all(WARNING)];
  if (lines.length === 0) return undefined;
  const [password, account] = ['Password expires', 'Account expires'].map(
    (key) => lines.find(({ name }) => name === key)?.value,
  );
  const mustChange = lines.some(({ value }) => value === 'password must be changed');
  return {
    command: 'chage -l',
    findings: [
      mustChange && notice('The user must choose a new password at the next login.'),
      password &&
        !mustChange &&
        (password === 'never'
          ? fine('The password never expires.')
          : notice(`The password is valid until ${password}. \`sudo chage -M -1 USER\` removes the limit.`)),
      account &&
        (account === 'never'
          ? fine('The account never expires.')
          : notice(`The account is valid until ${account}. \`sudo chage -E -1 USER\` removes the limit.`)),
    ],
    columns: lines.map(({ name, value }) => [name, value, lookUp(MEANINGS, name) ?? '']),
  };
};
