export const TOKEN_CHECK_MS = 10_000;

/**
 * The result of checking a token with its service. Each message names its fix, and none contains the token.
 */
export type TokenCheck =
  | {
      status: 'accepted';
      /** Whose token it is, in the service's words. */
      owner?: string;
      /** Problems that stop the bot even though the token is valid. */
      faults: string[];
      /** What works, but is probably not what the operator wants. */
      warnings?: string[];
      /** The link that adds the bot to a server, and whether it is in none yet. */
      invite?: { link: string; needed: boolean };
    }
  | { status: 'refused' | 'unreachable'; reason: string };
