import { statusMeaning } from '../exit-statuses.ts';
import { pattern } from '../pattern.ts';
import { argument, code, type Finding, fine, lookUp, notice, problem, type Reader } from '../reading.ts';

const UNIT = pattern('{unit:[A-Za-z0-9@_.:-]+[.](?:service|socket|timer|mount|target|path)}{_:(?= - |\n)}');
const LOADED = pattern(
  'Loaded: {load:loaded|masked|not-found|bad-setting|error} {file?:[(]/[^ \n;)]+;?} {enabled?:enabled|disabled|static|indirect|generated}',
);
const PRESET = pattern('preset: {preset:enabled|disabled}');
const ACTIVE = pattern(
  '{label?:Active: }{state:active|inactive|failed|activating|deactivating} ({detail:running|exited|dead|waiting|listening|mounted|auto-restart|start|stop-sigterm|Result: [a-z-]+})',
);
const SINCE = pattern('since {since:[A-Z][a-z][a-z] [0-9-]+ [0-9:]+}');
const MAIN = pattern('Main PID: {pid:int}');
const EXIT = pattern(
  'code={how:exited|killed|dumped}, {_:status|signal}={status:[0-9]+|[A-Z]+}{name?:/[A-Z_]+}',
);
const MEMORY = pattern('Memory: {memory:size}');

const SYSTEMD_STATUSES: Record<string, string> = {
  200: 'its `WorkingDirectory=` does not exist or cannot be entered',
  203: 'systemd could not run the `ExecStart=` program: check its path, its execute permission and its `#!` line',
  209: 'its output file could not be opened',
  216: 'its `Group=` does not exist',
  217: 'its `User=` does not exist',
  226: 'a path in its sandbox settings is missing, or they are not supported here',
};

const RESULTS: Record<string, string> = {
  timeout: 'It did not start or stop in time.',
  'oom-kill': 'It was killed because memory ran out.',
  'start-limit-hit': 'It was started too often in a short time, so systemd gave up.',
  'core-dump': 'It crashed.',
};

function stateFinding(state: string, detail: string, unit: string, why: string): Finding {
  const name = unit ? code(unit) : 'The unit';
  const target = argument(unit, 'NAME');
  const log = `\`journalctl -u ${target} -e\` shows its own messages.`;
  if (state === 'failed')
    return problem(
      `${name} has failed. ${lookUp(RESULTS, detail.replace('Result: ', '')) ?? why} ${log}`.replace(
        '  ',
        ' ',
      ),
      'failed status',
    );
  if (detail === 'auto-restart')
    return problem(
      `${name} keeps ending, and systemd keeps starting it again. ${why} ${log}`.replace('  ', ' '),
      'activating auto-restart',
    );
  if (state === 'inactive')
    return notice(
      `${name} is not running: it was stopped, has finished or was never started. \`sudo systemctl start ${target}\` starts it.`,
      'dead inactive',
    );
  if (detail === 'exited')
    return fine(
      `${name} ran its command, which finished successfully, and systemd follows no process for it. That is normal for a oneshot set-up job.`,
      'exited running',
    );
  if (state === 'active')
    return fine(
      `${name} is ${detail === 'waiting' ? 'waiting for its next time or event' : detail}.`,
      'running',
    );
  return notice(
    `${name} is still ${state === 'activating' ? 'starting' : 'stopping'}. If that lasts, ${log}`,
    'activating',
  );
}

export const systemctlStatus: Reader = (paste) => {
  const [loaded, active] = [paste.first(LOADED), paste.first(ACTIVE)];
  if (!loaded && !active) return undefined;
  const file = loaded?.file.replace(/^\(|;$/g, '');
  const unit = paste.first(UNIT)?.unit ?? file?.split('/').at(-1) ?? '';
  const exit = paste.all(EXIT).find(({ status }) => status !== '0');
  const why = !exit
    ? ''
    : exit.how === 'exited'
      ? `Status ${exit.status} means that ${lookUp(SYSTEMD_STATUSES, exit.status) ?? statusMeaning(exit.status)}.`
      : `It was ended by the signal ${code(exit.status + exit.name)}.`;
  const target = argument(unit, 'NAME');
  return {
    command: 'systemctl status',
    // Without a label it may be a question about the words, which a concept answers.
    confidence: loaded || active?.label ? undefined : 0.6,
    findings: [
      loaded?.load === 'masked' &&
        problem(
          `It is masked, so it cannot be started until you run \`sudo systemctl unmask ${target}\`.`,
          'masked',
        ),
      loaded?.load === 'not-found' &&
        problem(
          'systemd has no unit file of that name. Check the spelling, and that the package is installed.',
          'not-found',
        ),
      /bad-setting|error/.test(loaded?.load ?? '') &&
        problem(`Its unit file has a fault, which \`systemd-analyze verify ${target}\` names.`),
      active && stateFinding(active.state, active.detail, unit, why),
      loaded?.enabled === 'disabled' &&
        notice(
          `It is disabled, so it does not start at boot by itself. \`sudo systemctl enable ${target}\` changes that.`,
          'disabled boot reboot',
        ),
    ],
    columns: [
      ['Loaded', file, 'the unit file that describes it.'],
      [
        'enabled, disabled, static',
        loaded?.enabled,
        'whether it starts at boot. `static` means only when another unit needs it.',
      ],
      [
        'preset',
        paste.first(PRESET)?.preset,
        "the distribution's default, which does not affect your setting.",
      ],
      ['Active', active && `${active.state} (${active.detail})`, 'its state now.'],
      ['since', paste.first(SINCE)?.since, 'when it entered that state.'],
      ['Main PID', paste.first(MAIN)?.pid, 'the process that systemd follows.'],
      ['status', exit && exit.status + exit.name, 'how that process ended.'],
      ['Memory', paste.first(MEMORY)?.memory, 'what all its processes use, with their file cache.'],
    ],
  };
};
