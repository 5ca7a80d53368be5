import type { EventEmitter } from 'node:events';
import { SimpleShardingStrategy, WebSocketShardStatus } from 'discord.js';
import { Backoff } from '../backoff.ts';

type Manager = ConstructorParameters<typeof SimpleShardingStrategy>[0];
type Socket = EventEmitter & { terminate(): void };
type Shard = { status: WebSocketShardStatus; connection: Socket | null };

/**
 * Left alone, discord.js redials twice a second throughout an outage, redials even after `destroy` if that
 * came while it was connecting, and abandons a half-open socket whose error then ends the process. It has no
 * setting for any of these, so this reads its list of shards; the adapter's tests fail if that ever moves.
 */
export class PacedShards extends SimpleShardingStrategy {
  private readonly closer = new AbortController();

  constructor(manager: Manager) {
    super(manager);
    const { retrieveSessionInfo } = manager.options;
    const backoffs: Backoff[] = [];
    // An idle shard asks for its session just before each dial, which makes this the place to hold it.
    manager.options.retrieveSessionInfo = async (id) => {
      if ((this.all().get(id)?.status ?? WebSocketShardStatus.Idle) === WebSocketShardStatus.Idle) {
        backoffs[id] ??= new Backoff();
        if (!(await backoffs[id].wait(this.closer.signal))) await new Promise(() => {});
      }
      return retrieveSessionInfo(id);
    };
  }

  /** Bars any further dial, lets `politely` close what it can, and cuts what is left. */
  async close(politely: () => Promise<unknown>): Promise<void> {
    this.closer.abort();
    const sockets = [...this.all().values()].flatMap((shard) => shard.connection ?? []);
    for (const socket of sockets) socket.on('error', () => {});
    await politely();
    for (const socket of sockets) socket.terminate();
  }

  private all(): Map<number, Shard> {
    return Reflect.get(this, 'shards');
  }
}
