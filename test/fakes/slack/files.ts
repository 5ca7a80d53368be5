import type { HttpAnswer, HttpRequest, ShownFile } from '../fake-service.ts';
import { isPng, partsOf } from '../multipart.ts';

interface Upload {
  name: string;
  length: number;
  bytes?: Buffer;
  complete?: boolean;
}

/** Slack's three steps of an upload. */
export class Files {
  /** How many more times an image is refused because Slack has yet to process it. */
  unprocessed = 0;
  private readonly uploads = new Map<string, Upload>();
  private readonly violate: (problem: string) => void;

  constructor(violate: (problem: string) => void) {
    this.violate = violate;
  }

  begin(origin: string, { filename, length }: Record<string, string>): object {
    const id = `F${this.uploads.size + 1}`;
    this.uploads.set(id, { name: filename, length: Number(length) });
    return { file_id: id, upload_url: `${origin}/upload/${id}` };
  }

  receive(request: HttpRequest): HttpAnswer {
    const upload = this.uploads.get(request.path.replace('/upload/', ''));
    upload.bytes = partsOf(request)?.[0].bytes ?? request.bytes;
    if (upload.bytes.length !== upload.length) this.violate('an upload of another length than was announced');
    return { status: 200 };
  }

  complete(id: string): ShownFile {
    const upload = this.uploads.get(id);
    if (!upload.bytes || upload.complete) this.violate('an upload completed twice, or with no bytes');
    upload.complete = true;
    return { name: upload.name, bytes: upload.bytes };
  }

  /** What an image block shows, or undefined if Slack refuses it. */
  image({ slack_file, alt_text }): ShownFile | undefined {
    const upload = this.uploads.get(slack_file.id);
    if (!upload?.complete || !isPng(upload.bytes))
      this.violate('an image block whose file is no uploaded image');
    else if (this.unprocessed > 0) this.unprocessed -= 1;
    else return { name: upload.name, bytes: upload.bytes, description: alt_text };
    return undefined;
  }
}
