import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { UserError } from '../../base/errors.ts';
import { packagePath } from '../../base/paths.ts';
import type { Engine } from '../engine/connect.ts';
import { CPU_SHARES } from '../limits.ts';
import { ensureBaseImage, fetchBaseImage } from './base-image.ts';
import { followProgress, hasImage, type ReportProgress } from './image-store.ts';

/** A folder of docker/ that holds a Dockerfile. */
export type ImageName = 'sandbox' | 'manuals' | 'commands' | 'redis' | 'machine';

/** It is built beside a bot that is answering, and the memory of the guests that it boots is in /dev/shm. */
const MACHINE_BUILD = { cpushares: CPU_SHARES, shmsize: 512 * 1024 * 1024 };

function contextOf(name: ImageName): { context: string; src: string[] } {
  const context = packagePath('docker', name);
  const files = readdirSync(context, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(context, join(entry.parentPath, entry.name)));
  return { context, src: files.sort() };
}

/** The tag is a hash of what the image is built from, so an upgrade that changes it asks for a new one. */
export function imageTag(name: ImageName): string {
  const { context, src } = contextOf(name);
  const hash = createHash('sha256');
  for (const file of src) hash.update(`${file}\0`).update(readFileSync(join(context, file)));
  // The machine takes its tools and practice files from the sandbox.
  if (name === 'machine') hash.update(imageTag('sandbox'));
  return `shellcoach-${name}:${hash.digest('hex').slice(0, 12)}`;
}

/** The private engine has no bridge, so its containers reach a network only through the host's. */
export async function hasBridge(engine: Engine): Promise<boolean> {
  return (await engine.listNetworks()).some((network) => network.Name === 'bridge');
}

/** For a build that takes so long that a log should show its steps, and not only its start. */
function announcingSteps(name: ImageName, progress: ReportProgress): ReportProgress {
  return (line, detail) => {
    const [, step, steps] = /^Step (\d+)\/(\d+) : RUN /.exec(line) ?? [];
    if (step) progress(`Building the ${name} image: step ${step} of ${steps}`);
    else progress(line, detail);
  };
}

async function buildImage(
  engine: Engine,
  name: ImageName,
  { base, useCache }: { base: string; useCache: boolean },
  progress: ReportProgress,
): Promise<void> {
  const buildargs: Record<string, string> = { BASE: base };
  const machine = name === 'machine';
  if (machine) buildargs.SANDBOX = await ensureImage(engine, 'sandbox', progress);
  progress(`Building the ${name} image`);
  const stream = await engine.buildImage(contextOf(name), {
    t: imageTag(name),
    buildargs,
    nocache: !useCache,
    forcerm: true,
    ...(machine && MACHINE_BUILD),
    networkmode: (await hasBridge(engine)) ? 'default' : 'host',
  });
  const failure = await followProgress(engine, stream, machine ? announcingSteps(name, progress) : progress);
  if (failure) throw new UserError(`The ${name} image could not be built:\n${failure}`);
}

/** Builds the image unless it is there, and returns its tag. */
export async function ensureImage(
  engine: Engine,
  name: ImageName,
  progress: ReportProgress,
): Promise<string> {
  const tag = imageTag(name);
  if (await hasImage(engine, tag)) return tag;
  await buildImage(engine, name, { base: await ensureBaseImage(engine, progress), useCache: true }, progress);
  return tag;
}

/** Builds the images again from today's packages. A tag moves only when its build succeeds, so workers can stay up. */
export async function rebuildImages(
  engine: Engine,
  names: ImageName[],
  progress: ReportProgress,
): Promise<void> {
  const base = await fetchBaseImage(engine, progress);
  for (const name of names) await buildImage(engine, name, { base, useCache: false }, progress);
}

/** When the image's oldest layer was made. Its own date would hide old packages that came from the build cache. */
export async function packagesDate(engine: Engine, name: ImageName): Promise<number> {
  const layers: { Created: number }[] = await engine.getImage(imageTag(name)).history();
  return 1000 * Math.min(...layers.map(({ Created }) => Created).filter((seconds) => seconds > 0));
}
