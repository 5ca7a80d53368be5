import { optionColumns } from '../mount-options.ts';
import { pattern } from '../pattern.ts';
import { aboutAll, fine, notice, type Reader } from '../reading.ts';

const LINE = pattern(
  '{source:(?:UUID=|LABEL=|PARTUUID=|/|tmpfs|[a-z0-9.-]+:/)\\S*} {target:/\\S*|none|swap} {type:[a-z][a-z0-9.-]+} {options:[a-z_]\\S+} {dump:[01]} {pass:[012]}',
);

export const fstab: Reader = (paste) => {
  const lines = paste.all(LINE);
  const extra = lines.filter(
    ({ target, type }) => /^\/(?!$|boot|home$|var|usr|tmp)/.test(target) && type !== 'tmpfs',
  );
  const line = extra[0] ?? lines[0];
  if (!line) return undefined;
  return {
    command: '/etc/fstab',
    findings: [
      aboutAll(
        extra
          .filter(({ options, type }) => !/nofail|noauto/.test(options) && !/nfs|cifs/.test(type))
          .map(({ target }) => target),
        (named) =>
          notice(
            `There is no \`nofail\` for ${named}, so the boot stops in emergency mode if that disk is missing.`,
            'nofail boot',
          ),
      ),
      aboutAll(
        lines.map(({ source }) => source).filter((source) => source.startsWith('/dev/sd')),
        (named) =>
          notice(`A name such as ${named} can change between boots. The UUID from \`lsblk -f\` is safer.`),
      ),
      fine(
        'Each line says what to mount at boot. Test a change with `sudo findmnt --verify` and `sudo mount -a` before you reboot.',
      ),
    ],
    row: line.target,
    columns: [
      ['source', line.source, 'what to mount.'],
      ['mount point', line.target, 'where its files appear. Swap has none.'],
      ['type', line.type, 'the kind of filesystem.'],
      ...optionColumns(line.options),
      ['dump', line.dump, 'for the old `dump` backup program, and nearly always 0.'],
      ['pass', line.pass, 'the order of checks at boot: 1 for `/`, 2 for others, 0 for none.'],
    ],
  };
};
