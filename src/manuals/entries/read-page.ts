import { erase, type Line, slice, squeeze, trim } from '../layout/line.ts';
import { type Definition, headOf, type OutlineNode, textOf } from '../layout/outline-node.ts';
import type { ManualEntry, ManualPage } from '../manuals.ts';
import { habitsOf, spellingsOf } from './arity.ts';
import { type Form, optionForms, termForms } from './head-forms.ts';
import { summaryOf } from './summary.ts';

/** A page, with what the index needs beyond what its readers see. */
export interface ReadPage extends ManualPage {
  /** The names that its NAME section lists. */
  names: string[];
}

interface Found {
  node: Definition;
  headings: string[];
  forms: Form[];
  isOption: boolean;
}

const DEFINES_NOTHING =
  /^(?:NAME|SYNOPSIS|EXAMPLES?|SEE ALSO|AUTHORS?|COPYRIGHT|HISTORY|(?:REPORTING )?BUGS)$/i;

function looksLikeOption({ text }: Line): boolean {
  return /^[[({]?\s*(?:-(?!\s+\w+ \w+)|\+\[?[a-zA-Z])/.test(text);
}

/** "ip address add" on the page ip-address defines "add". */
function withoutCommand(head: Line, pageName: string): Line {
  const words = pageName.split('-').map((word) => word.replace(/\W/g, '\\$&'));
  const options = String.raw`(?:\[(?:<?options>?|-[^\]]*)(?:\.\.\.)?\]\s+)*`;
  const whole = `${words.join(String.raw`[\s-]+`)}\\s+`;
  const start = new RegExp(
    `^(?:${whole}|${words.slice(1).join(' ') || '$^'}\\s+(?=[a-z]))${options}(?=[a-z])`,
    'i',
  );
  const length = start.exec(head.text)?.[0].length ?? 0;
  return head.fonts[length] === 'i' && head.fonts[0] !== 'i' ? head : trim(slice(head, length));
}

function formsOf(node: Definition, pageName: string): Form[] {
  return node.heads.flatMap((head) => {
    if (looksLikeOption(head)) return optionForms(head);
    const term = withoutCommand(erase(head, /(?<=\w) +- .*/g), pageName);
    // A subsection's title is a term only where it is written as typed.
    if (node.kind === 'subsection' && !/^[a-z]/.test(term.text)) return [];
    return termForms(trim(term));
  });
}

function collect(nodes: OutlineNode[], headings: string[], pageName: string): Found[] {
  const definitions = nodes.filter((node) => node.kind !== 'prose');
  const dashed = definitions.filter(({ heads }) => heads.some(looksLikeOption));
  return definitions.flatMap((node) => {
    const head = headOf(node);
    if (node.kind === 'section' && DEFINES_NOTHING.test(head)) return [];
    const inner = collect(node.body, [...headings, head], pageName);
    const forms = node.kind === 'section' ? [] : formsOf(node, pageName);
    if (forms.length === 0 || node.body.length === 0) return inner;
    // A bare letter in a list of options is an option in the BSD style.
    const isLetter = /^[a-z]$/i.test(forms[0]?.name ?? '') && dashed.length >= definitions.length * 0.3;
    return [{ node, headings, forms, isOption: dashed.includes(node) || isLetter }, ...inner];
  });
}

function synopsisOf(nodes: OutlineNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'subsection') return synopsisOf(node.body);
    if (node.kind !== 'prose') return [squeeze(textOf([node]))];
    // An indented line, or one that starts as no command does, goes on from the line above.
    const margin = Math.min(...node.lines.map(({ text }) => text.search(/\S|$/) + (text.trim() ? 0 : 99)));
    const text = node.lines.map((line) => line.text.slice(margin)).join('\n');
    return text
      .split(/\n(?![\s[|{<(-])/)
      .map(squeeze)
      .filter(Boolean);
  });
}

/** Reads a page's name, options and terms from its outline. */
export function readPage(name: string, source: string, sections: Definition[]): ReadPage {
  const bodyOf = (title: RegExp): OutlineNode[] =>
    sections.find((section) => title.test(headOf(section)))?.body ?? [];
  const title = squeeze(textOf(bodyOf(/^NAME$/i).slice(0, 1)));
  const [, names = '', summary = title] = /^(.*?)\s+[-\u2013\u2014]+\s+(.*)$/.exec(title) ?? [];

  const found = collect(sections, [], name);
  const habits = habitsOf(found.filter(({ isOption }) => isOption).map(({ forms }) => forms));
  const entryOf = ({ node, headings, forms, isOption }: Found): ManualEntry => ({
    spellings: isOption ? spellingsOf(forms, habits) : forms.map(({ printed: _, ...spelling }) => spelling),
    head: headOf(node),
    headings,
    summary: (node.kind === 'subsection' && / - (.+)/.exec(headOf(node))?.[1]) || summaryOf(node.body),
    text: textOf(node.body),
  });
  return {
    name,
    source,
    summary,
    names: names.split(/,\s*/).filter((other) => /^[\w.+-]+$/.test(other)),
    synopsis: synopsisOf(bodyOf(/^(?:SYNOPSIS|SYNTAX|USAGE)$/i)),
    description: textOf(bodyOf(/^DESCRIPTION$/i)),
    options: found.filter(({ isOption }) => isOption).map(entryOf),
    terms: found.filter(({ isOption }) => !isOption).map(entryOf),
  };
}
