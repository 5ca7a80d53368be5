import type { Duplex } from 'node:stream';
import type { Container } from 'dockerode';
import { withTimeout } from '../../base/timeout.ts';

// Two calls that dockerode's own methods do not make as we need them.

const REMOVE_TIMEOUT_MS = 15_000;

/** The container's three standard streams. */
export function attach({ id, modem }: Container): Promise<Duplex> {
  // Not container.attach(), which also sends its options as a body that can end up on standard input.
  const request = {
    path: `/containers/${id}/attach?`,
    // Not in the path, whose last character the client would drop.
    options: { stream: 1, stdin: 1, stdout: 1, stderr: 1 },
    method: 'POST',
    file: Buffer.alloc(0),
    hijack: true,
    isStream: true,
    statusCodes: { 404: 'no such container', 500: 'server error' },
  };
  return new Promise((resolve, reject) => {
    modem.dial(request, (error: Error | null, stream: Duplex) => (error ? reject(error) : resolve(stream)));
  });
}

/** Resolves once the container is gone, or the engine has stopped. The reaper removes any that is left. */
export async function removeContainer(container: Container): Promise<void> {
  const removal = container
    .remove({ force: true })
    // The engine may be removing it already.
    .catch(() => container.wait({ condition: 'removed' }))
    .catch(() => undefined);
  await withTimeout(REMOVE_TIMEOUT_MS, removal);
}
