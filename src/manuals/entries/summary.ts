import { squeeze } from '../layout/line.ts';
import { headOf, type OutlineNode, proseText } from '../layout/outline-node.ts';
import { outsideBrackets } from './brackets.ts';

const LONGEST = 280;
/** Paragraphs further down are about details. */
const PARAGRAPHS_SEARCHED = 3;
const LONGEST_PARAGRAPH = 5000;
const SENTENCES_SEARCHED = 5;
const CHOICES_LISTED = 8;

const SENTENCE_END =
  /(?<=[\w"'%>\]*/+$)-][.!?]["']?)(?<!\b(?:e\.?g|i\.?e|vs|cf|resp|approx|incl|viz|max|min|a\.k\.a|[Ss]ec|No)\.|etc\.(?= [a-z(]))\s+(?!but )/g;

/** Sentences about an option's standing, which do not say what it does. */
const ASIDES = [
  /^\W*(?:(?:this|the) (?:\S+ )?(?:option|flag|switch|command|parameter) (?:is|has been) (?:now )?)?(?:deprecated|obsolete|experimental)\W*$/i,
  /^(?:This|These|The \S+) (?:option|flag|switch)s? (?:is|are) (?:only |not )?(?:deprecated|valid|available|relevant|meaningful|supported|allowed|specific|applicable|useful only|mutually)\b/i,
  /^(?:This (?:option|flag) )?(?:only (?:applies|works|valid|useful|available|meaningful|makes sense)|(?:applies|works|valid) only|can only be used)\b[^,]*$/i,
  /^(?:(?:New|Added|Available|Introduced|Changed) (?:in|since)|Since) (?:version|\S* ?v?\d)[^,]*$/i,
  /^(?:Defaults?|Type|Aliases|Command|Configuration Item|Deprecated aliases|Usage|Syntax|Example):/,
  /^\(?alias(?:es)?: [\w, -]+\)?$/,
  /^Takes an? (?:\S+ ){1,12}(?:argument|value|parameter)\.$|^A boolean\.$/,
  /^\S+ only\.$/,
  /^Deprecated[;,:] (?:please )?use \S+(?: \S+){0,3}$/,
  /^(?:Note|NOTE|Warning|WARNING)\b[:,!]/,
  /^(?:Please )?see (?!-\S+$)\S+(?: \S+){0,7}$/i,
  /^\([^()]*\)\.?$/,
];
/** Pointers to the rest of a page mean nothing in a reply. */
const POINTS_ON =
  /[;,] (?:more info below|see (?:also )?(?:below|above|[^;,]* for (?:more )?(?:details|information)))(?=\)?\.?$)| \(see (?:[^()]|\(\w*\))*\)/gi;
/** BIND's pages print the targets of their links, and tell in brackets what an option's negation does. */
const INSERTS = / <#[\w-]+>| \[or (?:does )?not \w+\]/g;
/** find's page rates each action before it describes it. */
const RATING = /^True; /;
const ANNOUNCES_EXAMPLE = /[;,.] (?:for example|for instance|e\.g\.|as in),?:$/i;
/** An entry may open with how things are without the option, which read alone would say the opposite. */
const WITHOUT_IT =
  /^(?:\([^)]*\) )*(?:Normally|By default|Usually|Ordinarily|Traditionally|Historically|In general|Without (?:this|any|the|-)|The default (?:behaviou?r|is))\b|^\S+ (?:\S+ )?(?:normally|usually|by default),? /;
const BACKGROUND =
  /^(?:\S+ ){2,5}(?:normally|usually) |^(?:\([^)]*\) )*(?:Some|Many|Most|Sometimes|There (?:is|are)|On (?:some|many)|In (?:some|many|order)|Because|Since|Every|Each|An?|The(?! -)|When|If|It is|You)\b/;
const CHANGES_THAT =
  /^Instead\b|^This (?:option|flag|switch) (?:makes it|(?:overrides|disables|changes|prevents|turns off) (?:this|that|these))\b/;

const NOT_AN_EFFECT =
  'is (?!used|specified|given)|(?:can|may) (?!be used to)|(?:has|was|should|only|also|does|must|and|or|requires|implies|applies|takes|works|affects)\\b';
const THIS_OPTION = 'this (?:option|flag|switch)';
const WITH_IT = new RegExp(
  `^(?:However, |Similarly, |But )?(?:${THIS_OPTION} (?!${NOT_AN_EFFECT})|(?:with|using|use|by using|specify(?:ing)?|if|when) (?:you \\w+ )?${THIS_OPTION})`,
  'i',
);
const NAMED_OPTION = /(?:\b(?:the|option) )?["'`]?(?<![\w-])(--?\w[\w-]*)=?["']?(?: option| flag| switch)?/gi;

/** Whether the sentence tells what happens with the option, which it may call by one of `names`. */
export function isAbout(sentence: string, names: string[]): boolean {
  return WITH_IT.test(
    sentence.replace(NAMED_OPTION, (words, name) => (names.includes(name) ? 'this option' : words)),
  );
}

export function sentencesOf(paragraph: string): string[] {
  const text = squeeze(paragraph.slice(0, LONGEST_PARAGRAPH));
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

/** "Verbose." and "Quiet mode." label an option more than they describe it. */
function isLabel(sentence: string): boolean {
  return (
    /^The argument (?:is|should be) /.test(sentence) ||
    /^[A-Z]\S*(?: (?:mode|option|flag|operation|output))?\.$/.test(sentence) ||
    /^(?:Enable|Activate|Start in|\S+ or) \S+ mode\.$/.test(sentence) ||
    /^(?:True|False)\.$/.test(sentence)
  );
}

function sentencesIn(body: OutlineNode[]): string[] {
  return body.slice(0, PARAGRAPHS_SEARCHED).flatMap((node, index) => {
    if (node.kind !== 'prose' || (node.literal && index > 0)) return [];
    return sentencesOf(proseText(node)).map((sentence) => {
      const trimmed = sentence
        .replace(RATING, '')
        .replace(INSERTS, '')
        .replace(POINTS_ON, '')
        .replace(ANNOUNCES_EXAMPLE, '.');
      return trimmed.endsWith(':') ? completed(trimmed, body.slice(index + 1)) : trimmed;
    });
  });
}

/** The sentence or so of an entry's text that says what it does. */
export function summaryOf(body: OutlineNode[], names: string[]): string {
  const sentences = sentencesIn(body);
  const [first = sentences[0], ...rest] = sentences.filter(
    (sentence) => !ASIDES.some((aside) => aside.test(sentence)),
  );
  if (first === undefined) {
    const [node] = body;
    return node && node.kind !== 'prose' ? shortened(`${headOf(node)}: ${summaryOf(node.body, names)}`) : '';
  }
  const misleads = WITHOUT_IT.test(first);
  const near = rest.slice(0, SENTENCES_SEARCHED);
  let second: string | undefined;
  if (misleads) second = near.find((sentence) => isAbout(sentence, names)) ?? rest[0];
  else if (isLabel(first) || CHANGES_THAT.test(rest[0] ?? '')) second = rest[0];
  else if (BACKGROUND.test(first) && !isAbout(first, names))
    second = near.find((sentence) => isAbout(sentence, /^(?:When|If)/.test(first) ? [] : names));
  if (second && first.length + second.length < LONGEST) return `${first} ${second}`;
  return shortened((misleads && second) || first);
}
