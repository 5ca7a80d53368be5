import { readFileSync } from 'node:fs';
import { packagePath } from '../../base/paths.ts';
import type { Step } from '../../sandbox/job.ts';
import { exitOnError, freshStart, workFolder, writeTo } from '../bank/work-folder.ts';
import type { Challenge } from './challenge.ts';
import { installStandIn, needsStandIn } from './needless-sudo.ts';
import { ABOUT } from './parts.ts';

const ANSWER = '/run/answer';
const DRIVER = '/run/driver';
const ERRORS = '/run/errors';
const MINUTE = 60;

/** All that a challenge's files follow from. */
export interface DataSet {
  seed: number;
  /** Seconds since 1970: the date of the files, which must be the same in every container. */
  now: number;
}

/** Far enough back that the set-up's own dates can be told from those of files just made. */
export const dataSet = (seed: number, nowMs: number): DataSet => ({
  seed,
  now: (Math.floor(nowMs / 1000 / MINUTE) - 2) * MINUTE,
});

let library: string | undefined;

export function setUpStep({ setup, root }: Challenge, { seed, now }: DataSet, used: boolean): Step {
  library ??= readFileSync(packagePath('content/data-set.sh'), 'utf8');
  const settleDates = `find ${workFolder(root)} -mmin -1 ! -newermt '1 minute' -exec touch -hmd @${now} {} + 2>/dev/null`;
  return {
    code: [
      freshStart(root, used),
      `SEED=${seed} NOW=${now}`,
      library,
      exitOnError(setup),
      settleDates,
      'true',
    ].join('\n'),
  };
}

/** A trial is run as at a prompt. A submission is run the challenge's way, and its errors are set aside. */
export function answerStep(challenge: Challenge, answer: string, as: 'trial' | 'submission'): Step {
  const { root, before } = challenge;
  const run = as === 'submission' ? challenge.run : undefined;
  const bash = 'exec bash -O expand_aliases';
  const namesInterpreter = answer.startsWith('#!');
  const plainly = namesInterpreter ? `exec ${ANSWER}` : `${bash} ${ANSWER}`;
  const driver = [`answer=${ANSWER}`, ABOUT, before ? `{\n${before}\n} >/dev/null 2>&1` : '', run ?? plainly];
  const lines = [
    `cd ${workFolder(root)}`,
    writeTo(ANSWER, answer),
    needsStandIn(challenge, answer) && installStandIn(),
    (run || namesInterpreter) && `chmod +x ${ANSWER}`,
    as === 'submission' && `exec 2>>${ERRORS}`,
    // From a file, or this step's text would show up in ps and pgrep -f.
    run || before ? `${writeTo(DRIVER, driver.join('\n'))}\n${bash} ${DRIVER}` : plainly,
  ];
  return { code: lines.filter(Boolean).join('\n') };
}

/** Bash's messages, as they would read at a prompt. */
export const asAtPrompt = (output: string): string =>
  output.replace(/^\/run\/answer: line \d+: /gm, 'bash: ');

export const ERRORS_STEP: Step = { code: `[ -f ${ERRORS} -a -s ${ERRORS} ] && exec head -c 8000 ${ERRORS}` };

/** The paths in the work folder, each ended by a NUL. */
export function listingStep({ root }: Challenge): Step {
  return { code: `exec find ${workFolder(root)} -mindepth 1 -printf '%P\\0' 2>/dev/null` };
}

export function snapshotStep({ root }: Challenge): Step {
  return { code: `cd ${workFolder(root)} && exec /usr/bin/perl /usr/share/shellcoach/snapshot.pl` };
}

/** Away from the learner's home, whose dot files could make git, gpg or jq run the learner's code. */
export function inspectionStep({ root, inspect }: Challenge): Step {
  return { code: `export HOME=/nonexistent; cd ${workFolder(root)}\n${ABOUT}\n${inspect}` };
}
