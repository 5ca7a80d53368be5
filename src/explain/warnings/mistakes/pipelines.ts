import { hasOption, type Invocation } from '../../model.ts';
import { expansionsOf } from '../../word.ts';
import { hasWord, isOutput, valueOfOption } from '../calls.ts';
import { caution, firstOf, note, type PipelineRule, setOf, typed } from '../rule.ts';

const DEAF = setOf('rm rmdir mkdir touch kill chmod chown cp mv ls echo cd');
const CHANGING = setOf('rm rmdir mv chmod chown chgrp shred sed');
const READS_VARIABLES = setOf('read mapfile readarray');
const LOOK_AHEAD = 20;
const ORDERING = setOf('sort ls seq comm join uniq');

/** Each stage after the first that is one command, perhaps with wrappers, and the stage before it. */
function links(stages: Invocation[][]): { before: Invocation[]; stage: Invocation[]; call: Invocation }[] {
  return stages.slice(1).flatMap((stage, index) => {
    const [call] = stage;
    const single = stage.every((each) => each === call || each.wrapper);
    return call && single ? { before: stages[index] ?? [], stage, call } : [];
  });
}

const pipesToDeafCommand: PipelineRule = (stages, { loops }) =>
  firstOf(links(stages), ({ before, stage }) => {
    const call = stage.find(({ command }) => command !== 'sudo');
    const answers = before[0]?.command === 'yes' || (call && hasOption(call, '-i'));
    if (
      !call ||
      !DEAF.has(call.command) ||
      answers ||
      call.operands.some(
        ({ chars, text }) =>
          text === '/dev/stdin' || chars.some(({ expansion }) => expansion?.kind === 'command'),
      )
    )
      return undefined;
    if (loops.some(({ piped, start, end }) => piped && start <= call.start && call.end <= end))
      return undefined;
    const fix =
      call.command === 'cd' ? 'Write cd "$(…)"' : `To make them its arguments, use xargs ${call.command}`;
    return caution(
      `${call.command} does not read names from a pipe, so what is sent to it is ignored. ${fix}`,
    );
  });

const splitsNames: PipelineRule = (stages) =>
  firstOf(links(stages), ({ before, stage, call }) => {
    const find = before.find(({ command }) => command === 'find');
    if (
      call.command === 'xargs' &&
      before[0]?.command === 'ls' &&
      CHANGING.has(stage[1]?.command ?? '') &&
      !hasOption(call, '-d', '-I')
    ) {
      return caution(
        `xargs splits at spaces, so "my file" reaches ${stage[1]?.command} as "my" and "file". Give ${stage[1]?.command} a pattern such as *.log instead.`,
      );
    }
    if (call.command !== 'xargs' || !find || before.at(-1) !== find) return undefined;
    const nulIn = hasOption(find, '-print0') || /\\0/.test(valueOfOption(find, '-printf')?.text ?? '');
    const nulOut = hasOption(call, '-0', '--null');
    if (nulIn && !nulOut && !hasOption(call, '-d'))
      return caution(
        'find ends each name with a NUL byte, but xargs does not expect that, and sees only the first name. Add -0 to xargs.',
      );
    if (nulOut && !nulIn)
      return caution(
        'xargs -0 splits at NUL bytes, but find ends each name with a newline, so all names arrive as one. Add -print0 to find.',
      );
    if (nulIn || hasOption(call, '-d', '-I', '-i', '--replace') || hasOption(find, '-printf'))
      return undefined;
    const runs = stage[1]?.command ?? 'echo';
    const level = CHANGING.has(runs) ? caution : note;
    return level(
      `xargs splits at spaces, so "my file" reaches ${runs} as "my" and "file". Use find … -print0 | xargs -0`,
    );
  });

const uniqUnsorted: PipelineRule = (stages) => {
  const index = stages.findIndex(([call]) => call?.command === 'uniq');
  if (
    index < 1 ||
    stages
      .slice(0, index)
      .flat()
      .some(({ command }) => ORDERING.has(command))
  )
    return undefined;
  return note(
    'uniq only finds repeats that are next to each other. Unless the lines are in order already, put sort before it.',
  );
};

const readsInSubshell: PipelineRule = (stages, { loops, invocations }) => {
  const call = links(stages).at(-1)?.call;
  const name = call?.operands.at(-1)?.text;
  if (!call || !name || !READS_VARIABLES.has(call.command) || call.pipeline?.index !== stages.length - 1)
    return undefined;
  // Where nothing uses the variable, read is there for its exit status.
  const later = invocations.slice(invocations.indexOf(call) + 1, invocations.indexOf(call) + LOOK_AHEAD);
  const wanted =
    later.length === 0 ||
    later.some(({ words }) => words.flatMap(expansionsOf).some((each) => each.name === name));
  if (!wanted || loops.some(({ start, end }) => start <= call.start && call.end <= end)) return undefined;
  return caution(
    `Each part of a pipeline runs in a shell of its own, so what ${call.command} sets is gone straight away. Write ${call.command} … < <(command)`,
  );
};

const pipesNothing: PipelineRule = (stages, model) =>
  firstOf(links(stages), ({ before, call }) => {
    const [source] = before;
    if (
      !source ||
      !before.every((each) => each === source || each.wrapper) ||
      source.redirections.some(({ operator }) => operator === '>&')
    )
      return undefined;
    const file = source.redirections.find((each) => each.descriptor === 1 && isOutput(each))?.target;
    if (!file || file.text.startsWith('/dev/') || file.chars[0]?.expansion?.kind === 'process')
      return undefined;
    return caution(
      `The output goes to ${typed(model, file)}, so ${call.command} gets nothing from the pipe. For both, use | tee ${typed(model, file)} |`,
    );
  });

const killsOwnGrep: PipelineRule = (stages) => {
  const calls = stages.flat();
  const greps = calls.filter(({ command }) => /^e?grep$/.test(command));
  const shielded = greps.some((grep) => hasOption(grep, '-v') || grep.operands[0]?.text.includes('['));
  const full = calls[0]?.command === 'ps' && !hasWord(calls[0], '-A', '-e');
  if (!full || greps.length === 0 || shielded || !calls.some(({ command }) => command === 'kill'))
    return undefined;
  return note(
    'grep matches any part of the line, its own process too, so this may signal more than you mean. Check with pgrep -a, then use pkill.',
  );
};

export const PIPELINES: readonly PipelineRule[] = [
  pipesToDeafCommand,
  splitsNames,
  uniqUnsorted,
  readsInSubshell,
  pipesNothing,
  killsOwnGrep,
];
