import type { Who } from '../fake-service.ts';
import { APPLICATION_ID, GUILD_ID } from './gateway.ts';

export const CHANNEL_ID = '900000000000000003';
export const OTHER_CHANNEL_ID = '900000000000000004';
export const USER_ID = '900000000000000005';
/** A thread in CHANNEL_ID. */
export const THREAD_ID = '900000000000000006';

export const RIGHTS = {
  administrator: 1n << 3n,
  manageServer: 1n << 5n,
  view: 1n << 10n,
  send: 1n << 11n,
  manageMessages: 1n << 13n,
  attach: 1n << 15n,
  readHistory: 1n << 16n,
  mentionAllRoles: 1n << 17n,
  sendInThreads: 1n << 38n,
};

export interface DiscordUser extends Who {
  /** In place of those that `admin` implies. */
  permissions?: bigint;
  /** Another server that has added the bot. */
  guildId?: string;
  /** With the bot. */
  inDirectMessage?: boolean;
  /** They installed the app for themselves, and use it in a server that lacks the bot, or a group DM. */
  userInstall?: 'server' | 'group';
}

const VIEW_AND_SEND = RIGHTS.view | RIGHTS.send;

/** Each user has one channel with the bot. */
export const directChannelOf = (userId = USER_ID): string => `8${userId.slice(1)}`;

export const channelOf = (who: DiscordUser): string =>
  who.channelId ?? (who.inDirectMessage ? directChannelOf(who.userId) : CHANNEL_ID);

export const permissionsOf = (who: DiscordUser): bigint =>
  who.permissions ?? VIEW_AND_SEND | (who.admin ? RIGHTS.manageServer : 0n);

export const userPayload = ({ userId = USER_ID }: DiscordUser) => ({
  id: userId,
  username: 'learner',
  global_name: null,
  discriminator: '0',
});

/** A server's channel. The parent of one that is no thread is its category. */
export function channelPayload(id: string) {
  const [type, parent_id] = id === THREAD_ID ? [11, CHANNEL_ID] : [0, '900000000000000007'];
  return { id, type, parent_id, name: 'general', guild_id: GUILD_ID };
}

/** The fields that say who acted, and where. */
export function origin(who: DiscordUser) {
  const user = userPayload(who);
  const id = channelOf(who);
  const common = {
    application_id: APPLICATION_ID,
    version: 1,
    channel_id: id,
    app_permissions: String(VIEW_AND_SEND),
    entitlements: [],
    locale: 'en-GB',
    authorizing_integration_owners: who.userInstall
      ? { 1: user.id }
      : { 0: who.inDirectMessage ? '0' : (who.guildId ?? GUILD_ID) },
  };
  if (who.inDirectMessage)
    return { ...common, user, channel: { id, type: 1, recipients: [user] }, context: 1 };
  if (who.userInstall === 'group') return { ...common, user, channel: { id, type: 3 }, context: 2 };
  return {
    ...common,
    guild_id: who.guildId ?? GUILD_ID,
    channel: channelPayload(id),
    member: { user, roles: [], permissions: String(permissionsOf(who)), joined_at: '2026-01-01T00:00:00Z' },
    context: 0,
  };
}

/** Whether Discord's client shows this user the command, where they are. */
export function isOffered({ contexts = [0, 1], integration_types = [0] }, who: DiscordUser): boolean {
  return contexts.includes(origin(who).context) && integration_types.includes(who.userInstall ? 1 : 0);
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
  const files = options.filter(({ type }) => type === 11).map(({ value }) => [value.id, value]);
  const sent = options.map((each) => (each.type === 11 ? { ...each, value: each.value.id } : each));
  return {
    id: '900000000000000009',
    type: 1,
    name,
    options: subcommand ? [{ type: 1, name: subcommand, options: sent }] : sent,
    resolved: {
      channels: Object.fromEntries(channels),
      roles: Object.fromEntries(roles),
      attachments: Object.fromEntries(files),
    },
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
