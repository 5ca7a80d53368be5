import type { Rows } from '../../grammar/rules.ts';
import { few } from '../nouns.ts';
import { type Call, knowing, type Row } from '../row.ts';

function sort(call: Call): string {
  const keys = call.invocation.options
    .filter(({ spellings }) => spellings.includes('-k'))
    .map(({ values }) => values[0]?.text ?? '');
  const fields = keys.map((key) => /^\d+(?!\.)/.exec(key)?.[0]);
  const by =
    keys.length === 0
      ? ''
      : fields.every(Boolean)
        ? ` by field ${few(fields.map(String))}`
        : ' by the given key';
  // A key with letters of its own ignores the options for the whole line.
  const letters = keys.join('').replace(/[^a-zA-Z]/g, '');
  const uses = (letter: string): boolean =>
    letters ? keys.length === 1 && letters.includes(letter) : call.has(`-${letter}`);
  if (uses('R')) return `shuffles the lines${call.of()}`;
  const manner =
    (uses('n') || uses('g') ? ' as numbers' : '') ||
    (uses('h') ? ' as sizes' : '') ||
    (uses('V') ? ' as version numbers' : '');
  const reverse = uses('r') ? (manner ? ', highest first' : ', in reverse order') : '';
  return `sorts the lines${call.of()}${by}${manner}${reverse}${call.when('-u', ', dropping duplicates')}${call.given('-o', ', into the file ')}`;
}

function uniq(call: Call): string | false {
  if (call.operands.length > 1 || (call.has('-d') && call.has('-u'))) return false;
  const counted = call.when('-c', ', with a count for each');
  if (call.has('-d'))
    return `keeps one copy of each line${call.of()} that is repeated next to itself${counted}`;
  if (call.has('-u')) return `keeps the lines${call.of()} that differ from their neighbours${counted}`;
  return `merges equal neighbouring lines${call.of()}${counted}`;
}

function comm(call: Call): string | false {
  const [first, second] = [call.paths(0, 1), call.paths(1)];
  const hidden = ['1', '2', '3'].filter((column) => call.has(`-${column}`)).join('');
  const only = {
    12: `both in ${first} and in ${second}`,
    23: `in ${first} but not in ${second}`,
    13: `in ${second} but not in ${first}`,
    3: `in only one of ${first} and ${second}`,
  }[hidden];
  return (
    call.operands.length === 2 &&
    (only ? `prints the lines that are ${only}` : `compares the sorted lines of ${first} and ${second}`)
  );
}

export const SORTING: Rows<Row> = {
  sort: knowing('-n -g -h -V -R -r -u -k -t -f -b -s -z -o -S -T', sort),
  uniq: knowing('-c -d -u -i', uniq),
  comm: knowing('-1 -2 -3', comm),
};
