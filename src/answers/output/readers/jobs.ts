import { statusMeaning } from '../exit-statuses.ts';
import { pattern } from '../pattern.ts';
import { code, type Finding, fine, notice, type Reader, WEAK } from '../reading.ts';

const JOB = pattern(
  '[{job:int}]{mark?:[+-]} {_?:[+-]} {pid?:int} {state:Stopped|suspended|Running|Done|Terminated|Killed|Exit [0-9]+} {reason?:[(]tty (?:in|out)put[)]} {command?}',
);

const WHOLE_LINE = pattern('{_:(?<![^\n])}[{_:int}]');

function jobFinding({
  job,
  state,
  reason,
  command,
}: Record<'job' | 'state' | 'reason' | 'command', string>): Finding {
  const subject = `Job ${job}${command && `, ${code(command)},`}`;
  if (/Stopped|suspended/.test(state))
    return notice(
      `${subject} is paused, ${reason ? 'because it needs the terminal' : 'usually by Ctrl+Z'}, and has not ended. \`fg %${job}\` brings it back, \`bg %${job}\` continues it in the background, and \`kill %${job}\` ends it.`,
      'stopped',
    );
  if (state === 'Running')
    return fine(`${subject} is running in the background. \`fg %${job}\` brings it to the foreground.`);
  if (state === 'Done') return fine(`${subject} has finished successfully.`);
  const status = state.slice('Exit '.length);
  return notice(
    state.startsWith('Exit')
      ? `${subject} ended with status ${status}: ${statusMeaning(status)}.`
      : `${subject} was ended by ${state === 'Killed' ? 'SIGKILL' : 'SIGTERM'}.`,
  );
}

export const jobs: Reader = (paste) => {
  const rows = paste.all(JOB);
  const [row] = rows;
  if (!row) return undefined;
  // Within a sentence, the next word need not be the job's command.
  const isWhole = paste.peek(WHOLE_LINE) !== undefined;
  return {
    command: 'jobs',
    confidence: isWhole ? undefined : WEAK,
    findings: rows.map((each) => jobFinding(isWhole ? each : { ...each, command: '' })),
    columns: [
      ['job', `[${row.job}]`, "this shell's number for the job, which is not a PID."],
      ['mark, plus', row.mark, '`+` is the job that a bare `fg` takes, and `-` is the next.'],
      ['PID', row.pid, 'its process ID.'],
    ],
  };
};
