import type { Rows } from '../../grammar/rules.ts';
import { optionOf } from '../../model.ts';
import { decodeValue } from '../../values/languages.ts';
import { literal } from '../../values/wording.ts';
import { asPhrase, few, isPlain, meaning } from '../nouns.ts';
import { acting, type Call, either, filter, inMode, knowing, type Row } from '../row.ts';

/** A filter prints from a file, and keeps a part of what a pipe brings. */
export const yields = (call: Call, from = 0): string => (call.of(from) ? 'prints' : 'keeps');

const end = (command: 'head' | 'tail'): Row =>
  knowing('-n -c -q -v -f -F', (call) => {
    if (call.operands.some(({ text }) => text.startsWith('+'))) return false;
    const [amount] = optionOf(call.invocation, '-n', '-c')?.values ?? [];
    const unit = call.has('-c') ? 'bytes' : 'lines';
    const side = command === 'head' ? 'first' : 'last';
    const decoded = decodeValue(`${command}-${unit}`, amount?.text ?? '10');
    const portion = decoded
      ? asPhrase(decoded.summary).replace(/, skipping.*/, '')
      : amount?.text.startsWith('$') && `the ${side} ${amount.text} ${unit}`;
    return (
      portion &&
      `${yields(call)} ${portion}${call.of()}${call.when('-f -F', ', and goes on to print new lines as they are added')}`
    );
  });

function cut(call: Call): string | undefined {
  const part =
    meaning('cut-fields', call.value('-f')) ??
    meaning('cut-characters', call.value('-c')) ??
    meaning('cut-bytes', call.value('-b'));
  const separator = call.value('-d');
  const split = separator ? ` (split at ${literal(separator.text)})` : call.when('-f', ' (split at tabs)');
  return (
    part &&
    `${yields(call)} ${part.replace('the end of the line', 'the end')} of each line${call.of()}${split}`
  );
}

function tr(call: Call): string | false {
  const [from, to] = call.operands.map((word) => {
    const said = isPlain(word) ? meaning('tr-set', word) : undefined;
    return said && said.length < 40 ? said : `the characters ${call.text(word)}`;
  });
  const set = call.has('-c') ? `everything but ${from}` : from;
  const source = call.context.stdin ? ` in ${call.context.stdin}` : '';
  if (call.has('-d'))
    return !to && !!from && `removes ${set}${source}${/^an? /.test(set ?? '') ? ' wherever it occurs' : ''}`;
  if (to)
    return `replaces ${set?.replace(/^an? /, 'each ')} with ${to}${source}${call.when('-s', ', squeezing repeats into one')}`;
  return call.has('-s') && !!from && `squeezes repeats of ${set}${source} into one`;
}

const checksum = (name: string): Row =>
  either(
    inMode(
      '-c',
      filter('-c --quiet --status --ignore-missing', `checks files against the ${name} checksums%`),
    ),
    filter('-b -t', `prints the ${name} checksum%`),
  );

export const FILTERS: Rows<Row> = {
  cat: knowing(
    '-n -b -A -v -e -E -T -t -s',
    (call) =>
      `prints the contents${call.of()}${call.when('-n -b', ', with line numbers')}${call.when('-A -v -e -E -T -t', ', with invisible characters marked')}`,
  ),
  head: end('head'),
  tail: end('tail'),
  cut: knowing('-f -c -b -d -s', cut),
  tr: knowing('-d -s -c', tr),
  wc: knowing('-l -w -c -m', (call) => {
    const units = [
      call.when('-l', 'lines'),
      call.when('-w', 'words'),
      call.when('-m', 'characters'),
      call.when('-c', 'bytes'),
    ];
    return `counts the ${few(units.filter(Boolean)) || 'lines, words and bytes'}${call.of()}`;
  }),
  tee: knowing(
    '-a -i',
    (call) =>
      call.operands.length > 0 &&
      `${call.has('-a') ? 'adds' : 'writes'} ${call.source} to ${call.when('-a', 'the end of ')}${call.paths()} and also passes it on`,
  ),
  tac: filter('', 'reverses the order of the lines%'),
  rev: filter('', 'reverses the characters of each line%'),
  nl: filter('-b -n -w -s -v -i', 'numbers the lines%'),
  shuf: knowing('-n', (call) =>
    call.has('-n')
      ? `picks ${call.given('-n', '')} of the lines${call.of()} at random`
      : `shuffles the lines${call.of()}`,
  ),
  fold: knowing(
    '-w -s -b',
    (call) => `breaks the lines${call.of()} at a width of ${call.given('-w', '') || 80}`,
  ),
  column: filter('-t -s -c -x -o -n -e', 'arranges the text%, in columns'),
  paste: knowing('-s -d', (call) => {
    if (/\\n|\n/.test(call.value('-d')?.text ?? '')) return false;
    if (call.has('-s'))
      return `joins the lines${call.of()} into one line${call.operands.length > 0 ? ' for each file' : ''}`;
    const piped = call.operands.length > 1 && call.operands.every(({ text }) => text === '-');
    return piped
      ? `joins every ${call.operands.length} lines into one`
      : call.operands.length > 1 && `puts the lines${call.of()} side by side`;
  }),
  join: knowing(
    '-t -1 -2 -j -o -a -e -i',
    (call) => call.operands.length === 2 && `joins the lines${call.of()} that share a key field`,
  ),
  'od hexdump xxd': filter('-c -b -x -t -A -v -C -a -p', 'shows the bytes%, as codes'),
  'less more': filter('-R -r -S -N -i -X -F', 'shows the text%, one screen at a time'),
  strings: filter('-n -a', 'prints the readable pieces of text%'),
  base64: either(filter('-w', 'prints the Base64 encoding%'), filter('-d -i', 'decodes the Base64 text%')),
  md5sum: checksum('MD5'),
  sha1sum: checksum('SHA-1'),
  sha256sum: checksum('SHA-256'),
  sha512sum: checksum('SHA-512'),
  seq: knowing('-s -w -f', (call) => {
    const size = call.operands.length;
    return (
      size > 0 &&
      size < 4 &&
      `prints the numbers from ${size > 1 ? call.names(0, 1) : 1} to ${call.names(-1)}${size > 2 ? ` in steps of ${call.names(1, 2)}` : ''}`
    );
  }),
  yes: knowing(
    '',
    (call) => call.operands.length < 2 && `prints ${call.text(call.operands[0]) || '"y"'} over and over`,
  ),
  bc: knowing(
    '-l -q',
    (call) => call.operands.length === 0 && `calculates ${call.context.stdin ?? 'the sums in its input'}`,
  ),
  expr: acting('', 'calculates an expression'),
};
