import { ordinal, shorten } from '../base/wording.ts';
import { BASH } from '../manuals/manuals.ts';
import { addPieces, decode } from './details.ts';
import { add, type Draft, type Meaning } from './draft.ts';
import type { Assignment, Word } from './model.ts';
import type { Language } from './values/languages.ts';
import { literal, table } from './values/wording.ts';
import { slice } from './word.ts';

const SPECIAL = table({
  '?': 'the exit status of the last command (0 means success)',
  $: 'the process ID of this shell',
  '!': 'the process ID of the last command started in the background',
  '#': 'the number of arguments given to the script or function',
  '@': 'all the arguments of the script or function, each as a word of its own',
  '*': 'all the arguments of the script or function, joined into one word if quoted',
  '-': 'the letters of the shell options that are switched on',
  _: 'the last argument of the previous command',
  '0': 'the name of the script or shell (in sh -c, the first word after the commands)',
});

const WELL_KNOWN = table({
  BASH_REMATCH: 'what the last =~ test matched',
  BASH_SOURCE: 'the path of the script being read',
  BASH_VERSION: 'the version of Bash',
  BASHPID: 'the process ID of this very Bash process',
  CDPATH: 'the directories that cd searches',
  COLUMNS: 'the width of the terminal',
  DEBIAN_FRONTEND: 'how Debian packages ask their questions',
  DISPLAY: 'the X server on which windows open',
  EDITOR: 'your preferred text editor',
  EUID: 'your effective user ID, which is 0 for root',
  FUNCNAME: 'the name of the running function',
  HISTCONTROL: 'which commands the history leaves out',
  HISTFILE: 'the file that the history is saved in',
  HISTFILESIZE: 'how many lines the history file keeps',
  HISTSIZE: 'how many commands the history keeps',
  HISTTIMEFORMAT: 'how the history shows the time of each command',
  HOME: 'your home directory',
  HOSTNAME: 'the name of this machine',
  IFS: 'the characters at which the shell splits text into words',
  LANG: 'the default locale',
  LC_ALL: 'the locale that overrides all others',
  LC_COLLATE: 'the locale for sorting',
  LC_CTYPE: 'the locale for character classes and encoding',
  LC_TIME: 'the locale for dates and times',
  LD_LIBRARY_PATH: 'the directories searched first for shared libraries',
  LD_PRELOAD: 'the libraries loaded before all others',
  LINENO: 'the current line of the script',
  LOGNAME: 'your login name',
  MANPATH: 'the directories searched for manual pages',
  OLDPWD: 'the previous working directory',
  OPTARG: 'the value of the option that getopts just read',
  OPTIND: 'the number of the next argument that getopts will read',
  PAGER: 'the program that shows long output',
  PATH: 'the directories searched for commands',
  PIPESTATUS: 'the exit status of each command in the last pipeline',
  PPID: 'the process ID of the shell’s parent',
  PROMPT_COMMAND: 'a command run before each prompt',
  PS1: 'the prompt',
  PS2: 'the prompt for an unfinished command',
  PS3: 'the prompt of select',
  PS4: 'what set -x prints before each command',
  PWD: 'the current directory',
  RANDOM: 'a new random number from 0 to 32767 each time',
  REPLY: 'the line that read or select just read',
  SECONDS: 'the seconds since the shell started',
  SHELL: 'your login shell',
  SHLVL: 'how many shells deep this one is',
  TERM: 'the type of terminal',
  TMOUT: 'the idle seconds after which the shell exits',
  TMPDIR: 'the directory for temporary files',
  TZ: 'the time zone',
  UID: 'your user ID',
  USER: 'your user name',
  VISUAL: 'your preferred full-screen editor',
});

function languageOf(name: string): Language | undefined {
  if (/^(LANG|LC_[A-Z]+)$/.test(name)) return 'locale';

  if (/^PS[0124]$/.test(name)) return 'prompt';
  return /^(CD|MAN|LD_LIBRARY_)?PATH$/.test(name) ? 'path-list' : undefined;
}

function glossed(name: string): string {
  return WELL_KNOWN.has(name) ? `${name} (${WELL_KNOWN.get(name)})` : shorten(name);
}

/** What `$name` yields, as a noun. */
export function variableValue(name: string): string {
  if (/^[1-9]\d{0,3}$/.test(name)) return `the ${ordinal(Number(name))} argument of the script or function`;
  return SPECIAL.get(name) ?? `the value of the variable ${glossed(name)}`;
}

const ASSIGNMENT = /^([A-Za-z_]\w*)(\[[^\]]*\])?(\+?)=/;

function change([head = '', name = '', index, append]: RegExpExecArray, word: Word): string {
  const value = slice(word, head.length);
  const [first] = value.chars;
  if (value.text.startsWith('(') && !first?.quoted) {
    return append
      ? `Adds these items to the array ${shorten(name)}`
      : `Makes ${shorten(name)} an array of these items`;
  }
  const target = index
    ? `item ${shorten(index.slice(1, -1))} of the array ${shorten(name)}`
    : `the variable ${glossed(name)}`;
  const only = first?.expansion === value.chars.at(-1)?.expansion ? first?.expansion?.kind : undefined;
  let content = value.text ? literal(value.text) : 'the empty string';
  if (only === 'command') content = 'the output of the command';
  else if (only === 'arithmetic') content = 'the result of the calculation';
  else if (only === 'variable') content = `the value of ${shorten(value.text)}`;
  return append ? `Adds ${content} to the end of ${target}` : `Sets ${target} to ${content}`;
}

/** Adds a `NAME=value` word. `reach` ends the sentence, saying who sees the variable. */
export function addAssignment(
  draft: Draft,
  word: Word,
  reach: string,
  place: Pick<Meaning, 'depth' | 'command'>,
): Assignment {
  const match = ASSIGNMENT.exec(word.text);
  const action = match ? change(match, word) : 'Sets a variable';
  const value = slice(word, match?.[0].length ?? 0);
  const decoded = decode(languageOf(match?.[1] ?? ''), value);
  const explanation = `${action}${reach}. ${decoded?.summary ?? ''}`.trim();
  add(draft, word, { kind: 'assignment', explanation, source: BASH, ...place });
  if (decoded) addPieces(draft, value, decoded);
  return { name: match?.[1] ?? '', value, append: Boolean(match?.[3]) };
}
