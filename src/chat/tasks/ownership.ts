import { UserError } from '../../base/errors.ts';
import { actionButton } from '../button-id.ts';
import { note, type Reply } from '../reply.ts';
import type { Input } from '../request.ts';
import type { RequestContext, Task } from './task.ts';

export const DELETE_ACTION = 'delete';

/**
 * Gives a public reply a Delete button for the user who asked. It also names that user, where the platform does
 * not.
 */
export function withDeleteButton<Services>(
  answer: Reply,
  input: Input,
  { caller, buttonState }: RequestContext<Services>,
): Reply {
  const seenAsking =
    input.kind === 'line' ? !input.hidden : input.kind === 'command' || input.kind === 'message';
  return {
    ...answer,
    blocks:
      seenAsking || !caller.userName
        ? answer.blocks
        : [note(`Asked by ${caller.userName}`), ...answer.blocks],
    // The id holds all that is needed, so this button never expires.
    buttons: [
      ...answer.buttons,
      actionButton('Delete', DELETE_ACTION, `${caller.userId}:${buttonState.keyPrefix}`),
    ],
  };
}

export function deleteTask<Services>(
  { caller, buttonState }: RequestContext<Services>,
  argument: string,
): Task {
  const [requester = '', keyPrefix = ''] = argument.split(':');
  return {
    name: DELETE_ACTION,
    delivery: 'replace',
    async perform() {
      if (caller.userId !== requester && !(await caller.isModerator?.()) && !(await caller.isAdmin())) {
        throw new UserError('Only the person who asked for this, or a moderator, can delete it.');
      }
      // The reply may have been deleted because it holds a secret, so its saved state goes too.
      await buttonState.remove(requester, keyPrefix);
      return { kind: 'removal' };
    },
  };
}
