import { runBlocks } from '../../../commands/replies/run.ts';
import type { DiagnosisSources } from '../../answers/errors/diagnose.ts';
import { diagnoseRun } from '../../answers/errors/diagnose-run.ts';
import { diagnosisSources } from '../../answers/errors/sources.ts';
import { longOptionsIn } from '../../explain/long-options.ts';
import { followManuals } from '../../manuals/follow-manuals.ts';
import { notRun } from '../../sandbox/job.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { openReference } from '../../search/reference.ts';
import type { CliContext } from '../config/cli-context.ts';
import { sandboxSettings } from '../config/settings.ts';
import { answerInput, type OutputOptions } from '../process/answer-input.ts';
import { untilDone } from '../process/shutdown.ts';

export interface RunOptions extends OutputOptions {
  root?: boolean;
  stdin?: string;
  worker: boolean;
}

export async function run(
  { config, logger }: CliContext,
  words: string[],
  options: RunOptions,
): Promise<void> {
  const settings = sandboxSettings(config, options.batch ? 'operator' : 'once', options.worker);
  const sandbox = new Sandbox(settings, Date.now, logger);
  const dataDir = config.SHELLCOACH_DATA_DIR;
  const sources = (): Promise<DiagnosisSources> =>
    diagnosisSources({ ...openReference(dataDir, Date.now, logger), ...followManuals(dataDir) });
  const answering = answerInput(words, options, {
    isLongOption: longOptionsIn(followManuals(dataDir)),
    answer: (code) => sandbox.run({ code, stdin: options.stdin, root: options.root }),
    refuse: (error) => notRun('refused', error),
    blocks: async (code, result) => runBlocks(code, result, await diagnoseRun(code, result, sources)),
    failed: ({ ended }) => ended === 'refused' || ended === 'unavailable',
    parallel: Math.min(config.SANDBOX_CONCURRENCY, config.SANDBOX_QUEUE_SIZE),
  });
  await untilDone(answering, () => sandbox.close());
}
