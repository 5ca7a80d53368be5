import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIMessageTopLevelComponent,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import type { Button, Form, Reply } from '../../chat/reply.ts';
import { caption } from '../visible-text.ts';
import { markdown } from './markdown.ts';

const TEXT_LIMIT = 4000;
const ROW_LENGTH = 5;
const MOST_BUTTONS = 25;

export function fitsMessage(reply: Reply): boolean {
  return reply.buttons.length <= MOST_BUTTONS && markdown(reply.blocks).length <= TEXT_LIMIT;
}

/** For a message flagged as Components V2, which holds twice the text of a plain one and has no embeds. */
export function renderComponents(reply: Reply): APIMessageTopLevelComponent[] {
  return [{ type: ComponentType.TextDisplay, content: markdown(reply.blocks) }, ...buttonRows(reply.buttons)];
}

function buttonRows(buttons: readonly Button[]): APIActionRowComponent<APIButtonComponent>[] {
  return Array.from({ length: Math.ceil(buttons.length / ROW_LENGTH) }, (_, row) => ({
    type: ComponentType.ActionRow,
    components: buttons.slice(row * ROW_LENGTH, (row + 1) * ROW_LENGTH).map(({ id, label }) => ({
      type: ComponentType.Button,
      style: ButtonStyle.Secondary,
      custom_id: id,
      label: caption(label, 80),
    })),
  }));
}

export function renderModal(form: Form): APIModalInteractionResponseCallbackData {
  return {
    custom_id: form.id,
    title: caption(form.title, 45),
    components: form.fields.map(({ name, label, required }) => ({
      type: ComponentType.Label,
      label: caption(label, 45),
      component: {
        type: ComponentType.TextInput,
        custom_id: name,
        style: TextInputStyle.Paragraph,
        required,
      },
    })),
  };
}
