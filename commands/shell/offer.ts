import type { Button } from '../../src/chat/reply.ts';
import { commandNames } from '../../src/explain/syntax/command-names.ts';
import { sandboxHints } from '../../src/sandbox/hints.ts';
import type { RunResult } from '../../src/sandbox/job.ts';
import { ROOT_OFF } from '../../src/sandbox/root-disabled.ts';
import type { ShellContext } from './present.ts';

/** As a snippet's last command, these only prepare for a next one. */
const SETS_UP = new Set(['cd', 'pushd', 'export', 'alias', 'umask', 'source', '.']);
const INTERACTIVE = new Set(['vi', 'vim', 'nano', 'less', 'more', 'top', 'passwd', 'su', 'ssh', 'fdisk']);

function whyShell(code: string, result: RunResult): string | undefined {
  if (result.ended === 'refused')
    return result.error === ROOT_OFF ? 'On a machine of your own, sudo works.' : undefined;
  if (result.ended === 'unavailable') return undefined;
  const names = commandNames(code);
  if (
    sandboxHints(result, names).length > 0 ||
    (result.exitCode !== 0 && names.some((name) => INTERACTIVE.has(name)))
  )
    return 'A machine of your own has sudo, a terminal, services, disks and a practice network.';
  const leavesState = result.output === '' && (result.changes.length > 0 || SETS_UP.has(names.at(-1) ?? ''));
  const missesState = result.exitCode !== 0 && result.output.includes('No such file or directory');
  return leavesState || missesState
    ? 'Each run starts afresh, without the files, folder and variables of the last one. A machine of your own keeps them.'
    : undefined;
}

/** The line and the button that lead from a snippet that needs state, root or a terminal to /shell. */
export function shellOffer(
  code: string,
  result: RunResult,
  context: ShellContext,
): { line: string; button: Button } | undefined {
  const why = whyShell(code, result);
  if (!why || !context.machines.enabled) return undefined;
  return {
    line: `${why} ${context.platform.spell('shell')} opens one.`,
    button: context.commandButton('Try it on my machine', 'shell', { input: code }),
  };
}
