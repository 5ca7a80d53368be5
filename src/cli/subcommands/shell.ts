import { randomUUID } from 'node:crypto';
import { UserError } from '../../base/errors.ts';
import { Machines } from '../../machines/machines.ts';
import { noticeText } from '../../machines/notice-text.ts';
import type { RemoteMachine } from '../../machines/remote-machine.ts';
import { checkEngine, machineUnsupportedReason } from '../../sandbox/engine/capabilities.ts';
import { ensureImage } from '../../sandbox/images/images.ts';
import { type PrivateRedis, startPrivateRedis } from '../../sandbox/queue/private-redis.ts';
import { engineOf } from '../building/build.ts';
import { withProgressDisplay } from '../building/progress.ts';
import type { CliContext } from '../config/cli-context.ts';
import type { Config } from '../config/config.ts';
import { machinesSettings, redisAddress } from '../config/settings.ts';
import { untilDone } from '../process/shutdown.ts';
import { attachTerminal } from '../shell/attach.ts';
import { driveBatch } from '../shell/batch.ts';

export interface ShellOptions {
  batch?: boolean;
  worker: boolean;
}

async function ensureMachineImage(config: Config): Promise<void> {
  const engine = await engineOf(config);
  const info = await engine.info();
  checkEngine(info, { runtime: config.SANDBOX_RUNTIME, root: 'off' });
  const unsupported = machineUnsupportedReason(info);
  if (unsupported) throw new UserError(unsupported);
  await withProgressDisplay(async (progress) => void (await ensureImage(engine, 'machine', progress)));
}

export async function shell({ config, logger }: CliContext, options: ShellOptions): Promise<void> {
  if (!options.batch && !(process.stdin.isTTY && process.stdout.isTTY))
    throw new UserError('shellcoach shell needs a terminal. To drive a machine from a script, use --batch.');
  if (!options.worker && !config.REDIS_URL)
    throw new UserError('--no-worker needs REDIS_URL: no worker could reach a private Redis.');

  // A platform of its own, so that this process gets the notices for its machine, and no others.
  const owner = { platform: `shell-${randomUUID()}`, userId: 'local' };
  let ownRedis: PrivateRedis | undefined;
  const machines = new Machines(machinesSettings(config, 'once', options.worker), {
    async redis() {
      const shared = redisAddress(config);
      if (shared) return shared;
      ownRedis = await startPrivateRedis(config.DOCKER_HOST, logger);
      return ownRedis;
    },
    platforms: [owner.platform],
    onNotice: async (notice) => console.error(`\r\n${noticeText(notice)}\r`),
    logger,
  });
  const stopping = new AbortController();

  async function open(): Promise<RemoteMachine> {
    if (machines.enabled && options.worker) await ensureMachineImage(config);
    return (await machines.open(owner)).machine;
  }

  async function work(): Promise<void> {
    if (!options.batch) return attachTerminal(await open(), stopping.signal);
    const machine = await open().catch((error) =>
      error instanceof UserError ? error : Promise.reject(error),
    );
    await driveBatch(machine);
    if (machine instanceof UserError) throw machine;
  }

  await untilDone(work(), async () => {
    stopping.abort();
    // A worker in another process would keep it until its idle time is up.
    if (!options.worker)
      await machines
        .find(owner)
        .then((machine) => machine?.call('close', {}))
        .catch(() => undefined);
    await machines.close();
    await ownRedis?.stop();
  });
}
