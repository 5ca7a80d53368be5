// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this file reads control characters
import { StringDecoder } from 'node:string_decoder';

/** A sequence that is still open after this many characters is shown as text, so it cannot swallow the rest. */
const LONGEST_SEQUENCE = 4096;
/** The emulator repeats some actions as often as it is told, which can be two thousand million times. */
const LARGEST_COUNT = 250;

const CSI = String.raw`\[[<=>?]?[\d;:]{0,128}[ -/]{0,2}`;
const STRING = String.raw`[\]PX^_][^\x00-\x1f]{0,${LONGEST_SEQUENCE}}`;
const TOKEN = new RegExp(
  String.raw`\x1b(?:${CSI}[@-~]|${STRING}(?:\x07|\x1b\\)|[ -/]?[0-~])?|[\x00-\x06\x0e-\x1f\x7f-\x9f]`,
  'g',
);
const UNFINISHED = new RegExp(String.raw`\x1b(?:${STRING}\x1b?|${CSI}|[ -/])?$`);

/** Cursor movement, erasing, scrolling, colours and modes. */
const DRAWING =
  /^\x1b(?:\[[\d;:]*[@A-MPSTXZ`abd-hlmrsu]|\[\?[\d;]*[JKhl]|\[\d? q|\[!p|[()][0AB]|#8|[78=>DEHMc])$/;
const COUNTED = /^\x1b\[(\d+)[\d;:]*([@ILMPSTXZb])$/;
/** What kind of terminal this is, and where its cursor stands. */
const QUESTION = /^\x1b\[(?:>?0?c|[56]n)$/;
const MARK = /^\x1b\]133;([BCP]|D;\d{1,3});key=(\w+)\x07$/;

// The emulator adds these to the cell before them, without limit.
const JOINER = String.raw`[\p{M}\p{Cf}\u1160-\u11ff]`;
const PILE = new RegExp(`(${JOINER}{4})${JOINER}+`, 'gu');
const TRAILING_JOINERS = new RegExp(`${JOINER}+$`, 'u');

/** A program that was killed leaves the other screen, line drawing or its key modes on. */
const BACK_TO_NORMAL = '\x1b[?1047l\x1b(B\x1b[?1l\x1b>';

export interface Filtered {
  /** For the worker's emulator: with the real prompt marks, and the questions that it answers. */
  emulated: string;
  /** For a person's own terminal: text and drawing, and nothing else. */
  shown: string;
}

/** Limits runs of accents, also where they arrive in several pieces. */
function createPileLimiter(): (text: string) => string {
  let trailing = '';
  return (text) => {
    const limited = (trailing + text).replace(PILE, '$1');
    const fresh = limited.slice(trailing.length);
    trailing = TRAILING_JOINERS.exec(limited.slice(-8))?.[0] ?? '';
    return fresh;
  };
}

/**
 * Reads a guest's output piece by piece, and passes on only the sequences that are known to be harmless. Titles,
 * links, the clipboard, window commands and prompt marks without `markKey` are dropped.
 */
export function createEscapeFilter(markKey: string): (bytes: Buffer) => Filtered {
  const decoder = new StringDecoder();
  const limitEmulated = createPileLimiter();
  const limitShown = createPileLimiter();
  let unfinished = '';

  function judge(token: string): [emulated: string, shown: string] {
    const [, count, action] = COUNTED.exec(token) ?? [];
    const bounded = count ? `\x1b[${Math.min(Number(count), LARGEST_COUNT)}${action}` : token;
    if (DRAWING.test(bounded)) return [bounded, bounded];
    if (QUESTION.test(token)) return [token, ''];
    const [, mark, key] = MARK.exec(token) ?? [];
    if (!mark || key !== markKey) return ['', ''];
    return [`${mark.startsWith('D') ? BACK_TO_NORMAL : ''}\x1b]133;${mark}\x07`, ''];
  }

  return (bytes) => {
    const all = unfinished + decoder.write(bytes);
    unfinished = UNFINISHED.exec(all)?.[0] ?? '';
    const text = all.slice(0, all.length - unfinished.length);
    let [emulated, shown, done] = ['', '', 0];
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      const plain = text.slice(done, index);
      const [forEmulator, forPerson] = judge(token);
      emulated += plain + forEmulator;
      shown += plain + forPerson;
      done = index + token.length;
    }
    const rest = text.slice(done);
    return { emulated: limitEmulated(emulated + rest), shown: limitShown(shown + rest) };
  };
}
