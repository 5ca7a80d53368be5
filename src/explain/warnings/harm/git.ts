import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation } from '../../model.ts';
import { table } from '../../values/wording.ts';
import { hasWord } from '../calls.ts';
import { caution, note, on, type Rule } from '../rule.ts';

const LOST_EDITS =
  'changes that you have not committed, and Git cannot bring them back. To set them aside instead, use git stash.';

function resets(call: Invocation): Warning | undefined {
  return hasOption(call, '--hard') ? caution(`git reset --hard throws away all ${LOST_EDITS}`) : undefined;
}

function cleans(call: Invocation): Warning | undefined {
  if (!hasOption(call, '-f', '--force') || hasOption(call, '-n', '--dry-run', '-i')) return undefined;
  const ignored = hasOption(call, '-x', '-X') ? ', ignored ones such as .env included' : '';
  return caution(
    `git clean deletes files that Git does not track${ignored}, so it cannot bring them back. Run it with -n first, to see the list.`,
  );
}

function pushes(call: Invocation): Warning | undefined {
  const forced =
    hasOption(call, '-f', '--force', '--mirror') || call.operands.some(({ text }) => text.startsWith('+'));
  if (!forced || hasOption(call, '-n', '--dry-run')) return undefined;
  return caution(
    'A forced push replaces the remote branch, and commits that others pushed to it are lost. --force-with-lease refuses if there are any that you have not fetched.',
  );
}

function checksOut(call: Invocation): Warning | undefined {
  const discards = hasWord(call, '--', '.') || hasOption(call, '-f', '--force');
  return discards && !hasOption(call, '-p') ? caution(`This writes over ${LOST_EDITS}`) : undefined;
}

function restores(call: Invocation): Warning | undefined {
  const indexOnly = hasWord(call, '-S', '--staged') && !hasWord(call, '-W', '--worktree');
  return indexOnly || hasOption(call, '-p') || call.operands.length === 0
    ? undefined
    : caution(`This writes over ${LOST_EDITS}`);
}

function dropsBranch(call: Invocation): Warning | undefined {
  return hasOption(call, '-D')
    ? note('-D deletes the branch even if its commits are on no other branch. -d refuses in that case.')
    : undefined;
}

function clearsStash(call: Invocation): Warning | undefined {
  return hasWord(call, 'clear')
    ? caution('This deletes every stash, with the changes in them. See them with git stash list first.')
    : undefined;
}

const BY_SUBCOMMAND = table<Rule>({
  reset: resets,
  clean: cleans,
  push: pushes,
  checkout: checksOut,
  restore: restores,
  branch: dropsBranch,
  stash: clearsStash,
});

export const GIT: readonly Rule[] = [
  on('git', (call, context) => BY_SUBCOMMAND.get(call.subcommands[0] ?? '')?.(call, context)),
];
