import { fork } from 'node:child_process';
import { extname } from 'node:path';
import type { Config } from '../config/config.ts';
import type { Finding } from './check.ts';
import type { DiskCheck } from './disk-checks.ts';

export interface DiskCheckRequest {
  name: DiskCheck;
  config: Config;
}

const DISK_PROCESS = new URL(`disk-process${extname(import.meta.url)}`, import.meta.url);

/** SQLite's reads block the process. A check of a stuck disk can be abandoned only if it runs in another one. */
export function checkInSubprocess(request: DiskCheckRequest, signal: AbortSignal): Promise<Finding[]> {
  return new Promise((resolve, reject) => {
    fork(DISK_PROCESS, { signal, killSignal: 'SIGKILL', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] })
      .on('message', resolve)
      .on('error', reject)
      .on('close', (status, killedBy) =>
        reject(
          new Error(
            `The check stopped unexpectedly (${killedBy ?? status}). Run \`shellcoach setup\`, and try again.`,
          ),
        ),
      )
      .send(request);
  });
}
