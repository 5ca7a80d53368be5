import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';

export const HISTORY_LINES = 500;
const OWNER_ONLY = { mode: 0o600 };

/** The lines typed in earlier runs, newest first. If the file cannot be used, the history starts empty. */
export function loadHistory(file: string): string[] {
  try {
    const all = readFileSync(file, 'utf8').split('\n').filter(Boolean);
    const kept = all.slice(-HISTORY_LINES);
    if (kept.length < all.length) writeFileSync(file, `${kept.join('\n')}\n`, OWNER_ONLY);
    return kept.reverse();
  } catch {
    return [];
  }
}

/** As in Bash, a line that starts with a space is not kept. */
export function appendHistory(file: string, line: string): void {
  if (!/^\S/.test(line)) return;
  try {
    appendFileSync(file, `${line}\n`, OWNER_ONLY);
  } catch {
    // The line is still in memory, for this run.
  }
}
