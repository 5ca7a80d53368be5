import { hasOption, type Invocation } from '../model.ts';
import type { Language } from '../values/languages.ts';
import { type Grammar, takes } from './grammar.ts';
import { FILTER, inputs, numberFor, path, paths } from './roles.ts';
import { like, many, maybe, one, type Rows, type WordRule } from './rules.ts';

function grepDialect(call: Invocation): Language {
  if (hasOption(call, '-F') || call.command.endsWith('fgrep')) return 'fixed-string';
  if (hasOption(call, '-P')) return 'regex-perl';
  return hasOption(call, '-E') || call.command.endsWith('egrep') ? 'regex-extended' : 'regex-basic';
}

const PATTERN: WordRule = { text: 'The pattern to look for.', language: grepDialect };
const SEARCHED = inputs('Where to search.');

const GREP: Grammar = {
  shorthand: numberFor('-C'),
  options: {
    '-e': { language: grepDialect },
    '--include --exclude --exclude-dir': 'glob-name',
    '--binary-files': {
      choices: {
        'without-match': 'Skips binary files, as if nothing in them matched.',
        text: 'Searches binary files as if they were text.',
        binary: 'Says only whether a binary file matches, which is the default.',
      },
    },
  },
  operands: [{ ...PATTERN, count: 'one' }, SEARCHED],
  when: { '-e -f': takes(SEARCHED) },
};

const SED_SCRIPT: WordRule = {
  text: 'The script.',
  language: (call) => (hasOption(call, '-E', '-r') ? 'sed-extended' : 'sed-basic'),
};
const AWK_PROGRAM: WordRule = { text: 'The program.', language: 'awk' };
const AWK_VARIABLE = like(/^\w+=/, 'Sets this awk variable before the next file is read.');

const ends = (end: 'head' | 'tail'): Grammar => ({
  says: `Prints the ${end === 'head' ? 'first' : 'last'} 10 lines of a file, unless an option gives another amount.`,
  shorthand: numberFor('-n'),
  options: { '-n': `${end}-lines`, '-c': `${end}-bytes` },
  operands: [like(/^\+\d+$/, 'An old way to write -n with this number.', `${end}-lines`), inputs()],
});

const compared = (what: string): Grammar =>
  takes(
    { ...inputs(`The first ${what}.`), count: 'one' },
    { ...inputs(`The second ${what}.`), count: 'one' },
  );

