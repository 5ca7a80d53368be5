import { DEADLINE_MS, type Exchange, type HttpAnswer } from '../fake-service.ts';
import type { Conversations, Said, SlackShown } from './conversations.ts';
import type { Files } from './files.ts';
import { readMessage } from './rules.ts';

const RESPONSE_URL_MS = 30 * 60_000;

export interface Envelope extends Exchange {
  id: string;
  kind: 'command' | 'button' | 'submit' | 'shortcut' | 'message' | 'home';
  channelId: string;
  userId: string;
  /** The thread in which an answer would stand. */
  threadTs?: string;
  /** It was done on the Home tab. */
  atHome?: boolean;
  sentAt: number;
  /** From its sending to its acknowledgement. */
  ackMs?: number;
  responseUrl?: string;
  uses: number;
  acknowledged?: boolean;
  triggered?: boolean;
  /** Whether Slack showed the channel what the user typed. */
  echoed?: boolean;
  typed?: string;
  /** The user's own message. */
  said?: Said;
  pressed?: SlackShown;
  /** The answer was to delete the pressed message, which `message` then is. */
  removed?: boolean;
  /** The bot's word that an answer is coming, which an edit may turn into the answer. */
  placeholder?: SlackShown;
  /** For a submission, what opened its form. */
  opener?: Envelope;
  /** The submission of the form that this opened, which its response URL may answer. */
  submission?: Envelope;
  /** Slack refused something sent to its response URL. */
  rebuffed?: boolean;
  /** Set by a test in which no answer is due. */
  excused?: boolean;
}

interface Host {
  conversations: Conversations;
  files: Files;
  now(): number;
  violate(...problems: string[]): void;
  /** Whether a fault has hit a request whose path holds `part`. */
  spoiled(part: string): boolean;
}

/** What users did, and the one answer that each is owed. */
export class Ledger {
  readonly all = new Map<string, Envelope>();
  /** Set by a test of messages that go on changing. The limits of a response URL still hold. */
  allowsUpdates = false;
  readonly #waiting = new Set<Envelope>();
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  open(details: Pick<Envelope, 'kind' | 'channelId' | 'userId'>): Envelope {
    const envelope = { ...details, id: String(this.all.size + 1), sentAt: 0, uses: 0, deferred: false };
    this.all.set(envelope.id, envelope);
    this.#waiting.add(envelope);
    return envelope;
  }

  unfinished(): string[] {
    return [...this.all.values()].flatMap(({ excused, acknowledged, message, form, kind }) => {
      if (excused) return [];
      if (!acknowledged) return [`a ${kind} was never acknowledged`];
      return message || form ? [] : [`a ${kind} got no answer`];
    });
  }

  acknowledge(envelope: Envelope, payload): void {
    const { violate, now } = this.#host;
    envelope.acknowledged = true;
    envelope.ackMs = now() - envelope.sentAt;
    if (envelope.ackMs > DEADLINE_MS) violate('missed the 3-second deadline');
    if (Object.keys(payload).length === 0) return;
    if (envelope.kind !== 'command')
      violate(`the acknowledgement of a ${envelope.kind} cannot hold a message`);
    envelope.echoed = payload.response_type === 'in_channel';
    if (envelope.echoed && /<(?:[!@]|http)/.test(envelope.typed))
      violate('showing this command may ping or unfurl');
    if (envelope.echoed && Object.keys(payload).length === 1) envelope.deferred = true;
    else this.#respond(envelope, payload);
  }

