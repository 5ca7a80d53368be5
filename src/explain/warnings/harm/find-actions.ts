import type { Warning } from '../../explanation.ts';
import { type GivenOption, hasOption, type Invocation } from '../../model.ts';

import { runsUnder, substitutedIn } from '../calls.ts';
import { type Context, caution, danger, firstOf, note, on, type Rule, setOf, typed } from '../rule.ts';
import { emptyVariableRisk, type VitalFolder, vitalFolderOf } from '../vital-paths.ts';

/** What may stand in a find expression without narrowing it to certain files. */
const NOT_FILTERS = setOf(
  '-H -L -P -O -a -and -not -depth -d -mindepth -xdev -mount -follow -noleaf -daystart -regextype -print -print0 -printf -ls -type -delete -exec -execdir',
);

const isFilter = ({ name }: GivenOption): boolean => !NOT_FILTERS.has(name);

/** A command run before the last action is a test too: `-exec grep -q x {} \; -delete`. */
function isNarrowed({ options }: Invocation): boolean {
  return options.some(isFilter) || options.filter(({ name }) => /^-(exec|delete)/.test(name)).length > 1;
}

/** The find whose results a command works on: through -exec, xargs or a substitution. */
export function feedingFind(call: Invocation): Invocation | undefined {
  const xargs = runsUnder(call, 'xargs');
  const piped = xargs?.pipeline?.stages[xargs.pipeline.index - 1];
  const sources = [
    ...(piped ?? []),
    ...call.operands.flatMap(substitutedIn).filter(({ pipeline }) => !pipeline),
  ];
  const takesFound = call.operands.some(
    ({ chars, text }) => chars[0]?.expansion?.kind === 'placeholder' && /^\{\}(\/\*?)?$/.test(text),
  );
  const lists = (source: Invocation): boolean =>
    source.command === 'find' && !hasOption(source, '-exec', '-execdir');
  return (takesFound ? runsUnder(call, 'find') : undefined) ?? sources.find(lists);
}

/** The place that a command reaches all of, by way of a find with no real test. */
export function folderReachedByFind(call: Invocation, context: Context): VitalFolder | undefined {
  const find = feedingFind(call);
  return find && !isNarrowed(find)
    ? firstOf(find.operands, (word) => vitalFolderOf(word, context))
    : undefined;
}

function describeDeletion(find: Invocation, context: Context, preview: string): Warning {
  const place = firstOf(find.operands, (word) => vitalFolderOf(word, context));
  const start = find.operands[0] ? typed(context.model, find.operands[0]) : 'the current folder';
  if (isNarrowed(find)) {
    if (place?.path === '/')
      return caution(
        `This deletes all that the search selects on the whole system, with no undo, and system files may be among them. Start from a narrower folder, and ${preview}.`,
      );
    return note(`This deletes all that the search selects, with no undo. To see the list first, ${preview}.`);
  }
  const typeOnly = hasOption(find, '-type');
  const what = typeOnly ? 'everything of that type' : 'everything';
  if (place)
    return danger(
      `No test narrows this search, so it deletes ${what} in ${place.path}, and that is ${place.holds}. Add a test such as -name, and ${preview}.`,
    );
  const slip = firstOf(find.operands, (word) => emptyVariableRisk(word, context));
  if (slip?.name)
    return danger(
      `If $${slip.name} is empty or unset, this deletes ${what} in ${slip.path}, and that is ${slip.place.holds}. Write "\${${slip.name}:?}".`,
    );
  return caution(
    `This deletes ${what} under ${start === '.' ? 'the current folder' : start}, at every depth and with no undo. To see the list first, ${preview}.`,
  );
}

function findDeletes(find: Invocation, context: Context): Warning | undefined {
  const at = find.options.findIndex(({ name }) => name === '-delete');
  if (at < 0) return undefined;
  const late = find.options
    .slice(at + 1)
    .find((option) => isFilter(option) && !/^-(o|or|maxdepth|quit)$/.test(option.name));
  if (late && !find.options.slice(0, at).some((option) => isFilter(option) && option.name !== '-maxdepth')) {
    return danger(
      `find works from left to right, so -delete comes before ${late.name} is tested, and deletes everything it reaches. Put -delete last.`,
    );
  }
  if (hasOption(find, '-prune')) {
    return caution(
      '-delete turns on -depth, and with that -prune protects nothing. Leave folders out with ! -path instead.',
    );
  }
  return describeDeletion(find, context, 'run it with -print in place of -delete');
}

function removesFound(call: Invocation, context: Context): Warning | undefined {
  const find = feedingFind(call);
  const asks =
    hasOption(call, '-i', '--interactive') ||
    (find && hasOption(find, '-ok', '-okdir')) ||
    (call.wrapper?.command === 'xargs' && hasOption(call.wrapper, '-p'));
  return find && !asks ? describeDeletion(find, context, 'run it with echo before rm') : undefined;
}

export const FIND_ACTIONS: readonly Rule[] = [on('find', findDeletes), on('rm', removesFound)];
