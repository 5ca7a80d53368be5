import { count, shorten } from '../../base/wording.ts';
import type { Part } from '../explanation.ts';
import type { Step } from '../model.ts';
import type { Context, Notes } from './context.ts';
import { stepClause, unwrap } from './steps.ts';

const MOST_OUTLINED = 8;
const MOST_SUBSTITUTIONS = 3;
/** Longer than this, the parts are easier to read than their summary. */
const LONGEST = 1200;

/** A command's name and its purpose are the first thing that its parts say anyway. */
const ONLY_A_NAME = /^Runs [^(,;\n]+ \((?:[^()\n]|\([^()]*\))*\)(?:, as root)?\.$/;

const sentence = (clause: string): string => `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;

/** A step, and then what the substitutions in it do. */
function sentences(step: Step, context: Context, lead = ''): string {
  const { substitutions, input } = context.notes;
  const said = [sentence(lead + stepClause(step, context))];
  const seen = new Set<string>();
  // Describing one may add those inside it.
  for (const { script, start, end } of substitutions) {
    const typed = input.slice(start, end);
    if (!script || seen.has(typed) || seen.size >= MOST_SUBSTITUTIONS) continue;
    seen.add(typed);
    const clause = stepClause(script, context).replace(/^prints /, 'gives ');
    if (!/^runs \S+$/.test(clause)) said.push(`The part ${shorten(typed)} ${clause}.`);
  }
  substitutions.clear();
  return said.join(' ');
}

function outline(heading: string, steps: Step[], context: Context): string {
  const lines = steps
    .slice(0, MOST_OUTLINED)
    .map((step, index) => `${index + 1}. ${sentences(step, context)}`);
  const rest = steps.length - lines.length;
  return [
    heading,
    ...lines,
    ...(rest > 0 ? [`After these, there ${rest > 1 ? 'are' : 'is'} ${count(rest, 'more step')}.`] : []),
  ].join('\n');
}

function compose(step: Step, context: Context): string {
  if (step.type === 'chain' && step.steps.length > 2 && step.operators.every((operator) => operator === '&&'))
    return outline('Runs these steps in order, and stops if one of them fails:', step.steps, context);
  if (step.type !== 'list') return sentences(step, context);
  if (step.steps.length > 2) return outline('Runs these steps in order:', step.steps, context);
  return step.steps.map((each, index) => sentences(each, context, index > 0 ? 'then it ' : '')).join(' ');
}

/** What the script as a whole does, or nothing if none of its commands is known. */
export function summarize(input: string, script: Step, parts: Part[]): string | undefined {
  const names = parts.filter(({ kind }) => kind === 'command' || kind === 'subcommand');
  const notes: Notes = {
    input,
    names: new Map(names.map((part) => [part.start, part])),
    unknownParts: parts.filter(({ known }) => !known),
    substitutions: new Set(),
    informative: false,
  };
  const summary = compose(unwrap(script), { notes, clause: stepClause });
  return notes.informative && !ONLY_A_NAME.test(summary) && summary.length <= LONGEST ? summary : undefined;
}
