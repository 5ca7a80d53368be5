import { resolve } from 'node:path';
import { backUpStore } from '../../store/maintenance/backup.ts';
import { summaryOf } from '../../store/maintenance/inspect.ts';
import { restoreStore } from '../../store/maintenance/restore.ts';
import { SAFETY_COPY_DAYS } from '../../store/maintenance/safety-copies.ts';
import type { Config } from '../config/config.ts';
import { holdSignals } from '../process/shutdown.ts';

export function backup(config: Config, file: string, replace: boolean): void {
  holdSignals();
  const contents = backUpStore(config.SHELLCOACH_DATA_DIR, resolve(file), replace);
  console.log(`Backed up ${summaryOf(contents)} to ${resolve(file)}, and verified the copy.`);
}

export function restore(config: Config, file: string): void {
  holdSignals();
  const { kept, ...contents } = restoreStore(config.SHELLCOACH_DATA_DIR, resolve(file));
  console.log(`Restored ${summaryOf(contents)}. Start the bot.`);
  if (kept) console.log(`The store that was replaced is kept for ${SAFETY_COPY_DAYS} days as ${kept}`);
}
