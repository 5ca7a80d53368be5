import type { Warning } from '../explanation.ts';
import { hasOption, type Invocation, type Model } from '../model.ts';
import { expansionsOf } from '../word.ts';
import { substitutedIn, wrappersOf } from './calls.ts';
import { ADMINISTRATION } from './harm/administration.ts';
import { DELETING } from './harm/deleting.ts';
import { DISKS } from './harm/disks.ts';
import { FIND_ACTIONS } from './harm/find-actions.ts';
import { GIT } from './harm/git.ts';
import { PACKAGES } from './harm/packages.ts';
import { PERMISSIONS } from './harm/permissions.ts';
import { forkBombs, PROCESSES } from './harm/processes.ts';
import { SYSTEM_FILES } from './harm/system-files.ts';
import { PIPED_CODE, UNTRUSTED_CODE } from './harm/untrusted-code.ts';
import { CONDITIONS } from './mistakes/conditions.ts';
import { FIND } from './mistakes/find.ts';
import { loopMistakes } from './mistakes/loops.ts';
import { OPTIONS } from './mistakes/options.ts';
import { PIPELINES } from './mistakes/pipelines.ts';
import { QUOTING } from './mistakes/quoting.ts';
import { PIPED_REDIRECTIONS, REDIRECTIONS } from './mistakes/redirections.ts';
import { VARIABLES } from './mistakes/variables.ts';
import type { Context } from './rule.ts';

const RULES = [
  DELETING,
  FIND_ACTIONS,
  DISKS,
  SYSTEM_FILES,
  PERMISSIONS,
  UNTRUSTED_CODE,
  PROCESSES,
  ADMINISTRATION,
  PACKAGES,
  GIT,
  REDIRECTIONS,
  QUOTING,
  OPTIONS,
  FIND,
  CONDITIONS,
  VARIABLES,
].flat();
const PIPELINE_RULES = [PIPED_CODE, PIPED_REDIRECTIONS, PIPELINES].flat();
const SCRIPT_RULES = [forkBombs, loopMistakes];

const LEVELS: readonly Warning['level'][] = ['danger', 'caution', 'note'];
const MOST_WARNINGS = 10;

/** What could go wrong with the input, the worst first. */
export function findWarnings(model: Model): Warning[] {
  const pipelines = new Set(model.invocations.flatMap(({ pipeline }) => (pipeline ? [pipeline.stages] : [])));
  const found = [
    ...commandWarnings(model),
    ...[...pipelines].flatMap((stages) => PIPELINE_RULES.flatMap((rule) => rule(stages, model) ?? [])),
    ...SCRIPT_RULES.flatMap((rule) => rule(model)),
  ];
  const distinct = [...new Map(found.map((warning) => [warning.message, warning])).values()];
  // Beside a danger, a note only distracts.
  const shown = distinct.some(({ level }) => level === 'danger') ? LEVELS.slice(0, 2) : LEVELS;
  return shown
    .flatMap((level) => distinct.filter((warning) => warning.level === level))
    .slice(0, MOST_WARNINGS);
}

function commandWarnings(model: Model): Warning[] {
  const variables = new Map<string, string>();
  const checked = new Set<string>();
  const words = model.invocations.flatMap((call) => [
    ...call.words,
    ...call.assignments.map(({ value }) => value),
  ]);
  const substituted = new Set(words.flatMap(substitutedIn));
  const uses = new Map<string, number>();
  for (const { command } of model.invocations) uses.set(command, (uses.get(command) ?? 0) + 1);
  let cd: Invocation | undefined;
  return model.invocations.flatMap((call, index) => {
    const previous = model.invocations[index - 1];
    if (previous?.command === 'cd') cd = previous;
    else if (!previous || !wrappersOf(call).includes(previous)) cd = undefined;
    const context: Context = { model, cd, variables, checked, uses, substituted };
    const warnings = hasOption(call, '--help', '--version')
      ? []
      : RULES.flatMap((rule) => rule(call, context) ?? []);
    remember(variables, call);
    for (const name of testedBy(call)) checked.add(name);
    return warnings;
  });
}

function testedBy({ command, words }: Invocation): string[] {
  const tests = ['[', '[[', 'test'].includes(command);
  return words
    .flatMap(expansionsOf)
    .flatMap(({ name, operator }) => (name && (tests || operator === ':?') ? name : []));
}

function remember(
  variables: Map<string, string>,
  { assignments, words, command, operands }: Invocation,
): void {
  if (['read', 'unset'].includes(command)) for (const { text } of operands) variables.delete(text);
  if (words.length > 0 && !['export', 'local', 'declare', 'readonly'].includes(command)) return;
  for (const { name, value, append } of assignments) {
    const plain =
      !append &&
      value.text.length <= 200 &&
      value.chars.every(({ expansion }) => !expansion || expansion.kind === 'tilde');
    if (plain) variables.set(name, value.text);
    else variables.delete(name);
  }
}
