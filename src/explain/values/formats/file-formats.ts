import { type Decoder, decoded } from '../pieces.ts';
import { table } from '../wording.ts';
import { DATE_FIELDS } from './date.ts';
import { padding } from './printf.ts';
import { readTemplate, type Template } from './template.ts';

const FIND_FIELDS = table({
  '%': 'a percent sign',
  a: 'the time it was last read',
  b: 'the disk space it uses, in 512-byte blocks',
  c: 'the time its inode last changed',
  d: 'its depth below the starting point',
  D: "its device's number",
  f: 'its name, without folders',
  F: 'the type of its filesystem',
  g: 'its group',
  G: "its group's ID",
  h: 'the folder it is in',
  H: 'the starting point it was found under',
  i: 'its inode number',
  k: 'the disk space it uses, in KiB',
  l: 'where it points, if it is a symbolic link',
  m: 'its permissions in octal',
  M: 'its permissions as ls -l shows them',
  n: 'its number of hard links',
  p: 'its path',
  P: 'its path below the starting point',
  s: 'its size in bytes',
  S: 'how sparse it is',
  t: 'the time it was last modified',
  u: 'its owner',
  U: "its owner's ID",
  y: 'its type, as a letter',
  Y: 'its type, following symbolic links',
  Z: 'its SELinux context',
});

const FIND_TIMES = table({ A: 'last access', B: 'creation', C: 'last inode change', T: 'last modification' });

const STAT_FIELDS = table({
  '%': 'a percent sign',
  a: 'its permissions in octal',
  A: 'its permissions as ls -l shows them',
  b: 'the number of blocks it uses',
  B: 'the size of those blocks in bytes',
  C: 'its SELinux context',
  d: "its device's number",
  D: "its device's number in hexadecimal",
  f: 'its raw mode in hexadecimal',
  F: 'its type',
  g: "its group's ID",
  G: 'its group',
  h: 'its number of hard links',
  i: 'its inode number',
  m: 'the mount point it is under',
  n: 'its name',
  N: 'its name in quotes, with its target if it is a symbolic link',
  o: 'the best size for reads and writes',
  s: 'its size in bytes',
  t: 'its major device number in hexadecimal',
  T: 'its minor device number in hexadecimal',
  u: "its owner's ID",
  U: 'its owner',
  w: 'the time it was created',
  W: 'the time it was created, in seconds since 1970',
  x: 'the time it was last read',
  X: 'the time it was last read, in seconds since 1970',
  y: 'the time it was last modified',
  Y: 'the time it was last modified, in seconds since 1970',
  z: 'the time its inode last changed',
  Z: 'the time its inode last changed, in seconds since 1970',
});

const FILESYSTEM_FIELDS = table({
  '%': 'a percent sign',
  a: 'the free blocks that ordinary users may take',
  b: 'the total number of blocks',
  c: 'the total number of inodes',
  d: 'the number of free inodes',
  f: 'the number of free blocks',
  i: "the filesystem's ID",
  l: 'the longest file name allowed',
  n: "the file's name",
  s: 'the best block size for transfers',
  S: 'the block size that the counts use',
  t: "the filesystem's type, as a hexadecimal number",
  T: "the filesystem's type",
});

const PROMPT_FIELDS = table({
  u: 'your user name',
  h: 'the host name, up to the first dot',
  H: 'the full host name',
  w: 'the current folder',
  W: "the last part of the current folder's path",
  $: '# for root, otherwise $',
  d: 'the date',
  t: 'the time (24-hour, with seconds)',
  T: 'the time (12-hour, with seconds)',
  A: 'the time (24-hour, no seconds)',
  '@': 'the time (12-hour, am/pm)',
  j: 'the number of jobs',
  l: "the terminal's name",
  s: "the shell's name",
  v: "Bash's version",
  V: "Bash's version and patch level",
  '!': "this command's history number",
  '#': "this command's number in the session",
  '[': 'the start of codes that take no room on screen',
  ']': 'the end of codes that take no room on screen',
});

function templateDecoder(template: Template, lead: string, general: string, source: string): Decoder {
  return (text) => {
    const { pieces, phrase } = readTemplate(text, template);
    return text === '' ? undefined : decoded(phrase ? `${lead} ${phrase}` : general, source, pieces);
  };
}

function findField(code: string): string | undefined {
  const time = FIND_TIMES.get(code.charAt(0));
  if (!time) return FIND_FIELDS.get(code);
  const letter = code.slice(1);
  if (letter === '@') return `its ${time} in seconds since 1970`;
  const part = letter === '+' ? 'the date and time' : DATE_FIELDS.get(letter)?.[0];
  return part && `${part} of its ${time}`;
}

function fieldTemplate(placeholder: RegExp, meaningOf: (code: string) => string | undefined): Template {
  return {
    placeholder,
    escapes: 'octal',
    meaning: ([, flags = '', width = '', code = '']) => {
      const meaning = meaningOf(code);
      return meaning && meaning + padding(flags, width);
    },
  };
}

const STAT_PLACEHOLDER = /%([-+ #0']{0,4})(\d{0,4})(?:\.\d{0,4})?(.?)/suy;
const PER_FILE = ['for each file, prints', 'what to print for each file'] as const;

export const decodeFindPrintf = templateDecoder(
  fieldTemplate(/%([-+ #0]{0,4})(\d{0,4})(?:\.\d{0,4})?([ABCT].|.?)/suy, findField),
  ...PER_FILE,
  'find(1)',
);

// Only --printf reads backslash escapes; -c prints them as they are.
export const decodeStatPrintf = templateDecoder(
  fieldTemplate(STAT_PLACEHOLDER, (code) => STAT_FIELDS.get(code)),
  ...PER_FILE,
  'stat(1)',
);

export const decodeStatFormat = templateDecoder(
  { ...fieldTemplate(STAT_PLACEHOLDER, (code) => STAT_FIELDS.get(code)), escapes: undefined },
  ...PER_FILE,
  'stat(1)',
);

export const decodeStatFilesystemFormat = templateDecoder(
  { ...fieldTemplate(STAT_PLACEHOLDER, (code) => FILESYSTEM_FIELDS.get(code)), escapes: undefined },
  'prints',
  'what to print about the filesystem',
  'stat(1)',
);

export const decodePrompt = templateDecoder(
  {
    placeholder: /\\(D\{[^{}]{0,80}\}|.)/suy,
    meaning: ([, code = '']) =>
      code.startsWith('D{') ? 'the date, in the format given' : PROMPT_FIELDS.get(code),
    escapes: 'prompt',
  },
  'the prompt shows',
  'the layout of the prompt',
  'bash(1)',
);
