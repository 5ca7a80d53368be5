import { pattern } from '../pattern.ts';
import { code, fine, notice, problem, type Reader } from '../reading.ts';

const VERSIONS = pattern('{name?:[a-z0-9.+-]+:[ \n]}Installed: {installed} Candidate: {candidate}');
const SOURCE = pattern('{priority:-?[0-9]+} {url:(?:https?|file|mirror[a-z+]*):\\S+} {suite}');
const NONE = '(none)';

export const aptPolicy: Reader = (paste) => {
  const packages = paste.all(VERSIONS);
  const [first] = packages;
  if (!first) return undefined;
  const source = paste.first(SOURCE, first.below);
  return {
    command: 'apt policy',
    findings: packages.map(({ name, installed, candidate }) => {
      const subject = name ? code(name.slice(0, -2)) : 'The package';
      if (candidate === NONE)
        return problem(
          `${subject} cannot be installed: none of your repositories offers a version. Run \`sudo apt update\`, and check that the repository that has it is enabled.`,
          'none',
        );
      if (installed === NONE)
        return notice(
          `${subject} is not installed. Installing it would give you ${code(candidate)}.`,
          'none',
        );
      if (installed === candidate)
        return fine(
          `${subject} is installed, in the version that apt prefers. For a newer one you would normally need another repository.`,
        );
      return notice(`${subject} can be upgraded from ${code(installed)} to ${code(candidate)}.`, 'upgrade');
    }),
    columns: [
      ['Installed', first.installed, 'the version that you have, marked `***` in the table.'],
      ['Candidate', first.candidate, 'the version that apt would install.'],
      [
        'priority',
        source?.priority,
        'the highest wins, and then the newest. 500 is normal, and 100 is for what is installed.',
      ],
      ['source', source?.suite, 'the release and the part of the repository that offers it.'],
    ],
  };
};
