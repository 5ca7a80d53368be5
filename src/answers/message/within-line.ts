import { isUnfinished } from '../../explain/syntax/unfinished.ts';
import { isCommandLine, type KnowsCommand } from './classify-text.ts';
import { endOf } from './command-end.ts';
import { isAlsoEnglish, isTalk } from './english.ts';
import { isSyntax, SHELLISH, STARTS_SHELL, type Stretch, type Word, wordsOf } from './words.ts';

const QUOTATION = /^(["'“„«「])(.+)["'”“»」][,.!?]*$/;
const INTRODUCES = /^(?:run|ran|running|execute|executing|type|typed|typing|try|tried|\w+:)$/i;
// Both are beyond any sentence, and keep the search quick.
const LONGEST = 600;
const MOST_STARTS = 12;

/** Whether these words, amid others, are more than a command's name being spoken of. */
function isConvincing([name = '', ...rest]: string[], before: string, knows: KnowsCommand): boolean {
  const [first = ''] = rest;
  if (STARTS_SHELL.test(name))
    return /^[.:]/.test(name) || /[|;&]/.test([name, ...rest].join(' ')) || knows(first);
  if (!knows(name.toLowerCase()) || isTalk(name) || (name === 'type' && /^["']/.test(first))) return false;
  if (isAlsoEnglish(name)) {
    if (/^(?:[~/]|\.\/|\w+=)/.test(first)) return true;
    if (INTRODUCES.test(before) && SHELLISH.test(first)) return true;
    const nextIsCommand = /^[a-z]/.test(first) && knows(first);
    return rest.slice(0, 2).some(isSyntax) && !nextIsCommand;
  }
  if (name === 'sudo' && knows(first)) return true;
  if (INTRODUCES.test(before) || rest.length > 1) return true;
  return SHELLISH.test(first) || /^\d+$|\w-\w|^aux/.test(first);
}

/** "break down" or "explian" before a command, which could pass for a command themselves. */
function isPreface(texts: string[], knows: KnowsCommand): boolean {
  const [first = ''] = texts;
  const plain = texts.findIndex((text) => !/^[a-z]+[\d:,]?$/i.test(text));
  const lead = texts.slice(0, plain < 0 ? undefined : plain);
  if (!knows(first.toLowerCase())) return lead.slice(1).some(knows);
  return (
    isAlsoEnglish(first.toLowerCase()) && lead.slice(2).some((text) => knows(text) && !isAlsoEnglish(text))
  );
}

function inQuotation(quoted: string, offset: number, knows: KnowsCommand): Stretch | undefined {
  const [inner] = commandsWithin(quoted, knows);
  if (!inner || !isConvincing(quoted.slice(inner.from, inner.to).split(' '), '', knows)) return undefined;
  return { from: offset + inner.from, to: offset + inner.to };
}

/** The commands in a line: all of it, if it is pasted, or parts of a sentence, as in "just do ls -la to see them". */
export function commandsWithin(line: string, knows: KnowsCommand): Stretch[] {
  if (line.length > LONGEST || line.trim() === 'who am i') {
    return isCommandLine(line, knows) ? [{ from: 0, to: line.length }] : [];
  }
  const words = wordsOf(line);
  const texts = words.map(({ text }) => text);
  let starts = 0;

  function startingAt({ text, from }: Word, at: number): Stretch | undefined {
    const quoted = at > 0 && QUOTATION.exec(text)?.[2];
    if (quoted) return inQuotation(quoted, from + 1, knows);
    const mayStart =
      at === 0 ? !isPreface(texts, knows) : STARTS_SHELL.test(text) || knows(text.replace(/[,.!?;]+$/, ''));
    if (!mayStart || ++starts > MOST_STARTS) return undefined;
    const to = endOf(line, words.slice(at), at > 0);
    const code = line.slice(from, to);
    const whole = at === 0 && to === words.at(-1)?.to;
    const fits =
      whole || (isConvincing(code.split(/\s+/), texts[at - 1] ?? '', knows) && !isUnfinished(code));
    return fits && isCommandLine(code, knows) ? { from, to } : undefined;
  }

  const found: Stretch[] = [];
  for (const [at, word] of words.entries()) {
    const stretch = word.from >= (found.at(-1)?.to ?? 0) && startingAt(word, at);
    if (stretch) found.push(stretch);
  }
  return found;
}
