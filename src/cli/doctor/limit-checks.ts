import { createLogger } from '../../base/logger.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { Runner } from '../../sandbox/worker/runner.ts';
import type { Config } from '../config/config.ts';
import { sandboxSettings, workerSettings } from '../config/settings.ts';
import type { Finding } from './check.ts';
import { probeLimits } from './probes.ts';

/** Bypasses the queue, because a worker started by `doctor` would take learners' jobs. */
export function checkLimitsLocally(config: Config): Promise<Finding[]> {
  // Why a container did not start is kept from learners, and only logged.
  let logged: string | undefined;
  const write = (line: string): void => {
    logged = JSON.parse(line).reason;
  };
  const settings = workerSettings(config, 'once');
  const runner = new Runner(`doctor:${process.pid}`, settings, createLogger('warn', [], { write }));
  return probeLimits(async (code) => {
    const result = await runner.run('user', { code });
    return { ...result, error: logged ?? result.error };
  }, settings.limits).finally(() => runner.close());
}

/** On whichever worker takes the job. */
export function checkLimitsRemotely(config: Config): Promise<Finding[]> {
  const sandbox = new Sandbox(sandboxSettings(config, 'once', false), Date.now, createLogger('silent', []));
  const { limits } = workerSettings(config, 'once');
  return probeLimits((code) => sandbox.run({ code }), limits).finally(() => sandbox.close());
}
