import { formatBytes } from '../amounts.ts';
import { accessSummary, type FileEntry, modeColumns, modeFindings } from '../file-mode.ts';
import { pattern } from '../pattern.ts';
import { code, fine, type Reader, WEAK } from '../reading.ts';

const ROW = pattern(
  '{mode:[-dlbcps][-r][-w][-xsS][-r][-w][-xsS][-r][-w][-xtT][.+@]?} {links:int} {owner} {group} {size?:[0-9]+, [0-9]+|[0-9][0-9.,]*[KMGT]?} {day?:[A-Za-z]+[.]? [0-9][0-9]?|[0-9][0-9]?[.]? [A-Za-z]+|[0-9]+-[0-9]+-[0-9]+} {time?:[0-9]+:[0-9][0-9]|[12][0-9][0-9][0-9]} {name?:(?<=[0-9] )\\S+} {target?:-> \\S+}',
);
const BARE_MODE = pattern(
  '{mode:(?!-+(?![-rwx]))[-dlbcps][-r][-w][-xsS][-r][-w][-xsS][-r][-w][-xtT][+]?}{_:(?![-/])}',
);
const TOTAL = pattern('total {blocks:size}{_:(?=[ \n][-dl][-r][-w])}');

const linkFinding = (name: string, target: string): string =>
  `${name ? code(name) : 'This'} is a symbolic link${target && ` to ${code(target.slice('-> '.length))}`}. Its own permissions mean nothing: those of the target apply.`;

export const ls: Reader = (paste) => {
  const listed = paste
    .all(ROW)
    .filter(({ mode }) => mode !== '----------' || paste.text.includes('---------- 1 '));
  const blank = { links: '', owner: '', group: '', size: '', day: '', time: '', name: '', target: '' };
  const rows = listed.length > 0 ? listed : paste.all(BARE_MODE).map(({ mode }) => ({ ...blank, mode }));
  const isSpecial = (entry: FileEntry): boolean => modeFindings(entry).some(Boolean);
  const row = rows.find(isSpecial) ?? rows.find(({ name }) => !/^\.\.?$/.test(name)) ?? rows[0];
  if (!row) return undefined;
  const link = rows.find(({ mode }) => mode.startsWith('l'));
  const inBytes = /^\d{4,}$/.test(row.size) ? `, which is ${formatBytes(Number(row.size))}` : '';
  return {
    command: 'ls -l',
    confidence: listed.length > 0 ? undefined : WEAK,
    findings: [
      ...rows.flatMap(modeFindings),
      row !== link && fine(accessSummary(row), 'permissions read write who'),
      link && fine(linkFinding(link.name, link.target), 'arrow link l lrwxrwxrwx'),
    ],
    row: row.name || undefined,
    columns: [
      ...modeColumns(row),
      ['links', row.links, 'how many names (hard links) it has.'],
      [
        'size',
        row.size,
        row.size.includes(', ')
          ? "in place of a size, the kernel's numbers for the device."
          : row.mode.startsWith('d')
            ? 'the size of its list of names, not of its contents.'
            : `its length in bytes${inBytes}.`,
      ],
      ['date', `${row.day} ${row.time}`.trim(), 'when its contents last changed.'],
      [
        'total',
        paste.first(TOTAL)?.blocks,
        'the disk space of the listed entries, in KiB unless a unit is shown.',
      ],
    ],
  };
};
