import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../base/paths.ts';

/** Runs scripts/host, which asks before it installs anything. If that fails, the script has said why. */
export async function runHostScript(assumeYes: boolean, ...options: string[]): Promise<boolean> {
  if (process.platform !== 'linux') return false;
  // A pipe holds lines for the chat, which the script must not use up.
  const script = spawn('bash', [packagePath('scripts/host'), ...(assumeYes ? ['--yes'] : []), ...options], {
    stdio: [process.stdin.isTTY ? 'inherit' : 'ignore', process.stderr, process.stderr],
  });
  const [status] = await once(script, 'close').catch(() => []);
  return status === 0;
}
