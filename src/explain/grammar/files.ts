import { hasOption } from '../model.ts';
import { FIND } from './find.ts';
import { type Grammar, takes } from './grammar.ts';
import { inputs, path, paths, TO_STANDARD_OUTPUT } from './roles.ts';
import { like, many, maybe, one, type Rows } from './rules.ts';

const copying = (source: string, destination: string): Grammar => ({
  operands: [paths(source), path(destination)],
  when: { '-t': takes(paths(source)) },
});

const LISTED = paths('A file or directory to list.');
const CHANGED = paths('A file or directory to change.');
const REFERENCE = { '--reference': takes(CHANGED) };
const INSTALL = copying('The source: a file to copy.', 'The destination.');

const packer = (more: Grammar = {}): Grammar => ({
  shorthand: { pattern: /^\d+/, says: 'The level of compression: a higher one is smaller and slower.' },
  operands: [inputs('A file to compress.')],
  when: { '-d -t -l': takes(inputs('A compressed file.')) },
  ...more,
});

const members = (text: string): Grammar => takes(many(text));

export const FILES: Rows<Grammar> = {
  find: FIND,
  'ls dir vdir': {
    options: {
      '-I --hide': 'glob-name',
      '--time': {
        says: 'Shows and sorts by this time, instead of that of the last modification.',
        choices: {
          'atime access use': 'When it was last read.',
          'ctime status': 'When its contents, owner or permissions last changed.',
          'birth creation': 'When it was created.',
        },
      },
    },
    operands: [LISTED],
  },
  ll: { says: 'Not a program, but on many systems an alias for ls -l.', page: 'ls', operands: [LISTED] },
  tree: takes(paths('A directory to show.')),
  cp: copying(
    'The source: what to copy.',
    'The destination: the name of the copy, or a directory to copy into.',
  ),
  mv: copying(
    'The source: what to move or rename.',
    'The destination: the new name, or a directory to move into.',
  ),
  ln: copying(
    'The target: what the link leads to.',
    'The name of the new link, or a directory to make it in.',
  ),
  install: {
    ...INSTALL,
    options: { '-m': 'mode' },
    when: { ...INSTALL.when, '-d': takes(many('A directory to create.')) },
  },
  rm: takes(paths('What to remove.')),
  rmdir: takes(paths('An empty directory to remove.')),
  'shred unlink': takes(paths('A file to destroy.')),
  mkdir: { options: { '-m': 'mode' }, operands: [many('A directory to create.')] },
  mkfifo: { options: { '-m': 'mode' }, operands: [many('The named pipe to create.')] },
  mktemp: takes(one('A template for the name: the Xs become random characters.')),
  touch: {
    options: { '-d': 'date-string', '-t': 'touch-stamp' },
    operands: [paths('A file whose times to set; it is created if it does not exist.')],
    when: { '-c': takes(paths('A file whose times to set.')) },
  },
  truncate: { options: { '-s': 'truncate-size' }, operands: [paths('A file to resize.')] },
  fallocate: { options: { '-l -o': 'size' }, operands: [path('The file to give space to.')] },
  basename: {
    operands: [one('The path to shorten.'), one('A suffix to remove from it.')],
    when: { '-a -s': takes(many('A path to shorten.')) },
  },
  dirname: takes(many('The path whose directory to print.')),
  'readlink realpath': takes(paths('The path to resolve.')),
  'file lsattr getfacl': takes(paths('A file to examine.')),
  stat: {
    options: {
      '-c': { language: (call) => (hasOption(call, '-f') ? 'stat-fs-format' : 'stat-format') },
      '--printf': { language: (call) => (hasOption(call, '-f') ? 'stat-fs-format' : 'stat-printf') },
    },
    operands: [paths('A file to examine.')],
  },
  chmod: {
    notOptions: /^-[rwxXst]+([-+=,]|$)/,
    operands: [one('The mode.', 'mode'), CHANGED],
    when: REFERENCE,
  },
  chown: { operands: [one('The new ownership.', 'owner'), CHANGED], when: REFERENCE },
  chgrp: { operands: [one('The new group.'), CHANGED], when: REFERENCE },
  chattr: {
    notOptions: /^(\+|-[aAcCdDeFijmPsStTux]+$)/,
    operands: [like(/^[-+=][A-Za-z]+$/, 'The attributes.', 'chattr'), CHANGED],
  },
  setfacl: { options: { '-m --set': 'acl', '-x': 'acl-removal' }, operands: [CHANGED] },
  du: {
    options: {
      '-k': { says: 'Shows sizes in KiB.' },
      '-m': { says: 'Shows sizes in MiB.' },
      '--exclude': 'glob-name',
    },
    operands: [paths('A file or directory to measure.')],
  },
  df: {
    options: { '-t -x': 'filesystem-type' },
    operands: [paths('Reports on the file system that holds this.')],
  },
  'locate plocate': takes(many('What to look for in the names of files.')),
  dd: takes(many('', { language: 'dd-operand', terms: true })),
  'rename prename file-rename': takes(
    one('How to change each name.', 'perl-substitution'),
    many('A file to rename.'),
  ),
  pv: takes(inputs()),
  tar: {
    dashless: 'first',
    options: {
      '-f': { choices: { '-': 'A dash means standard input or output.' } },
      '--exclude': 'glob-name',
    },
    operands: [many('A file, or a member of the archive.')],
    when: {
      '-c -r -u': takes(paths('A file or directory to put in the archive.')),
      '-c': {
        options: {
          '-f': TO_STANDARD_OUTPUT,
          '-p': {
            says: 'Restores permissions exactly when extracting. An archive always records them, so here it changes nothing.',
          },
        },
      },
      '-x': members('Extracts only this member.'),
      '-t': members('Lists only this member.'),
      '-x&--wildcards': takes(many('Extracts only the members that match this pattern.', 'glob-path')),
      '-t&--wildcards': takes(many('Lists only the members that match this pattern.', 'glob-path')),
    },
  },
  cpio: {
    when: {
      '-p': takes(path('The directory to copy into.')),
      '-o': members('cpio -o refuses names here: it reads them from standard input.'),
      '-i -t': members('Takes only the members that match this pattern.'),
    },
  },
  'gzip bzip2 xz lzma zstd pigz lz4 pbzip2 compress': packer(),
  'gunzip bunzip2 unxz unzstd uncompress': takes(inputs('A file to decompress.')),
  'zcat bzcat xzcat zstdcat': takes(inputs('A compressed file to print.')),
  zip: {
    shorthand: packer().shorthand,
    options: { '-x -i': { more: /^[^-]/, language: 'glob-path' } },
    operands: [one('The archive to create or update.'), paths('A file or directory to add.')],
    when: { '-d': takes(one('The archive.'), many('A member to delete from it.')) },
  },
  unzip: {
    options: { '-x': { more: /^[^-]/ } },
    operands: [one('The archive.'), many('Takes only this member.')],
  },
  rsync: {
    negates: true,
    options: {
      '--exclude --include': 'glob-name',
      '-e': { script: true },
      '--max-size --min-size': 'size',
    },
    operands: [many('The source.', 'rsync-source'), one('The destination.', 'remote-path')],
  },
  'genisoimage mkisofs': { words: 'exact', operands: [paths('What to put in the image.')] },
  'wodim cdrecord': {
    words: 'exact',

    operands: [like(/^\w+=/, '', { terms: true }), many('A track or image to write.')],
  },
  rpm2cpio: takes(one('The package file to convert.')),
  strip: takes(many('A program or library to strip.')),
  ldd: takes(many('The program whose libraries to list.')),
  ldconfig: takes(paths('A further directory of libraries.')),
  mknod: takes(
    one('The file to create.'),
    one('Its type: b for block, c for character, p for a pipe.'),
    maybe('The major number.'),
    maybe('The minor number.'),
  ),
};
