import { pattern } from '../pattern.ts';
import { aboutAll, argument, fine, lookUp, notice, problem, type Reader } from '../reading.ts';

const ROW = pattern(
  '{state:ii|hi|r[ci]|pi|[irph][UFHWt]R?} {name:[a-z0-9][a-z0-9.+:-]+} {version:[0-9][0-9a-z]*[.:+~-]\\S+|[0-9]+} {architecture?:amd64|arm64|armhf|i386|all}',
);

const WANTED: Record<string, string> = { i: 'install', h: 'hold', r: 'remove', p: 'purge' };
const ACTUAL: Record<string, string> = {
  i: 'installed',
  c: 'only its configuration files remain',
  U: 'unpacked, but not configured',
  F: 'half configured',
  H: 'half installed',
};

export const dpkgList: Reader = (paste) => {
  // "hi ubuntu 22.04" is a greeting.
  const rows = paste
    .all(ROW)
    .filter(
      ({ state, version, architecture }) => architecture || (/ii|rc/.test(state) && version.includes('-')),
    );
  const row = rows.find(({ state }) => state !== 'ii') ?? rows[0];
  if (!row) return undefined;
  const names = (test: RegExp): string[] =>
    rows.filter(({ state }) => test.test(state)).map(({ name }) => name);
  return {
    command: 'dpkg -l',
    findings: [
      aboutAll(names(/^.[UFHWt]/), (named) =>
        problem(
          `The installation of ${named} did not finish. Run \`sudo dpkg --configure -a\`, and then \`sudo apt install -f\`.`,
        ),
      ),
      aboutAll(names(/^rc/), (named) =>
        notice(
          `\`rc\` means removed, with only the configuration files left: ${named}. That is harmless, and \`sudo apt purge ${argument(names(/^rc/)[0] ?? '', 'NAME')}\` deletes those too.`,
          'rc',
        ),
      ),
      aboutAll(names(/^hi/), (named) =>
        notice(
          `\`hi\` means installed and on hold, so upgrades skip ${named}. \`apt-mark unhold\` ends that.`,
          'hi hold',
        ),
      ),
      aboutAll(names(/^ii/), (named) => fine(`\`ii\` means properly installed: ${named}.`, 'ii installed')),
    ],
    row: row.name,
    columns: [
      ['Desired', row.state.charAt(0), `what was asked for: ${lookUp(WANTED, row.state.charAt(0))}.`],
      [
        'Status',
        row.state.charAt(1),
        `how it is now: ${lookUp(ACTUAL, row.state.charAt(1)) ?? 'waiting for a last step'}.`,
      ],
      ['Version', row.version, "the author's version, and after the last dash the distribution's revision."],
      ['Architecture', row.architecture, 'the processor that it is built for.'],
    ],
  };
};
