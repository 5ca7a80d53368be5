import type { Rows } from '../../grammar/rules.ts';
import { acting, type Call, either, filter, inMode, knowing, type Row } from '../row.ts';

function tar(call: Call): string | false {
  const file = call.value('-f');
  const piped = !file || file.text === '-';
  const compressed = call.when('-z -j -J --zstd', 'compressed ');
  const archive = piped ? 'the archive on its input' : `the archive ${call.path(file)}`;
  const except = call.when('--exclude -X', ', apart from what is excluded');
  const contents = call.paths() || (call.has('-T') && 'the files in a list');
  const from = call.given('-C', ' (from ', ')');
  if (call.has('-c'))
    return (
      contents &&
      `packs ${contents}${from} into ${piped ? `${compressed ? 'a compressed' : 'an'} archive on its output` : `the ${compressed}archive ${call.path(file)}`}${except}`
    );
  if (call.has('-r', '-u')) return contents && !piped && `adds ${contents}${from} to ${archive}${except}`;
  const members = contents ? `${call.names() || contents} from ` : '';
  if (call.has('-t')) return `lists ${members || 'the contents of '}${archive}${except}`;
  return (
    call.has('-x') &&
    `unpacks ${members}${archive} into ${call.path(call.value('-C')) || 'the current directory'}${except}`
  );
}

const packer = (unpacks: boolean): Row =>
  knowing('-d -c -k -f -v -q -r -1 -2 -3 -4 -5 -6 -7 -8 -9 --best --fast', (call) => {
    const verb = unpacks || call.has('-d') ? 'decompresses' : 'compresses';
    if (call.operands.length === 0) return `${verb} ${call.source}`;
    const outcome =
      call.when('-c', ' to standard output') ||
      (call.has('-k') ? ', keeping the original' : ', replacing the original');
    return `${verb} ${call.when('-r', 'the files in ')}${call.paths()}${outcome}`;
  });

export const ARCHIVES: Rows<Row> = {
  tar: knowing(
    '-c -x -t -r -u -f -v -z -j -J -a -p -C -T -X -h -P --zstd --null --exclude --wildcards --strip-components --no-same-owner',
    tar,
  ),
  'gzip bzip2 xz pigz': packer(false),
  'gunzip bunzip2 unxz': packer(true),
  'zcat bzcat xzcat': filter('-f', 'prints the decompressed contents%'),
  zip: knowing('-r -q -v -j -9 -y -@', (call) => {
    const files = call.paths(1) || call.when('-@', 'the files named in its input');
    return files && `packs ${files} into the zip archive ${call.names(0, 1)}`;
  }),
  unzip: either(
    inMode('-l', acting('-l', 'lists the contents of %')),
    knowing(
      '-d -q -o -n -j',
      (call) =>
        call.operands.length === 1 &&
        `unpacks ${call.paths()} into ${call.path(call.value('-d')) || 'the current directory'}`,
    ),
  ),
  cpio: knowing('-o -i -p -d -m -u -v -a -0 -H -c -B --quiet', (call) => {
    if (call.has('-p'))
      return call.operands.length === 1 && `copies the files named in its input to ${call.paths()}`;
    if (call.has('-o'))
      return call.operands.length === 0 && 'packs the files named in its input into an archive';
    return (
      call.has('-i') &&
      `unpacks ${call.operands.length > 0 ? `${call.names()} from ` : ''}the archive on its input`
    );
  }),
};
