import { statusMeaning } from '../exit-statuses.ts';
import { pattern } from '../pattern.ts';
import { code, type Finding, fine, notice, type Reader } from '../reading.ts';

const JOB = pattern(
  '[{job:int}]{mark?:[+-]} {_?:[+-]} {pid?:int} {state:Stopped|suspended|Running|Done|Terminated|Killed|Exit [0-9]+} {reason?:[(]tty (?:in|out)put[)]} {command?}',
);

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
  return {
    command: 'jobs',
    findings: rows.map(jobFinding),
    columns: [
      ['job', `[${row.job}]`, "this shell's number for the job, which is not a PID."],
      ['mark, plus', row.mark, '`+` is the job that a bare `fg` takes, and `-` is the next.'],
      ['PID', row.pid, 'its process ID.'],
    ],
  };
};
