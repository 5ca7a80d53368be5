import { type Grammar, takes } from './grammar.ts';
import { NEXT_WORD, numberFor } from './roles.ts';
import { many, maybe, one, type Rows, runs } from './rules.ts';

const PATHS = many('A file or directory.');
const COMMITS = many('A commit.', 'git-revision');
const COMMIT_OR_PATH = many('A commit, branch or path.', 'git-revision');
const REMOTE = one('The remote repository.');
const START = maybe('The commit to start from.', 'git-revision');

const HISTORY: Grammar = {
  shorthand: numberFor('-n'),
  options: { '--since --until': 'date-string', '--format --pretty': 'log-format' },
  operands: [COMMIT_OR_PATH],
  afterDashes: PATHS,
};

const NAMED = takes(one('The name of the remote.'), one('Its URL.'));
const STASH = takes(one('The stash entry.'));
const COMMIT_FILTERS = { '--contains --no-contains --merged --no-merged': NEXT_WORD };

const SUBCOMMANDS: Rows<Grammar> = {
  add: takes(many('A file or directory to stage.')),
  rm: takes(many('A file to remove.')),
  mv: takes(many('The source.'), one('The destination.')),
  init: takes(one('The directory for the new repository.')),
  clone: takes(one('The repository to copy.'), one('The directory to copy it into.')),
  status: takes(PATHS),
  commit: takes(PATHS),
  restore: takes(PATHS),
  clean: takes(PATHS),
  'ls-files': takes(PATHS),
  log: HISTORY,
  show: { ...HISTORY, also: ['git-log'] },
  shortlog: { ...HISTORY, also: ['git-log'] },
  'rev-list': HISTORY,
  reflog: {
    ...HISTORY,
    also: ['git-log'],
    keywords: {
      show: 'Lists the entries of a reflog.',
      expire: 'Removes old entries from reflogs.',
      delete: 'Removes single entries from a reflog.',
      exists: 'Checks whether a branch or other reference has a reflog.',
    },
  },
  diff: { operands: [COMMIT_OR_PATH], afterDashes: PATHS },
  blame: takes(maybe('The commit to look from.', 'git-revision'), one('The file.')),
  grep: {
    operands: [one('The pattern to look for.'), COMMIT_OR_PATH],
    afterDashes: PATHS,
    when: { '-e -f': takes(COMMIT_OR_PATH) },
  },
  checkout: {
    operands: [
      many('The branch or commit to switch to, or a file to restore.', {
        language: 'git-revision',
        choices: { '-': 'A dash means the previous branch.' },
      }),
    ],
    afterDashes: many('A file to restore, losing its unstaged changes.'),
    when: { '-b -B': takes(START) },
  },
  switch: { operands: [one('The branch to switch to.')], when: { '-c -C': takes(START) } },
  branch: {
    options: COMMIT_FILTERS,
    operands: [one('The name of the branch.'), START],
    when: {
      '-d -D': takes(many('A branch to delete.')),
      '-m -M -c -C': takes(maybe('The old name.'), one('The new name.')),
    },
  },
  tag: {
    options: COMMIT_FILTERS,
    operands: [one('The name of the tag.'), maybe('The commit to tag.', 'git-revision')],
    when: { '-l': takes(many('A pattern for the names.')), '-d': takes(many('A tag to delete.')) },
  },
  merge: takes(many('The branch or commit to merge in.', 'git-revision')),
  rebase: takes(
    one('The commit or branch to replay your commits on.', 'git-revision'),
    one('The branch to rebase.'),
  ),
  reset: { operands: [COMMIT_OR_PATH], afterDashes: PATHS },
  revert: takes(COMMITS),
  'cherry-pick': takes(COMMITS),
  'rev-parse': takes(COMMITS),
  'format-patch': {
    shorthand: { pattern: /^\d+/, says: 'Takes this many of the latest commits.' },
    operands: [COMMITS],
  },
  fetch: takes(REMOTE, many('The branch to fetch.')),
  pull: { also: ['git-fetch'], operands: [REMOTE, many('The branch to fetch and integrate.')] },
  push: {
    operands: [REMOTE, many('The branch or tag to push; local:remote gives it another name there.')],
    when: { '--delete': takes(REMOTE, many('The branch or tag to delete there.')) },
  },
  config: takes(one('The setting.', { terms: true }), one('Its new value.')),
  remote: {
    subcommands: {
      add: NAMED,
      'set-url': NAMED,
      rename: takes(one('The old name.'), one('The new name.')),
      'remove rm': NAMED,
      show: NAMED,
      prune: NAMED,
      'get-url': NAMED,
    },
  },
  stash: {
    subcommands: {
      push: takes(PATHS),
      save: takes(many('The message.')),
      pop: STASH,
      apply: STASH,
      drop: STASH,
      show: { ...STASH, also: ['git-diff'] },
    },
  },
  submodule: {
    subcommands: { foreach: takes(runs('joined', { text: 'The command to run in each submodule.' })) },
  },
  worktree: {
    subcommands: {
      add: takes(
        one('The directory for the new working tree.'),
        one('The branch or commit to check out in it.', 'git-revision'),
      ),
    },
  },
  bisect: {
    subcommands: {
      start: { says: 'Starts the search.', operands: [COMMITS] },
      'bad new': { says: 'Marks a commit as having the fault.', operands: [COMMITS] },
      'good old': { says: 'Marks a commit as free of the fault.', operands: [COMMITS] },
      skip: { says: 'Passes over a commit that cannot be tested.', operands: [COMMITS] },
      reset: { says: 'Ends the search, and returns to where you were.' },
      run: { says: 'Lets a command judge each commit by its exit status.', operands: [runs()] },
    },
  },
  help: takes(one('The command or guide to read about.')),
};

export const GIT: Grammar = { subpages: true, negates: true, subcommands: SUBCOMMANDS };
