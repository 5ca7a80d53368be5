import { type OutlineNode, proseText } from '../layout/outline-node.ts';
import type { ManualEntry, Spelling } from '../manuals.ts';
import { sentencesOf, shortened } from './summary.ts';

const ANY_OPTION = /(?<![\w-])--?[A-Za-z][\w-]*/g;

export function proseSentences(nodes: OutlineNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'prose') return node.literal ? [] : sentencesOf(proseText(node));
    return node.kind === 'subsection' ? proseSentences(node.body) : [];
  });
}

/** "-x does this" says what an option does wherever it stands; "If -x is given" only as its first mention. */
function describes(sentence: string, names: string[], isFirstMention: boolean): boolean {
  const name = `["'\`]?(?:${names.join('|')})["']?(?: <[^>]+>)?(?: option| flag| switch)?`;
  const isSubject = `^(?:(?:The|Option|Flag) )?${name} (?!and |or |is (?:not|only)|may not|cannot)[a-z]`;
  const isCondition = `^(?:If|When|With|Using) (?:the )?(?:option )?${name},? (?!and |or |is not|-)|unless (?:the )?${name} is \\w+\\.$`;
  return new RegExp(isFirstMention ? `${isSubject}|${isCondition}` : isSubject).test(sentence);
}

/** An entry for an option that a page names in a synopsis and describes only in running text. */
export function proseOption(spellings: Spelling[], sentences: string[], headings: string[]): ManualEntry[] {
  const names = spellings.map(({ name }) => name);
  const text = sentences
    .filter((sentence) => sentence.match(ANY_OPTION)?.some((mentioned) => names.includes(mentioned)))
    .find((sentence, index) => describes(sentence, names, index === 0));
  return text ? [{ spellings, head: names.join(', '), headings, summary: shortened(text), text }] : [];
}
