export const PROFILES = ['user', 'root'] as const;
export type Profile = (typeof PROFILES)[number];
export type PerProfile<T> = Record<Profile, T>;

export const perProfile = <T>(make: (profile: Profile) => T): PerProfile<T> => ({
  user: make('user'),
  root: make('root'),
});

/** On every sandbox container. Its value names the worker. */
export const WORKER_LABEL = 'shellcoach.worker';
/** On the containers that manual pages are read from. */
export const MANUALS_LABEL = 'shellcoach.manuals';
/** On every machine's container. Its value names the worker. */
export const MACHINE_LABEL = 'shellcoach.machine';
