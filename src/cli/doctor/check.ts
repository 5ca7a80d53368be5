import { messageOf } from '../../base/errors.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { Config, ConfigError } from '../config/config.ts';

export interface Finding {
  /** Only `failed` makes the exit status 1. */
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  /** For a warning or a failure, the cause and the fix. */
  message: string;
}

export interface Check {
  name: string;
  /**
   * The check is skipped if one of these settings is invalid. It would otherwise test a default that the operator
   * did not choose.
   */
  needs?: (keyof Config)[];
  /** What it throws is a failure. `signal` is aborted when its time is up. */
  run(signal: AbortSignal): Finding[] | Promise<Finding[]>;
}

export const ok = (message: string): Finding => ({ status: 'ok', message });
export const warning = (message: string): Finding => ({ status: 'warning', message });
export const failed = (message: string): Finding => ({ status: 'failed', message });
export const skipped = (message: string): Finding => ({ status: 'skipped', message });

/** The problems, or an "ok" with `message` if there are none. */
export function orOk(problems: Finding[], message: string): Finding[] {
  return problems.length > 0 ? problems : [ok(message)];
}

/** Never rejects, and takes `ms` at most. */
export async function runCheck(
  { needs = [], run }: Check,
  faults: ConfigError[],
  ms: number,
): Promise<Finding[]> {
  const faulty = needs.find((needed) => faults.some(({ name }) => name === needed));
  if (faulty) return [skipped(`Fix ${faulty} first.`)];
  const ending = new AbortController();
  try {
    const findings = await withTimeout(ms, Promise.resolve(run(ending.signal)));
    if (findings !== TIMED_OUT) return findings;
    return [failed(`No result within ${ms / 1000} s. See whether it hangs or is overloaded, and try again.`)];
  } catch (error) {
    return [failed(messageOf(error))];
  } finally {
    ending.abort();
  }
}
