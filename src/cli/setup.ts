import { stripVTControlCharacters } from 'node:util';
import { visibleText } from '../adapters/visible-text.ts';
import { createLogger } from '../base/logger.ts';
import { connectEngine } from '../sandbox/engine.ts';
import { checkEngine } from '../sandbox/engine-check.ts';
import type { Progress } from '../sandbox/image-store.ts';
import { ensureImage } from '../sandbox/images.ts';
import { hasRedisServer } from '../sandbox/private-redis.ts';
import { openReference } from '../search/reference.ts';
import type { Config } from './config.ts';
import { indexSettings, workerSettings } from './settings.ts';
import { ensureIndex } from './setup-index.ts';

const PIPED_DETAIL_EVERY_MS = 5000;

/** At a terminal the details share one line. In a log there is one every few seconds. */
function progressOn(stream: NodeJS.WriteStream): Progress {
  let shownAt = 0;
  return (message, detail) => {
    const line = `  ${visibleText(stripVTControlCharacters(message)).trim()}`.slice(
      0,
      (stream.columns || 120) - 1,
    );
    if (stream.isTTY) stream.write(detail ? `\x1b[K${line}\r` : `\x1b[K${message}\n`);
    else if (!detail || Date.now() - shownAt > PIPED_DETAIL_EVERY_MS) {
      stream.write(`${detail ? line : message}\n`);
      shownAt = Date.now();
    }
  };
}

/** Builds whichever of the images and the index is missing or out of date. */
export async function setUp(config: Config): Promise<void> {
  const progress = progressOn(process.stderr);
  const engine = await connectEngine(config.DOCKER_HOST);
  try {
    await ensureImage(engine, 'sandbox', progress);
    if (!config.REDIS_URL && !hasRedisServer()) await ensureImage(engine, 'redis', progress);
    await ensureIndex(engine, indexSettings(config), progress);
    // So that the first /how need not wait for its index.
    await openReference(config.SHELLCOACH_DATA_DIR, Date.now, createLogger('silent', [])).search();
  } finally {
    if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  }
  checkEngine(await engine.info(), workerSettings(config, 'once'));
}
