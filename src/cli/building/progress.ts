import { stripVTControlCharacters } from 'node:util';
import { visibleText } from '../../adapters/visible-text.ts';
import type { Logger } from '../../base/logger.ts';
import type { ReportProgress } from '../../sandbox/images/image-store.ts';

const PIPED_DETAIL_EVERY_MS = 5000;

/** What a line of detail starts with. */
export const DETAIL_INDENT = '  ';

/** At a terminal the details share one line. In a pipe there is one every few seconds. */
export async function withProgressDisplay(work: (progress: ReportProgress) => Promise<void>): Promise<void> {
  const { stderr } = process;
  let shownAt = 0;
  try {
    await work((message, detail) => {
      const plain = visibleText(stripVTControlCharacters(message)).trim();
      const line = `${DETAIL_INDENT}${plain}`.slice(0, (stderr.columns || 120) - 1);
      if (stderr.isTTY) stderr.write(detail ? `\x1b[K${line}\r` : `\x1b[K${message}\n`);
      else if (!detail || Date.now() - shownAt > PIPED_DETAIL_EVERY_MS) {
        stderr.write(`${detail ? line : message}\n`);
        shownAt = Date.now();
      }
    });
  } finally {
    if (stderr.isTTY) stderr.write('\x1b[K');
  }
}

export function loggedProgress(logger: Logger): ReportProgress {
  return (message, detail) => logger[detail ? 'debug' : 'info'](message);
}
