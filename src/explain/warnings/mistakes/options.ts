import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation, optionOf } from '../../model.ts';
import { shorten } from '../../values/wording.ts';
import { isComputed } from '../../word.ts';
import { hasGlob, hasWord, valueOfOption } from '../calls.ts';
import { type Context, caution, danger, note, on, type Rule, setOf, typed } from '../rule.ts';

const ORDINARY_FILE = /\.(txt|c|h|cpp|py|sh|conf|log|csv|md|pdf|jpe?g|png|html|php|js|docx?)$/;
const FIND_ACTIONS = setOf(
  '-print -print0 -printf -fprint -fprintf -ls -fls -delete -exec -execdir -ok -okdir',
);
const SHELL_ONLY = setOf('cd export source . alias umask ulimit history unset set exit pushd popd');

function tarArchiveName(call: Invocation, { model }: Context): Warning | undefined {
  const archive = valueOfOption(call, '-f', '--file');
  if (!archive) return undefined;
  if (/^[cxtvzjJp]{1,4}$/.test(archive.text) && /[^\s'"]/.test(model.input.charAt(archive.start - 1))) {
    const bundle =
      call.words.find(({ start, end }) => start < archive.start && archive.end <= end)?.text ?? '';
    const fixed = `${bundle.slice(0, -archive.text.length - 1)}${archive.text}f`;
    return caution(
      `-f takes what follows it as the archive's name, so here the archive is a file named "${archive.text}". Put f last: tar ${shorten(fixed)} …`,
    );
  }
  if (!hasOption(call, '-c', '--create') || !(hasGlob(archive) || ORDINARY_FILE.test(archive.text)))
    return undefined;
  const victim = hasGlob(archive)
    ? `the first file that ${typed(model, archive)} matches`
    : typed(model, archive);
  return danger(
    `The name after -f is the archive to write, so tar overwrites ${victim}. Name the archive first, as in -f backup.tar, and then the files.`,
  );
}

function sedSuffix(call: Invocation): Warning | undefined {
  const suffix = valueOfOption(call, '-i')?.text ?? '';
  if (!/^[enrEsz]{1,3}$/.test(suffix)) return undefined;
  return caution(
    `Letters straight after -i are the ending for a backup copy, so this leaves a copy ending in "${suffix}" and does not turn on -${suffix}. Write -i -${suffix}`,
  );
}

function sedPrintsNothing(call: Invocation): Warning | undefined {
  const scripts = hasOption(call, '-e')
    ? call.options.filter(({ spellings }) => spellings.includes('-e')).flatMap(({ values }) => values)
    : call.operands.slice(0, 1);
  const mayPrint =
    scripts.length === 0 || scripts.some(({ text, chars }) => /[pPl=]/.test(text) || chars.some(isComputed));
  if (!hasOption(call, '-i') || !hasOption(call, '-n') || hasOption(call, '-f') || mayPrint) return undefined;
  return danger(
    'With -n sed prints nothing unless the script has a p, and -i saves that nothing, so the file ends up empty. Leave out -n.',
  );
}

function uniqOutput({ operands: [, output] }: Invocation, { model }: Context): Warning | undefined {
  if (!output || output.text === '-') return undefined;
  return note(
    `uniq writes to its second file, so ${typed(model, output)} is overwritten and not read. For repeats across two files, use sort -u.`,
  );
}

function compilesOverSource(call: Invocation): Warning | undefined {
  const output = valueOfOption(call, '-o');
  if (!output || !/\.(c|cc|cpp|h)$/.test(output.text) || hasOption(call, '-E')) return undefined;
  return danger(
    `-o names the file to write, so the source in ${shorten(output.text)} may be overwritten. Put the program's name after -o.`,
  );
}

function findExecUnended(call: Invocation): Warning | undefined {
  const action = optionOf(call, '-exec', '-execdir', '-ok', '-okdir');
  const after = call.words.slice(call.words.findLastIndex(({ text }) => text === action?.name));
  if (
    !action ||
    after.some(({ text }) => text === ';' || text === '+') ||
    after.at(-1)?.chars.every(({ expansion }) => expansion?.kind === 'variable')
  )
    return undefined;
  return caution(
    `Nothing ends the command of ${action.name}, so find stops with "missing argument". End it with \\; as a word of its own, with a space before it.`,
  );
}

function findOrBindsLoosely(call: Invocation): Warning | undefined {
  const or = call.options.findLastIndex(({ name }) => name === '-o' || name === '-or');
  const action = call.options.findIndex(({ name }) => FIND_ACTIONS.has(name));
  if (or < 0 || action < or || hasWord(call, '(', '-prune')) return undefined;
  const name = call.options[action]?.name;
  return caution(
    `${name} applies only to the tests after the last -o, so files that match the earlier ones are left out. Group them: \\( … -o … \\) ${name}`,
  );
}

function findNameWithSlash({ options }: Invocation): Warning | undefined {
  const test = options.find(
    ({ name, values: [pattern] }) =>
      /^-i?name$/.test(name) &&
      pattern &&
      pattern.text !== '/' &&
      pattern.chars.some((char, at) => pattern.text[at] === '/' && !isComputed(char)),
  );
  return (
    test &&
    caution(
      `${test.name} looks at the last part of a path alone, so a pattern with a slash never matches. Use ${test.name.replace('name', 'path')}.`,
    )
  );
}

function cutDelimiter(call: Invocation): Warning | undefined {
  const delimiter = valueOfOption(call, '-d');
  if (delimiter?.text !== '\\t' || delimiter.chars.length !== 2) return undefined;
  return caution(
    'cut does not read \\t as a tab, and refuses two characters. A tab is its default, so leave -d out.',
  );
}

function dateMinutesForMonth({ operands }: Invocation): Warning | undefined {
  const format = operands.find(({ text }) => text.startsWith('+'))?.text ?? '';
  if (/%[Yy]\W?%M\W?%d|%d\W?%M\W?%[Yy]/.test(format)) return caution('%M is the minute. The month is %m.');
  return /%H:%m/.test(format) ? caution('%m is the month. The minute is %M.') : undefined;
}

function scpStaysLocal(call: Invocation, { model }: Context): Warning | undefined {
  const [first, last] = [call.operands[0], call.operands.at(-1)];
  if (
    call.command === 'scp' &&
    hasOption(call, '-p') &&
    call.operands.length > 2 &&
    /^\d{2,5}$/.test(first?.text ?? '')
  ) {
    return caution(
      `To scp, -p keeps times and modes, and ${first?.text} is taken for a file. The port is -P ${first?.text}`,
    );
  }
  if (
    !last ||
    last === first ||
    !/^[^/:]+@[^/:]+$/.test(last.text) ||
    call.operands.some(({ text }) => text.includes(':'))
  )
    return undefined;
  return caution(
    `With no colon, this makes a local copy named ${typed(model, last)}. To send it to that host, write ${typed(model, last)}:`,
  );
}

function sudoBuiltin({ command, wrapper }: Invocation): Warning | undefined {
  if (wrapper?.command !== 'sudo' || !SHELL_ONLY.has(command) || hasOption(wrapper, '-s', '-i'))
    return undefined;
  return caution(
    `${command} is part of the shell, not a program, so sudo cannot run it. Open a root shell with sudo -i, and run it there.`,
  );
}

export const OPTIONS: readonly Rule[] = [
  on('tar', tarArchiveName),
  on('sed', sedSuffix),
  on('sed', sedPrintsNothing),
  on('uniq', uniqOutput),
  on('gcc cc g++ clang', compilesOverSource),
  on('find', findExecUnended),
  on('find', findOrBindsLoosely),
  on('find', findNameWithSlash),
  on('cut', cutDelimiter),
  on('date', dateMinutesForMonth),
  on('scp rsync', scpStaysLocal),
  sudoBuiltin,
];
