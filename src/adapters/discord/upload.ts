import type { APIAttachment } from 'discord.js';
import { UserError } from '../../base/errors.ts';
import type { Upload } from '../../chat/request.ts';

export interface Downloads {
  /** A server that replaces Discord, as in tests, serves its own files. */
  apiUrl?: string;
  /** Runs `work` with a signal that is aborted when time is up. */
  limit<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T>;
}

const CDN_ORIGINS = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];

export function isDiscordAddress(address: string, apiUrl?: string): boolean {
  if (!URL.canParse(address)) return false;
  const { origin, protocol } = new URL(address);
  // A blob: address has the origin of the one inside it.
  return origin.startsWith(protocol) && [...CDN_ORIGINS, apiUrl && new URL(apiUrl).origin].includes(origin);
}

export function uploadOf({ filename, url, size }: APIAttachment, { apiUrl, limit }: Downloads): Upload {
  return {
    name: filename,
    async read(mostBytes) {
      if (!isDiscordAddress(url, apiUrl))
        throw new UserError(`${filename} is not on Discord's own servers, so it was not fetched.`);
      const bytes =
        size > mostBytes
          ? undefined
          : await limit((signal) => download(url, mostBytes, signal)).catch(() => {
              throw new UserError(
                `Discord did not hand over ${filename}. Attach it again, or paste its text.`,
              );
            });
      if (bytes) return bytes;
      throw new UserError(`${filename} is too large: the most is ${mostBytes.toLocaleString('en')} bytes.`);
    },
  };
}

/** Undefined as soon as there is more than `mostBytes`, whatever size was declared. */
async function download(
  url: string,
  mostBytes: number,
  signal: AbortSignal,
): Promise<Uint8Array | undefined> {
  const { status, body } = await fetch(url, { redirect: 'error', signal });
  if (status !== 200) {
    await body?.cancel();
    throw new Error(`HTTP ${status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > mostBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
