import { posix } from 'node:path';
import type { Warning } from '../../explanation.ts';
import type { Invocation, Model, Redirection, Word } from '../../model.ts';
import { isOutput, readsOf, writesOf } from '../calls.ts';
import { type Context, caution, firstOf, on, type PipelineRule, type Rule, setOf, typed } from '../rule.ts';

const ROOT_OWNED = /^\/(etc|usr|boot|root|proc|sys|opt|srv|lib|bin|sbin|run|var(?!\/tmp))\/|^\/[^/]+$/;
const TESTS = setOf('[ test');

const fileOf = ({ text }: Word): string => posix.normalize(text);
const sendsOutput = (redirection: Redirection): boolean =>
  redirection.descriptor === 1 && isOutput(redirection);
const joinsErrors = ({ operator, descriptor, target }: Redirection): boolean =>
  operator === '>&' && descriptor === 2 && target?.text === '1';

function overwrittenInput(calls: Invocation[], model: Model): Warning | undefined {
  const readers = new Map(
    calls.flatMap((call) => readsOf(call).map((word) => [fileOf(word), call] as const)),
  );
  return firstOf(calls, (call) =>
    firstOf(writesOf(call), ({ target, appends, redirection }) => {
      const reader = readers.get(fileOf(target));
      if (!reader || appends || target.text.startsWith('/dev/') || !(redirection || call.command === 'tee'))
        return undefined;
      const file = typed(model, target);
      const own = { sort: `sort -o ${file} ${file}`, sed: 'sed -i' }[
        calls.length === 1 ? reader.command : ''
      ];
      const fix =
        typeof own === 'string' ? `Use ${own}` : `Write to another file, then move that onto ${file}`;
      const cause = redirection ? `The shell empties ${file} before` : `tee may empty ${file} before`;
      return caution(`${cause} ${reader.command} reads it, so its contents are lost. ${fix}`);
    }),
  );
}

// A pipeline's commands are looked at together.
const emptiesOwnInput: Rule = (call, { model }) =>
  call.pipeline ? undefined : overwrittenInput([call], model);
const emptiesPipelineInput: PipelineRule = (stages, model) => overwrittenInput(stages.flat(), model);

/** In `sudo sort f > f` the file is sort's and the redirection is sudo's. */
const emptiesWrappedInput: Rule = (call, { model }) => {
  const { wrapper } = call;
  return wrapper && !call.pipeline && wrapper.command !== 'ssh'
    ? overwrittenInput([{ ...call, redirections: wrapper.redirections }], model)
    : undefined;
};

function redirectsOutsideSudo(call: Invocation, { model }: Context): Warning | undefined {
  return firstOf(call.redirections, (redirection) => {
    const { target, operator } = redirection;
    if (!target || !ROOT_OWNED.test(target.text) || call.wrapper) return undefined;
    const file = typed(model, target);
    const cause = `Your own shell opens ${file} before ${call.command} starts, so this fails with "Permission denied" unless you may`;
    if (isOutput(redirection)) {
      return caution(
        `${cause} write to it yourself. Pipe into tee instead: … | ${call.command} tee ${operator.endsWith('>>') ? '-a ' : ''}${file}`,
      );
    }
    const secret = operator === '<' && /^\/(etc\/(g?shadow|sudoers)|root\/)/.test(target.text);
    return secret
      ? caution(`${cause} read it yourself. Start with ${call.command} cat ${file} | …`)
      : undefined;
  });
}

function joinsErrorsTooEarly(call: Invocation, { model, substituted }: Context): Warning | undefined {
  const { redirections, pipeline } = call;
  const first = redirections.findIndex(sendsOutput);
  const target = redirections[first]?.target;
  // Before a pipe or in $(...), this order is the way to catch the errors alone.
  const caught = substituted.has(call) || (pipeline && pipeline.index < pipeline.stages.length - 1);
  const errorsLast = redirections.findLastIndex(
    ({ descriptor, operator }) => descriptor === 2 || operator.startsWith('&'),
  );
  const joined = redirections[errorsLast];
  if (!target || caught || !joined || !joinsErrors(joined) || errorsLast > first) return undefined;
  const file = typed(model, target);
  return caution(
    `2>&1 comes first, so errors go to the terminal and not to ${file}. To send both there, write ${redirections[first]?.operator}${file} 2>&1`,
  );
}

function namesStreamAsFile({ redirections, command }: Invocation): Warning | undefined {
  const slip = redirections.find(
    ({ operator, target, descriptor }) =>
      operator === '>' && /^[12]$/.test(target?.text ?? '') && target?.text !== String(descriptor),
  );
  if (!slip || TESTS.has(command)) return undefined;
  const [from, to] = [slip.descriptor === 1 ? '' : slip.descriptor, slip.target?.text];
  return caution(`${from}>${to} makes a file named ${to}. To send it to stream ${to}, write ${from}>&${to}`);
}

function opensFileTwice({ redirections }: Invocation, { model }: Context): Warning | undefined {
  const [output, errors] = [1, 2].map(
    (stream) =>
      redirections.findLast(({ descriptor, operator }) => descriptor === stream && operator === '>')?.target,
  );
  if (!output || output.text !== errors?.text || output.text.startsWith('/dev/')) return undefined;
  return caution(
    `Output and errors each open ${typed(model, output)} at its start, and write over each other. Write >${typed(model, output)} 2>&1`,
  );
}

export const REDIRECTIONS: readonly Rule[] = [
  emptiesOwnInput,
  emptiesWrappedInput,
  on('sudo doas', redirectsOutsideSudo),
  joinsErrorsTooEarly,
  namesStreamAsFile,
  opensFileTwice,
];

export const PIPED_REDIRECTIONS: readonly PipelineRule[] = [emptiesPipelineInput];
