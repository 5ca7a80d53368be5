import type {
  AndOr,
  Command,
  CompoundList,
  Function as FunctionNode,
  Pipeline,
  PipelineNode,
  Redirected,
  Script,
} from 'unbash';
import { shorten } from '../../base/wording.ts';
import { BASH } from '../../manuals/manuals.ts';
import { add, nested, type Scope } from '../draft.ts';
import type { Invocation, Step } from '../model.ts';
import { addAssignment } from '../variables.ts';
import { readCompound } from './compounds.ts';
import { keyword, pass, place, type Reader, say, take } from './reader.ts';
import { readRedirections } from './redirections.ts';
import { readWord } from './words.ts';

type Node = PipelineNode | AndOr | CompoundList;

function readSimple(reader: Reader, node: Command, scope: Scope): Step {
  const { draft } = reader;
  const { redirections, inner } = readRedirections(reader, node.redirects, scope);
  for (const item of [...node.prefix, node.name, ...node.suffix]) if (item) pass(reader, item, scope);
  const reach = node.name ? ', in the environment of this one command' : '';
  const assignments = node.prefix
    .filter((item) => item.type === 'Assignment')
    .map((item) =>
      addAssignment(draft, readWord(reader, item, scope, 'value'), reach, { depth: scope.depth }),
    );
  const words = (node.name ? [node.name, ...node.args] : []).map((word) =>
    readWord(reader, word, scope, 'argument'),
  );
  const invocation = draft.invoke(words, inner);
  reader.latest = Object.assign(invocation, place(reader, node), {
    redirections,
    assignments: [...assignments, ...invocation.assignments],
  });
  return { type: 'command', invocation };
}

function follow({ latest }: Reader, operator: Invocation['followedBy']): void {
  if (latest) latest.followedBy = operator;
}

function readRedirected(reader: Reader, node: Redirected, scope: Scope): Step {
  const { redirections, inner } = readRedirections(reader, node.redirects, scope);
  const body = readNode(reader, node.command, inner);
  for (const redirect of node.redirects) pass(reader, redirect, scope);
  const [first] = node.redirects;
  Object.assign(
    reader.draft.invoke([], scope),
    place(reader, { pos: first?.pos ?? node.pos, end: reader.cursor }),
    { redirections },
  );
  return { type: 'redirected', body, redirections };
}

/** The stage's command, where it has just one with a plain name. */
function nameOf([only, ...others]: Invocation[] = []): string | undefined {
  return only && others.length === 0 && /^[\w.+-]+$/.test(only.command) ? shorten(only.command) : undefined;
}

function readPipeline(reader: Reader, node: Pipeline, scope: Scope): Step {
  for (const prefix of node.prefixes) {
    if (prefix.type === 'Negation') {
      keyword(
        reader,
        '!',
        'Not: turns the success of what follows into failure, and failure into success.',
        scope,
      );
      continue;
    }
    keyword(
      reader,
      'time',
      'Runs what follows, then reports how long it took: real (clock) time, and user and system CPU time.',
      scope,
    );
    const posix = prefix.posix && take(reader, '-p', scope);
    const explanation = 'Prints the times in the portable POSIX format.';
    if (posix)
      add(reader.draft, place(reader, posix), {
        kind: 'option',
        command: 'time',
        name: '-p',
        explanation,
        source: BASH,
        depth: scope.depth + 1,
      });
    if (prefix.endOfOptions) keyword(reader, '--', 'Ends the options.', scope);
  }
  const steps: Step[] = [];
  const stages = node.commands.map((): Invocation[] => []);
  for (const [index, command] of node.commands.entries()) {
    const operator = node.operators[index];
    const streams = new Map(scope.streams);
    if (operator) streams.set(1, 'the pipe');
    steps.push(
      readNode(
        reader,
        command,
        stages.length > 1 ? { ...scope, streams, pipeline: { stages, index } } : scope,
      ),
    );
    if (!operator) continue;
    follow(reader, '|');
    const pipe = take(reader, operator, scope);
    const what = operator === '|&' ? 'the output and the errors' : 'the output';
    reader.later.push(() => {
      const [from = 'the command before it', to = 'the next command'] = stages
        .slice(index, index + 2)
        .map((stage) => nameOf(stage));
      if (pipe)
        say(reader, pipe, 'operator', `A pipe: sends ${what} of ${from} to the input of ${to}.`, scope.depth);
    });
  }
  const negations = node.prefixes.filter(({ type }) => type === 'Negation').length;
  return { type: 'pipeline', steps, negated: negations % 2 === 1, timed: negations < node.prefixes.length };
}

function readAndOr(reader: Reader, { commands, operators }: AndOr, scope: Scope): Step {
  const steps = commands.map((command, index) => {
    const step = readNode(reader, command, scope);
    const operator = operators[index];
    follow(reader, operator);
    const outcome = operator === '&&' ? 'succeeded (exit status 0)' : 'failed (an exit status other than 0)';
    if (operator)
      keyword(reader, operator, `Runs the next command only if what came before ${outcome}.`, scope);
    return step;
  });
  return { type: 'chain', steps, operators };
}

function readFunction(reader: Reader, node: FunctionNode, scope: Scope): Step {
  const name = node.name.value;
  reader.draft.functions.add(name);
  if (node.pos < node.name.pos) keyword(reader, 'function', 'Starts the definition of a function.', scope);
  pass(reader, node.name, scope);
  const parentheses = /^[ \t]*\([ \t]*\)/.exec(reader.text.slice(reader.cursor, reader.cursor + 40));
  reader.cursor += parentheses?.[0].length ?? 0;
  const explanation = `Defines a function named ${shorten(name)}. Its commands run only when it is called.`;
  say(reader, { pos: node.name.pos, end: reader.cursor }, 'keyword', explanation, scope.depth);
  const body = readNode(
    reader,
    node.body,
    nested(scope, { depth: scope.depth, inFunction: name, pipeline: undefined, background: false }),
  );
  return { type: 'function', name, body };
}

function readNode(reader: Reader, node: Node, scope: Scope): Step {
  if (node.type === 'Command') return readSimple(reader, node, scope);
  if (node.type === 'Pipeline') return readPipeline(reader, node, scope);
  if (node.type === 'AndOr') return readAndOr(reader, node, scope);
  if (node.type === 'Redirected') return readRedirected(reader, node, scope);
  if (node.type === 'Function') return readFunction(reader, node, scope);
  if (node.type === 'CompoundList') return readList(reader, node, scope);
  if (node.type === 'Coproc') {
    keyword(
      reader,
      'coproc',
      'Starts a command in the background, with pipes to its input and from its output.',
      scope,
    );
    if (node.name) {
      pass(reader, node.name, scope);
      say(reader, node.name, 'operand', 'The array that will hold the two pipes.', scope.depth + 1);
    }
    return { type: 'background', body: readNode(reader, node.body, nested(scope, { background: true })) };
  }
  const step = readCompound(reader, node, scope, readList);
  reader.latest = undefined;
  return step;
}

export function readList(reader: Reader, list: CompoundList | Script, scope: Scope): Step {
  const steps = list.commands.map(({ command, background }, index): Step => {
    const body = readNode(reader, command, background ? { ...scope, background } : scope);
    if (background || index < list.commands.length - 1) follow(reader, background ? '&' : ';');
    if (background)
      keyword(
        reader,
        '&',
        'Runs the command before it in the background: the shell does not wait for it.',
        scope,
      );
    return background ? { type: 'background', body } : body;
  });
  return { type: 'list', steps };
}