const viewer = (rest: string, file: string): Grammar => ({
  notOptions: /^\+/,
  operands: [
    like(/^\+\d+$/, 'Starts at this line.'),
    like(/^\+\//, 'Starts at the first match of this pattern.'),
    like(/^\+/, rest),
    inputs(file),
  ],
});

export const TEXT: Rows<Grammar> = {
  'grep egrep fgrep rgrep': GREP,
  'zgrep zegrep zfgrep bzgrep xzgrep': { ...GREP, also: ['grep'] },
  sed: {
    options: {
      '-e': { language: SED_SCRIPT.language },
      '-i': { text: 'The original is kept, with this added to its name.' },
    },
    operands: [{ ...SED_SCRIPT, count: 'one' }, inputs('A file to work on.')],
    when: { '-e -f': takes(inputs('A file to work on.')) },
  },
  'awk gawk mawk nawk': {
    optionsFirst: true,
    options: {
      '-F': 'awk-separator',
      '-e': 'awk',
    },
    operands: [{ ...AWK_VARIABLE, after: 1 }, { ...AWK_PROGRAM, count: 'one' }, inputs()],
    when: {
      '-f -e': takes(AWK_VARIABLE, inputs()),
    },
  },
  jq: {
    options: { '--arg --argjson --slurpfile --rawfile': { takes: 2 } },
    operands: [one('The filter.', 'jq'), inputs('A JSON file to read.')],
    when: { '-f': takes(inputs('A JSON file to read.')) },
  },
  head: ends('head'),
  tail: ends('tail'),
  cut: {
    ...FILTER,
    options: { '-f': 'cut-fields', '-c': 'cut-characters', '-b': 'cut-bytes', '-d': 'delimiter' },
    when: {
      '--complement': {
        options: {
          '-f': { says: 'Leaves out these fields, and prints the others.', language: 'cut-fields' },
          '-c': { says: 'Leaves out these characters, and prints the others.', language: 'cut-characters' },
          '-b': { says: 'Leaves out these bytes, and prints the others.', language: 'cut-bytes' },
        },
      },
    },
  },
  sort: {
    options: { '-k': 'sort-key', '-t': 'delimiter', '-S': 'size' },
    operands: [
      like(/^\+\d/, 'An obsolete way to give a sort key, counting fields from 0. Use -k.'),
      inputs('A file to sort.'),
    ],
  },
  uniq: takes({ ...inputs(), count: 'one' }, path('The file to write, which is overwritten.')),
  tr: {
    optionsFirst: true,
    operands: [
      one('The characters to replace.', 'tr-set'),
      one('What they become, each by its place in the set.', 'tr-set'),
    ],
    when: {
      '-s': takes(
        one('The characters to work on.', 'tr-set'),
        one('What they become, with repeats squeezed into one.', 'tr-set'),
      ),
      '-d': takes(
        one('The characters to delete.', 'tr-set'),
        one('The characters whose repeats are squeezed into one.', 'tr-set'),
      ),
      '-c': takes(
        one('The characters to leave alone; all others are affected.', 'tr-set'),
        one('What the others become.', 'tr-set'),
      ),
    },
  },
  'cat tac rev wc hexdump hd strings base64 base32 column paste iconv sum cksum': FILTER,
  colrm: takes(one('The first column to remove.'), one('The last column to remove.')),
  nl: {
    ...FILTER,
    options: {
      '-b -h -f': {
        choices: {
          a: 'Numbers all lines.',
          t: 'Numbers only the lines that are not empty.',
          n: 'Numbers no lines.',
        },
      },
      '-n': {
        choices: { ln: 'Aligned left.', rn: 'Aligned right.', rz: 'Aligned right, with leading zeros.' },
      },
    },
  },
  od: {
    ...FILTER,
    options: {
      '-A': {
        choices: { d: 'Decimal offsets.', o: 'Octal offsets.', x: 'Hexadecimal offsets.', n: 'No offsets.' },
      },
      '-t': {
        choices: {
          'x1 xC': 'Each byte in hexadecimal.',
          x1z: 'Each byte in hexadecimal, with the text at the end of the line.',
          'o1 oC': 'Each byte in octal.',
          'u1 uC': 'Each byte in decimal.',
          c: 'Each byte as a character or a backslash escape.',
          a: 'Each byte as a character or its name, such as nl.',
        },
      },
    },
  },
  'expand unexpand': { ...FILTER, shorthand: numberFor('-t') },
  'fmt fold': { ...FILTER, shorthand: numberFor('-w') },
  pr: {
    shorthand: { pattern: /^\d+/, says: 'Prints in this many columns.' },
    operands: [like(/^\+\d/, 'The page to start at.'), inputs()],
  },
  shuf: { ...FILTER, when: { '-e': takes(many('A line to shuffle.')) } },
  xxd: takes({ ...inputs(), count: 'one' }, path('The file to write.')),
  tee: takes(paths('A file that gets a copy of the input.')),
  'comm join': { ...compared('sorted file'), options: { '-t': 'delimiter' } },
  cmp: compared('file'),
  'diff sdiff colordiff': {
    ...compared('file or directory'),
    shorthand: { pattern: /^\d+/, says: 'Shows this many lines of context.' },
    options: { '-x': 'glob-name', '-I': 'regex-basic' },
  },
  patch: takes(path('The file to patch.'), path('The file that holds the patch.')),
  split: {
    shorthand: numberFor('-l'),
    options: { '-b -C': 'size' },
    operands: [
      { ...inputs('The file to split.'), count: 'one' },
      one('What the name of each piece starts with.'),
    ],
  },
  csplit: takes(
    { ...inputs('The file to split.'), count: 'one' },
    many('Where to split: a line number or /pattern/, or {n} to repeat the last.'),
  ),
  'md5sum sha1sum sha224sum sha256sum sha384sum sha512sum b2sum shasum': {
    operands: [inputs('A file to compute the checksum of.')],
    when: { '-c': takes(inputs('The list of checksums to verify.')) },
  },
  less: viewer(
    'A less command to run at the start: G goes to the end, F follows the file.',
    'A file to view.',
  ),
  zless: { ...viewer('A less command to run at the start.', 'A compressed file to view.'), also: ['less'] },
  more: { ...viewer('Where to start.', 'A file to view.'), shorthand: numberFor('-n') },
  'vi vim view vimdiff ex': viewer('An editor command to run once the file is open.', 'A file to edit.'),
  'nano emacs': viewer('The line and column to start at.', 'A file to edit.'),
  'groff nroff troff': takes(inputs('A document to format.')),
  a2ps: takes(inputs('A file to format for printing.')),
  aspell: {
    subcommands: { check: takes(path('The file to check.')), list: {}, dump: takes(many('What to dump.')) },
    operands: [paths('A file to check.')],
  },
  seq: {
    notOptions: /^-[\d.]/,
    options: { '-f': 'number-format' },
    operands: [maybe('The first number.'), maybe('The step.'), one('The last number.')],
  },
  yes: takes(many('The text to repeat.')),
  expr: {
    notOptions: /^/,
    operands: [
      like(/^:$/, 'Matches the text before it against the regular expression after it.', {
        followedBy: one('', 'regex-basic'),
      }),
      like(/^([-+*/%|&=]|[<>!]=?)$/, 'An operator of the expression.'),
      many('A value in the expression.'),
    ],
  },
  bc: takes(paths('A file of calculations to run first.')),
  man: {
    operands: [
      like(/^(\d[a-z]{0,4}|n)$/, 'The section of the manual.', {
        choices: {
          1: 'Section 1 has user commands.',
          2: 'Section 2 has system calls.',
          3: 'Section 3 has library functions.',
          4: 'Section 4 has devices.',
          5: 'Section 5 has file formats and configuration files.',
          6: 'Section 6 has games.',
          7: 'Section 7 has overviews and conventions.',
          8: 'Section 8 has administration commands.',
        },
      }),
      many('The page to show.'),
    ],
    when: { '-k -K': takes(many('A keyword to search for.')), '-l': takes(paths('The file to show.')) },
  },
  apropos: takes(many('A keyword to search for.')),
  whatis: takes(many('The name to look up.')),
  info: takes(one('The manual to open.'), many('An item in its menu to go to.')),
};
