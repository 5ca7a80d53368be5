import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { messageOf, UserError } from '../../base/errors.ts';
import type { Engine } from '../engine/connect.ts';
import { followProgress, type ReportProgress } from './image-store.ts';

const RELEASE = 'bookworm';
const OFFICIAL = `debian:${RELEASE}-slim`;
const BOOTSTRAPPED = `shellcoach-base:${RELEASE}`;

async function bootstrap(engine: Engine, progress: ReportProgress): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'shellcoach-base-'));
  try {
    // The archive goes through standard output, because without root mmdebstrap runs under another user id.
    const archive = join(folder, 'base.tar');
    const child = spawn('sh', ['-c', 'exec mmdebstrap --variant=minbase "$0" - >"$1"', RELEASE, archive], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let lastLine = '';
    createInterface(child.stderr).on('line', (line) => {
      lastLine = line;
      progress(line, true);
    });
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(lastLine);
    const stream = await engine.importImage(createReadStream(archive), { repo: BOOTSTRAPPED });
    const failure = await followProgress(engine, stream, progress);
    if (failure) throw new Error(failure);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** No base image could be fetched. Installing mmdebstrap may fix that. */
export class NoBaseImageError extends UserError {}

/** Fetches the newest: Debian's own image if it can be pulled, otherwise an equivalent made from Debian's packages. */
export async function fetchBaseImage(engine: Engine, progress: ReportProgress): Promise<string> {
  progress(`Pulling ${OFFICIAL}`);
  const pullFailure = await engine
    .pull(OFFICIAL)
    .then((stream) => followProgress(engine, stream, progress), messageOf);
  if (!pullFailure) return OFFICIAL;

  progress(`${OFFICIAL} cannot be pulled; bootstrapping a base image with mmdebstrap`);
  try {
    await bootstrap(engine, progress);
  } catch (error) {
    throw new NoBaseImageError(
      `No base image could be fetched. Pulling ${OFFICIAL} failed (${pullFailure.trim()}), and so did mmdebstrap ` +
        `(${messageOf(error)}). Give Docker access to its registry, or install mmdebstrap.`,
    );
  }
  return BOOTSTRAPPED;
}

export async function ensureBaseImage(engine: Engine, progress: ReportProgress): Promise<string> {
  const present = await engine.listImages({ filters: { reference: [OFFICIAL, BOOTSTRAPPED] } });
  const [newest] = present.sort((a, b) => b.Created - a.Created);
  if (!newest) return fetchBaseImage(engine, progress);
  return newest.RepoTags?.includes(BOOTSTRAPPED) ? BOOTSTRAPPED : OFFICIAL;
}
