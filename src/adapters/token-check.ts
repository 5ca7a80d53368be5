export const TOKEN_CHECK_MS = 10_000;

/** What a chat service makes of a token. Each sentence names its fix, and none holds the token. */
export type TokenCheck =
  | {
      status: 'accepted';
      /** Whose token it is, in the service's words. */
      owner?: string;
      /** What keeps the bot from working all the same. */
      faults: string[];
      /** What works, but is probably not what the operator wants. */
      warnings?: string[];
      /** The link that adds the bot to a server, and whether it is in none yet. */
      invite?: { link: string; needed: boolean };
    }
  | { status: 'refused' | 'unreachable'; reason: string };
