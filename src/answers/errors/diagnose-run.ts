import { commandNames } from '../../explain/syntax/command-names.ts';
import { sandboxHints } from '../../sandbox/hints.ts';
import type { RunResult } from '../../sandbox/job.ts';
import { CONFIDENCE } from './confidence.ts';
import { type Diagnosis, type DiagnosisSources, diagnose } from './diagnose.ts';

/** Why a run failed. Where it met a limit of the sandbox, the run's own hint says so and the usual causes would mislead. */
export async function diagnoseRun(
  code: string,
  result: RunResult,
  loadSources: () => Promise<DiagnosisSources>,
): Promise<Diagnosis | undefined> {
  if (result.ended !== 'exited' || result.exitCode === 0) return undefined;
  if (sandboxHints(result, commandNames(code)).length > 0) return undefined;
  return diagnoseOutput(code, result.output, await loadSources());
}

/** The error that a command has printed, if the catalogue is sure of it. */
export function diagnoseOutput(
  code: string,
  output: string,
  sources: DiagnosisSources,
): Diagnosis | undefined {
  const typed = code.trim().includes('\n') ? `${code}\n` : `$ ${code.trim()}\n`;
  return diagnose(typed + output, sources).find(
    ({ span, confidence }) => span.end > typed.length && confidence >= CONFIDENCE.printed,
  );
}
