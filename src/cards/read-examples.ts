import type { ReportError } from '../base/text-blocks.ts';
import { type Example, NEEDS, type Need, type Slot, VALUE_KINDS } from './card.ts';

const MOST_EXAMPLES = 120;
const LONGEST = { task: 90, code: 300, note: 260 };
const DIRECTIVE = /^(or|before|after|needs|status|fill|note|harm): +(.*)$/;
const RUNS = 'nothing';

/** An example as it is written, before the card's `needs` is applied. */
type Draft = Omit<Example, 'needs'> & { needs?: Need | typeof RUNS };

const isNeedOrRuns = (word: string): word is Need | typeof RUNS =>
  word === RUNS || Object.hasOwn(NEEDS, word);

function readSlots(pairs: string[], code: string, fault: ReportError): Slot[] {
  return pairs.flatMap((pair) => {
    const [, name, value = ''] = /^(\w+)=(.+)$/.exec(pair) ?? [];
    const kind = VALUE_KINDS.find((each) => each === name);
    if (!kind) fault(`has "fill: ${pair}". Write kind=value, with one of: ${VALUE_KINDS.join(', ')}`);
    else if (!code.includes(value)) fault(`fills in "${value}", which is not in its command`);
    return kind ? { kind, value } : [];
  });
}

function readExample(paragraph: string, complain: ReportError): Draft {
  const [heading = '', ...lines] = paragraph.trimEnd().split('\n');
  const task = heading.slice(2).trim();
  const fault: ReportError = (message) => complain(`"${task}" ${message}`);
  const directives = lines.map((line) => DIRECTIVE.exec(line));
  const given = (key: string): string[] =>
    directives.flatMap((match) => (match?.[1] === key && match[2]) || []);
  const items = (key: string): string[] => given(key).flatMap((line) => line.split(/; +/));
  const code = lines.filter((_, index) => !directives[index]).join('\n');
  const [needs] = given('needs');
  const [status] = given('status');
  const note = given('note').join(' ') || undefined;

  if (!heading.startsWith('# ')) complain(`"${heading}" must be "# " and a task, as it starts an example`);
  else if (!code) fault('has no command');
  if (task.length > LONGEST.task) fault(`is longer than ${LONGEST.task} characters`);
  if (code.length > LONGEST.code) fault(`has more than ${LONGEST.code} characters of code`);
  if (note && note.length > LONGEST.note) fault(`has a note of over ${LONGEST.note} characters`);
  if (status && !/^[1-9]\d{0,2}$/.test(status)) fault('has a status that is not a number above 0');
  const need = needs !== undefined && isNeedOrRuns(needs) ? needs : undefined;
  if (need !== needs) fault(`needs "${needs}", which is none of: ${Object.keys(NEEDS).join(', ')}, ${RUNS}`);
  const slots = readSlots(items('fill'), code, fault);
  return {
    task,
    wordings: items('or'),
    code,
    before: given('before'),
    after: given('after'),
    status: status ? Number(status) : undefined,
    needs: need,
    slots: slots.length > 0 ? slots : undefined,
    note,
    harm: given('harm')[0],
  };
}

export function readExamples(text: string, complain: ReportError): Draft[] {
  const examples = text.split(/\n\s*\n(?=# )/).map((paragraph) => readExample(paragraph, complain));
  if (examples.length > MOST_EXAMPLES) complain(`are more than ${MOST_EXAMPLES}`);
  return examples;
}

/** `needs` holds for an example that names no need of its own. */
export function withNeed(example: Draft, needs?: Need): Example {
  return { ...example, needs: example.needs === RUNS ? undefined : (example.needs ?? needs) };
}
