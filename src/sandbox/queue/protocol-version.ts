import { imageTag } from '../images/images.ts';

/** Raise it when a job or a result changes so that the other end would misread it. */
const JOB_FORMAT = 1;

let known: string | undefined;

/**
 * What a bot and a worker must have in common: the job format, and the image, because challenges depend on its
 * files and tools. Releases that change neither can work together.
 */
export function protocolVersion(): string {
  known ??= `${JOB_FORMAT}-${imageTag('sandbox').split(':')[1]}`;
  return known;
}
