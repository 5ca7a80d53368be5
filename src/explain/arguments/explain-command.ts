import { didYouMean } from '../../base/closest.ts';
import { asSentence, shorten } from '../../base/wording.ts';
import type { Manuals } from '../../manuals/manuals.ts';
import { BASH, OUR_WORDS } from '../../manuals/manuals.ts';
import { add, type Draft, type Scope, suggest } from '../draft.ts';
import { grammarOf } from '../grammar/commands.ts';
import type { Level } from '../grammar/grammar.ts';
import { PYTHON_MODULES } from '../grammar/python.ts';
import { rowOf } from '../grammar/rules.ts';
import type { GivenOption, Invocation, Word } from '../model.ts';
import { isComputed } from '../word.ts';
import type { Argument } from './argument.ts';
import { type Call, placeIn } from './call.ts';
import { describeArguments } from './describe.ts';
import { extendLevel, levelOf, pageNamed } from './level.ts';
import { runInput } from './nesting.ts';
import { type Scanned, scan } from './scan.ts';
import { subcommandNames, subcommandOf } from './subcommands.ts';
import { addUnknownCommand } from './unknown-command.ts';

const PROGRAM_FOLDER = /^\/(.+\/)?s?bin\/[^/]+$/;

function resolve(
  manuals: Manuals,
  { text }: Word,
  command: string,
  startedAs: Scope['startedAs'],
): Level | undefined {
  const module = startedAs === 'module' && rowOf(PYTHON_MODULES, text);
  if (module) return levelOf(manuals, [command], undefined, module);
  const pathed = text.includes('/');
  const grammar = grammarOf(pathed && !PROGRAM_FOLDER.test(text) ? text : command);
  if (pathed && !PROGRAM_FOLDER.test(text)) return grammar && levelOf(manuals, [command], undefined, grammar);
  const program = pathed || startedAs === 'program' ? manuals.page(command, '1') : undefined;
  const page = grammar?.page ? pageNamed(manuals, grammar.page) : (program ?? manuals.command(command));
  return page || grammar?.says ? levelOf(manuals, [command], page, grammar ?? {}) : undefined;
}

function givenOptions(found: readonly Argument[]): GivenOption[] {
  return found.flatMap((argument) => {
    if (argument.type === 'unknown') return { name: argument.name, spellings: [argument.name], values: [] };
    if (argument.type !== 'option') return [];
    const { option, values, implied } = argument;
    return { name: option.name, spellings: option.spellings, values: implied ? [implied] : values };
  });
}

/** Scans once to learn the mode, and again if that changes how the words read. */
function scanInMode(manuals: Manuals, level: Level, words: readonly Word[]): [Level, Scanned] {
  const scanAt = (at: Level): Scanned =>
    scan(
      at,
      words,
      ({ text }) => (at.grammar.subcommands && !at.grammar.operands) || !!subcommandOf(manuals, at, text),
    );
  const first = scanAt(level);
  if (!level.grammar.when) return [level, first];
  const given = new Set(
    givenOptions(first.found).flatMap(({ spellings, values }) =>
      spellings.flatMap((name) => [name, `${name}=${values[0]?.text}`]),
    ),
  );
  const modes = Object.entries(level.grammar.when).filter(([key]) =>
    key.split(' ').some((names) => names.split('&').every((name) => given.has(name))),
  );
  const inMode = modes.reduce((sum, [, grammar]) => extendLevel(manuals, sum, grammar), level);
  return [inMode, inMode === level ? first : scanAt(inMode)];
}

