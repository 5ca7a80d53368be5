import { removeContainer } from './container.ts';
import type { Engine } from './engine.ts';
import { RETIRE_AFTER_MS } from './pool.ts';
import { WORKER_LABEL } from './profiles.ts';

// No worker takes this long to start a container, or keeps one for twice its retirement age.
const LONGEST_LIFE_MS: Record<string, number> = {
  created: 2 * 60_000,
  running: 2 * RETIRE_AFTER_MS,
  paused: 2 * RETIRE_AFTER_MS,
};

/**
 * Removes sandbox containers that no live worker can own. A dead worker's running containers end by
 * themselves; this is for those it had not yet started, and for those of a worker that hangs.
 */
export async function reapOrphans(engine: Engine, now: number, label = WORKER_LABEL): Promise<void> {
  for (const { Id, State, Created } of await engine.listContainers({
    all: true,
    filters: { label: [label] },
  })) {
    if (now - Created * 1000 > (LONGEST_LIFE_MS[State] ?? 0)) await removeContainer(engine.getContainer(Id));
  }
}
