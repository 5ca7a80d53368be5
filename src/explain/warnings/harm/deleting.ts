import { list } from '../../../base/wording.ts';
import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation, type Word } from '../../model.ts';
import { expansionsOf, isComputed } from '../../word.ts';
import { hasGlob, runsUnder } from '../calls.ts';
import { type Context, caution, danger, firstOf, note, on, type Rule, typed } from '../rule.ts';
import { emptyVariableRisk, pathsOf, VITAL_FILES, vitalFolderOf } from '../vital-paths.ts';

import { feedingFind } from './find-actions.ts';

const VALUABLE =
  /^(\/(etc|boot|usr\/lib|lib|var\/lib)\/[\w.-]+|\/var\/(log|www|mail|spool)|~\/(Documents|Pictures|Desktop|\.config))(\/\0)?$/;

const recursive = (call: Invocation): boolean => hasOption(call, '-r', '-R', '--recursive');

/** The names that xargs gives the command, where they are spelled out before the pipe. */
function echoedTo(call: Invocation): Word[] {
  const { pipeline } = runsUnder(call, 'xargs') ?? {};
  const [source] = pipeline?.stages[pipeline.index - 1] ?? [];
  return source && (source.command === 'echo' || (source.command === 'ls' && hasOption(source, '-d')))
    ? source.operands
    : [];
}

function removesPlace(call: Invocation, context: Context): Warning | undefined {
  return firstOf([...call.operands, ...echoedTo(call)], (word) => {
    const place = vitalFolderOf(word, context);
    if (!place || !(recursive(call) || place.contents)) return undefined;
    const target = `${typed(context.model, word)}${/^[/~$]/.test(word.text) ? '' : ` in ${place.path}`}`;
    if (!recursive(call)) {
      return (place.system && place.path !== '/' ? danger : caution)(
        `This deletes every file directly in ${place.path}, for good. See what ${target} matches with ls first.`,
      );
    }
    const refused = place.path === '/' && !place.contents && !hasOption(call, '--no-preserve-root');
    const guard = refused ? ' GNU rm refuses / itself, but not /*, and not every rm is GNU.' : '';
    const stray = call.operands.length > 1 && ['/', '~'].includes(place.path) && !place.contents;
    const advice = stray
      ? `Is the space next to ${target} a typing mistake?`
      : 'Name only the folder that you mean, and look at it with ls first.';
    return danger(`Deleting ${target} destroys ${place.holds}. There is no undo.${guard} ${advice}`);
  });
}

function removesOnEmptyVariable(call: Invocation, context: Context): Warning | undefined {
  return firstOf(call.operands, (word) => {
    const slip = emptyVariableRisk(word, context);
    if (!slip || !(recursive(call) || slip.place.contents)) return undefined;
    const cause = slip.name ? `$${slip.name} is empty or unset` : 'the inner command prints nothing';
    const fix = slip.name
      ? `Write "\${${slip.name}:?}", which stops the command instead.`
      : 'Keep the result in a variable, and use "${name:?}".';
    // GNU rm refuses a bare /.
    const verb = slip.path === '/' ? 'aim at' : 'delete';
    const level = slip.leading && slip.path !== '/' && recursive(call) ? danger : caution;
    const loss = recursive(call) ? slip.place.holds : `the files in ${slip.place.path}`;
    return level(
      `If ${cause}, ${typed(context.model, word)} can become ${slip.path}, and rm would ${verb} ${loss}. ${fix}`,
    );
  });
}

function removesVitalFile(call: Invocation, context: Context): Warning | undefined {
  const sources = call.command === 'mv' ? call.operands.slice(0, -1) : call.operands;
  return firstOf(
    sources.flatMap((word) => pathsOf(word, context)),
    (path) => {
      const effect = VITAL_FILES.get(path);
      return effect === undefined
        ? undefined
        : danger(`Without ${path}, ${effect}. To keep a copy, use cp, and leave the file in place.`);
    },
  );
}

const isEverything = (word: Word): boolean => hasGlob(word) && /^(\.\.?\/)?(\.?\*|\*\.\*)$/.test(word.text);

function removesAfterUncheckedCd(call: Invocation, { cd, model }: Context): Warning | undefined {
  const relative = call.operands.find((word) => hasGlob(word) && !/^[/~$]/.test(word.text));
  if (!relative || cd?.followedBy !== ';' || !cd.operands[0] || stopsOnError(model.invocations[0]))
    return undefined;
  const level = recursive(call) && isEverything(relative) ? danger : caution;
  return level(
    `If ${typed(model, cd)} fails, rm still runs, and deletes ${typed(model, relative)} in the folder you were in before. Join them with &&: ${typed(model, cd)} && ${typed(model, call)}`,
  );
}

function stopsOnError(first: Invocation | undefined): boolean {
  return first?.command === 'set' && first.words.some(({ text }) => /^-\w*e|^errexit$/.test(text));
}

function removesEverythingHere(call: Invocation, { model, cd }: Context): Warning | undefined {
  const all = call.operands.find(isEverything);
  if (!all || hasOption(call, '-i')) return undefined;
  const next = call.operands[call.operands.indexOf(all) + 1];
  if (next && all.text === '*' && /^\.\w{1,5}$/.test(next.text)) {
    return danger(
      `The space in "* ${next.text}" makes two names, and * alone matches every file here. You probably mean *${next.text}`,
    );
  }
  const what = `${all.text.includes('.*') && !all.text.includes('*.*') ? 'every hidden' : 'every'} ${recursive(call) ? 'file and folder' : 'file'}`;
  const here = cd?.operands[0] ? typed(model, cd.operands[0]) : 'the current folder';
  const where = all.text.startsWith('../') ? `the parent of ${here}` : here;
  return (cd ? note : caution)(
    `This deletes ${what} that ${all.text} matches in ${where}, for good. Check with pwd and ls -d ${all.text} first.`,
  );
}

