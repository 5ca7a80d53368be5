import type { Form, Reply, UpdateOutcome } from './reply.ts';
import type { PlatformName, Request } from './request.ts';

/** `replace` puts the reply in place of the message whose button was pressed. */
export type Delivery = 'public' | 'private' | 'replace';

/**
 * How one request is answered. The router calls `send`, `openForm` or `remove` once. It may call `defer` first,
 * but never before `openForm`. A message that the platform delivered twice gets no call the second time.
 */
export interface Responder {
  /**
   * Says that the answer will take a while. The `send` that follows has the same delivery, except that an error
   * after `replace` is private.
   */
  defer(delivery: Delivery): Promise<void>;
  send(reply: Reply, delivery: Delivery): Promise<void>;
  openForm(form: Form): Promise<void>;
  /** Changes what `send` delivered, within the platform's limits. See `UpdateMessage`, though this may reject. */
  update?(reply: Reply, delivery: Delivery, important: boolean): Promise<UpdateOutcome>;
  /** Deletes the message whose button was pressed. A deferral before it has the delivery `replace`. */
  remove?(): Promise<void>;
  /** Answers an autocomplete request, on a platform that sends them. */
  offer?(offers: Suggestion[]): Promise<void>;
}

export interface Suggestion {
  value: string;
  summary: string;
}

/** What the router needs to know of a platform. */
export interface Platform {
  readonly name: PlatformName;
  readonly showsImages: boolean;
  /** Whether others see a public reply. If so it can be deleted, and a reply can be private. */
  readonly shared: boolean;
  /** The most characters that a form's field holds. */
  readonly longestField: number;
  /** A file in which the platform keeps what is typed, and that erasing a user's data does not touch. */
  readonly historyFile?: string;
  /** Whether one message can hold the whole reply. The router pages what does not fit. */
  fits(reply: Reply): boolean;
  /** How a user types the command here: "daily set" may be "/linux daily set". */
  spell(command: string): string;
  /** The problems that would stop a post in the channel, or its ping of the role, each with its fix. Never rejects. */
  postingProblems?(channelId: string, roleId?: string): Promise<string[]>;
}

/** Never rejects. */
export type Handler = (request: Request, responder: Responder) => Promise<void>;

export type PostOutcome =
  | { status: 'sent'; messageId: string }
  /** Certainly not posted, and worth another try. */
  | { status: 'retry'; reason: string }
  /** The channel is gone or closed to the bot. `reason` tells an administrator what to do. */
  | { status: 'refused'; reason: string }
  /** The post may or may not exist. */
  | { status: 'unknown'; reason: string };

/** How fast scheduled posts may be sent. It leaves room under the platform's rate limits for answers. */
export interface PostRateLimit {
  posts: { count: number; ms: number };
  edits: { count: number; ms: number };
  /** Between two posts in one channel. */
  channelGapMs: number;
  /** For this long, a post repeated with the same key makes no second message. */
  repeatWindowMs: number;
}

export interface Adapter extends Platform {
  readonly pace: PostRateLimit;
  /** Whether requests can reach the bot just now. */
  readonly online: boolean;
  /** Resolves once connected. Rejects with a UserError if trying again cannot help, as with a bad token. */
  start(handler: Handler): Promise<void>;
  /** Safe to call at any time, and more than once. */
  stop(): Promise<void>;
  /** False for a server that the operator has not allowed. Without this method, all are allowed. */
  serves?(serverId: string): boolean;
  /**
   * Posts a message that answers no request. `key`, of at most 25 characters, is the same on each try of one post.
   * Never rejects.
   */
  post(channelId: string, reply: Reply, key: string): Promise<PostOutcome>;
  /** Sends a direct message. Never rejects. */
  tell(userId: string, reply: Reply): Promise<PostOutcome>;
  /** Puts `reply` in place of an earlier post. Never rejects. */
  edit(channelId: string, messageId: string, reply: Reply): Promise<PostOutcome>;
}
