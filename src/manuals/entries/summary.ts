import { squeeze } from '../layout/line.ts';
import { type OutlineNode, proseText, textOf } from '../layout/outline-node.ts';

const LONGEST = 300;

function sentencesOf(text: string): string[] {
  return squeeze(text).split(
    /(?<=[.!?]["')]?)(?<!\b(?:e\.g|i\.e|etc|vs|cf|resp|approx)\.|\.\.\.)\s+(?=[A-Z("'`-])/,
  );
}

export function summaryOf(body: OutlineNode[]): string {
  const [first] = body;
  const text = first?.kind === 'prose' ? proseText(first) : textOf(body.slice(0, 1));
  return (sentencesOf(text)[0] ?? '').slice(0, LONGEST);
}
