import { UserError } from '../base/errors.ts';
import type { Delivery, Platform } from './adapter.ts';
import { actionButton, actionId, parseActionId } from './button-id.ts';
import type { Command, Turn } from './command.ts';
import type { Memos } from './memos.ts';
import { checkOptions } from './options.ts';
import { PAGE_ACTION, pageOf } from './pages.ts';
import { repairNote } from './paste/clean-paste.ts';
import type { Form, Reply } from './reply.ts';
import type { Caller, Input, OptionValues } from './request.ts';
import { findCommand, parseOptions } from './typed-line.ts';

const COMMAND_ACTION = 'do';

/** What a request asks for. The delivery is known before the work, which may be slow, is done. */
export interface Task {
  /** Safe to log. */
  name: string;
  delivery: Delivery;
  perform(): Promise<Reply | Form>;
}

interface Scene<Services> {
  commands: readonly Command<Services>[];
  services: Services;
  platform: Platform;
  caller: Caller;
  memos: Memos;
  /** Set by a private button, and handed on to the buttons of its reply. */
  delivery?: 'private';
}

const unknownButton = (): UserError =>
  new UserError('This version of Shellcoach does not know that button. Send the command again.');

function contextOf<Services>({
  services,
  memos,
  delivery: inherited,
  ...scene
}: Scene<Services>): Services & Turn {
  const turn: Turn = {
    ...scene,
    commandButton: async (label, name, values, delivery = inherited) =>
      actionButton(label, COMMAND_ACTION, await memos.keep({ kind: 'command', name, values, delivery })),
    commandForm: async (title, name, fields, values) => ({
      kind: 'form',
      id: actionId(COMMAND_ACTION, await memos.keep({ kind: 'command', name, values, delivery: inherited })),
      title,
      fields,
    }),
  };
  return { ...services, ...turn };
}

function commandTask<Services>(
  scene: Scene<Services>,
  name: string,
  given: OptionValues,
  pasted: boolean,
): Task {
  const { command } = findCommand(name, scene.commands, scene.platform);
  const { values, repairs } = checkOptions(command, given, scene.platform, pasted);
  return {
    name: command.name,
    delivery: command.private ? 'private' : (scene.delivery ?? 'public'),
    async perform() {
      if (command.adminOnly && !(await scene.caller.isAdmin())) {
        throw new UserError(`Only administrators can use ${scene.platform.spell(command.name)}.`);
      }
      const outcome = await command.run(values, contextOf(scene));
      if (outcome.kind === 'form') return outcome;
      return { ...outcome, blocks: [...repairNote(repairs), ...outcome.blocks] };
    },
  };
}

async function pageTask({ memos, caller }: Scene<unknown>, argument: string): Promise<Task> {
  const [key = '', index] = argument.split(':');
  const { pages, buttons, userId } = await memos.recall('pages', key);
  if (!pages[Number(index)]) throw unknownButton();
  return {
    name: PAGE_ACTION,
    // Others get a copy, so that nobody turns the page under the reader.
    delivery: caller.userId === userId ? 'replace' : 'private',
    perform: async () => pageOf(pages, buttons, Number(index), key),
  };
}

export async function taskFor<Services>(input: Input, scene: Scene<Services>): Promise<Task> {
  if (input.kind === 'command') return commandTask(scene, input.name, input.values, true);
  if (input.kind === 'line') {
    const { command, rest } = findCommand(input.text.trim() || 'help', scene.commands, scene.platform);
    return commandTask(scene, command.name, parseOptions(rest, command, scene.platform), true);
  }

  const id = parseActionId(input.id);
  if (!id) throw unknownButton();
  if (id.action === PAGE_ACTION) return pageTask(scene, id.argument);
  if (id.action === COMMAND_ACTION) {
    const { name, values, delivery } = await scene.memos.recall('command', id.argument);
    if (input.kind === 'button') return commandTask({ ...scene, delivery }, name, values, false);
    const filled = Object.fromEntries(Object.entries(input.values).filter(([, value]) => value !== ''));
    const task = commandTask({ ...scene, delivery }, name, { ...values, ...filled }, true);
    return {
      ...task,
      async perform() {
        const outcome = await task.perform();
        // Discord allows no form in answer to a form.
        if (outcome.kind === 'form') throw new UserError('The form was empty. Send the command again.');
        return outcome;
      },
    };
  }
  const action = scene.commands
    .flatMap(({ actions = {} }) => Object.entries(actions))
    .find(([name]) => name === id.action)?.[1];
  if (!action) throw unknownButton();
  return {
    name: id.action,
    delivery: action.delivery,
    async perform() {
      if (action.adminOnly && !(await scene.caller.isAdmin())) {
        throw new UserError('Only administrators can use that button.');
      }
      return action.run(id.argument, contextOf(scene), input.kind === 'form' ? input.values : {});
    },
  };
}