/** Adds a subcommand, and gives the level at which its own words are read. */
function enter(call: Call, word: Word): Level {
  const { draft, level, invocation } = call;
  const subcommand = subcommandOf(draft.manuals, level, word.text);
  invocation.subcommands.push(subcommand?.name ?? word.text);
  if (subcommand) {
    const { name, summary, source } = subcommand;
    const explanation = `${name === word.text ? '' : `Stands for ${name}. `}${asSentence(summary)}`;
    add(draft, word, { kind: 'subcommand', name, explanation, source, ...placeIn(call) });
    return subcommand.level;
  }
  const suggestion = suggest(draft, word.text, () => subcommandNames(draft.manuals, level));
  const explanation = word.chars.some(isComputed)
    ? 'The subcommand. Which one it is will only be known when the line runs.'
    : `Unknown subcommand: I find no ${shorten(word.text)} for ${level.path.join(' ')}.${didYouMean(suggestion)}`;
  add(draft, word, { kind: 'subcommand', explanation, suggestion, ...placeIn(call) });
  // Where each subcommand has its own options, those of the command say nothing about an unknown one's.
  const inherited = level.grammar.subpages ? { pages: [], rules: [] } : {};
  return {
    ...level,
    ...inherited,
    path: [...level.path, shorten(word.text)],
    grammar: { operands: [] },
    synopsis: [],
  };
}

function readLevels(first: Call, words: readonly Word[]): void {
  const { draft, scope, invocation } = first;
  const levels: [Call, Argument[]][] = [];
  let { level } = first;
  for (let rest = words; ; ) {
    const [inMode, scanned] = scanInMode(draft.manuals, level, rest);
    const call = { draft, scope, invocation, level: inMode };
    levels.push([call, scanned.found]);
    const [subcommand] = scanned.rest;
    if (!subcommand) break;
    [level, rest] = [enter(call, subcommand), scanned.rest.slice(1)];
  }
  // What a word means may turn on an option after it, so the whole invocation is known before any is described.
  const all = levels.flatMap(([, found]) => found);
  invocation.options = givenOptions(all);
  invocation.operands = all.flatMap((argument) => (argument.type === 'operand' ? argument.word : []));
  for (const [call, found] of levels) describeArguments(call, found);
  if (first.level.grammar.readsScript?.(invocation)) runInput(first);
}

function addFunctionCall(draft: Draft, { command, words }: Invocation, { depth }: Scope): void {
  for (const [index, word] of words.entries()) {
    const meaning =
      index === 0
        ? ({
            kind: 'command',
            explanation: `Calls the function ${shorten(command)}, which is defined here.`,
            depth,
          } as const)
        : ({
            kind: 'operand',
            explanation: `An argument, which the function sees as $${index}.`,
            depth: depth + 1,
          } as const);
    add(draft, word, { ...meaning, command, source: BASH });
  }
}

/** Explains one command with its words, and records it in the model. */
export function explainCommand(draft: Draft, words: Word[], scope: Scope): Invocation {
  const [name, ...rest] = words;
  const { wrapper, pipeline, inFunction, background, depth, startedAs } = scope;
  const command = name?.text.slice(name.text.lastIndexOf('/') + 1) ?? '';
  const invocation: Invocation = {
    start: name?.start ?? 0,
    end: words.at(-1)?.end ?? 0,
    command,
    words,
    subcommands: [],
    options: [],
    operands: rest,
    assignments: [],
    redirections: [],
    runs: [],
    wrapper,
    pipeline,
    inFunction,
    background,
  };
  draft.invocations.push(invocation);
  pipeline?.stages[pipeline.index]?.push(invocation);
  if (!name) return invocation;

  const level = resolve(draft.manuals, name, command, startedAs);
  if (!startedAs && draft.functions.has(name.text)) addFunctionCall(draft, invocation, scope);
  else if (level) {
    const says = (rest.length === 0 && !scope.openEnded && level.grammar.bare) || level.grammar.says;
    const [page] = level.pages;
    const explanation = asSentence(says ?? page?.summary ?? '');
    add(draft, name, {
      kind: 'command',
      command,
      name: command,
      explanation,
      source: says ? OUR_WORDS : (page?.summarySource ?? page?.source),
      depth,
    });
    readLevels({ draft, scope, invocation, level }, rest);
  } else addUnknownCommand(draft, command, words, scope);
  return invocation;
}
