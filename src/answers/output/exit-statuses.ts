import { lookUp } from './reading.ts';

const MEANINGS: Record<string, string> = {
  0: 'it ended normally',
  126: 'its command was found but could not be run',
  127: 'a command was not found',
  130: 'it was interrupted, as by Ctrl+C',
  137: 'it was killed with SIGKILL, often because memory ran out, or because it did not stop in time',
  139: 'it crashed with a segmentation fault',
  143: 'it was asked to stop, with SIGTERM',
};

export const statusMeaning = (status: string): string =>
  lookUp(MEANINGS, status) ?? 'the program itself reported a failure';
