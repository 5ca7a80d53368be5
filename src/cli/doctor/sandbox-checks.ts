import { messageOf } from '../../base/errors.ts';
import type { Engine } from '../../sandbox/engine/connect.ts';
import { engineOf } from '../building/build.ts';
import type { Config } from '../config/config.ts';
import { type Check, type Finding, failed, skipped, warning } from './check.ts';
import { checkDocker, checkImages } from './docker-checks.ts';
import { checkLimitsLocally, checkLimitsRemotely } from './limit-checks.ts';
import { checkMachines } from './machine-checks.ts';
import { checkQueue, checkWorkers, takesJobs, workersOf } from './redis-checks.ts';

/** The checks of all that runs snippets: on this machine's engine, or without one on the workers' engines. */
export function sandboxChecks(config: Config, withWorker: boolean): Check[] {
  let reaching: Promise<Engine> | undefined;
  let asking: ReturnType<typeof workersOf> | undefined;
  const reach = (): Promise<Engine> => (reaching ??= engineOf(config));
  const workers = (): ReturnType<typeof workersOf> => (asking ??= workersOf(config));
  const engine = async (): Promise<Engine | undefined> =>
    withWorker ? reach().catch(() => undefined) : undefined;
  const servedByOthers = async (): Promise<boolean> => (await workers())?.some(takesJobs) ?? false;

  async function docker(): Promise<Finding[]> {
    if (!withWorker) return [skipped('With --no-worker, this machine does not need Docker.')];
    const reached = await reach().catch(messageOf);
    if (typeof reached !== 'string') return checkDocker(reached, config);
    if (!(await servedByOthers())) return [failed(reached)];
    return [warning(`${reached} If workers elsewhere are meant to run all snippets, add --no-worker.`)];
  }

  async function image(): Promise<Finding[]> {
    const here = await engine();
    return here
      ? checkImages(here, config)
      : [skipped('This machine has no Docker, so its images cannot be checked.')];
  }

  async function limits(): Promise<Finding[]> {
    if (await engine()) return checkLimitsLocally(config);
    return (await servedByOthers())
      ? checkLimitsRemotely(config)
      : [skipped('The limits cannot be tested, because there is no Docker and no worker.')];
  }

  async function others(): Promise<Finding[]> {
    if (!withWorker && !config.REDIS_URL)
      return [failed('--no-worker needs REDIS_URL, set to the Redis that the workers use.')];
    if (!config.REDIS_URL) return [skipped('REDIS_URL is not set, so there are no other workers.')];
    const found = await workers();
    if (!found) return [skipped('The Redis at REDIS_URL cannot be used. Fix that first.')];
    return checkWorkers(found, (await engine()) !== undefined);
  }

  const redis: Check['needs'] = ['REDIS_URL', 'REDIS_CA_FILE'];
  return [
    {
      name: 'redis',
      needs: config.REDIS_URL ? redis : [...redis, 'DOCKER_HOST'],
      run: () => checkQueue(config),
    },
    { name: 'workers', needs: [...redis, 'DOCKER_HOST'], run: others },
    { name: 'docker', needs: ['DOCKER_HOST'], run: docker },
    { name: 'image', needs: ['DOCKER_HOST'], run: image },
    { name: 'limits', needs: ['DOCKER_HOST', 'SANDBOX_RUNTIME'], run: limits },
    {
      name: 'machines',
      needs: [...redis, 'DOCKER_HOST', 'SANDBOX_RUNTIME', 'MACHINES'],
      run: async () => checkMachines(config, (await engine()) !== undefined),
    },
  ];
}
