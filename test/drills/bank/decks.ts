import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { questionSchema } from '../../../src/drills/bank/question.ts';
import { challengeSchema } from '../../../src/drills/challenges/challenge.ts';
import { scratchFolder } from '../../scratch-folder.ts';

export const wrong = (...choices) => choices.map((choice) => ({ choice, why: 'It is a mistake.' }));

/** A question as a file has it. */
export const written = (changes = {}) => ({
  id: 'own-question',
  level: '1',
  prompt: 'What comes of our own test?',
  right: 'yes',
  wrong: wrong('no'),
  explanation: 'The lesson.',
  proof: 'none',
  ...changes,
});

export const questionOf = (changes = {}) => ({
  ...questionSchema.parse(written(changes)),
  objective: '103.1',
});

export const writtenChallenge = (changes = {}) => ({
  id: 'own-challenge',
  level: '1',
  title: 'Find the marks',
  prompt: 'Print the path of each file with a line that starts with MARK.',
  setup:
    'mkdir sub; for f in $(word) "$(word) $(word)" sub/$(word); do echo MARK >"$f"; done; echo no MARK >$(word)',
  hints: ['Try grep.', 'Anchor it.'],
  solutions: ['grep -rl ^MARK', 'find . -type f -exec grep -l ^MARK {} +'],
  wrong: ['grep -rl MARK', 'grep -ls ^MARK *'],
  explanation: 'The lesson.',
  ...changes,
});

export const challengeOf = (changes = {}) => ({
  ...challengeSchema.parse(writtenChallenge(changes)),
  objective: '103.1',
});

/** Writes a deck, given as bytes, text or data, into a folder of its own. */
export function deckFile(deck, folder = scratchFolder(), name = 'deck.yaml') {
  const file = join(folder, name);
  const isRaw = typeof deck === 'string' || Buffer.isBuffer(deck);
  writeFileSync(file, isRaw ? deck : stringify({ objective: '103.1', ...deck }));
  return file;
}
