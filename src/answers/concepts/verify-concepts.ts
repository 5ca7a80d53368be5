import { resolve } from 'node:path';
import { yamlFilesIn } from '../../base/content-files.ts';
import { UserError } from '../../base/errors.ts';
import { everything, type Sample } from '../../base/sample.ts';
import { type ExampleRun, runExamples } from '../../cards/run-examples.ts';
import type { Sandbox } from '../../sandbox/sandbox.ts';
import { CONCEPT_FOLDER } from './catalogue.ts';
import type { Concept } from './concept.ts';
import { readConceptFile } from './concept-file.ts';

export interface ConceptVerification {
  /** Only these. Without them it is every concept. */
  files?: string[];
  /** Only the concepts with these ids. */
  ids?: string[];
  hasCard(name: string): boolean;
  /** Without it, no example is run. */
  sandbox?: Sandbox;
  /** Chooses the examples to run. */
  sample?: Sample;
  parallel: number;
}

export interface ConceptReport {
  ids: string[];
  runs: ExampleRun[];
  faults: string[];
}

export async function verifyConcepts(verification: ConceptVerification): Promise<ConceptReport> {
  const { files, ids, hasCard, sandbox, parallel, sample = everything } = verification;
  const shipped = yamlFilesIn(CONCEPT_FOLDER);
  const chosen = files?.map((file) => resolve(file)) ?? shipped;
  const faults: string[] = [];
  const owners = new Map<string, string>();
  const checked: { concept: Concept; place: string }[] = [];
  // The chosen files come last, so that an id used twice is reported in one of them.
  for (const file of [...shipped.filter((each) => !chosen.includes(each)), ...chosen]) {
    const isChosen = chosen.includes(file);
    try {
      for (const concept of readConceptFile(file)) {
        const { id } = concept;
        if (isChosen && owners.has(id)) faults.push(`${file}: ${id}: this id is also in ${owners.get(id)}`);
        if (isChosen && (ids?.includes(id) ?? true)) checked.push({ concept, place: `${file}: ${id}` });
        owners.set(id, file);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (isChosen) faults.push(error.message);
    }
  }

  for (const { concept, place } of checked)
    for (const name of concept.related) if (!hasCard(name)) faults.push(`${place}: ${name} has no card`);

  const places = new Map(
    checked.flatMap(({ concept, place }) =>
      concept.try && !concept.try.needs ? [[concept.try, place]] : [],
    ),
  );
  const examples = sample('concept examples', [...places.keys()], ({ code }) => code);
  const runs = sandbox ? await runExamples(examples, sandbox, parallel) : [];
  faults.push(...runs.flatMap(({ example, fault }) => (fault ? `${places.get(example)}: ${fault}` : [])));
  return { ids: checked.map(({ concept }) => concept.id), runs, faults };
}

export function listConcepts(): { id: string; title: string; runs: boolean }[] {
  return yamlFilesIn(CONCEPT_FOLDER)
    .flatMap((file) => readConceptFile(file))
    .map(({ id, title, try: example }) => ({ id, title, runs: example !== undefined && !example.needs }));
}
