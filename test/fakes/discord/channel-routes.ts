import type { HttpAnswer, HttpRequest, Shown } from '../fake-service.ts';
import { readUpload } from './attachments.ts';
import { type BotMessages, readContent } from './bot-messages.ts';
import type { Guild } from './guild.ts';
import { type Host, refusal } from './host.ts';
import {
  CHANNEL_ID,
  channelPayload,
  directChannelOf,
  OTHER_CHANNEL_ID,
  RIGHTS,
  THREAD_ID,
} from './interaction-payloads.ts';
import { EPHEMERAL } from './rules.ts';
import type { Said } from './user-messages.ts';

const NONCE_MS = 3 * 60_000;

/** The routes by which the bot writes in channels as a member. */
export class ChannelRoutes {
  readonly states = new Map<string, 'open' | 'read-only'>([
    [CHANNEL_ID, 'open'],
    [OTHER_CHANNEL_ID, 'open'],
    [THREAD_ID, 'open'],
  ]);
  readonly said = new Map<string, Said>();
  /** Users take no direct message from the bot. */
  directRefused = false;
  private readonly direct = new Set<string>();
  private readonly waiting = new Set<Said>();
  private readonly nonces = new Map<string, { message: Shown; until: number }>();
  private readonly host: Host;
  private readonly messages: BotMessages;
  private readonly guild: Guild;

  constructor(host: Host, messages: BotMessages, guild: Guild) {
    this.guild = guild;
    this.host = host;
    this.messages = messages;
  }

  hear(said: Said): void {
    this.said.set(said.id, said);
    this.waiting.add(said);
    if (!said.payload.guild_id) this.openDirect(said.channelId);
  }

  route(route: string, request: HttpRequest): HttpAnswer | undefined {
    if (route === 'POST /users/@me/channels')
      return this.openDirect(directChannelOf(JSON.parse(request.body).recipient_id));
    const [, method, channelId, rest] = /^(\w+) \/channels\/(\d+)(.*)$/.exec(route) ?? [];
    if (!channelId) return undefined;
    if (!this.states.has(channelId)) return refusal(404, 10003, 'Unknown Channel');
    if (!this.may(channelId, RIGHTS.view)) return refusal(403, 50001, 'Missing Access');
    if (method === 'GET' && rest === '') {
      const permission_overwrites =
        channelId === THREAD_ID ? undefined : this.guild.overwritesPayload(channelId);
      return { status: 200, body: { ...channelPayload(channelId), permission_overwrites } };
    }
    const [, messageId] = /^\/messages\/(\d+)$/.exec(rest) ?? [];
    if (method === 'PATCH' && messageId)
      return this.revise(channelId, messageId, readContent(readUpload(request)));
    if (method !== 'POST') return undefined;
    if (this.direct.has(channelId) && this.directRefused)
      return refusal(403, 50007, 'Cannot send messages to this user');
    const needed = channelId === THREAD_ID ? RIGHTS.sendInThreads : RIGHTS.send;
    if (this.states.get(channelId) === 'read-only' || !this.may(channelId, needed))
      return refusal(403, 50013, 'Missing Permissions');
    if (rest === '/typing') return this.type(channelId);
    return rest === '/messages' ? this.post(channelId, readUpload(request)) : undefined;
  }

  private may(channelId: string, right: bigint): boolean {
    return this.direct.has(channelId) || this.guild.botMay(channelId, right);
  }

  private openDirect(id: string): HttpAnswer {
    this.direct.add(id);
    this.states.set(id, 'open');
    return { status: 200, body: { id, type: 1 } };
  }

  private noteAnswer(said: Said): void {
    if (this.waiting.delete(said)) said.firstAnswerMs = this.host.now() - said.sentAt;
  }

  private type(channelId: string): HttpAnswer {
    for (const said of this.waiting) {
      if (said.channelId !== channelId) continue;
      said.deferred = true;
      this.noteAnswer(said);
    }
    return { status: 204 };
  }

  private revise(channelId: string, id: string, content): HttpAnswer {
    const message = this.messages.find(channelId, id);
    if (message?.visibility !== 'public') return refusal(404, 10008, 'Unknown Message');
    const problems = [...content.problems, ...this.messages.editProblems(message, content.body)];
    return (
      this.host.invalid('revise', content.body, problems) ?? {
        status: 200,
        body: this.messages.payload(this.messages.fill(message, content)),
      }
    );
  }

  private post(channelId: string, { body, files }): HttpAnswer {
    const { host, messages } = this;
    const reference = body.message_reference;
    // An answer that is no reply is told by its nonce.
    const asked = this.said.get(reference?.message_id ?? body.nonce);
    if (files.length > 0 && !this.may(channelId, RIGHTS.attach))
      return refusal(403, 50013, 'Missing Permissions');
    if (reference && !this.may(channelId, RIGHTS.readHistory))
      return refusal(400, 160002, 'Cannot reply without permission to read message history');
    host.meter(`channel ${channelId}`, 5, 5000);
    const content = readContent({ body, files }, !asked);
    const { problems } = content;
    const pinged = content.pinged.filter((roleId) => this.guild.notifies(channelId, roleId));
    if (!body.nonce || !body.enforce_nonce) problems.push('a post with no enforced nonce may be duplicated');
    if (body.flags & EPHEMERAL) problems.push('a post cannot be ephemeral');
    if (reference && asked?.channelId !== channelId)
      problems.push('a reply to a message that was not said there');
    if (reference && asked?.deleted && reference.fail_if_not_exists !== false)
      problems.push('a reply to a deleted message');
    const refused = host.invalid('post', body, problems);
    if (refused) return refused;
    if (!(this.nonces.get(body.nonce)?.until > host.now())) {
      const message = Object.assign(messages.fill(messages.create(channelId), content), { pinged });
      this.nonces.set(body.nonce, { message, until: host.now() + NONCE_MS });
      if (asked)
        this.noteAnswer(Object.assign(asked, { message, repliedTo: Boolean(reference) && !asked.deleted }));
    }
    return { status: 200, body: messages.payload(this.nonces.get(body.nonce).message) };
  }
}
