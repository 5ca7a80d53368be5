import type { Shown, Who } from '../fake-service.ts';
import { APPLICATION_ID, BOT_USER, GUILD_ID } from './gateway.ts';

export const CHANNEL_ID = '900000000000000003';
export const OTHER_CHANNEL_ID = '900000000000000004';
export const USER_ID = '900000000000000005';

export interface DiscordUser extends Who {
  /** In place of those that `admin` implies. */
  permissions?: bigint;
  inDirectMessage?: boolean;
}

const VIEW_AND_SEND = (1n << 10n) | (1n << 11n);
const MANAGE_SERVER = 1n << 5n;

/** The fields that say who acted, and where. */
export function origin({ userId = USER_ID, channelId = CHANNEL_ID, ...who }: DiscordUser): object {
  const user = { id: userId, username: 'learner', discriminator: '0' };
  const common = {
    application_id: APPLICATION_ID,
    version: 1,
    channel_id: channelId,
    app_permissions: String(VIEW_AND_SEND),
    entitlements: [],
    locale: 'en-GB',
  };
  if (who.inDirectMessage) {
    const channel = { id: channelId, type: 1, recipients: [user] };
    return { ...common, user, channel, context: 1, authorizing_integration_owners: { 0: '0' } };
  }
  const permissions = String(who.permissions ?? VIEW_AND_SEND | (who.admin ? MANAGE_SERVER : 0n));
  return {
    ...common,
    guild_id: GUILD_ID,
    channel: { id: channelId, type: 0, name: 'general', guild_id: GUILD_ID },
    member: { user, roles: [], permissions, joined_at: '2026-01-01T00:00:00Z' },
    context: 0,
    authorizing_integration_owners: { 0: GUILD_ID },
  };
}

/** A slash command's data, or why Discord's client could not have sent it. */
export function commandData(registered, fullName: string, values: Record<string, unknown>): object | string {
  const [name, subcommand] = fullName.split(' ');
  const command = registered.find((each) => each.name === name);
  const leaf = subcommand ? command?.options?.find((each) => each.name === subcommand) : command;
  const declared = leaf?.options ?? [];
  if (!leaf || declared.some(({ type }) => type === 1)) return `/${fullName} is not registered`;
  const options = Object.entries(values).map(([key, value]) => ({
    name: key,
    type: declared.find((each) => each.name === key)?.type,
    value,
  }));
  const unknown = options.find(({ type }) => type === undefined);
  if (unknown) return `/${fullName} has no option ${unknown.name} registered`;
  const refused = options.find(({ name, value }) => {
    const { choices, min_value, max_value } = declared.find((each) => each.name === name);
    return value < min_value || value > max_value || choices?.every((choice) => choice.value !== value);
  });
  if (refused) return `/${fullName} does not offer that ${refused.name}`;
  const missing = declared.find((each) => each.required && !(each.name in values));
  if (missing) return `/${fullName} is registered to need ${missing.name}`;
  const channels = options
    .filter(({ type }) => type === 7)
    .map(({ value }) => [
      value,
      { id: value, type: 0, name: 'chosen', guild_id: GUILD_ID, permissions: '0' },
    ]);
  const roles = options
    .filter(({ type }) => type === 8)
    .map(({ value }) => [value, { id: value, name: 'chosen' }]);
  return {
    id: '900000000000000009',
    type: 1,
    name,
    options: subcommand ? [{ type: 1, name: subcommand, options }] : options,
    resolved: { channels: Object.fromEntries(channels), roles: Object.fromEntries(roles) },
  };
}

/** An autocomplete's data, with the last of the values in focus. */
export function typingData(registered, name: string, values: Record<string, string>): object {
  const focused = Object.keys(values).at(-1);
  const declared = registered
    .find((each) => each.name === name)
    ?.options.find((each) => each.name === focused);
  if (!declared?.autocomplete) throw new Error(`/${name} is not registered to complete ${focused}`);
  const options = Object.entries(values).map(([key, value]) => ({
    name: key,
    type: 3,
    value,
    focused: key === focused,
  }));
  return { id: '900000000000000009', type: 1, name, options };
}

export function messagePayload({ id, channelId, visibility }: Shown): object {
  return {
    id,
    channel_id: channelId,
    author: BOT_USER,
    type: 0,
    content: '',
    flags: visibility === 'private' ? 64 : 0,
    timestamp: '2026-01-01T00:00:00Z',
    components: [],
  };
}
