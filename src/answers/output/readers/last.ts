import { pattern } from '../pattern.ts';
import { aboutAll, fine, notice, type Reader } from '../reading.ts';

const ROW = pattern(
  '{user} {terminal:pts/[0-9]+|tty[0-9]+|:[0-9]|seat0|ssh:notty|system boot} {from?:(?![A-Z][a-z][a-z] )\\S+} {day:weekday} {month:month} {date:int} {time:clock} {end?:still logged in|still running|gone - no logout|- (?:crash|down|[0-9:]+)} {length?:[(][0-9+:]+[)]}',
);

export const last: Reader = (paste) => {
  const rows = paste.all(ROW);
  const [row] = rows;
  if (!row) return undefined;
  const failed = rows.filter(({ terminal }) => terminal === 'ssh:notty');
  const sessions = rows.filter(({ terminal }) => !/boot|notty/.test(terminal));
  const boot = rows.find(({ user }) => user === 'reboot');
  return {
    command: failed.length > 0 ? 'lastb' : 'last',
    findings: [
      rows.some(({ end }) => end === '- crash') &&
        notice(
          '`crash` means that the machine went down without a proper shutdown, as in a power cut or a freeze. `journalctl -b -1 -e` shows the end of the previous boot.',
          'crash',
        ),
      failed.length > 0 &&
        notice(
          '`ssh:notty` lines are failed logins, usually from bots. They did not get in.',
          'hacked notty',
        ),
      aboutAll(
        sessions.filter(({ from }) => /\w\.\w/.test(from)).map(({ user, from }) => `${user} from ${from}`),
        (named) =>
          notice(
            `These logins came over the network: ${named}. Check that you know them all.`,
            'hacked ip who',
          ),
      ),
      aboutAll(
        sessions.filter(({ end }) => end === 'still logged in').map(({ user }) => user),
        (named) => fine(`Logged in now: ${named}.`, 'still'),
      ),
      boot &&
        fine(
          `\`reboot\` is not a user: it marks a start of the machine, here on ${boot.month} ${boot.date} at ${boot.time}, and shows the kernel's version.`,
          'reboot',
        ),
    ],
    columns: [
      ['user', row.user, 'who logged in. The newest line comes first.'],
      [
        'terminal',
        row.terminal,
        '`pts` is SSH or a terminal window, and `tty` or `:0` is the machine itself.',
      ],
      [
        'from',
        row.from,
        row.user === 'reboot' ? 'the kernel that was started.' : 'where the login came from.',
      ],
      ['start', `${row.month} ${row.date} ${row.time}`, 'when it began.'],
      ['end', row.end, 'when or how it ended. `down` means a proper shutdown.'],
      ['length', row.length, 'its length, as days+hours:minutes.'],
    ],
  };
};
