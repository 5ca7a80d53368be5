import { type ParsedScript, parse } from 'unbash';
import { BASH } from '../../manuals/manuals.ts';
import { add, type Draft, type Scope, TooDeep } from '../draft.ts';
import type { Step, Word } from '../model.ts';
import { slice, spanOf } from '../word.ts';
import { isTooDeepToParse } from './depth.ts';
import { describeQuickSubstitution, QUICK_SUBSTITUTION } from './history.ts';
import { type Reader, skip } from './reader.ts';
import { readList } from './statements.ts';

// Each fresh start parses all the rest again.
const MOST_ERRORS = 8;
const STRAY_TOKEN = /^(?:[;&|<>]{1,3}|[()]|[^\s;&|<>()]+|.)/s;

function readParsed(draft: Draft, source: Word, text: string, script: ParsedScript, scope: Scope): Step {
  for (const { message, pos } of script.errors ?? []) {
    if (/nesting/.test(message)) throw new TooDeep();
    draft.errors.push({ at: spanOf(source, pos, pos + 1).start, message });
  }
  const reader: Reader = {
    draft,
    source,
    text,
    cursor: script.pos,
    end: script.end,
    bodies: new Map(),
    later: [],
    substitution: (inner, innerScope) => readParsed(draft, source, text, inner, innerScope),
  };
  const list = readList(reader, script, scope);
  skip(reader, scope);
  for (const task of reader.later) task();

  // The parser stops at a token that it cannot place. What follows that token is still worth explaining.
  const stray = script.errors?.length ? STRAY_TOKEN.exec(text.slice(reader.cursor, script.end)) : null;
  if (!stray || draft.errors.length > MOST_ERRORS) return list;
  const next = reader.cursor + stray[0].length;
  const explanation = 'The shell does not expect this here.';
  add(draft, spanOf(source, reader.cursor, next), { kind: 'operator', explanation, depth: scope.depth });
  if (next < script.end) readScript(draft, slice(source, next, script.end), scope);
  return list;
}

/** Explains shell text: the whole input, or a word that holds a script. */
export function readScript(draft: Draft, source: Word, scope: Scope): Step {
  const quick = scope.interactive && QUICK_SUBSTITUTION.exec(source.text.trim());
  if (quick) {
    add(draft, source, { kind: 'expansion', explanation: describeQuickSubstitution(quick), source: BASH });
    return { type: 'other', clause: 'repeats the last command with a change' };
  }
  // An outer shell has replaced its expansions by the time this script is read.
  const text = source.chars.some(({ expansion }) => expansion)
    ? source.chars.map(({ expansion }, at) => (expansion ? '_' : source.text.charAt(at))).join('')
    : source.text;
  if (isTooDeepToParse(text)) throw new TooDeep();
  return readParsed(draft, source, text, parse(text), scope);
}
