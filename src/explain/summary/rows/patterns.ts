import { shorten } from '../../../base/wording.ts';
import type { Rows } from '../../grammar/rules.ts';
import type { Word } from '../../model.ts';
import { few, isItem, isPlain, meaning } from '../nouns.ts';
import { type Call, knowing, type Row } from '../row.ts';
import { yields } from './filters.ts';

/** The patterns or scripts, and where the files start among the operands. */
function scriptsOf(call: Call): [Word[], number] {
  const given = call.invocation.options.flatMap(({ spellings, values }) =>
    spellings.includes('-e') ? values : [],
  );
  return given.length > 0 || call.has('-f') ? [given, 0] : [call.operands.slice(0, 1), 1];
}

function matching(call: Call, patterns: Word[]): string {
  const fixed = call.has('-F') || call.invocation.command === 'fgrep';
  const texts = few(patterns.map(call.text), 'or');
  const plain = patterns.every((word) => isPlain(word) && (fixed || !/[\\^$.*+?()[{|]/.test(word.text)));
  const how = call.when('-i', ' (in upper or lower case)');
  if (call.has('-f'))
    return `match ${texts && `${texts} or `}a pattern from ${call.path(call.value('-f'))}${how}`;
  if (plain)
    return `${call.has('-x') ? 'consist of' : 'contain'} ${call.when('-w', 'the word ')}${texts}${how}`;
  const named = patterns.every((word) => isPlain(word) && !isItem(word)) ? 'the pattern ' : '';
  return `match ${named}${texts}${call.when('-x', ' as a whole')}${call.when('-w', ' as a word')}${how}`;
}

function grep(call: Call): string | false {
  const [patterns, from] = scriptsOf(call);
  if ((patterns.length === 0 && !call.has('-f')) || (call.has('-v') && call.has('-o'))) return false;
  const test = `${call.when('-v', 'do not ')}${matching(call, patterns)}`;
  const deep = call.has('-r', '-R') || call.invocation.command === 'rgrep';
  const filtered = call.when('--include --exclude --exclude-dir', 'chosen ');
  const source = deep
    ? ` of the ${filtered}files under ${call.paths(from) || 'the current directory'}`
    : call.of(from);
  if (call.has('-q')) return `checks whether any lines${source} ${test}`;
  if (call.has('-l', '-L')) {
    const among = deep
      ? source.slice(' of '.length)
      : call.paths(from).startsWith('each ')
        ? 'those files'
        : `the files among ${call.paths(from) || call.source}`;
    return `lists ${among} in which ${call.has('-L') ? 'no' : 'some'} lines ${test}`;
  }
  const limit = call.given('-m', ', stopping after ');
  if (call.has('-c')) return `counts the lines${source} that ${test}${limit}`;
  const around = call.when('-A -B -C', ', with nearby lines');
  return `${deep ? 'prints' : yields(call, from)} the ${call.when('-o', 'matching parts of the ')}lines${source} that ${test}${call.when('-n', ', with line numbers')}${around}${limit}`;
}

/** What a script does, where its decoder says that in one short sentence. */
function gist(said: string | undefined): string {
  const general = /^(several commands|one command|for each line, awk runs)/;
  return said && said.length <= 130 && !general.test(said) ? `: ${said}` : '';
}

function sed(call: Call): string | false {
  const [[script, other], from] = scriptsOf(call);
  if (!script?.text && !call.has('-f')) return false;
  const said = gist(other ? undefined : meaning(call.has('-E', '-r') ? 'sed-extended' : 'sed-basic', script));
  const what = said ? ` (${said.slice(2)})` : ' with a sed script';
  if (call.has('-i')) return call.operands.length > from && `edits ${call.paths(from)} in place${what}`;
  if (call.has('-n')) return `picks from the text${call.of(from)}${what}`;
  return call.of(from) ? `prints the text${call.of(from)} after editing it${what}` : `edits the text${what}`;
}

function awk(call: Call): string | false {
  const [[program], from] = scriptsOf(call);
  if (!program && !call.has('-f')) return false;
  const said = gist(meaning('awk', program))
    .slice(2)
    .replace(/\. ([A-Z])/g, (_, letter: string) => `; ${letter.toLowerCase()}`);
  const readsNothing = /^\s*BEGIN\s*\{[^{}]*\}\s*$/.test(program?.text ?? '');
  const files = call.operands.slice(from).some(({ text }) => /^\w+=/.test(text)) ? '' : call.of(from);
  return `${readsNothing ? 'calculates' : `processes the lines${files}`} with awk${said && ` (${said})`}`;
}

export const PATTERNS: Rows<Row> = {
  'grep egrep fgrep rgrep zgrep': knowing(
    '-e -f -i -v -w -x -E -F -P -G -r -R -l -L -c -q -o -n -H -h -s -a -I -m -A -B -C -Z --color --include --exclude --exclude-dir --line-buffered',
    grep,
  ),
  sed: knowing('-e -f -n -i -E -r -u -s', sed),
  'awk gawk mawk nawk': knowing('-F -v -f', awk),
  jq: knowing('-r -c -S -e -C -M --arg', (call) => {
    const filter = call.operands[0]?.text ?? '.';
    return filter === '.'
      ? `formats the JSON${call.of(1)}`
      : `applies the filter ${shorten(filter)} to the JSON${call.of(1)}`;
  }),
  perl: knowing('-e -E -p -n -i -l -a -w -F -0', (call) => {
    if (!call.has('-e', '-E')) return call.operands.length > 0 && `runs the Perl script ${call.names(0, 1)}`;
    if (!call.has('-p', '-n')) return 'runs a piece of Perl code';
    return call.has('-i')
      ? call.operands.length > 0 && `edits ${call.paths()} in place with Perl code`
      : `processes the text${call.of()} with Perl code`;
  }),
};
