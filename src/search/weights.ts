import { readFileSync } from 'node:fs';
import { packagePath } from '../base/paths.ts';
import type { Network } from './network.ts';

export const WEIGHTS_FILE = packagePath('content/search/weights.json');

/** Fitted to labelled messages by `npm run fit-ranking`. They order our own answers, and write no text. */
export interface Weights {
  /** How likely a word of a message is to be in the right answer. */
  terms: Network;
  /** How well a document answers a message. */
  ranking: Network;
  /** How likely the best document is to be right. */
  confidence: Network;
}

export const loadWeights = (): Weights => JSON.parse(readFileSync(WEIGHTS_FILE, 'utf8'));
