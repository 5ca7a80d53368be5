import type { HttpRequest } from './fake-service.ts';

export interface Part {
  name: string;
  filename?: string;
  bytes: Buffer;
}

/** Undefined unless the body is multipart. */
export function partsOf({ headers, bytes }: HttpRequest): Part[] | undefined {
  const boundary = /^multipart\/form-data; *boundary=(\S+)/.exec(headers['content-type'] ?? '')?.[1];
  if (!boundary) return undefined;
  const pieces = bytes.toString('latin1').split(`--${boundary}`).slice(1, -1);
  return pieces.map((piece) => {
    const [, head, content] = /^\r\n(.*?)\r\n\r\n(.*)\r\n$/s.exec(piece);
    return {
      name: /\bname="([^"]*)"/.exec(head)[1],
      filename: /\bfilename="([^"]*)"/.exec(head)?.[1],
      bytes: Buffer.from(content, 'latin1'),
    };
  });
}

export const isPng = (bytes: Buffer) => bytes.toString('latin1').startsWith('\x89PNG\r\n');
