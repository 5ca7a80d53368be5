import { pattern } from '../pattern.ts';
import { aboutAll, argument, fine, notice, problem, type Reader } from '../reading.ts';

const ROW = pattern(
  '{unit:\\S+[.](?:service|socket|timer|mount|target|path|scope|swap)} {load:loaded|not-found|masked} {active:active|inactive|failed|activating} {sub:[a-z-]+}',
);

export const systemctlList: Reader = (paste) => {
  const rows = paste.all(ROW);
  const failed = rows.filter(({ active, sub }) => active === 'failed' || sub === 'auto-restart');
  const row = failed[0] ?? rows[0];
  if (!row) return undefined;
  return {
    command: 'systemctl list-units',
    findings: [
      aboutAll(
        failed.map(({ unit }) => unit),
        (named) =>
          problem(
            `Failed: ${named}. \`journalctl -b -u ${argument(row.unit, 'NAME')}\` shows why. After a fix, restart the unit or run \`sudo systemctl reset-failed\`.`,
            'failed degraded',
          ),
      ) || fine('None of these units has failed.'),
      rows.some(({ load }) => load === 'not-found') &&
        notice(
          '`not-found` means that something refers to a unit that is not installed, which is usually harmless.',
          'not-found',
        ),
      rows.some(({ sub }) => sub === 'exited') &&
        fine('`active exited` is a job that ran once and finished successfully.', 'exited'),
    ],
    row: row.unit,
    columns: [
      ['UNIT', row.unit, 'its name and kind.'],
      ['LOAD', row.load, 'whether systemd could read its unit file.'],
      ['ACTIVE', row.active, 'its general state.'],
      ['SUB', row.sub, 'its state in more detail.'],
    ],
  };
};
