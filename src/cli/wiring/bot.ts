import { commands } from '../../../commands/index.ts';
import { reader } from '../../../commands/message-reader.ts';
import { machineCall } from '../../../commands/shell/direct-message.ts';
import { MachineMessages } from '../../../commands/shell/machine-messages.ts';
import type { Clock, Random } from '../../base/clock.ts';
import { messageOf } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import type { Adapter } from '../../chat/adapter.ts';
import { createRouter } from '../../chat/router.ts';
import { type Bank, loadBank } from '../../drills/bank/bank.ts';
import { createChallenges } from '../../drills/challenges/challenges.ts';
import { Machines, type MachinesSettings } from '../../machines/machines.ts';
import { followManuals } from '../../manuals/follow-manuals.ts';
import type { Activity } from '../../monitor/activity.ts';
import type { BotStatus } from '../../monitor/bot-monitor.ts';
import { Sandbox, type SandboxSettings } from '../../sandbox/sandbox.ts';
import { openReference } from '../../search/reference.ts';
import { deleteExpiredData } from '../../store/maintenance/retention.ts';
import { createRunChannels } from '../../store/queries/run-channels.ts';
import { storeStatus } from '../../store/status.ts';
import { openStore } from '../../store/store.ts';
import { drillServices } from './drill-services.ts';
import { startScheduler } from './scheduler.ts';

export interface BotOptions {
  adapters: Adapter[];
  dataDir: string;
  /** Where the manual index is, if not in `dataDir`. */
  indexDir?: string;
  /** The one that ships, unless given. */
  bank?: Bank;
  sandbox: SandboxSettings;
  /** Without them, machines are off. */
  machines?: MachinesSettings;
  logger: Logger;
  activity?: Activity;
  clock?: Clock;
  random?: Random;
}

export interface Bot {
  sandbox: Sandbox;
  machines: Machines;
  /** For each adapter, whether it connected. One that fails is logged, and the others go on. */
  connected: Promise<boolean>[];
  /** Posts what is due now, as the bot's own timer does. */
  tick(): Promise<void>;
  status(): Promise<BotStatus>;
  /** Aborted as soon as the bot is told to stop. */
  stopping: AbortSignal;
  stop(): Promise<void>;
}

/** Wires the features to the commands, and the commands to the adapters. */
export function startBot(parts: BotOptions): Bot {
  const { adapters, dataDir, indexDir = dataDir, logger, clock = Date.now, random = Math.random } = parts;
  const bank = parts.bank ?? loadBank({ cacheDir: dataDir });
  const store = openStore(dataDir, { logger });

  const drills = drillServices({ bank, store, clock, random }, adapters, logger, parts.activity?.posted);
  const sandbox = new Sandbox(parts.sandbox, clock, logger);
  const { manuals, close: closeManuals } = followManuals(indexDir);
  const challenges = createChallenges({ bank, store, clock, random }, sandbox, logger);
  const platforms = adapters.map(({ name }) => name);
  const machineMessages = new MachineMessages(adapters, logger);
  const machines = new Machines(parts.machines ?? { enabled: false, exclusive: false }, {
    redis: async () => parts.sandbox.redis ?? (await sandbox.start()).redis,
    platforms,
    onNotice: (notice) => machineMessages.notify(notice),
    logger,
  });
  const services = {
    machines,
    machineMessages,
    ...drills,
    challenges,
    sandbox,
    runChannels: createRunChannels(store),
    manuals,
    ...openReference(indexDir, clock, logger),
  };

  const stopping = new AbortController();
  const live = new Set<Adapter>();
  const scheduler = startScheduler(
    { adapters, live, drills, store, dataDir, clock, logger },
    stopping.signal,
  );

  async function connect(adapter: Adapter): Promise<boolean> {
    try {
      const onAnswered = parts.activity?.answered;
      await adapter.start(
        createRouter(
          {
            commands,
            reader: { ...reader, directCall: machineCall },
            services,
            store,
            clock,
            logger,
            onAnswered,
          },
          adapter,
        ),
      );
      live.add(adapter);
    } catch (error) {
      logger.error({ platform: adapter.name }, messageOf(error));
    }
    return live.has(adapter);
  }

  function indexTrouble(): string | undefined {
    try {
      manuals();
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  return {
    sandbox,
    machines,
    connected: adapters.map(connect),
    tick: scheduler.tick,
    status: async () => ({
      online: Object.fromEntries(adapters.map(({ name, online }) => [name, online])),
      store: await storeStatus(store, dataDir, platforms, clock()),
      indexTrouble: indexTrouble(),
      sandbox: await sandbox.status(),
      machines: await machines.counts(),
    }),
    stopping: stopping.signal,
    async stop() {
      stopping.abort();
      const ticked = scheduler.stop();
      // First, so that the adapters are still there to say what became of each run.
      await machines.close();
      machineMessages.close();
      await sandbox.close();
      await Promise.all([ticked, ...adapters.map((adapter) => adapter.stop())]);
      await deleteExpiredData(store, dataDir, clock()).catch((err: unknown) =>
        logger.error({ err }, 'The last sweep failed'),
      );
      await store.destroy();
      closeManuals();
    },
  };
}
