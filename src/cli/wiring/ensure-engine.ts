import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../base/paths.ts';
import { connectEngine, type Engine } from '../../sandbox/engine/connect.ts';

/** Connects to Docker. If none is named and none answers, it offers to install one, and starts it. */
export async function ensureEngine(dockerHost: string | undefined, assumeYes: boolean): Promise<Engine> {
  try {
    return await connectEngine(dockerHost);
  } catch (error) {
    if (dockerHost || process.platform !== 'linux') throw error;
    // A pipe holds lines for the chat, which the script must not use up.
    const script = spawn('bash', [packagePath('scripts/host'), ...(assumeYes ? ['--yes'] : [])], {
      stdio: [process.stdin.isTTY ? 'inherit' : 'ignore', process.stderr, process.stderr],
    });
    const [status] = await once(script, 'close').catch(() => []);
    // The script has said what stopped it.
    if (status !== 0) throw error;
    return connectEngine(dockerHost);
  }
}
