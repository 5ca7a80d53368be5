import { focusOf } from '../../src/answers/output/focus.ts';
import type { Column, Finding } from '../../src/answers/output/reading.ts';
import type { RecognisedOutput } from '../../src/answers/output/recognise.ts';
import { count, cut } from '../../src/base/wording.ts';
import { type Block, code, item, note, quote, strong, text } from '../../src/chat/reply.ts';
import { prose } from './prose.ts';

const MOST_FINDINGS = 5;
/** A question that names more columns than this is about the whole row. */
const MOST_NAMED = 3;
const LONGEST_VALUE = 60;

const findingBlock = ({ level, text: said }: Finding): Block =>
  level === 'problem' ? quote(...prose(said)) : text(...prose(said));

const columnBlock = ({ name, value, meaning }: Column): Block =>
  item([strong(name), ' ', code(cut(value, LONGEST_VALUE)), ': ', ...prose(meaning)]);

/** What the question names, then what matters, then the columns as a list, which a phone can show. */
export function outputBlocks(output: RecognisedOutput, question = output.question): Block[] {
  const focus = focusOf(output, question);
  const named = focus.columns.length > MOST_NAMED ? [] : focus.columns;
  const findings = [...new Set([...focus.findings, ...output.findings])];
  const columns = output.columns.filter((column) => !named.includes(column));
  const leftOut = findings.length - MOST_FINDINGS;
  const fieldsTitle = output.row
    ? [strong('The fields of'), ' ', code(cut(output.row, LONGEST_VALUE))]
    : [strong('The fields')];
  return [
    text(
      strong(output.command.startsWith('/') ? 'This is from' : 'This is output of'),
      ' ',
      code(output.command),
    ),
    ...named.map(columnBlock),
    ...findings.slice(0, MOST_FINDINGS).map(findingBlock),
    ...(leftOut > 0
      ? [note(`I left out ${count(leftOut, 'more finding')}. Paste fewer lines to see them.`)]
      : []),
    ...(columns.length > 0 ? [text(...fieldsTitle), ...columns.map(columnBlock)] : []),
  ];
}
