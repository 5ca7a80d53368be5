import { squeeze } from '../layout/line.ts';
import { headOf, type OutlineNode, proseText } from '../layout/outline-node.ts';
import type { ManualEntry } from '../manuals.ts';
import { outsideBrackets } from './brackets.ts';

const LONGEST = 280;
/** Paragraphs further down are about details. */
const PARAGRAPHS_SEARCHED = 3;
const CHOICES_LISTED = 8;

const SENTENCE_END =
  /(?<=[\w"'%>\]*/+$)-][.!?]["']?)(?<!\b(?:e\.?g|i\.?e|vs|cf|resp|approx|incl|viz|max|min|a\.k\.a|[Ss]ec|No)\.|etc\.(?= [a-z(]))\s+/g;

/** Sentences about an option's standing, which do not say what it does. */
const ASIDES = [
  /^\W*(?:(?:this|the) (?:\S+ )?(?:option|flag|switch|command|parameter) (?:is|has been) (?:now )?)?(?:deprecated|obsolete|experimental)\W*$/i,
  /^(?:This|These|The \S+) (?:option|flag|switch)s? (?:is|are) (?:only |not )?(?:deprecated|valid|available|relevant|meaningful|supported|allowed|specific|applicable|useful only|mutually)\b/i,
  /^(?:This (?:option|flag) )?(?:only (?:applies|works|valid|useful|available|meaningful|makes sense)|(?:applies|works|valid) only|can only be used)\b[^,]*$/i,
  /^(?:(?:New|Added|Available|Introduced|Changed) (?:in|since)|Since) (?:version|\S* ?v?\d)[^,]*$/i,
  /^(?:Defaults?|Type|Aliases|Command|Configuration Item|Deprecated aliases|Usage|Syntax|Example):/,
  /^(?:Note|NOTE|Warning|WARNING)\b[:,!]/,
  /^(?:Please )?see \S+(?: \S+){0,6}$/i,
  /^\([^()]*\)\.?$/,
];
const POINTS_ON =
  /[;,]? (?:more info below|\(?see (?:details |also )?(?:below|above)\)?)(?=\.?$)|[;,.] (?:for example|for instance|e\.g\.|as in),?:$/i;
const ABOVE =
  /^(?:(?:the )?same as (?:the )?(?:above|previous)(?: option)?|as above|likewise|ditto|see above)\W*$/i;
const SYNONYM =
  /^(?:this (?:option |flag )?(?:is )?|is )?(?:an? |the |just |exactly )?(?:(?:deprecated|obsolete|historical|short|alternate|alternative|long|legacy) )?(?:same(?: effect)? as|synonym(?:ous)? (?:for|of|to|with)|alias (?:for|of|to)|equivalent (?:to|of)|identical to|short(?:hand|cut)? for|like|(?:name|form) (?:for|of)|see) (?:the |option |using |specifying )?["'`]?([-+]{0,2}\w[\w-]*)["']?(?: option| flag| command| above| below)?(?:, (?:for compatibility|but (?:not )?POSIX)[^.]*)?\.?$/i;

export function sentencesOf(paragraph: string): string[] {
  const text = squeeze(paragraph);
  // A sentence does not end within parentheses, though it may end with them.
  const masked = outsideBrackets(text, '(').replace(/_(?= [A-Z])/g, (mark, at) =>
    text[at - 1] === '.' ? '!' : mark,
  );
  const ends = [...masked.matchAll(SENTENCE_END)].map(({ index }) => index);
  return [0, ...ends].map((start, index) => text.slice(start, ends[index]).trim()).filter(Boolean);
}

/** Drops parentheses and then the last clauses, until it is short enough to read on a phone. */
export function shortened(sentence: string): string {
  if (sentence.length <= LONGEST) return sentence;
  const plain = sentence.replace(/ \((?:[^()]|\([^()]*\)){12,}\)/g, '');
  if (plain.length <= LONGEST) return plain;
  const start = plain.slice(0, LONGEST);
  const clause = start.search(/(?<=.{40})(?:[;:] | [\u2013\u2014-]+ )/);
  if (clause > 0) return `${start.slice(0, clause)}.`;
  const comma = start.lastIndexOf(', ');
  return `${start.slice(0, comma > LONGEST / 2 ? comma : start.lastIndexOf(' '))} …`;
}

/** Completes a sentence that ends in a colon with the list or example that it announces. */
function completed(sentence: string, following: OutlineNode[]): string {
  const [next] = following;
  if (!next) return sentence.replace(/\s*:$/, '.');
  if (next.kind === 'prose') {
    const text = squeeze(proseText(next));
    const isWhole = next.lines.length === 1 && text.length < 100 && following[1]?.kind !== 'prose';
    return isWhole || /\b(?:to|as|of|is|are|for)\s*:$/.test(sentence)
      ? `${sentence} ${sentencesOf(text)[0]}`
      : sentence.replace(/\s*:$/, '.');
  }
  const end = following.findIndex(({ kind }) => kind === 'prose');
  const heads = following
    .slice(0, end < 0 ? undefined : end)
    .flatMap((node) => (node.kind === 'prose' ? [] : headOf(node).replace(/:$/, '')));
  return `${sentence} ${heads.slice(0, CHOICES_LISTED).join(', ')}${heads.length > CHOICES_LISTED ? ' …' : '.'}`;
}

/** "Verbose." and "Quiet mode." label an option more than they describe it, and find's "True;" only rates it. */
function isLabel(sentence: string): boolean {
  return (
    /^[A-Z]\S*(?: (?:mode|option|flag|operation|output))?\.$/.test(sentence) ||
    /^(?:True|False)\.$/.test(sentence)
  );
}

function sentencesIn(body: OutlineNode[]): string[] {
  return body.slice(0, PARAGRAPHS_SEARCHED).flatMap((node, index) => {
    if (node.kind !== 'prose' || (node.literal && index > 0)) return [];
    return sentencesOf(proseText(node)).map((sentence) => {
      const trimmed = sentence.replace(POINTS_ON, (found) => (found.endsWith(':') ? '.' : ''));
      return trimmed.endsWith(':') ? completed(trimmed, body.slice(index + 1)) : trimmed;
    });
  });
}

/** The sentence or so of an entry's text that says what it does. */
export function summaryOf(body: OutlineNode[]): string {
  const sentences = sentencesIn(body);
  const [first = sentences[0], second] = sentences.filter(
    (sentence) => !ASIDES.some((aside) => aside.test(sentence)),
  );
  if (first === undefined) {
    const [node] = body;
    return node && node.kind !== 'prose' ? shortened(`${headOf(node)}: ${summaryOf(node.body)}`) : '';
  }
  const needsMore = second && isLabel(first) && first.length + second.length < LONGEST;
  return shortened(needsMore ? `${first} ${second}` : first);
}

/** Adds to "Same as -x" what -x does, and replaces "Same as above". */
export function resolveReferences(entries: ManualEntry[]): void {
  for (const [index, entry] of entries.entries()) {
    if (ABOVE.test(entry.summary)) entry.summary = entries[index - 1]?.summary ?? entry.summary;
    const name = SYNONYM.exec(entry.summary)?.[1];
    if (!name) continue;
    const others = entries.filter(
      (other) => other !== entry && other.spellings.some((spelling) => spelling.name === name),
    );
    const target = others.find(({ headings }) => headings.join() === entry.headings.join()) ?? others[0];
    if (target && !SYNONYM.test(target.summary))
      entry.summary = `${entry.summary.replace(/\.$/, '')}: ${target.summary}`;
  }
}
