import type { Argument } from '../arguments/argument.ts';
import { scan } from '../arguments/scan.ts';
import type { Word } from '../model.ts';
import { type Grammar, type Level, takes } from './grammar.ts';
import { inputs, path, paths, SCRIPT_ARGUMENTS } from './roles.ts';
import { many, type OptionRule, one, type Rows, rowOf, runs } from './rules.ts';

const flag = (says: string): OptionRule => ({ says });
const valued = (says: string): OptionRule => ({ says, takes: 1 });

/** Modules of the standard library that work as commands. They have no manual pages. */
export const PYTHON_MODULES: Rows<Grammar> = {
  'http.server': {
    says: 'A small web server that shares the files of a directory, on port 8000 unless you give another. It has no password and no encryption.',
    options: {
      '-b --bind': valued('Listens only on this address. Without it, other machines can connect too.'),
      '-d --directory': valued('Shares this directory instead of the current one.'),
      '-p --protocol': valued('Uses this version of HTTP.'),
      '--cgi': flag('Runs the scripts in cgi-bin, instead of sending their text.'),
    },
    operands: [one('The port to listen on.')],
  },
  venv: {
    says: 'Creates a virtual environment: a directory with its own Python packages, apart from those of the system.',
    options: {
      '--system-site-packages': flag('Lets the environment also use the packages of the system.'),
      '--clear': flag('First deletes everything in the directory.'),
      '--upgrade': flag('Updates an existing environment to this version of Python.'),
      '--upgrade-deps': flag('Updates pip in the environment to its newest version.'),
      '--without-pip': flag('Does not install pip in the environment.'),
      '--copies': flag('Copies the Python program instead of linking to it.'),
      '--symlinks': flag('Links to the Python program instead of copying it.'),
      '--prompt': valued('The name that your prompt shows while the environment is active.'),
    },
    operands: [many('The directory of the new environment.')],
  },
  'json.tool': {
    says: 'Checks JSON, and prints it with indentation.',
    options: {
      '--sort-keys': flag('Sorts the keys of each object.'),
      '--indent': valued('Indents by this many spaces.'),
      '--compact': flag('Prints it without spaces or line breaks.'),
      '--json-lines': flag('Reads each line as a separate JSON value.'),
      '--no-ensure-ascii': flag('Prints letters such as é as they are, and not as escapes.'),
    },
    operands: [{ ...inputs('The JSON file to read.'), count: 'one' }, path('The file to write.')],
  },
  ensurepip: {
    says: 'Installs the copy of pip that comes with Python.',
    options: {
      '-U --upgrade': flag('Replaces an installed pip that is older.'),
      '--user': flag('Installs it for your user only.'),
      '--version': flag('Only prints the version of pip that it would install.'),
      '--default-pip': flag('Also installs the command pip, without a version in its name.'),
    },
  },
  unittest: {
    says: 'Runs the tests of a Python project.',
    options: {
      '-v --verbose': flag('Prints the name of each test.'),
      '-f --failfast': flag('Stops at the first failure.'),
      '-k': valued('Runs only the tests whose names match this.'),
      '-s --start-directory': valued('Looks for tests in this directory.'),
      '-p --pattern': valued('Looks for tests in the files whose names match this.'),
    },
    keywords: { discover: 'Finds the test files by itself.' },
    operands: [many('A module, class or method to test.')],
  },
  py_compile: {
    says: 'Compiles Python files, which also checks their syntax.',
    operands: [paths('A file to compile.')],
  },
};

/** Modules that are the same program as the command of their name. */
const COMMANDS = /^(pip|pytest|pipx|virtualenv)$/;

function scanPython(level: Level, words: readonly Word[]): Argument[] {
  const { found } = scan({ ...level, grammar: { ...level.grammar, scan: undefined } }, words, () => false);
  const at = found.findIndex((argument) => argument.type === 'option' && argument.option.name === '-m');
  const given = found[at];
  const module = given?.type === 'option' ? given.values[0] : undefined;
  if (given?.type !== 'option' || !module) return found;
  if (!rowOf(PYTHON_MODULES, module.text) && !COMMANDS.test(module.text)) return found;
  const rest = words.filter(({ start }) => start >= module.end);
  return [
    ...found.slice(0, at),
    { ...given, option: { ...given.option, value: 'none' }, values: [] },
    { type: 'command', words: [module, ...rest], role: runs('module') },
  ];
}

export const PYTHON: Grammar = {
  scan: scanPython,
  optionsFirst: true,
  options: {
    '-c': { last: true },
    '-m': {
      says: 'Runs a Python module as a program. The words after its name are the module’s own.',
      last: true,
    },
  },
  operands: [one('The script to run.'), SCRIPT_ARGUMENTS],
  when: {
    '-c': takes(many('Passed to the code, which finds it in sys.argv.', { foreign: true })),
    '-m': takes(many('Passed to the module, which decides what it means.', { foreign: true })),
  },
};
