import { UserError } from '../../base/errors.ts';
import { MachineWorker } from '../../machines/machine-worker.ts';
import { whileMonitored } from '../../monitor/endpoint.ts';
import { workerMonitor } from '../../monitor/worker-monitor.ts';
import { NO_IMAGE } from '../../sandbox/worker/runner.ts';
import { SandboxWorker } from '../../sandbox/worker/worker.ts';
import { build, engineOf, machineBuildTargets } from '../building/build.ts';
import { loggedProgress } from '../building/progress.ts';
import { rebuildWithRetry } from '../building/rebuild.ts';
import type { CliContext } from '../config/cli-context.ts';
import { machineWorkerSettings, monitorAddress, redisAddress, workerSettings } from '../config/settings.ts';
import { releaseUnusedMemory } from '../process/release-memory.ts';
import { logCrashes, untilStopped } from '../process/shutdown.ts';

export async function runWorker({ config, logger }: CliContext): Promise<void> {
  const redis = redisAddress(config);
  if (!redis) throw new UserError("A worker alone needs REDIS_URL, set to the same Redis as the bot's.");
  logCrashes(logger);
  const worker = new SandboxWorker(redis, workerSettings(config, 'public'), logger);
  const machines =
    config.MACHINES === 'on'
      ? new MachineWorker(redis, machineWorkerSettings(config, 'public'), logger)
      : undefined;
  const stopping = new AbortController();
  const started = Promise.all([worker.start(), machines?.start()]);
  const working = started.then(async ([trouble]) => {
    if (!trouble) logger.info({ worker: worker.id }, 'The worker is taking jobs');
    else if (trouble !== NO_IMAGE) throw new UserError(trouble);
    // Meanwhile it tells the bot why it takes no jobs, and it finds the new image by itself.
    else await build(await engineOf(config), config, ['images'], loggedProgress(logger));
    await rebuildWithRetry({ config, logger }, machineBuildTargets(config, true), stopping.signal);
    return new Promise(() => undefined);
  });
  releaseUnusedMemory(logger);
  const monitor = workerMonitor(
    () => worker.status(),
    () => machines?.status(),
  );
  await untilStopped(whileMonitored(working, monitorAddress(config, 'worker'), monitor, logger), async () => {
    stopping.abort();
    await started;
    await Promise.all([worker.close(), machines?.close()]);
  });
}
