const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);
const [GUILD_MESSAGES, DIRECT_MESSAGES] = [1 << 9, 1 << 12];

export const APPLICATION_ID = '900000000000000001';
export const GUILD_ID = '900000000000000002';
/** The role that Discord makes for the bot, with the bot's name. */
export const BOT_ROLE_ID = '900000000000000011';
/** A role that anyone may mention. */
export const LEARNERS_ROLE_ID = '900000000000000012';
// An application and its bot need not share an id.
export const BOT_USER = { id: '900000000000000008', username: 'shellcoach', discriminator: '0', bot: true };

interface Host {
  url(): string;
  accepts(token: string): boolean;
  violate(problem: string): void;
}

interface Session {
  id?: string;
  socket?;
  events: object[];
}

/** Discord's sockets: one session a shard, whose missed events are replayed when it resumes. */
export class Gateway {
  identifies = 0;
  resumes = 0;
  /** What the last login asked to be sent. */
  intents = 0;
  /** Of the day's 1000. */
  loginsLeft = 1000;
  /** How many Discord asks for. */
  shards = 1;
  /** Where sessions are to be resumed, if not on this server. */
  resumeUrl: string | undefined;
  private readonly sessions: Session[] = [];
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  /** Each shard's, while its session is live. */
  get sockets() {
    return Array.from({ length: this.shards }, (_, shard) => this.sessionOf(shard).socket);
  }

  greet(socket, url: URL): void {
    if (url.search !== '?v=10&encoding=json') this.host.violate(`unknown gateway version ${url.search}`);
    const send = (payload) => socket.send(JSON.stringify(payload));
    socket.on('close', () => {
      for (const session of this.sessions) if (session?.socket === socket) session.socket = undefined;
    });
    socket.on('message', (data) => {
      if (data.length > 4096) this.host.violate('a gateway message over 4096 bytes');
      const { op, d } = JSON.parse(data);
      if (op === 1) send({ op: 11 });
      else if (op !== 2 && op !== 6) this.host.violate(`unknown gateway op ${op}`);
      else if (!this.host.accepts(d.token)) socket.close(4004);
      else if (op === 2) this.identify(socket, d);
      else if (url.pathname !== '/resume') this.host.violate('a resume at the address for logins');
      else this.resume(socket, d);
    });
    send({ op: 10, d: { heartbeat_interval: 41_250 } });
  }

  /** A server's id decides its shard, and all else goes to the first. */
  dispatch(t: string, d, shard = Number((BigInt(d.guild_id ?? 0) >> 22n) % BigInt(this.shards))): void {
    const { events, socket } = this.sessionOf(shard);
    const event = { op: 0, s: events.length + 1, t, d };
    events.push(event);
    socket?.send(JSON.stringify(event));
  }

  /** Sends a new message if an intent asks for it, and blanks what only the privileged intent would show. */
  deliver(message): void {
    if (!(this.intents & (message.guild_id ? GUILD_MESSAGES : DIRECT_MESSAGES))) return;
    const readable =
      !message.guild_id || [message.author, ...message.mentions].some(({ id }) => id === BOT_USER.id);
    const blank = { content: '', embeds: [], attachments: [], components: [], message_snapshots: undefined };
    this.dispatch('MESSAGE_CREATE', readable ? message : { ...message, ...blank });
  }

  /** The session can no longer be resumed. */
  forgetSession(): void {
    this.sessionOf(0).id = undefined;
  }

  askToReconnect(): void {
    this.sockets[0].send(JSON.stringify({ op: 7, d: null }));
  }

  private sessionOf(shard: number): Session {
    this.sessions[shard] ??= { events: [] };
    return this.sessions[shard];
  }

  private identify(socket, { intents, shard: [shard, shards] = [0, 1] }): void {
    if (shards !== this.shards || shard >= shards) this.host.violate('a shard that was not asked for');
    if (intents & PRIVILEGED_INTENTS) {
      this.host.violate('a privileged intent');
      socket.close(4014);
      return;
    }
    if (this.loginsLeft === 0) this.host.violate("a login past the day's limit, which resets the token");
    this.loginsLeft -= 1;
    this.identifies += 1;
    this.intents = intents;
    const id = `session-${this.identifies}`;
    this.sessions[shard] = { id, socket, events: [] };
    // No GUILD_CREATE follows, as the bot has no use for the Guilds intent.
    const ready = {
      v: 10,
      user: BOT_USER,
      application: { id: APPLICATION_ID, flags: 0 },
      session_id: id,
      guilds: [{ id: GUILD_ID, unavailable: true }],
      resume_gateway_url: `${this.resumeUrl ?? this.host.url()}/resume`,
    };
    this.dispatch('READY', ready, shard);
  }

  private resume(socket, { session_id: id, seq: seen }): void {
    const shard = this.sessions.findIndex((session) => session?.id === id);
    if (shard < 0) {
      socket.send(JSON.stringify({ op: 9, d: false }));
      return;
    }
    this.resumes += 1;
    this.sessions[shard].socket = socket;
    for (const event of this.sessions[shard].events.slice(seen)) socket.send(JSON.stringify(event));
    this.dispatch('RESUMED', {}, shard);
  }
}
