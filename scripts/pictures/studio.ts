import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '../../src/base/logger.ts';
import type { Config } from '../../src/cli/config/config.ts';
import { sandboxSettings } from '../../src/cli/config/settings.ts';
import { startBot } from '../../src/cli/wiring/bot.ts';
import { type Bank, loadBank } from '../../src/drills/bank/bank.ts';
import { createQuiz, type Quiz } from '../../src/drills/quiz.ts';
import { openStore } from '../../src/store/store.ts';
import { discordStage, type Service, type Stage, slackStage } from './stage.ts';

const SEED = 20_270_104;
const START = Date.parse('2027-01-04T08:00Z');

/** The real bot on both fakes, with an empty store, and a clock and dice that give the same pictures each time. */
export interface Studio {
  bank: Bank;
  /** On the bot's own store, to give learners a past. */
  quiz: Quiz;
  random(): number;
  /** Moves the clock on, and posts what is then due. */
  wait(ms: number): Promise<void>;
}

/** Plays a scene on each platform. The bot is new, so that no scene depends on those before it. */
export async function inStudio<Result>(
  config: Config,
  scene: (stage: Stage, studio: Studio) => Promise<Result>,
): Promise<[Service, Result][]> {
  const logger = createLogger('error', []);
  const stages = [await discordStage(logger), await slackStage(logger)];
  const dataDir = mkdtempSync(join(tmpdir(), 'shellcoach-pictures-'));
  const indexDir = config.SHELLCOACH_DATA_DIR;
  const bank = loadBank({ cacheDir: indexDir });
  let [now, seed] = [START, SEED];
  const clock = (): number => now;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const sandbox = sandboxSettings({ ...config, REDIS_URL: undefined }, 'once');
  const adapters = stages.map(({ adapter }) => adapter);
  const bot = startBot({ adapters, dataDir, indexDir, bank, sandbox, logger, clock, random });
  const store = openStore(dataDir);
  const wait = async (ms: number): Promise<void> => {
    now += ms;
    await bot.tick();
  };
  const studio = { bank, quiz: createQuiz({ bank, store, clock, random }), random, wait };
  try {
    await Promise.all(bot.connected);
    const results: [Service, Result][] = [];
    for (const stage of stages) {
      seed = SEED;
      results.push([stage.service, await scene(stage, studio)]);
    }
    return results;
  } finally {
    await store.destroy();
    await bot.stop();
    await Promise.all(stages.map((stage) => stage.close()));
    rmSync(dataDir, { recursive: true });
  }
}
