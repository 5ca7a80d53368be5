import { isUnfinished } from '../../explain/syntax/unfinished.ts';
import { CODE } from './backticks.ts';
import { isCommandLine, type KnowsCommand, withFunctionsOf } from './classify-text.ts';
import { isQuestionWord, isTalk } from './english.ts';
import { commandsWithin } from './within-line.ts';
import { SHELLISH } from './words.ts';

/** A message, taken apart. */
export interface SplitMessage {
  code?: string;
  /** With `CODE` in place of any. */
  prose: string;
}

interface Line {
  text: string;
  /** The part that belongs to the script, if any does. */
  code?: string;
  /** Commands spoken of within a sentence. */
  mentioned?: string[];
  prose: string;
}

const OPENS_BLOCK = /^\s*(?:#!|(?:for|if|until|while|case|select)\b)/;
const COMMENT = /^\s*#/;
const PRINTS = /^\s*(?:echo|printf) /;
const ERROR = /^\S+: \S/;
const ORDER_VERB = /^(?:run|exec|launch|sandbox|try)/;
/** The "please run this: " that a script of several lines may follow on its first. */
const INTRODUCTION = /^[a-z][a-z ,'’!?]{0,200}: +(?=\S.*\n)/i;
// Only so much at each end of a message is searched for prose, which keeps a long one quick.
const EDGE = { characters: 800, lines: 20 };

const wordsIn = (line: string): string[] => line.trim().split(/\s+/);
const allCode = (text: string): Line => ({ text, code: text, prose: CODE });
const isCode = ({ code }: Line): boolean => Boolean(code?.trim());

function maybeSentence(line: string): boolean {
  const words = wordsIn(line);
  if (!line.trim() || COMMENT.test(line)) return false;
  if (words.some(isQuestionWord) || ERROR.test(line)) return true;
  if (/[|;={}$]/.test(line)) return false;
  const talk = words.filter(isTalk).length;
  if (isTalk(words[0] ?? '') || talk * 3 >= words.length || /^\^|[a-z][.!?:]$/.test(line)) return true;
  return /^[A-Z][a-z]/.test(line) && (talk > 0 || !SHELLISH.test(words[1] ?? ''));
}

/** It takes this much to leave out a line that stands between two of code. */
function isSurelyProse(line: string, knows: KnowsCommand): boolean {
  const [first = '', ...rest] = wordsIn(line);
  if (ERROR.test(line) || /^[a-z][a-z ,'’]*[.:?!]$/i.test(line.trim())) return !knows(first) || isTalk(first);
  return rest.length > 0 && (isTalk(first) || (!knows(first) && rest.filter(isTalk).length > 1));
}

/** Once code has begun, a line is more of it unless it may be a sentence. */
function readLines(texts: string[], knows: KnowsCommand): Line[] {
  const script: string[] = [];
  let before = 0;
  let after = texts.join('\n').length;

  function read(text: string, at: number): Line {
    const begun = script.length > 0;
    const pastHead = before > EDGE.characters || at > EDGE.lines;
    const beforeTail = after > EDGE.characters || texts.length - at > EDGE.lines;
    if (pastHead && beforeTail) {
      return begun || (text && isCommandLine(text, knows)) ? allCode(text) : { text, prose: text };
    }
    const inBlock =
      begun && text !== '' && (script.at(-1)?.endsWith('\\') || isUnfinished(script.join('\n')));
    if (inBlock || (begun && (COMMENT.test(text) || PRINTS.test(text)))) return allCode(text);

    const stretches = commandsWithin(text, knows);
    const [first] = stretches;
    if (!first) {
      const opensBlock = OPENS_BLOCK.test(text) && isCommandLine(texts.slice(at).join('\n'), knows);
      const standsApart = at === texts.length - 1 && !texts[at - 1]?.trim();
      const isSignOff = standsApart && /^[a-z ]+$/i.test(text) && !script[0]?.startsWith('#!');
      const goesOn = begun && !maybeSentence(text) && !isSignOff;
      return opensBlock || goesOn ? allCode(text) : { text, prose: text };
    }
    const leads = !text.slice(0, first.from).trim();
    if (leads && !text.slice(first.to).trim()) return allCode(text);
    return {
      text,
      code: leads ? text.slice(0, first.to) : undefined,
      mentioned: stretches.map(({ from, to }) => text.slice(from, to)),
      prose: stretches.reduceRight(
        (left, { from, to }) => `${left.slice(0, from)} ${CODE} ${left.slice(to)}`,
        text,
      ),
    };
  }

  return texts.map((text, at) => {
    after -= text.length + 1;
    const line = read(text, at);
    before += text.length + 1;
    if (line.code !== undefined) script.push(line.code);
    return line;
  });
}

/** Before its first known command, a script may have comments and commands unknown here. */
function mayOpenScript({ text, mentioned }: Line): boolean {
  const isCall =
    /^[a-z][\w.-]* \S/.test(text) && !ORDER_VERB.test(text) && !mentioned && !maybeSentence(text);
  return isCall || COMMENT.test(text);
}

/** Gives a script back the lines that, each read alone, looked like talk. */
function withWholeScript(lines: Line[], knows: KnowsCommand): Line[] {
  const firstCode = lines.findIndex(isCode);
  if (firstCode < 0) return lines;
  const outside = lines.slice(0, firstCode).findLastIndex((line) => line.text.trim() && !mayOpenScript(line));
  const first = lines.findIndex(({ text }, at) => at > outside && text.trim());
  const last = lines.findLastIndex(isCode);
  const hasShebang = lines[first]?.text.startsWith('#!');

  function belongs({ text, code }: Line, at: number): boolean {
    if (at < first || at > last || first === last) return false;
    if (code !== undefined) return (hasShebang && at < last) || PRINTS.test(text);
    return hasShebang || !isSurelyProse(text, knows);
  }
  return lines.map((line, at) => (belongs(line, at) ? allCode(line.text) : line));
}

/** The code in a text that has no backticks to mark it. */
export function unmarkedCode(text: string, knowsCommand: KnowsCommand): SplitMessage {
  const introduced = text.replace(INTRODUCTION, (words) =>
    isCommandLine(words, knowsCommand) || !words.trim().includes(' ') ? words : `${words}\n`,
  );
  const knows = withFunctionsOf(introduced, knowsCommand);
  const lines = withWholeScript(readLines(introduced.split('\n'), knows), knows);
  const first = lines.findIndex(({ code }) => code !== undefined);
  const script = lines.flatMap(({ code }) => code ?? []);
  // In "run cd /tmp" with more lines below, the script starts within the sentence.
  const { text: above = '', mentioned = [] } = lines[first - 1] ?? {};
  const opening = mentioned.slice(-1).filter((code) => above.endsWith(code));
  const code = first < 0 ? lines.flatMap((line) => line.mentioned ?? []) : [...opening, ...script];
  return { code: code.join('\n').trim() || undefined, prose: lines.map(({ prose }) => prose).join('\n') };
}
