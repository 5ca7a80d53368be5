import type { ContainerInfo } from 'dockerode';
import { MACHINE_LABEL, MANUALS_LABEL, WORKER_LABEL } from '../profiles.ts';
import { RETIRE_AFTER_MS } from '../worker/pool.ts';
import type { Engine } from './connect.ts';
import { removeContainer } from './container-calls.ts';

// No worker takes this long to start a container, or keeps one for twice its retirement age.
const LONGEST_START_MS = 2 * 60_000;
const LONGEST_LIFE_MS = 2 * RETIRE_AFTER_MS;
const LONGEST_MACHINE_LIFE_MS = 24 * 60 * 60_000;

function lifeOf({ State, Labels }: ContainerInfo): number {
  if (MACHINE_LABEL in Labels && (State === 'running' || State === 'paused')) return LONGEST_MACHINE_LIFE_MS;
  // Manual pages are read out of containers that have ended, or were never started.
  if (MANUALS_LABEL in Labels || State === 'running' || State === 'paused') return LONGEST_LIFE_MS;
  // Podman has more names than Docker for a container that is about to start.
  return State === 'exited' || State === 'dead' ? 0 : LONGEST_START_MS;
}

/** Containers are dated by the engine's clock, which may be far from ours. */
export async function engineTime(engine: Engine): Promise<number> {
  return Date.parse((await engine.info()).SystemTime);
}

/**
 * Removes our containers that no live process can own. A dead worker's running containers end by
 * themselves; this is for those it had not yet started, and for those of a worker that hangs.
 */
export async function reapOrphans(
  engine: Engine,
  now: number,
  labels = [WORKER_LABEL, MANUALS_LABEL],
): Promise<void> {
  // One at a time, as a filter of several labels asks for all of them.
  for (const label of labels) {
    for (const container of await engine.listContainers({ all: true, filters: { label: [label] } })) {
      if (now - container.Created * 1000 > lifeOf(container))
        await removeContainer(engine.getContainer(container.Id));
    }
  }
}
