import { actionButton, actionId } from '../button-id.ts';
import type { CommandContext } from '../command.ts';
import type { RequestContext } from './task.ts';

export const COMMAND_ACTION = 'do';
export const EDIT_ACTION = 'edit';

/** What a handler is given. */
export function createCommandContext<Services>(context: RequestContext<Services>): Services & CommandContext {
  const { services, caller, platform, commands, buttonState, delivery: inherited } = context;
  const commandContext: CommandContext = {
    caller,
    platform,
    commands,
    commandButton: (label, name, values, delivery = inherited) =>
      actionButton(label, COMMAND_ACTION, buttonState.add({ kind: 'command', name, values, delivery })),

    commandForm(name, form, values) {
      // The fields come back with the form. A copy of them here would outlast the reply's Delete.
      const others = Object.entries(values).filter(
        ([option]) => !form.fields.some((field) => field.name === option),
      );
      const key = buttonState.add({
        kind: 'command',
        name,
        values: Object.fromEntries(others),
        delivery: inherited,
        form,
      });
      const fields = form.fields.map((field) => ({ ...field, value: values[field.name]?.toString() }));
      return { ...form, kind: 'form', id: actionId(COMMAND_ACTION, key), fields };
    },

    editButton(label, name, form, values) {
      if (form.fields.some((field) => String(values[field.name]).length > platform.longestField)) return [];
      const key = buttonState.add({ kind: 'command', name, values, delivery: inherited, form });
      return [actionButton(label, EDIT_ACTION, key)];
    },
  };
  return { ...services, ...commandContext };
}
