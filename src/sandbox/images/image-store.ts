import type { Engine } from '../engine/connect.ts';

/** Called for each step of set-up. `detail` is true for the many lines of output within a step. */
export type ReportProgress = (message: string, detail?: boolean) => void;

const LINES_KEPT_FOR_A_FAILURE = 15;

interface ProgressEvent {
  stream?: string;
  status?: string;
  errorDetail?: { message?: string };
  /** Deprecated, and on its way out of the API. */
  error?: string;
}

export async function hasImage(engine: Engine, tag: string): Promise<boolean> {
  return (await engine.listImages({ filters: { reference: [tag] } })).length > 0;
}

/** Follows a build, pull or import to its end. If it failed, returns its last lines. */
export function followProgress(
  engine: Engine,
  stream: NodeJS.ReadableStream,
  progress: ReportProgress,
): Promise<string | undefined> {
  let last: string[] = [];
  let failed = false;
  const onEvent = (event: ProgressEvent): void => {
    const error = event.errorDetail?.message ?? event.error;
    failed ||= error !== undefined;
    const lines = (error ?? event.stream ?? event.status ?? '').split(/[\r\n]+/).filter(Boolean);
    for (const line of lines) progress(line, true);
    last = [...last, ...lines].slice(-LINES_KEPT_FOR_A_FAILURE);
  };
  return new Promise((resolve) => {
    const onEnd = (error: Error | null): void =>
      resolve(error || failed ? [...last, error?.message ?? ''].join('\n').trim() : undefined);
    engine.modem.followProgress(stream, onEnd, onEvent);
  });
}
