import type { Manuals } from '../manuals/manuals.ts';
import { explainCommand } from './arguments/explain-command.ts';
import { arrange } from './arrange.ts';
import { DEEPEST_NESTING, type Draft, type Scope, TooDeep } from './draft.ts';
import { type Embedded, readEmbedded } from './embedded/read-embedded.ts';
import type { Explanation } from './explanation.ts';
import { readPastedLines } from './pasted-lines.ts';
import { summarize } from './summary/summarize.ts';
import { isStackOverflow } from './syntax/depth.ts';
import { readScript } from './syntax/script.ts';
import { findWarnings } from './warnings/find-warnings.ts';
import { wholeInput } from './word.ts';

const LARGEST_INPUT = 16 * 1024;

const EMPTY = 'There is nothing to explain. Give a command line, such as: ls -l';
const TOO_LONG = `This is too long to explain: the limit is ${LARGEST_INPUT / 1024} KB. Send a part of it.`;
const TOO_DEEP = `This is nested too deeply to explain: the limit is ${DEEPEST_NESTING} levels. Send an inner part of it.`;

const AS_TYPED = '\nThat is without the #. With it, a shell ignores the line.';

function refusal(input: string, error: string): Explanation {
  return { input, error, parts: [], warnings: [] };
}

function outermost(input: string): Scope {
  const streams = new Map([
    [1, 'the terminal'],
    [2, 'the terminal'],
  ]);
  return { depth: 0, nesting: 0, streams, background: false, interactive: !input.trim().includes('\n') };
}

function syntaxError({ input, errors }: Draft): Pick<Explanation, 'error' | 'errorAt'> {
  const [first] = errors.toSorted((a, b) => a.at - b.at);
  if (!first) return {};
  const lines = input.slice(0, first.at).split('\n');
  const line = input.includes('\n') ? `line ${lines.length}, ` : '';
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return { error: `Syntax error at ${line}column ${column}: ${first.message}.`, errorAt: first.at };
}

/** What each part of a command line or script means. Nothing is run. */
export function explain(input: string, manuals: Manuals): Explanation {
  if (input.trim() === '') return refusal(input, EMPTY);
  if (Buffer.byteLength(input) > LARGEST_INPUT) return refusal(input, TOO_LONG);
  const draft: Draft = {
    input,
    manuals,
    parts: [],
    invocations: [],
    loops: [],
    errors: [],
    functions: new Set(),
    consumed: new Set(),
    searches: 0,
    script: (source, scope) => readScript(draft, source, scope),
    invoke: (words, scope) => explainCommand(draft, words, scope),
  };
  let embedded: Embedded | undefined;
  try {
    const source = wholeInput(input);
    if (!readPastedLines(draft, source, outermost(input)))
      embedded = readEmbedded(draft, source, outermost(input));
  } catch (error) {
    if (!(error instanceof TooDeep || isStackOverflow(error))) throw error;
    return refusal(input, TOO_DEEP);
  }
  const parts = arrange(draft);
  const embedding = embedded?.embedding;
  const readable = draft.errors.length === 0 && !embedding?.misleading;
  const summary = embedded && readable ? summarize(input, embedded.script, parts) : undefined;
  return {
    input,
    ...(summary && { summary: embedding?.kind === 'prompt' ? summary + AS_TYPED : summary }),
    ...syntaxError(draft),
    ...((!embedded || embedding?.kind === 'file') && { pasted: true }),
    ...(embedded?.hasBlanks && { incomplete: true }),
    ...(embedding?.kind === 'prompt' && { withoutPrompt: embedded?.code.trim() }),
    parts,
    warnings: [...findWarnings(draft), ...(embedding?.warnings ?? [])],
  };
}
