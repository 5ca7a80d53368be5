import { existsSync } from 'node:fs';
import { createLogger } from '../../base/logger.ts';
import { indexPath } from '../../manuals/index-file.ts';
import { checkEngine, machineUnsupportedReason } from '../../sandbox/engine/capabilities.ts';
import type { Engine } from '../../sandbox/engine/connect.ts';
import { NoBaseImageError } from '../../sandbox/images/base-image.ts';
import { hasImage, type ReportProgress } from '../../sandbox/images/image-store.ts';
import { ensureImage, type ImageName, imageTag, rebuildImages } from '../../sandbox/images/images.ts';
import { openReference } from '../../search/reference.ts';
import type { Config } from '../config/config.ts';
import { indexSettings, workerSettings } from '../config/settings.ts';
import { ensureCommandTable } from './command-table.ts';
import { runHostScript } from './host-script.ts';
import { ensureIndex, indexIsCurrent } from './manual-index.ts';
import { withProgressDisplay } from './progress.ts';

/** What set-up builds. A worker needs the images, a bot needs the index, and /shell needs the machine. */
export type BuildTarget = 'images' | 'index' | 'machine';

export function botBuildTargets(withWorker: boolean): BuildTarget[] {
  return withWorker ? ['images', 'index'] : ['index'];
}

/** Apart from the bot's targets, as it takes about ten minutes and nothing else should wait for it. */
export function machineBuildTargets(config: Config, withWorker: boolean): BuildTarget[] {
  return withWorker && config.MACHINES === 'on' ? ['machine'] : [];
}

/** Whether there is an index, of whatever release. */
export function wasSetUp(config: Config): boolean {
  return existsSync(indexPath(config.SHELLCOACH_DATA_DIR));
}

// Here and below, Docker's client is loaded late: it would slow a start that does not need it.
async function neededImages(config: Config): Promise<ImageName[]> {
  const { hasRedisServer } = await import('../../sandbox/queue/private-redis.ts');
  return config.REDIS_URL || hasRedisServer() ? ['sandbox'] : ['sandbox', 'redis'];
}

/** The needed images, and the machine's if it has been built. */
export async function imagesInUse(engine: Engine, config: Config): Promise<ImageName[]> {
  const names = new Set(await neededImages(config));
  if (await hasImage(engine, imageTag('machine'))) names.add('machine');
  return [...names];
}

export async function missingImages(engine: Engine, config: Config): Promise<ImageName[]> {
  const missing: ImageName[] = [];
  for (const name of await neededImages(config))
    if (!(await hasImage(engine, imageTag(name)))) missing.push(name);
  return missing;
}

export async function engineOf(config: Config): Promise<Engine> {
  return (await import('../../sandbox/engine/connect.ts')).connectEngine(config.DOCKER_HOST);
}

async function machineIsMissing(engine: Engine): Promise<boolean> {
  return !machineUnsupportedReason(await engine.info()) && !(await hasImage(engine, imageTag('machine')));
}

async function buildMachine(engine: Engine, progress: ReportProgress): Promise<void> {
  const unsupported = machineUnsupportedReason(await engine.info());
  if (unsupported) return progress(`${unsupported} All else works without them.`);
  if (await hasImage(engine, imageTag('machine'))) return;
  progress('The machine for /shell takes about ten minutes to build. All else works without it.');
  await ensureImage(engine, 'machine', progress);
}

/** Those of `parts` that this release has not built yet. Docker is asked only about the images. */
export async function outdatedTargets(config: Config, parts: BuildTarget[]): Promise<BuildTarget[]> {
  const images = parts.includes('images') && (await missingImages(await engineOf(config), config)).length > 0;
  const index = parts.includes('index') && !indexIsCurrent(indexSettings(config));
  const machine = parts.includes('machine') && (await machineIsMissing(await engineOf(config)));
  return parts.filter((part) => ({ images, index, machine })[part]);
}

/** Builds whichever of `parts` is missing or out of date. */
export async function build(
  engine: Engine,
  config: Config,
  parts: BuildTarget[],
  progress: ReportProgress,
): Promise<void> {
  if (parts.includes('images')) {
    for (const name of await neededImages(config)) await ensureImage(engine, name, progress);
  }
  if (parts.includes('index')) {
    await ensureIndex(engine, indexSettings(config), progress);
    await ensureCommandTable(engine, config.SHELLCOACH_DATA_DIR, progress);
    // So that the first /how need not wait for its index.
    await openReference(config.SHELLCOACH_DATA_DIR, Date.now, createLogger('silent', [])).knowledge();
  }
  // After the index, which is of use even where no snippet can be run.
  if (parts.includes('images')) checkEngine(await engine.info(), workerSettings(config, 'once'));
  if (parts.includes('machine')) await buildMachine(engine, progress);
}

export function buildWithProgress(engine: Engine, config: Config, parts: BuildTarget[]): Promise<void> {
  return withProgressDisplay((progress) => build(engine, config, parts, progress));
}

export async function rebuildWithProgress(engine: Engine, config: Config): Promise<void> {
  const names = await imagesInUse(engine, config);
  await withProgressDisplay((progress) => rebuildImages(engine, names, progress));
}

/** If `work` fails because there is no base image, offers to install mmdebstrap, and then tries once more. */
export async function offeringBootstrapTools(assumeYes: boolean, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof NoBaseImageError && (await runHostScript(assumeYes, '--for-bootstrap'))))
      throw error;
    await work();
  }
}
