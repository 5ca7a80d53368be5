import { shorten } from '../../../base/wording.ts';
import type { Warning } from '../../explanation.ts';
import type { Word } from '../../model.ts';
import { hasOption, type Invocation } from '../../model.ts';
import { runsUnder, substitutedIn, valueOfOption } from '../calls.ts';
import { caution, danger, firstOf, note, on, type PipelineRule, type Rule, setOf } from '../rule.ts';

const SHELL = /^(ba|da|z|k|c|tc|fi|a)?sh$/;
const INTERPRETER = /^(python[\d.]*|perl|ruby|node|php)$/;
const DOWNLOADERS = setOf('curl wget fetch nc ncat netcat');
const EVALUATORS = setOf('eval source .');

const isDecoder = (call: Invocation): boolean =>
  (/^base(32|64)$/.test(call.command) && hasOption(call, '-d', '--decode')) ||
  (call.command === 'xxd' && hasOption(call, '-r'));

/** Whether the command takes its program from standard input. */
function runsInput(call: Invocation): boolean {
  const { command, operands, words } = call;
  if (runsUnder(call, 'xargs')) return false;
  if (command === 'su') return !hasOption(call, '-c');
  if (command === 'sudo')
    return hasOption(call, '-s', '-i') && words.every(({ text }, at) => at === 0 || text.startsWith('-'));
  const fromInput = operands[0] === undefined || ['-', '/dev/stdin'].includes(operands[0].text);
  if (SHELL.test(command)) return !hasOption(call, '-c', '-n') && (fromInput || hasOption(call, '-s'));
  if (INTERPRETER.test(command)) return fromInput && !words.some(({ text }) => /^-\w*[cemErp]/.test(text));
  return EVALUATORS.has(command) && operands[0]?.text === '/dev/stdin';
}

/** The words whose text, or whose file, the command runs as a program. */
function programWords(call: Invocation): Word[] {
  const { command, operands, words, redirections } = call;
  const named = words
    .slice(0, 1)
    .filter(
      ({ chars }) =>
        chars[0]?.expansion?.kind === 'command' && chars[0].expansion === chars.at(-1)?.expansion,
    );
  if (command === 'eval') return operands;
  if (!SHELL.test(command) && !INTERPRETER.test(command) && !EVALUATORS.has(command)) return named;
  const fed = runsInput(call)
    ? redirections.flatMap(({ descriptor, target }) => (descriptor === 0 && target) || [])
    : [];
  const program = valueOfOption(call, '-c', '-e') ?? operands[0];
  return [...(program?.chars[0]?.expansion ? [program] : []), ...fed];
}

function unseenCode(sources: Invocation[], runner: Invocation): Warning | undefined {
  const rights =
    ['su', 'sudo'].includes(runner.command) || runsUnder(runner, 'sudo', 'doas')
      ? 'as root, and could take over or wipe the whole machine'
      : 'with all your rights, and could read or delete any of your files';
  const download = sources.find(({ command }) => DOWNLOADERS.has(command));
  if (download) {
    const from = download.operands[0] ? shorten(download.operands[0].text) : 'the server';
    return danger(
      `Whatever ${from} sends runs unseen, ${rights}. Save it to a file, read it, and only then run it.`,
    );
  }
  if (!sources.some(isDecoder)) return undefined;
  return danger(
    `This runs encoded text that you cannot read here, ${rights}. Run only the decoding step first, to see what it is.`,
  );
}

const pipesIntoShell: PipelineRule = (stages) => {
  const index = stages.findLastIndex((stage, at) => at > 0 && stage.some(runsInput));
  const runner = stages[index]?.findLast(runsInput);
  return runner && unseenCode(stages.slice(0, index).flat(), runner);
};

const runsSubstitution: Rule = (call) =>
  firstOf(programWords(call), (word) => unseenCode(substitutedIn(word), call));

const opensShellToNetwork: Rule = (call) => {
  const socket =
    SHELL.test(call.command) &&
    call.redirections.some(({ target }) => /^\/dev\/(tcp|udp)\//.test(target?.text ?? ''));
  const served =
    /^(nc|ncat|netcat|socat)$/.test(call.command) &&
    call.words.some(
      ({ text }, at) =>
        /^exec:.*sh\b/i.test(text) ||
        (/^-\w*[ec]$/.test(call.words[at - 1]?.text ?? '') && /sh\b/.test(text)),
    );
  return socket || served
    ? danger(
        'This hands a shell with all your rights to whoever is at the other end of the connection, with no password. For remote access, use ssh.',
      )
    : undefined;
};

function skipsCertificate(call: Invocation): Warning | undefined {
  const option =
    call.command === 'curl'
      ? hasOption(call, '--insecure') && '-k'
      : hasOption(call, '--no-check-certificate') && '--no-check-certificate';
  return option
    ? note(
        `With ${option}, anyone on the way can pose as the server. To trust a private certificate, name it with ${call.command === 'curl' ? '--cacert' : '--ca-certificate'}.`,
      )
    : undefined;
}

function skipsHostKey({ options }: Invocation): Warning | undefined {
  const off = options.some(({ values }) =>
    /^StrictHostKeyChecking[= ]+(no|off)$/i.test(values[0]?.text ?? ''),
  );
  return off
    ? note(
        'StrictHostKeyChecking=no connects even when the server has a different key than before, as an impostor would. Use accept-new.',
      )
    : undefined;
}

function opensDisplay({ words }: Invocation): Warning | undefined {
  if (words.length !== 2 || words[1]?.text !== '+') return undefined;
  return caution(
    'xhost + lets anyone who can reach your display watch the screen and read your keys. Use ssh -X, or allow one user with xhost +si:localuser:NAME',
  );
}

export const UNTRUSTED_CODE: readonly Rule[] = [
  runsSubstitution,
  opensShellToNetwork,
  on('curl wget', skipsCertificate),
  on('ssh scp sftp', skipsHostKey),
  on('xhost', opensDisplay),
];

export const PIPED_CODE: readonly PipelineRule[] = [pipesIntoShell];
