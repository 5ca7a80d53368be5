import { bytesOf, formatBytes, largest } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { argument, code, fine, notice, type Reader, WEAK } from '../reading.ts';

const ROW = pattern('{size:[0-9]+(?:[.,][0-9])?[KMGT]|0(?= /)} {path:[.]?/\\S*|[.][a-z]*(?!\\S)|total}');
/** Bare numbers and bare names count only after the command itself. */
const PLAIN_ROW = pattern('{_:(?<![^\n])}{size:[0-9]+(?:[.,][0-9])?[KMGT]?}{_:[ ]}{path}{_:(?![^\n])}');
const COMMAND = pattern('du {_:-[a-zA-Z0-9-]+|[.*/]}');

const ADVICE: [place: RegExp, advice: string][] = [
  [/\/var\/log\/journal/, '`sudo journalctl --vacuum-size=200M` shrinks the journal.'],
  [/\/var\/log/, 'Old logs that end in `.gz` are safe to delete. A huge live log usually repeats one error.'],
  [
    /\/var\/lib\/(?:docker|containerd)/,
    '`docker system df` shows what Docker keeps there. Do not delete it by hand.',
  ],
  [/\/var\/cache/, 'On Debian and Ubuntu, `sudo apt clean` safely empties the package cache.'],
  [/\.cache/, 'Its contents can be deleted while your programs are closed.'],
  [/^\/usr\b/, 'It holds installed software, so shrink it only by removing packages.'],
];

export const du: Reader = (paste) => {
  const isNamed = paste.peek(COMMAND) !== undefined;
  const plain = isNamed ? paste.all(PLAIN_ROW) : [];
  const rows = plain.length > 0 ? plain : paste.all(ROW);
  if (rows.length < (isNamed ? 1 : 2)) return undefined;
  const isTotal = (path: string): boolean =>
    rows.length > 1 && (/^(?:total|\.|\/)$/.test(path) || rows.every((row) => row.path.startsWith(path)));
  const biggest = largest(
    rows.filter(({ path }) => !isTotal(path)),
    ({ size }) => bytesOf(size),
  );
  const total = rows.find(({ path }) => isTotal(path));
  if (!biggest) return undefined;
  const { path, size } = biggest;
  const advice = ADVICE.find(([place]) => place.test(path))?.[1];
  return {
    command: 'du',
    confidence: isNamed || rows.length > 2 ? undefined : WEAK,
    findings: [
      notice(
        `${rows.length > 1 ? `The largest is ${code(path)}, with` : `${code(path)} takes`} ${formatBytes(bytesOf(size))}. ${advice ?? `Look inside with \`sudo du -xh -d1 ${argument(path.replace(/^\.\//, ''), 'DIR')} | sort -h\`.`}`,
        'biggest largest space delete',
      ),
      total &&
        fine(
          `The line for ${code(total.path)} is the total, ${formatBytes(bytesOf(total.size))}, and includes the others.`,
          'total dot',
        ),
    ],
    columns: [
      ['size', size, `the disk space of everything inside${/\d$/.test(size) ? ', in KiB' : ''}.`],
      ['path', path, 'the directory or file that was measured.'],
    ],
  };
};
