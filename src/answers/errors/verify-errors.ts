import { resolve } from 'node:path';
import { yamlFilesIn } from '../../base/content-files.ts';
import { UserError } from '../../base/errors.ts';
import { everything, type Sample } from '../../base/sample.ts';
import { quote } from '../../base/wording.ts';
import type { Sandbox } from '../../sandbox/sandbox.ts';
import { catalogueOf, ERROR_FOLDER } from './catalogue.ts';
import { CONFIDENCE } from './confidence.ts';
import { type DiagnosisSources, diagnose } from './diagnose.ts';
import { readErrorFile, type WrittenError } from './error-file.ts';
import { PLACEHOLDER, shapeOf } from './placeholders.ts';
import { runProofs } from './run-proofs.ts';

export interface ErrorVerification {
  /** Only these. Without them it is the whole catalogue. */
  files?: string[];
  /** Only the entries with these ids. */
  ids?: string[];
  /** Without it, no proof is run. */
  sandbox?: Sandbox;
  /** Chooses the proofs to run. */
  sample?: Sample;
  parallel: number;
}

export interface ErrorReport {
  ids: string[];
  proven: number;
  faults: string[];
}

const sampleOf = (template: string): string =>
  template.replace(PLACEHOLDER, (_, name: string, globs?: string) =>
    globs
      ? (globs.split('|')[0] ?? '').replaceAll('*', 'x')
      : shapeOf(name) === 'number'
        ? '4711'
        : `my${name}`,
  );

/** Each template must lead to its own entry, and a proof must not print the message itself. */
function faultsOf({ entry, proof }: WrittenError, sources: DiagnosisSources): string[] {
  const typed = entry.typed ? `$ ${sampleOf(entry.typed[0] ?? '')}\n` : '';
  const faults = entry.says.flatMap((template) => {
    const [found] = diagnose(typed + sampleOf(template.replace(/ :: ([^,]+).*/, ' with $1')), sources);
    if (found?.entry.id === entry.id && found.confidence >= CONFIDENCE.retyped) return [];
    return `${quote(template)} is read as ${found ? `${found.entry.id} (${found.confidence})` : 'no error'}`;
  });
  const written = proof ? diagnose([...proof.setup, proof.command].join('\n'), sources) : [];
  const echoes = written.some(
    (found) => found.entry.id === entry.id && found.confidence > CONFIDENCE.retyped,
  );
  return echoes ? [...faults, 'the proof holds the message, which only the real program may print'] : faults;
}

export async function verifyErrors(verification: ErrorVerification): Promise<ErrorReport> {
  const { files, ids, sandbox, parallel, sample = everything } = verification;
  const chosenFiles = new Set(files?.map((file) => resolve(file)) ?? yamlFilesIn(ERROR_FOLDER));
  const faults: string[] = [];
  const all = new Map<string, WrittenError & { file: string }>();
  for (const file of new Set([...yamlFilesIn(ERROR_FOLDER), ...chosenFiles])) {
    try {
      for (const written of readErrorFile(file)) {
        const other = all.get(written.entry.id);
        if (other) faults.push(`${file}: ${written.entry.id}: this id is also in ${other.file}`);
        all.set(written.entry.id, { ...written, file });
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (chosenFiles.has(file)) faults.push(error.message);
    }
  }
  const entries = [...all.values()].map(({ entry }) => entry);
  const sources = { errors: catalogueOf({ fingerprint: '', entries, faults: [] }, () => []) };
  const chosen = [...all.values()].filter(
    ({ entry, file }) => chosenFiles.has(file) && (ids?.includes(entry.id) ?? true),
  );
  const report = (id: string, fault: string): number => faults.push(`${all.get(id)?.file}: ${id}: ${fault}`);
  for (const written of chosen)
    for (const fault of faultsOf(written, sources)) report(written.entry.id, fault);

  const provables = chosen.flatMap(({ entry, proof }) => (proof ? { entry, proof } : []));
  const sampled = sample('error proofs', provables, ({ entry }) => entry.id);
  const trials = sandbox ? await runProofs(sampled, sources, sandbox, parallel) : [];
  for (const { entry, fault } of trials) if (fault) report(entry.id, fault);
  return {
    ids: chosen.map(({ entry }) => entry.id),
    proven: trials.filter(({ fault }) => !fault).length,
    faults,
  };
}

export function listErrors(): { id: string; message: string; proof: 'run' | 'none' }[] {
  return yamlFilesIn(ERROR_FOLDER)
    .flatMap(readErrorFile)
    .map(({ entry, proof }) => ({ id: entry.id, message: entry.title, proof: proof ? 'run' : 'none' }));
}
