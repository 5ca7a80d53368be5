import { DAY_MS } from '../../base/clock.ts';
import { count, list } from '../../base/wording.ts';
import { checkEngine } from '../../sandbox/engine/capabilities.ts';
import type { Engine } from '../../sandbox/engine/connect.ts';
import { type ImageName, imageTag, packagesDate } from '../../sandbox/images/images.ts';
import { imagesInUse, missingImages } from '../building/build.ts';
import type { Config } from '../config/config.ts';
import { workerSettings } from '../config/settings.ts';
import { type Finding, failed, ok, warning } from './check.ts';

const IMAGES: ImageName[] = ['sandbox', 'manuals', 'commands', 'redis', 'machine'];
/** Debian renews its own image about once a month, so even a new build can be that old. */
const MAX_IMAGE_AGE_DAYS = 90;

export async function checkDocker(engine: Engine, config: Config): Promise<Finding[]> {
  const info = await engine.info();
  const { rootLabs, limitsSwap } = checkEngine(info, workerSettings(config, 'once'));
  const swap = warning('Docker cannot limit swap. Boot Linux with swapaccount=1, or turn swap off.');
  return [
    ok(
      `Docker ${info.ServerVersion} answers. Learners ${rootLabs ? 'can' : 'cannot'} use sudo (see "Root labs" in docs/sandbox.md).`,
    ),
    ...(limitsSwap ? [] : [swap]),
  ];
}

/** They are never removed unasked: another release may share the engine, and a rollback needs them. */
async function otherReleasesImages(engine: Engine): Promise<string[]> {
  const current = IMAGES.map(imageTag);
  const ours = new RegExp(`^shellcoach-(?:${IMAGES.join('|')}):[\\da-f]{12}$`);
  const tags = (await engine.listImages()).flatMap(({ RepoTags }) => RepoTags ?? []);
  return tags.filter((tag) => ours.test(tag) && !current.includes(tag));
}

async function checkAge(engine: Engine, config: Config, now: number): Promise<Finding> {
  const dates = await Promise.all(
    (await imagesInUse(engine, config)).map((name) => packagesDate(engine, name)),
  );
  const days = Math.floor((now - Math.min(...dates)) / DAY_MS);
  if (days <= MAX_IMAGE_AGE_DAYS) return ok(`${imageTag('sandbox')} is built.`);
  return warning(
    `The packages in the images are ${days} days old, so they may lack security updates. Run \`shellcoach setup --rebuild\`.`,
  );
}

export async function checkImages(engine: Engine, config: Config, now = Date.now()): Promise<Finding[]> {
  const [missing, old] = await Promise.all([missingImages(engine, config), otherReleasesImages(engine)]);
  const built =
    missing.length > 0
      ? failed(`This release has no ${list(missing, 'or')} image yet. Run \`shellcoach setup\`.`)
      : await checkAge(engine, config, now);
  if (old.length === 0) return [built];
  const docker = config.DOCKER_HOST ? `docker -H ${config.DOCKER_HOST}` : 'docker';
  const left = count(old.length, 'image of another release takes', 'images of other releases take');
  return [built, warning(`${left} up room. Unless one is in use, run: ${docker} rmi ${old.join(' ')}`)];
}