  /** A post to the response URL of the envelope `id`. */
  respond(id: string, body): HttpAnswer {
    const origin = this.all.get(id);
    let problem = 'an unknown response URL';
    if (origin?.responseUrl) {
      origin.uses += 1;
      if (origin.uses > 5) problem = 'a response URL used over 5 times';
      else if (this.#host.now() - origin.sentAt > RESPONSE_URL_MS)
        problem = 'a response URL used after 30 minutes';
      else {
        const status = this.#respond(origin, body);
        origin.rebuffed ||= status !== 200;
        return { status };
      }
    }
    this.#host.violate(problem);
    return { status: 404 };
  }

  /** A message from the Web API answers the oldest request that it can be meant for. */
  posted(message: SlackShown, { user, thread_ts, blocks }): void {
    const here = (each: Envelope) => each.channelId === message.channelId;
    const envelope = this.#first((each) => {
      if (message.visibility === 'private') return here(each) && each.userId === user;
      if (thread_ts) return here(each) && each.threadTs === thread_ts;
      if (each.kind === 'message' && here(each)) return !each.threadTs;
      if (each.kind !== 'submit' && !this.#hindered(each)) return false;
      return each.userId === message.channelId || (here(each) && !each.threadTs);
    });
    if (envelope && blocks === undefined && !envelope.deferred) {
      Object.assign(envelope, { deferred: true, placeholder: message });
    } else if (envelope && message.threadTs === thread_ts) envelope.message = message;
    else if (!envelope && (thread_ts || user) && !this.#host.spoiled('/'))
      this.#host.violate('a second answer');
  }

  /** An edit or a deletion through the Web API. */
  changed(message: SlackShown, removed = false): void {
    const envelope = this.#first((each) =>
      removed
        ? each.pressed === message
        : each.placeholder === message || (this.#hindered(each) && (each.opener ?? each).pressed === message),
    );
    if (envelope) Object.assign(envelope, { message, removed });
  }

  published(userId: string, page: SlackShown, isPlaceholder: boolean): void {
    const envelope = this.#first((each) => each.atHome && each.userId === userId);
    if (envelope && isPlaceholder) envelope.deferred = true;
    else if (envelope) envelope.message = page;
  }

  /** Whether its usual way back has failed, so that its answer may come by another. */
  #hindered(envelope: Envelope): boolean {
    const { id, kind, rebuffed, atHome } = envelope.opener ?? envelope;
    if (kind === 'message') return this.#host.spoiled('chat.post');
    return rebuffed || this.#host.spoiled(atHome ? 'views.publish' : `/response-secret-${id}/`);
  }

  #first(matches: (envelope: Envelope) => boolean): Envelope | undefined {
    let excused: Envelope | undefined;
    for (const envelope of this.#waiting) {
      if (envelope.message || envelope.form) this.#waiting.delete(envelope);
      else if (!matches(envelope)) continue;
      else if (!envelope.excused) return envelope;
      else excused ??= envelope;
    }
    return excused;
  }

  #respond(origin: Envelope, body): number {
    const { conversations, files, violate } = this.#host;
    const envelope = origin.submission ?? origin;
    const { pressed, channelId } = origin;
    const replaces = pressed !== undefined && body.replace_original !== false;
    if (replaces && !conversations.find(channelId, pressed.id)) return 404;
    if (body.delete_original) return this.#remove(envelope, pressed);
    const stated = body.response_type === 'in_channel' ? 'public' : 'private';
    const visibility = replaces ? pressed.visibility : stated;
    const { problems, ...content } = readMessage(body, visibility);
    if (replaces && body.replace_original !== true) problems.push('may overwrite the shared message');
    if (!pressed && body.replace_original) problems.push("a command's response URL cannot replace a message");
    if (content.pinged.length > 0) problems.push('an answer may ping a user group');
    // After a fault, a copy that only the user sees does no harm, nor does the same edit again.
    const harmless = this.#host.spoiled('/') && (replaces || visibility === 'private');
    if (envelope.message && !harmless && !this.allowsUpdates) problems.push('a second answer');
    violate(...problems);
    const image = body.blocks?.find(({ type }) => type === 'image');
    content.file = image && files.image(image);
    if (problems.length > 0 || (image && !content.file)) return 400;
    if (replaces) {
      envelope.message = conversations.edit(pressed, content, body);
      return 200;
    }
    // Slack promises the thread only for a public answer.
    const threadTs = visibility === 'public' ? conversations.threadFor(channelId, body.thread_ts) : undefined;
    const message = conversations.show({ ...content, channelId, threadTs, visibility }, body);
    // Bare text is the bot's word that an answer is coming.
    if (body.blocks === undefined && !envelope.deferred) envelope.deferred = true;
    else envelope.message ??= message;
    return 200;
  }

  #remove(envelope: Envelope, pressed: SlackShown | undefined): number {
    if (!pressed) {
      this.#host.violate('there is no message to delete');
      return 400;
    }
    this.#host.conversations.remove(pressed);
    Object.assign(envelope, { message: pressed, removed: true });
    return 200;
  }
}
