import { concat, erase, type Line, lineOf, slice, trim } from '../layout/line.ts';
import { closerOf, splitOutsideBrackets } from './brackets.ts';
import { bareForm, type Form, formOf, nameLength, withNegation } from './form.ts';

const NAME = /^(?:(?:--?|\+)\w(?:[\w+-]|\.(?=\w))*|--(?=\s|$)|-[^\s\w[<-]|-$)/;
const SEPARATOR =
  /(?:\s*[,;|/]\s*(?:or\s+|and\s+)?|\s+(?:or|and)\s+|\s+)(?=--?[\w?#@!$~]|--_+[a-z]|\+[a-z_])|[,;]\s*$/gi;
/** A remark in parentheses, but not alternatives such as "--x (a|b)" or "-a (--all)". */
const REMARK =
  /(?<=\s)\((?!-)(?:[^()|]|\([^()]*\)|(?<=\w \w+)\|)*\)(?=\s*(?:[,;:.]|$))|\s\[default[^\]]*\]/gi;
/** As in "[!] -p", where iptables can negate the option, and "+|-L", where lsof takes either sign. */
const EITHER_SIGN = /^(?:\+\|-|\+\/-|\[\+\|?-\]|\[-\|?\+\])(?=\w)/;
const NEGATION_MARK = /^\[!\]\s*/;
/** In "[--permanent] --add-port=PORT", the options in brackets only go with the one that is defined. */
const COMPANIONS = /^(?:\[-[^\]]*\]\s+)+(?=-)/;

export function startsAsOption({ text }: Line): boolean {
  return (
    EITHER_SIGN.test(text) || /^(?!\[-\]\w)(?:\[!\]\s*)?[[({]?\s*(?:-(?!\s+\w+ \w+)|\+\[?[a-zA-Z])/.test(text)
  );
}

export function remarksOf(head: string): string[] {
  return [...head.matchAll(REMARK)]
    .filter(([remark]) => remark.startsWith('('))
    .map(([remark]) => remark.slice(1, -1));
}

/** Turns "{-a|--all} X" and "-a (--all)" into plain lists. */
function withoutGrouping(line: Line): Line {
  const start = line.text.search(/^[({[]\s*[-+]|(?<=\s)\((?=--?\w[\w-]*(?:[=|, ][^()]*)?\))/);
  const end = start < 0 ? -1 : closerOf(line.text, start);
  if (end < 0) return line;
  const before = start === 0 ? [] : [trim(slice(line, 0, start)), lineOf(', ')];
  return withoutGrouping(concat(...before, trim(slice(line, start + 1, end)), slice(line, end + 1)));
}

function readOne(part: Line): Form[] {
  // A number in place of a letter, as in "git log -5".
  const isNumber = /^-(?:n|num|number)$/i.test(part.text) && /^[^i]i+$/.test(part.fonts);
  if (isNumber || /^-(?:<(?:n|num|number)>|NUM(?:BER)?)$/.test(part.text)) return [bareForm('-NUM')];
  const length = nameLength(part, NAME);
  if (length === 0) return [];
  const name = part.text.slice(0, length);
  // "-h[elp]" may be cut short, whereas in "-i[suffix]" the font sets a value apart.
  const [tail, letters] = /^\[([a-z-]+)\]/.exec(part.text.slice(length)) ?? [];
  if (
    tail &&
    /^b+$/.test(part.fonts.slice(length + 1, length + tail.length - 1)) &&
    part.fonts[length] === 'r'
  ) {
    const form = formOf(name, slice(part, length + tail.length));
    return [form, { ...form, name: name + letters }];
  }
  return [formOf(name, slice(part, length))];
}

/** Reads a head such as "-f, --file=ARCHIVE", "-N or --lines", "-a|-b" or "--[no-]edit". */
export function optionForms(head: Line): Form[] {
  const signs = EITHER_SIGN.exec(head.text)?.[0];
  if (signs) {
    const rest = slice(head, signs.length);
    return ['-', '+'].flatMap((sign) => optionForms(concat(lineOf(sign, 'b'), rest)));
  }
  const line = withoutGrouping(
    trim(erase(erase(erase(erase(head, COMPANIONS), NEGATION_MARK), REMARK), /(?<=[\w>\]]):\s*$/g)),
  );
  const letterAt = (start: number): string | undefined =>
    line.fonts[start + line.text.slice(start).search(/[^-+\s]/)];
  // In "-perm -mode", only the italics tell that the second word is a value.
  const startsName = ({ 0: separator, index }: RegExpExecArray, partStart: number): boolean =>
    separator.trim() !== '' || letterAt(index) !== 'i' || letterAt(partStart) === 'i';
  return splitOutsideBrackets(line, SEPARATOR, startsName).flatMap((part) => withNegation(part, readOne));
}
