import { type DestinationStream, destination, type Logger, pino } from 'pino';

export type { Logger };

const SECRET_SHAPES = [
  /\bx(?:ox[a-z]|app)-[\w-]+/g,
  // Slack's response URLs and Discord's interaction tokens are secrets that live in addresses.
  // The invite link is meant to be read.
  /\b(?:https?|wss?|rediss?):\/\/(?!discord\.com\/oauth2\/authorize\?)[^\s"\\]+/g,
  /\/(?:webhooks|interactions)\/\d+\/[^\s"\\]+/g,
];

// Client libraries attach the whole request to their errors, including users' text and tokens.
function serializeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const frames = error.stack?.split('\n').filter((line) => line.startsWith('    at '));
  const code = 'code' in error && typeof error.code !== 'object' ? error.code : undefined;
  return { type: error.name, message: error.message, code, stack: frames?.join('\n') };
}

/**
 * Drops lines that cannot be written, for example on a full disk. Pino's own stream would throw and keep them in
 * memory.
 */
function standardError(): DestinationStream {
  const open = (): DestinationStream =>
    destination({ dest: 2, sync: true }).on('error', () => {
      stream = open();
    });
  let stream = open();
  return { write: (line) => stream.write(line) };
}

/** Logs to standard error. Each line is scrubbed of `secrets` and of addresses, whatever wrote it. */
export function createLogger(
  level: string,
  secrets: readonly string[],
  stream: DestinationStream = standardError(),
): Logger {
  const patterns = [...secrets.map((secret) => JSON.stringify(secret).slice(1, -1)), ...SECRET_SHAPES];
  const streamWrite = (line: string): string =>
    patterns.reduce<string>((rest, pattern) => rest.replaceAll(pattern, '[secret]'), line);
  return pino(
    { level, base: undefined, serializers: { err: serializeError }, hooks: { streamWrite } },
    stream,
  );
}
