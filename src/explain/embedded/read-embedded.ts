import { OUR_WORDS } from '../../manuals/manuals.ts';
import { add, type Draft, type Scope } from '../draft.ts';
import type { Expansion, Step, Word } from '../model.ts';
import { dockerfile } from './dockerfile.ts';
import type { Embedding } from './embedding.ts';
import { makefile } from './makefile.ts';
import { findPlaceholders } from './placeholders.ts';
import { rootPrompt } from './root-prompt.ts';
import { systemdUnit } from './systemd-unit.ts';
import { workflow } from './workflow.ts';

const FORMATS = [rootPrompt, dockerfile, workflow, systemdUnit, makefile];

export interface Embedded {
  embedding?: Embedding;
  /** The text without its markup. */
  code: string;
  script: Step;
  hasBlanks: boolean;
}

function embeddingOf({ input, manuals }: Draft): Embedding | undefined {
  for (const format of FORMATS) {
    const embedding = format(input, manuals);
    if (embedding) return embedding;
  }
  return undefined;
}

/** Explains shell code, apart from the markup around it and the blanks in it. */
export function readEmbedded(draft: Draft, source: Word, scope: Scope): Embedded {
  const embedding = embeddingOf(draft);
  const letters = source.text.split('');
  const chars = [...source.chars];
  for (const { start, end, explanation, replacement = '' } of embedding?.markup ?? []) {
    for (let at = start; at < end; at++) letters[at] = replacement.charAt(at - start);
    if (explanation) add(draft, { start, end }, { kind: 'keyword', explanation, source: OUR_WORDS });
  }
  const blanks = [...(embedding?.blanks ?? []), ...findPlaceholders(source.text)].filter(({ start, end }) => {
    if (!letters[start] || chars[start]?.expansion) return false;
    const expansion: Expansion = { kind: 'blank', quoted: true, invocations: [], start, end };
    for (let at = start; at < end; at++) chars[at] = { start: at, end: at + 1, quoted: false, expansion };
    return true;
  });
  const code = letters.join('');
  const interactive = scope.interactive && embedding?.kind !== 'file';
  const script = draft.script(
    { ...source, text: code, chars: chars.filter((_, at) => letters[at]) },
    { ...scope, interactive },
  );
  for (const blank of blanks)
    add(draft, blank, { kind: 'expansion', explanation: blank.explanation, source: OUR_WORDS });
  return { embedding, code, script, hasBlanks: blanks.length > 0 };
}
