import { asSentence, quote } from '../../base/wording.ts';
import { OUR_WORDS } from '../../manuals/manuals.ts';
import { addPieces, decode } from '../details.ts';
import { add, type Meaning } from '../draft.ts';
import { rowOf, type WordRule } from '../grammar/rules.ts';
import type { Word } from '../model.ts';
import type { Decoded } from '../values/pieces.ts';
import type { KnownOption } from './argument.ts';
import { type Call, placeIn } from './call.ts';
import { bestEntry, type EntryMatch } from './entry-choice.ts';
import { pageNamed, termsNamed } from './level.ts';
import { runScript } from './nesting.ts';

/** Languages so small that a value which does not decode is a mistake, and not a gap in the decoder. */
const CLOSED = /^(find-([acm](time|min)|size|type|number)|cut-.*|mode|umask)$/;

function isInvalid({ language }: WordRule, { chars }: Word): boolean {
  return typeof language === 'string' && CLOSED.test(language) && !chars.some(({ expansion }) => expansion);
}

function termFor(
  { draft, level }: Call,
  word: Word,
  terms: WordRule['terms'],
  option?: KnownOption,
): EntryMatch | undefined {
  const [name = ''] = word.text.split(/[= ]/);
  if (terms === undefined) {
    const under = ({ entry }: EntryMatch): boolean =>
      option?.head !== undefined && entry.headings.at(-1) === option.head;
    return termsNamed(level.pages, word.text).find(under);
  }
  const pages = terms === true ? level.pages : [pageNamed(draft.manuals, terms) ?? []].flat();
  return bestEntry(level, [...termsNamed(pages, name), ...termsNamed(pages, `${name}=`)]);
}

/** What this very word means: by its language, by our list of choices, or by a term of the manual. */
export function meaningOf(
  call: Call,
  word: Word,
  sense: WordRule,
  option?: KnownOption,
): Decoded | undefined {
  const choice = rowOf(sense.choices, word.text);
  if (choice) return { summary: choice, source: OUR_WORDS, pieces: [] };
  const { language } = sense;
  const decoded = decode(typeof language === 'function' ? language(call.invocation) : language, word);
  const term = decoded ? undefined : termFor(call, word, sense.terms, option);
  if (!term?.entry.summary) return decoded;
  return {
    summary: asSentence(term.entry.summary),
    source: term.source,
    pieces: [],
  };
}

/** Adds a value or an operand, with the pieces or the script inside it. `plain` is for one with no more to say. */
export function addWord(call: Call, word: Word, sense: WordRule, plain: Meaning, option?: KnownOption): void {
  const decoded = meaningOf(call, word, sense, option);
  const explanation = [sense.text, decoded?.summary].filter(Boolean).join(' ');
  const { command, depth } = placeIn(call);
  if (!decoded && isInvalid(sense, word)) {
    add(call.draft, word, {
      kind: plain.kind,
      explanation: `${quote(word.text)} is not a value that ${command} accepts here.`,
      command,
      depth,
    });
    return;
  }
  add(call.draft, word, {
    kind: plain.kind,
    explanation: explanation || plain.explanation,
    source: decoded?.source ?? plain.source,
    obvious: explanation ? undefined : plain.obvious,
    command,
    depth,
  });
  if (decoded) addPieces(call.draft, word, decoded);
  if (sense.script && !rowOf(sense.choices, word.text)) runScript(call, word, sense.placeholder);
}
