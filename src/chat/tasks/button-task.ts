import { UserError } from '../../base/errors.ts';
import { actionButton, parseActionId } from '../button-id.ts';
import { PAGE_ACTION, pageOf } from '../pages.ts';
import type { Button, Form } from '../reply.ts';
import type { Input } from '../request.ts';
import { COMMAND_ACTION, createCommandContext, EDIT_ACTION } from './command-context.ts';
import { commandTask } from './command-task.ts';
import { DELETE_ACTION, deleteTask } from './ownership.ts';
import type { RequestContext, Task } from './task.ts';

const REOPEN_ACTION = 'reopen';
const BACK = 'Back to the form';

const unknownButton = (): UserError =>
  new UserError('This version of Shellcoach does not know that button. Send the command again.');

async function pageTask<Services>(
  { buttonState, caller }: RequestContext<Services>,
  argument: string,
): Promise<Task> {
  const [key = '', index] = argument.split(':');
  const { pages, buttons, userId } = await buttonState.load('pages', key);
  if (!pages[Number(index)]) throw unknownButton();
  // Other users get their own copy, so that nobody changes the page while its owner reads it.
  const own = caller.userId === userId;
  const shown = own ? buttons : buttons.filter(({ id }) => parseActionId(id)?.action !== DELETE_ACTION);
  return {
    name: PAGE_ACTION,
    delivery: own ? 'replace' : 'private',
    perform: async () => pageOf(pages, shown, Number(index), key),
  };
}

async function editTask<Services>(context: RequestContext<Services>, key: string): Promise<Task> {
  const { name, values, delivery, form } = await context.buttonState.load('command', key);
  if (!form) throw unknownButton();
  return {
    name: EDIT_ACTION,
    delivery: 'private',
    perform: async () => createCommandContext({ ...context, delivery }).commandForm(name, form, values),
  };
}

async function submissionTask<Services>(
  outer: RequestContext<Services>,
  key: string,
  fields: Record<string, string>,
): Promise<Task> {
  const { name, delivery, form, ...saved } = await outer.buttonState.load('command', key);
  const context = { ...outer, delivery };
  const values = { ...saved.values, ...fields };
  const task = commandTask(context, { name, values }, true);
  return {
    ...task,
    async perform() {
      const outcome = await task.perform();
      // Discord allows no form in answer to a form.
      if (outcome.kind === 'form') throw new UserError('The form was empty.');
      return outcome;
    },
    rescue: () => (form ? createCommandContext(context).editButton(BACK, name, form, values) : []),
  };
}

/**
 * A button that reopens an action's form with the user's text, unless a value is too long for the platform's
 * fields.
 */
function reopenButton<Services>(
  { buttonState, platform }: RequestContext<Services>,
  form: Form,
  values: Record<string, string>,
): Button[] {
  const fields = form.fields.map((field) => ({ ...field, value: values[field.name] }));
  if (fields.some(({ value = '' }) => value.length > platform.longestField)) return [];
  return [actionButton(BACK, REOPEN_ACTION, buttonState.add({ kind: 'form', form: { ...form, fields } }))];
}

async function reopenTask<Services>({ buttonState }: RequestContext<Services>, key: string): Promise<Task> {
  const { form } = await buttonState.load('form', key);
  return { name: REOPEN_ACTION, delivery: 'private', perform: async () => form };
}

/** A press of a button, or the submission of a form, whose id is of the same kind. */
export async function buttonTask<Services>(
  context: RequestContext<Services>,
  input: Extract<Input, { kind: 'button' | 'form' }>,
): Promise<Task> {
  const id = parseActionId(input.id);
  if (!id) throw unknownButton();
  if (id.action === PAGE_ACTION) return pageTask(context, id.argument);
  if (id.action === EDIT_ACTION) return editTask(context, id.argument);
  if (id.action === REOPEN_ACTION) return reopenTask(context, id.argument);
  if (id.action === DELETE_ACTION) return deleteTask(context, id.argument);
  if (id.action === COMMAND_ACTION) {
    if (input.kind === 'form') return submissionTask(context, id.argument, input.values);
    const { name, values, pasted = false, delivery } = await context.buttonState.load('command', id.argument);
    return commandTask({ ...context, delivery }, { name, values }, pasted);
  }
  const action = context.commands
    .flatMap(({ actions = {} }) => Object.entries(actions))
    .find(([name]) => name === id.action)?.[1];
  if (!action) throw unknownButton();
  return {
    name: id.action,
    delivery: action.delivery,
    async perform() {
      if (action.adminOnly && !(await context.caller.isAdmin())) {
        throw new UserError('Only administrators can use that button.');
      }
      return action.run(
        id.argument,
        createCommandContext(context),
        input.kind === 'form' ? input.values : {},
      );
    },
    rescue: () =>
      input.kind === 'form' && action.form
        ? reopenButton(context, action.form(id.argument), input.values)
        : [],
  };
}
