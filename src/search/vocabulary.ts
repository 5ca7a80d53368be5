import { z } from 'zod';
import { packagePath } from '../base/paths.ts';
import { readYamlFile } from '../base/yaml-file.ts';
import { termsOf } from './tokens.ts';

export const SYNONYMS_FILE = packagePath('content/search/synonyms.yaml');

const synonymsFile = z.strictObject({
  same: z.array(z.string()),
  leads: z.record(z.string(), z.string()),
  'other-systems': z.string(),
  destructive: z.string(),
  noise: z.string(),
});

/** What is known of words, apart from any document. All are terms, as `termsOf` gives them. */
export interface Vocabulary {
  /** They say nothing about which answer is meant. */
  noise: Set<string>;
  /** They ask for something to be destroyed. */
  destructive: Set<string>;
  /** They name a system other than Debian, or one of its tools. */
  otherSystems: Set<string>;
  /** For a term or a phrase, the single terms that can stand for it. */
  synonyms: Map<string, string[]>;
}

const phrasesOf = (list: string): string[] => list.split(',').map((phrase) => termsOf(phrase).join(' '));

export function loadVocabulary(): Vocabulary {
  const file = readYamlFile(SYNONYMS_FILE, synonymsFile);
  const synonyms = new Map<string, string[]>();
  for (const [from, to] of [
    ...file.same.map((group) => [group, group] as const),
    ...Object.entries(file.leads),
  ]) {
    const terms = phrasesOf(to).filter((phrase) => !phrase.includes(' '));
    for (const phrase of phrasesOf(from))
      synonyms.set(phrase, [...(synonyms.get(phrase) ?? []), ...terms.filter((term) => term !== phrase)]);
  }
  return {
    otherSystems: new Set(termsOf(file['other-systems'])),
    noise: new Set(termsOf(file.noise)),
    destructive: new Set(phrasesOf(file.destructive)),
    synonyms,
  };
}
