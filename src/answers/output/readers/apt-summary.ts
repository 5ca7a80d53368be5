import { count } from '../../../base/wording.ts';
import { pattern } from '../pattern.ts';
import { fine, notice, problem, type Reader, WEAK } from '../reading.ts';

const SUMMARY = pattern(
  '{upgraded:int} {_:upgraded|to upgrade}, {added:int} {_:newly installed|to newly install}, {removed:int} to remove and {kept:int} not {_:upgraded|to upgrade}',
);
const MANY = 20;

export const aptSummary: Reader = (paste) => {
  const line = paste.first(SUMMARY);
  if (!line) return undefined;
  const [removed, kept] = [Number(line.removed), Number(line.kept)];
  return {
    command: 'apt',
    // This line stands in most of apt's output, also beside the error that a message is about.
    confidence: WEAK,
    findings: [
      removed > 0 &&
        (removed > MANY ? problem : notice)(
          `Apt would remove ${count(removed, 'package')}. Read the list before you agree, and answer no if it names your desktop or anything that you use.`,
          'remove safe',
        ),
      kept > 0 &&
        notice(
          `${count(kept, 'package')} could be upgraded, but this command leaves that out; \`apt list --upgradable\` names them. After \`apt upgrade\`, they were kept back: the update is phased, needs other packages added or removed, or is on hold. It is not an error.`,
          'upgraded kept',
        ),
      Number(line.upgraded) + Number(line.added) + removed === 0 && fine('This command changes nothing.'),
    ],
    columns: [
      ['upgraded', line.upgraded, 'packages that get a newer version.'],
      ['newly installed', line.added, 'packages that are added, with their dependencies.'],
      ['to remove', line.removed, 'packages that are taken away.'],
      ['not upgraded', line.kept, 'packages that stay at an older version.'],
    ],
  };
};
