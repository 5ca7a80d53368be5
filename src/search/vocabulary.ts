import { z } from 'zod';
import { packagePath } from '../base/paths.ts';
import { readYamlFile } from '../base/yaml-file.ts';
import { type Stemmer, wordsOf } from './stemmer.ts';

export const SYNONYMS_FILE = packagePath('content/search/synonyms.yaml');

const synonymsFile = z.strictObject({
  same: z.array(z.string()),
  leads: z.record(z.string(), z.string()),
  noise: z.string(),
});

export interface Vocabulary {
  /** The words of a text that are worth indexing or searching for. */
  telling(text: string): string[];
  isNoise(word: string): boolean;
  /** What else to search for, given the stems of a word or phrase, with spaces between. */
  synonymsOf(stems: string): readonly string[];
}

export function loadVocabulary(stemmer: Stemmer): Vocabulary {
  const file = readYamlFile(SYNONYMS_FILE, synonymsFile);
  const noise = new Set(wordsOf(file.noise));
  const telling = (text: string): string[] => wordsOf(text).filter((word) => !noise.has(word));
  const rules = [...file.same.map((group) => [group, group] as const), ...Object.entries(file.leads)];

  const words = [...new Set(rules.flatMap(([from]) => wordsOf(from)))];
  const stems = new Map(stemmer.stems(words).map((stem, index) => [words[index], stem]));
  const synonyms = new Map<string, string[]>();
  for (const [from, to] of rules) {
    for (const phrase of from.split(',').map(wordsOf)) {
      const key = phrase.map((word) => stems.get(word)).join(' ');
      // "how many" without its noise would find every "many".
      const others = to.split(',').filter((other) => telling(other).length === wordsOf(other).length);
      const spelt = others
        .map((other) => wordsOf(other).join(' '))
        .filter((other) => other !== phrase.join(' '));
      synonyms.set(key, [...new Set([...(synonyms.get(key) ?? []), ...spelt])]);
    }
  }
  return { telling, isNoise: (word) => noise.has(word), synonymsOf: (key) => synonyms.get(key) ?? [] };
}