function removesValuable(call: Invocation, context: Context): Warning | undefined {
  const word = call.operands.find((each) => pathsOf(each, context).some((path) => VALUABLE.test(path)));
  if (!word || !recursive(call)) return undefined;
  const name = typed(context.model, word);
  const owner = word.text.startsWith('/') ? 'that the system or a service may need' : 'that are your own';
  return caution(
    `This deletes ${name} for good, with files ${owner}. Keep a copy first, or move it aside with mv until you are sure.`,
  );
}

function removesHistory(call: Invocation): Warning | undefined {
  if (!recursive(call) || !call.operands.some(({ text }) => /(^|\/)\.git\/?$/.test(text))) return undefined;
  return caution(
    'Deleting .git destroys the whole history of the repository: every commit and branch that was not pushed. Push first, or keep a copy.',
  );
}

function removesUnquoted(call: Invocation, { model, variables }: Context): Warning | undefined {
  const word = call.operands.find((each) =>
    expansionsOf(each).some(
      ({ kind, quoted, name, operator }) =>
        kind === 'variable' &&
        !quoted &&
        operator !== 'length' &&
        name !== 'HOME' &&
        !variables.has(name ?? ''),
    ),
  );
  if (!word || !recursive(call)) return undefined;
  return caution(
    `The variable in ${typed(model, word)} is not in quotes. A value with a space splits into two names, and rm deletes both. Put the variable in double quotes.`,
  );
}

function removesTree(call: Invocation, { model }: Context): Warning | undefined {
  if (
    !recursive(call) ||
    call.operands.length === 0 ||
    hasOption(call, '-i', '-I', '--interactive') ||
    runsUnder(call, 'find', 'xargs') ||
    feedingFind(call)
  )
    return undefined;
  if (call.operands.every(({ text }) => /^\.\.?\/?$/.test(text))) {
    return note(
      'rm refuses to remove . and .., so this deletes nothing. Leave the folder, and remove it by name.',
    );
  }
  const names = list(call.operands.map((word) => typed(model, word)));
  return note(
    `This deletes ${names} with everything inside. rm has no trash to restore from; rm -rI asks once first.`,
  );
}

function removesPiped(call: Invocation): Warning | undefined {
  if (!runsUnder(call, 'xargs') || feedingFind(call) || hasOption(call, '-i')) return undefined;
  return note(
    'This deletes every name that comes down the pipe, with no undo. To see the list first, put echo before rm.',
  );
}

function movesAway(call: Invocation, context: Context): Warning | undefined {
  if (hasOption(call, '-t')) return undefined;
  const sources = call.operands.slice(0, -1);
  if (call.operands.at(-1)?.text === '/dev/null' && sources[0]) {
    return danger(
      `/dev/null is no trash can. As root, moving a file there loses ${typed(context.model, sources[0])} and replaces the device, which breaks many programs. To delete, use rm.`,
    );
  }
  const place = firstOf(sources, (word) => vitalFolderOf(word, context));
  if (!place?.system) return undefined;
  return danger(
    `This moves ${place.holds} away from where the system looks, so it may stop working at once. For a backup, copy with cp -a.`,
  );
}

function shreds(call: Invocation, { model }: Context): Warning | undefined {
  const [file] = call.operands;
  if (!file || file.text.startsWith('/dev/')) return undefined;
  const name = file.chars.some(isComputed) ? 'each file' : typed(model, file);
  return caution(
    `shred overwrites ${name} so that no recovery tool can bring it back. Check the names with ls first.`,
  );
}

function mirrors(call: Invocation, context: Context): Warning | undefined {
  const deletes = call.options.some(({ name }) => name.startsWith('--del') && name !== '--delay-updates');
  const [source, destination] = [call.operands[0], call.operands.at(-1)];
  if (!deletes || hasOption(call, '-n', '--dry-run') || !source || !destination || source === destination)
    return undefined;
  const place = source.text.endsWith('/') ? vitalFolderOf(destination, context) : undefined;
  const [from, to] = [source, destination].map((word) => typed(context.model, word));
  const effect = source.text.endsWith('/')
    ? `everything in ${to} that is not in ${from}`
    : `everything in the copy under ${to} that is not in ${from}`;
  return (place ? danger : caution)(
    `--delete removes ${effect}${place ? `, and that is ${place.holds}` : ''}. Run it with -nv first, to see what would go.`,
  );
}

/** One warning says enough about one rm: the first that applies. */
const REMOVALS: readonly Rule[] = [
  removesPlace,
  removesVitalFile,
  removesOnEmptyVariable,
  removesAfterUncheckedCd,
  removesEverythingHere,
  removesValuable,
  removesHistory,
  removesUnquoted,
  removesTree,
  removesPiped,
];

export const DELETING: readonly Rule[] = [
  on('rm', (call, context) => firstOf(REMOVALS, (rule) => rule(call, context))),
  on('mv unlink', removesVitalFile),
  on('mv', movesAway),
  on('shred', shreds),
  on('rsync', mirrors),
];
