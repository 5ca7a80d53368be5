import { count } from '../../../base/wording.ts';
import type { Paste } from '../paste.ts';
import { pattern } from '../pattern.ts';
import {
  aboutAll,
  code,
  type Finding,
  fine,
  lookUp,
  type Maybe,
  notice,
  problem,
  type Reader,
  type Reading,
} from '../reading.ts';

const BRANCH = pattern('On branch {branch}');
const DETACHED = pattern('HEAD detached {_:at|from} {commit:name}');
const APART = pattern("Your branch is {way:ahead of|behind} '{remote}' by {commits:int} {_:commits?}");
const DIVERGED = pattern("Your branch and '{remote}' have diverged");
const DIVERGED_BY = pattern('and have {ours:int} and {theirs:int} different commits each');
const CURRENT = pattern("Your branch is {_:up.to.date} with '{remote}'");
const CLEAN = pattern('nothing to commit, working {_:tree|directory} clean');
const SECTION = pattern(
  '{title:Changes to be committed|Changes not staged for commit|Untracked files|Unmerged paths}:',
);
const FILE = pattern('{change:both modified|both added|modified|new file|deleted|renamed}: {file}');
const REBASE = pattern('{_:(?:interactive )?rebase in progress; onto}');
const SHORT = pattern('{mark:[?][?]|UU|AA|[MADR][MD]?} {file:[A-Za-z0-9_./-]*[./][A-Za-z0-9_/-]*}');
const SHORT_CUE = pattern(
  '{_:git status (?:-sb?|--short|--porcelain)|(?<![^\n])[?][?] [A-Za-z0-9_./-]+[./][a-z]*(?![^\n])}',
);

const SECTIONS: Record<string, (files: string) => Finding> = {
  'Unmerged paths': (files) =>
    problem(
      `There is a conflict${files}. Edit the parts between \`<<<<<<<\` and \`>>>>>>>\`, then \`git add\` each file and continue.`,
      'conflict unmerged both',
    ),
  'Changes to be committed': (files) =>
    notice(`There are staged changes${files}. The next \`git commit\` records them.`, 'staged green'),
  'Changes not staged for commit': (files) =>
    notice(
      `There are changes that are not staged${files}. A commit leaves them out until you \`git add\` them.`,
      'staged modified red',
    ),
  'Untracked files': () =>
    notice(
      'Untracked files are ones that Git does not record. Use `git add` for those that it should, and `.gitignore` for the others.',
      'untracked',
    ),
};

const MARKS: Record<string, string> = {
  '??': 'untracked: Git does not record it until you `git add` it.',
  M: 'modified. In the first column the change is staged, and in the second it is not.',
  MM: 'modified and staged, and then modified again.',
  A: 'new, and staged.',
  AM: 'new and staged, and then modified.',
  D: 'deleted.',
  R: 'renamed.',
  UU: 'in conflict: both sides changed it.',
  AA: 'in conflict: both sides added it.',
};

function branchFindings(paste: Paste): Maybe<Finding>[] {
  const [detached, apart, diverged, current] = [
    paste.first(DETACHED),
    paste.first(APART),
    paste.first(DIVERGED),
    paste.first(CURRENT),
  ];
  const by = paste.first(DIVERGED_BY);
  const commits = count(Number(apart?.commits), 'commit');
  return [
    paste.has(REBASE) &&
      notice(
        'A rebase is under way. `git rebase --continue` goes on, and `git rebase --abort` puts everything back.',
        'rebase',
      ),
    detached &&
      notice(
        `HEAD is detached: you are at ${code(detached.commit)} and on no branch, so new commits are easy to lose. \`git switch -c NAME\` keeps them on a new branch, and \`git switch BRANCH\` goes back.`,
        'detached head',
      ),
    diverged &&
      problem(
        `Your branch and ${code(diverged.remote)} have diverged: each has commits that the other lacks${by ? ` (${by.ours} here, ${by.theirs} there)` : ''}. \`git pull --rebase\` puts yours on top, and \`git pull --no-rebase\` makes a merge. If you rebased or amended on purpose, use \`git push --force-with-lease\` instead.`,
        'diverged',
      ),
    apart?.way === 'behind' &&
      notice(
        `${code(apart.remote)} has ${commits} that you lack. \`git pull\` updates your branch.`,
        'behind',
      ),
    apart?.way === 'ahead of' &&
      notice(
        `You have ${commits} that ${code(apart.remote)} lacks. \`git push\` sends your work there.`,
        'ahead',
      ),
    current &&
      fine(
        `Your branch matched ${code(current.remote)} at the last fetch. \`git fetch\` checks again.`,
        'date',
      ),
    paste.has(CLEAN) && fine('All your changes are committed.', 'clean nothing'),
  ];
}

function shortStatus(paste: Paste): Reading | undefined {
  const rows = paste.has(SHORT_CUE) ? paste.all(SHORT) : [];
  if (rows.length === 0) return undefined;
  const files = (test: RegExp): string[] =>
    rows.filter(({ mark }) => test.test(mark)).map(({ file }) => file);
  return {
    command: 'git status -s',
    findings: [
      aboutAll(files(/UU|AA/), (named) => problem(`There is a conflict in ${named}.`)),
      aboutAll(files(/^(?!AA)[MADR]/), (named) => fine(`Changed since the last commit: ${named}.`)),
      aboutAll(files(/\?/), (named) => fine(`Untracked, so not in any commit: ${named}.`)),
    ],
    columns: [...new Map(rows.map(({ mark, file }) => [mark, file]))].map(([mark, file]) => [
      mark,
      file,
      lookUp(MARKS, mark) ?? 'changed twice: once staged, and once not.',
    ]),
  };
}

export const gitStatus: Reader = (paste) => {
  const sections = paste.all(SECTION).map(({ title, below }) => {
    const files = paste.all(FILE, below).map(({ file }) => file);
    const say = lookUp(SECTIONS, title);
    return say && (aboutAll(files, (named) => say(` in ${named}`)) || say(''));
  });
  const findings = [...branchFindings(paste), ...sections];
  if (!findings.some(Boolean)) return shortStatus(paste);
  return {
    command: 'git status',
    findings,
    columns: [['On branch', paste.first(BRANCH)?.branch, 'the branch that your next commit goes to.']],
  };
};
