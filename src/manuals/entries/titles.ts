import { squeeze } from '../layout/line.ts';
import { type OutlineNode, textOf } from '../layout/outline-node.ts';

/** A line of the NAME section: "gzip, gunzip - compress or expand files". */
export interface Title {
  names: string[];
  summary: string;
}

const TITLE = /^([^\s,]+(?:, ?[^\s,]+)*)\s+[-\u2013\u2014]+\s+(.*)$/;

/** The NAME section's titles. A page for several commands may give each a line of its own. */
export function titlesOf(nodes: OutlineNode[]): Title[] {
  const lines = nodes.flatMap((node) =>
    node.kind === 'prose' ? node.lines.map(({ text }) => squeeze(text)) : [],
  );
  const whole = squeeze(textOf(nodes.slice(0, 1)));
  const titled = lines.filter((line) => TITLE.test(line));
  return (titled.length > 1 ? titled : [whole]).map((line) => {
    const [, names = '', summary = line] =
      TITLE.exec(line) ?? /^(.*?) [-\u2013\u2014]+ (.*)$/.exec(line) ?? [];
    return { names: names.split(/, ?/).filter((name) => /^[\w.+-]+$/.test(name)), summary };
  });
}
