import { erase, type Line, slice, trim } from '../layout/line.ts';
import { splitOutsideBrackets } from './brackets.ts';
import { type Form, formOf, nameLength, withNegation } from './form.ts';

const SEPARATOR = /,\s+(?:or\s+|and\s+)?|\s+(?:or|and)\s+|\s*\|\s*|(?<=^[a-z-]+),(?=[a-z-]+(?:\s|$))/g;

function readOne(part: Line): Form[] {
  const assigned = /^\w[\w.-]*=/.exec(part.text)?.[0];
  if (assigned) return [formOf(assigned, slice(part, assigned.length - 1))];
  const length = nameLength(part, /^(?:\w[\w.+/@:-]*(?<!:)|\S+)/);
  // "install (in)" gives a short form.
  const [aside = '', short] = /^[a-z-]+\s+\(([a-z]{1,4})\)/.exec(part.text) ?? [];
  const form = formOf(
    part.text.slice(0, length),
    erase(slice(part, Math.max(length, aside.length)), /\s\([^|]*\)$/g),
  );
  return short ? [form, { ...form, name: short }] : [form];
}

/** Reads a head such as "if=FILE", "enable UNIT..." or "start, stop". */
export function termForms(head: Line): Form[] {
  const line = trim(erase(head, /(?<=\w):$|^\* (?=\S)/g));
  // After "show a | b" or "mode=a, b", b is another value and not another name.
  const startsName = ({ 0: separator, index }: RegExpExecArray, partStart: number): boolean => {
    const part = line.text.slice(partStart, index).trim();
    const next = line.text.slice(index + separator.length);
    if (separator.includes('|')) return !/[\s=]/.test(part);
    return (
      !part.includes('=') || /^(?:no|[\w-]+=)/.test(next) || line.fonts[index + separator.length] === 'b'
    );
  };
  const parts = splitOutsideBrackets(line, SEPARATOR, startsName);
  return (parts.length > 0 ? parts : [line]).flatMap((part) => withNegation(part, readOne));
}

/** "ip address add" on the page ip-address defines "add", and "dnf [options] install" defines "install". */
export function withoutCommand(head: Line, pageName: string): Line {
  const words = pageName.split('-').map((word) => word.replace(/\W/g, '\\$&'));
  const commands = [words, words.slice(1)]
    .filter(({ length }) => length > 0)
    .map((run) => run.join('[\\s-]+'));
  const options = String.raw`(?:\[(?:<?options>?|-[^\]]*)(?:\.\.\.)?\]\s+)*`;
  const length =
    new RegExp(`^(?:${commands.join('|')})\\s+${options}(?=[a-z])`).exec(head.text)?.[0].length ?? 0;
  return head.fonts[length] === 'i' && head.fonts[0] !== 'i' ? head : trim(slice(head, length));
}
