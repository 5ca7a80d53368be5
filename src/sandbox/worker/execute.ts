import { constants } from 'node:os';
import type { Job, RunResult, Series, StepResult } from '../job.ts';
import { type Limits, MAX_CHANGES_REPORTED } from '../limits.ts';
import { changesBetween } from './changes.ts';
import type { SandboxContainer } from './container.ts';
import { cutAtCharacter, decodeOutput } from './decode-output.ts';
import { runScript, type ScriptOutput } from './run-script.ts';
import { shellcheckHints } from './shellcheck.ts';

type Ending = Pick<RunResult, 'ended' | 'exitCode' | 'error' | 'signal'>;

async function endingOf(
  container: SandboxContainer,
  { output, timedOut, exit }: ScriptOutput,
  limits: Limits,
): Promise<Ending> {
  if (output.length > limits.outputKb * 1024) {
    return {
      ended: 'output-limit',
      exitCode: null,
      error: `Stopped at the output limit of ${limits.outputKb} KB.`,
    };
  }
  if (timedOut) {
    return {
      ended: 'timeout',
      exitCode: null,
      error: `Stopped at the time limit of ${limits.timeoutSeconds} s.`,
    };
  }
  if (exit ? exit.outOfMemory && exit.exitCode !== 0 : await container.ranOutOfMemory()) {
    const error = `Killed at the memory limit of ${limits.memoryMb} MB.`;
    return { ended: 'memory', exitCode: exit?.exitCode ?? null, error };
  }
  if (!exit) {
    const error = 'The container stopped during the run, so there is no exit status. Try again.';
    return { ended: 'unavailable', exitCode: null, error };
  }
  const signal = Object.entries(constants.signals).find(([, number]) => number === exit.signal)?.[0];
  return { ended: 'exited', exitCode: exit.exitCode, signal };
}

async function resultOf(
  container: SandboxContainer,
  scriptOutput: ScriptOutput,
  limits: Limits,
): Promise<StepResult> {
  return {
    ...(await endingOf(container, scriptOutput, limits)),
    output: decodeOutput(cutAtCharacter(scriptOutput.output, limits.outputKb * 1024)),
    durationMs: scriptOutput.exit?.durationMs ?? scriptOutput.elapsedMs,
  };
}

async function executeSeries(
  container: SandboxContainer,
  series: Series,
  limits: Limits,
): Promise<RunResult> {
  const steps: StepResult[] = [];
  const started = performance.now();
  const summary = (ending: Ending): RunResult => {
    const durationMs = Math.round(performance.now() - started);
    return { ...ending, output: '', durationMs, changes: [], hints: [], steps };
  };
  for (const { code } of series.steps) {
    const scriptOutput = await runScript(container, { code, root: series.root }, limits, true);
    const result = await resultOf(container, scriptOutput, limits);
    steps.push(result);
    if (!scriptOutput.exit) return summary(result);
  }
  return summary({ ended: 'exited', exitCode: 0 });
}

/** Runs the job. The container is of no further use. */
export async function execute(container: SandboxContainer, job: Job, limits: Limits): Promise<RunResult> {
  if ('steps' in job) return executeSeries(container, job, limits);
  const scriptOutput = await runScript(container, job, limits);
  const result = await resultOf(container, scriptOutput, limits);
  const { exit, files, lint } = scriptOutput;
  const changes = files ? changesBetween(container.filesBefore, files) : [];
  const hints = [
    exit?.leftProcesses && 'What was still running in the background was stopped. Add wait to let it finish.',
    exit?.outOfMemory &&
      result.ended !== 'memory' &&
      `A process was killed at the memory limit of ${limits.memoryMb} MB.`,
    exit && !files && 'The files could not be checked for changes.',
    ...(result.ended === 'exited' ? shellcheckHints(lint.toString()) : []),
  ];
  return {
    ...result,
    changes: changes.slice(0, MAX_CHANGES_REPORTED),
    changesOmitted: Math.max(0, changes.length - MAX_CHANGES_REPORTED) || undefined,
    hints: hints.filter((hint) => typeof hint === 'string'),
  };
}
