import type { AutocompleteInteraction } from 'discord.js';
import type { Responder } from '../../chat/adapter.ts';
import { caption } from '../visible-text.ts';

const MOST_CHOICES = 25;
const LONGEST_NAME = 100;

const refuse = (): Promise<never> =>
  Promise.reject(new Error('Discord takes only choices for an autocomplete.'));

export function autocompleteResponder(interaction: AutocompleteInteraction): Responder {
  return {
    defer: refuse,
    send: refuse,
    openForm: refuse,
    offer: (offers) =>
      interaction.respond(
        offers.slice(0, MOST_CHOICES).map(({ value, summary }) => ({
          name: caption(summary ? `${value} · ${summary}` : value, LONGEST_NAME),
          value,
        })),
      ),
  };
}
