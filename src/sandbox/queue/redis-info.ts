/** The oldest that BullMQ supports in full. */
export const MIN_REDIS_VERSION = '6.2';

export interface RedisInfo {
  version: string;
  evictionPolicy: string;
  /** Why this Redis does not suit the queue. Each says what to do. */
  faults: string[];
}

/** Reads the reply to INFO. */
export function parseRedisInfo(info: string): RedisInfo {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(.+)`, 'm').exec(info)?.[1];
  const [version = 'unknown', evictionPolicy = 'unknown'] = ['redis_version', 'maxmemory_policy'].map(field);
  const faults = [
    version.localeCompare(MIN_REDIS_VERSION, 'en', { numeric: true }) < 0 &&
      `Redis ${version} is too old. Upgrade it to ${MIN_REDIS_VERSION} or later.`,
    !['noeviction', 'unknown'].includes(evictionPolicy) &&
      `Short of memory, this Redis drops jobs (${evictionPolicy}). Set maxmemory-policy to noeviction.`,
  ];
  return { version, evictionPolicy, faults: faults.filter((fault) => fault !== false) };
}
