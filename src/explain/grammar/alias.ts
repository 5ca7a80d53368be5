import { shorten } from '../../base/wording.ts';
import { BASH } from '../../manuals/manuals.ts';
import type { Argument } from '../arguments/argument.ts';
import { readOption } from '../arguments/options.ts';
import type { Word } from '../model.ts';
import { slice } from '../word.ts';
import type { Grammar, Level } from './grammar.ts';
import { one } from './rules.ts';

const REPLACEMENT = one('', { script: true });

function readAlias(level: Level, word: Word): Argument[] {
  const equals = word.text.indexOf('=');
  if (equals < 0) {
    if (word.text.startsWith('-')) return readOption(level, word, { words: [], at: 0 });
    return [{ type: 'operand', word, role: one('An alias to show.') }];
  }
  const explanation = `Defines an alias: from now on, the command ${shorten(word.text.slice(0, equals))} stands for this text.`;
  return [
    { type: 'token', word: slice(word, 0, equals + 1), kind: 'assignment', explanation, source: BASH },
    { type: 'operand', word: slice(word, equals + 1), role: REPLACEMENT, kind: 'value' },
  ];
}

export const ALIAS: Grammar = { scan: (level, words) => words.flatMap((word) => readAlias(level, word)) };
