const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);

export const APPLICATION_ID = '900000000000000001';
export const GUILD_ID = '900000000000000002';
export const BOT_USER = { id: APPLICATION_ID, username: 'shellcoach', discriminator: '0', bot: true };

interface Host {
  url(): string;
  accepts(token: string): boolean;
  violate(problem: string): void;
}

/** Discord's socket: one session, whose missed events are replayed when it resumes. */
export class Gateway {
  identifies = 0;
  resumes = 0;
  /** Set while a session is live. */
  socket;
  private events: { s: number }[] = [];
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  greet(socket, url: URL): void {
    if (url.search !== '?v=10&encoding=json') this.host.violate(`unknown gateway version ${url.search}`);
    const send = (payload) => socket.send(JSON.stringify(payload));
    socket.on('close', () => {
      if (this.socket === socket) this.socket = undefined;
    });
    socket.on('message', (data) => {
      if (data.length > 4096) this.host.violate('a gateway message over 4096 bytes');
      const { op, d } = JSON.parse(data);
      if (op === 1) send({ op: 11 });
      else if (op !== 2 && op !== 6) this.host.violate(`unknown gateway op ${op}`);
      else if (!this.host.accepts(d.token)) socket.close(4004);
      else if (op === 2) this.identify(socket, d);
      else if (d.session_id !== `session-${this.identifies}`) send({ op: 9, d: false });
      else this.resume(socket, d.seq);
    });
    send({ op: 10, d: { heartbeat_interval: 41_250 } });
  }

  dispatch(t: string, d: object): void {
    const event = { op: 0, s: this.events.length + 1, t, d };
    this.events.push(event);
    this.socket?.send(JSON.stringify(event));
  }

  askToReconnect(): void {
    this.socket.send(JSON.stringify({ op: 7, d: null }));
  }

  private identify(socket, { intents }): void {
    if (intents & PRIVILEGED_INTENTS) this.host.violate('a privileged intent');
    this.identifies += 1;
    this.socket = socket;
    this.events = [];
    // Without the Guilds intent no GUILD_CREATE follows, so the server stays unavailable to the library.
    this.dispatch('READY', {
      v: 10,
      user: BOT_USER,
      application: { id: APPLICATION_ID, flags: 0 },
      session_id: `session-${this.identifies}`,
      guilds: [{ id: GUILD_ID, unavailable: true }],
      resume_gateway_url: this.host.url(),
    });
  }

  private resume(socket, seen: number): void {
    this.resumes += 1;
    this.socket = socket;
    for (const event of this.events.slice(seen)) socket.send(JSON.stringify(event));
    this.dispatch('RESUMED', {});
  }
}
