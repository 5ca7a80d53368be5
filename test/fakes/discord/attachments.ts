import type { HttpRequest, ShownFile } from '../fake-service.ts';
import { isPng, type Part, partsOf } from '../multipart.ts';

const LARGEST_BYTES = 10 * 1024 * 1024;

/** A request's JSON, and the files that came with it. */
export function readUpload(request: HttpRequest): { body; files: Part[] } {
  const parts = partsOf(request);
  if (!parts) return { body: JSON.parse(request.body), files: [] };
  const body = JSON.parse(parts.find(({ name }) => name === 'payload_json').bytes.toString());
  return { body, files: parts.filter(({ name }) => /^files\[\d\]$/.test(name)) };
}

/** Under Components V2, a file shows only if a component refers to it. */
export function readAttachment({ components = [] }, files: Part[]): { file?: ShownFile; problems: string[] } {
  const image = components.find(({ type }) => type === 12)?.items[0];
  const url = image?.media.url ?? components.find(({ type }) => type === 13)?.file.url;
  const part = files.find(({ filename }) => url === `attachment://${filename}`);
  const problems = [
    url && !part && 'a component refers to a file that was not sent',
    files.some((each) => each !== part) && 'a file that no component shows',
    part?.bytes.length > LARGEST_BYTES && 'a file over 10 MiB',
    image && part && !isPng(part.bytes) && 'an image that is none',
  ].filter(Boolean);
  return {
    file: part && { name: part.filename, bytes: part.bytes, description: image?.description },
    problems,
  };
}
