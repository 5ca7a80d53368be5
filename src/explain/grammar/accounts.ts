import { each, type Grammar, takes } from './grammar.ts';
import { GROUP, inputs, NO_VALUE, numberFor, USER } from './roles.ts';
import { like, many, maybe, type OptionRule, one, type Rows } from './rules.ts';

const KEYS = takes(many('A key, by its ID, name or address.'));

const EXPIRY: OptionRule = {
  language: 'date-string',
  choices: { '0 1': 'As a count of days since 1970, that time is long past.', '-1': '-1 removes the date.' },
};

const DATABASES = {
  passwd: 'User accounts.',
  group: 'Groups.',
  shadow: 'Password hashes and their ageing.',
  gshadow: 'Group passwords and administrators.',
  'hosts ahosts': 'Host names and their addresses.',
  services: 'Network services and their ports.',
  protocols: 'Network protocols.',
  networks: 'Network names.',
  aliases: 'Mail aliases.',
};

const OPENSSL: Grammar = {
  words: 'exact',
  subpages: true,
  subcommands: {
    rand: takes(one('How many random bytes to make.')),
    genrsa: takes(one('The size of the key, in bits.')),
    dhparam: takes(one('The size, in bits.')),
    passwd: takes(many('The password to hash.')),
    verify: takes(many('A certificate to verify.')),
    ...each('dgst md5 sha1 sha256 sha512', { page: 'openssl-dgst', operands: [inputs('A file to digest.')] }),
    ...each('aes-128-cbc aes-256-cbc des3', { page: 'openssl-enc' }),
    base64: {
      page: 'openssl-enc',
      says: 'Encodes data as Base64.',
      options: { '-d': { says: 'Decodes instead.' } },
    },
  },
};

export const ACCOUNTS: Rows<Grammar> = {
  useradd: { options: { '-e': 'date-string' }, operands: [one('The name of the new account.')] },
  usermod: { options: { '-e': EXPIRY }, operands: [USER] },
  chage: {
    options: {
      '-E': EXPIRY,
      '-d': {
        language: 'date-string',
        choices: {
          0: '0 makes the user choose a new password at the next login.',
          '-1': '-1 removes the date.',
        },
      },
    },
    operands: [USER],
  },
  adduser: takes(USER, one('A group to add the user to.')),
  deluser: takes(USER, one('A group to take the user out of.')),
  'userdel passwd chsh chfn': takes(USER),
  'id groups finger': takes(many('The user to report on.')),
  'groupadd addgroup': takes(one('The name of the new group.')),
  'groupmod groupdel gpasswd delgroup': takes(GROUP),
  newgrp: takes(
    like(/^-$/, 'Starts afresh, as if you had just logged in.'),
    one('The group to make your primary group, in a new shell.'),
  ),
  who: takes(
    like(/^(am|[iI]|mom|likes)$/, 'With any two words, who shows only your own session.'),
    maybe('The file of login records to read.'),
  ),
  'last lastb': {
    shorthand: numberFor('-n'),
    options: { '-s -t -p': 'date-string' },
    operands: [
      many('Shows only this user or terminal.', {
        choices: { reboot: 'The pseudo-user reboot logs in at each boot.' },
      }),
    ],
  },
  getent: takes(one('The database.', { choices: DATABASES }), many('The name or number to look up.')),
  'gpg gpg2': {
    options: {
      '--sign-key --lsign-key --gen-revoke --recv-keys --send-keys --search-keys --delete-keys --delete-secret-keys':
        NO_VALUE,
    },
    operands: [inputs('The file to work on.')],
    when: {
      '-k -K --export --export-secret-keys --edit-key --sign-key --lsign-key --gen-revoke --recv-keys --send-keys --search-keys --delete-keys --delete-secret-keys --fingerprint --list-sigs --list-signatures':
        KEYS,
      '--verify': takes(one('The signature, or the signed file.'), many('The file that was signed.')),
      '--import': takes(inputs('A file of keys.')),
    },
  },
  gpgconf: takes(many('The GnuPG component.')),
  openssl: OPENSSL,
};
