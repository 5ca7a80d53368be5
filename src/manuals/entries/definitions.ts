import { erase, slice, trim } from '../layout/line.ts';
import { type Definition, headOf, type OutlineNode, proseText } from '../layout/outline-node.ts';
import { bareForm, type Form } from './form.ts';
import { optionForms, startsAsOption } from './option-head.ts';
import { termForms, withoutCommand } from './term-head.ts';

/** A definition of an option or term, and where it stands. */
export interface Found {
  node: Definition;
  headings: string[];
  forms: Form[];
  isOption: boolean;
}

const DEFINES_NOTHING =
  /^(?:NAME|SYNOPSIS|EXAMPLES?|SEE ALSO|AUTHORS?|COPYRIGHT|HISTORY|(?:REPORTING )?BUGS)$/i;
const LONGEST_HEAD = 1000;
const EXAMPLES = /^(?:[A-Z][\w-]* )*(?:Examples?|examples):?$|^Example \d/;
const ALIASES = /^\(?alias(?:es)?: ([\w-]+(?:, [\w-]+)*)\)?$/i;
/** Sections that come back to options to say something else about them. */
const ONLY_MENTIONS = /CONFORM|STANDARDS|COMPATIB|NOTES|UNUSUAL|ENVIRONMENT|DIAGNOSTICS|CAVEATS|CUSTOMIZ/;

/** A subcommand's text may open with its other names: "(alias: new)". */
function aliasesOf({ body: [first] }: Definition): Form[] {
  const names = first?.kind === 'prose' ? ALIASES.exec(proseText(first))?.[1] : undefined;
  return names?.split(', ').map(bareForm) ?? [];
}

function formsOf(node: Definition, pageName: string): Form[] {
  return node.heads.flatMap((whole) => {
    const head = slice(whole, 0, LONGEST_HEAD);
    if (startsAsOption(head)) return optionForms(head);
    const term = trim(withoutCommand(erase(head, /(?<=\w) +- .*/g), pageName));
    // A subsection's title is a term only where it is written as typed.
    if (node.kind === 'subsection' && !/^[a-z]/.test(term.text)) return [];
    // As is a line that introduces a list.
    return /^[A-Z][a-z]+ .*[a-z]:$/.test(term.text) ? [] : termForms(term);
  });
}

export function collect(
  nodes: OutlineNode[],
  headings: string[],
  pageName: string,
  inOption = false,
): Found[] {
  const definitions = nodes.filter((node) => node.kind !== 'prose');
  const dashed = new Set(definitions.filter(({ heads }) => heads.some(startsAsOption)));
  // A bare letter in a list of options is an option in the BSD style.
  const lettersAreOptions = !inOption && dashed.size >= Math.max(2, definitions.length * 0.3);
  return definitions.flatMap((node) => {
    const head = headOf(node);
    if (node.kind === 'section' ? DEFINES_NOTHING.test(head) : EXAMPLES.test(head)) return [];
    const forms = node.kind === 'section' || node.body.length === 0 ? [] : formsOf(node, pageName);
    const name = forms[0]?.name ?? '';
    // Under an option, "-1d" or "+n" is one of its values.
    const isValue = inOption && !/^--?[A-Za-z]|^-\d$/.test(name);
    const isOption =
      !isValue &&
      (dashed.has(node)
        ? /^[-+]/.test(name)
        : lettersAreOptions && /^[a-z]$/i.test(name) && node.heads[0]?.fonts[0] === 'b');
    const inner = collect(node.body, [...headings, head], pageName, inOption || isOption);
    return forms.length === 0
      ? inner
      : [{ node, headings, forms: isOption ? forms : [...forms, ...aliasesOf(node)], isOption }, ...inner];
  });
}

export function withoutMentions(found: Found[]): Found[] {
  const mentions = ({ headings }: Found): boolean =>
    ONLY_MENTIONS.test(headings[0] ?? '') && !/OPTION/.test(headings[0] ?? '');
  const defined = new Set(
    found.filter((item) => !mentions(item)).flatMap(({ forms }) => forms.map(({ name }) => name)),
  );
  return found.filter((item) => !mentions(item) || !item.forms.every(({ name }) => defined.has(name)));
}
