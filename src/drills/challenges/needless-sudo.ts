import { readFileSync } from 'node:fs';
import { packagePath } from '../../base/paths.ts';
import type { Step, StepResult } from '../../sandbox/job.ts';
import { writeTo } from '../bank/work-folder.ts';
import type { Challenge } from './challenge.ts';

// A challenge without root runs where the real sudo cannot work. A stand-in runs the command as the learner.

const FOLDER = '/run/bin';
const SUDO = `${FOLDER}/sudo`;

export const SUDO_NOT_NEEDED =
  'You did not need sudo here. The task needs no root rights, so your command ran without them.';

export const needsStandIn = ({ root }: Challenge, answer: string): boolean =>
  !root && /\bsudo\b/.test(answer);

let standIn: string | undefined;

/** Bash that makes the stand-in answer to `sudo`, and to its full path. */
export function installStandIn(): string {
  standIn ??= readFileSync(packagePath('content/sudo-stand-in.sh'), 'utf8');
  const byPath = ['/usr/bin/sudo', '/bin/sudo'].map((path) => `${path}() { ${SUDO} "$@"; }`);
  return [
    `mkdir ${FOLDER}`,
    writeTo(SUDO, standIn),
    `chmod +x ${SUDO}`,
    writeTo(`${SUDO}.bash`, byPath.join('\n')),
    `export PATH=${FOLDER}:$PATH BASH_ENV=${SUDO}.bash`,
  ].join('\n');
}

/** The word alone proves nothing, as in `grep sudo auth.log`. This step succeeds if the stand-in ran. */
export const SUDO_USED_STEP: Step = { code: `[ -e ${SUDO}.used ]` };

export const sudoWasUsed = (step: StepResult | undefined): boolean => step?.exitCode === 0;
