import { existsSync } from 'node:fs';
import { visibleText } from '../../adapters/visible-text.ts';
import { UserError } from '../../base/errors.ts';
import { groupBy } from '../../base/group-by.ts';
import { revisionOf } from '../../drills/asked-question.ts';
import { type Bank, loadBank } from '../../drills/bank/bank.ts';
import { allFlags, clearFlags } from '../../store/queries/flags.ts';
import { openStore, type Store } from '../../store/store.ts';
import { storePath } from '../../store/store-file.ts';
import type { CliContext } from '../config/cli-context.ts';
import { bankSources } from '../config/settings.ts';

export interface FlagOptions {
  json?: boolean;
  clear?: string;
}

interface Flagged {
  id: string;
  /** Absent once the question is removed. */
  objective?: string;
  prompt?: string;
  flags: { flaggedAt: string; reason: string; changedSince: boolean }[];
}

/** The most flagged first. */
async function flaggedQuestions(store: Store, bank: Bank): Promise<Flagged[]> {
  const groups = groupBy(await allFlags(store), ({ questionId }) => questionId);
  const flagged = [...groups].map(([id, rows]) => {
    const question = bank.questions.get(id);
    const flags = rows.map(({ flaggedAt, reason, revision }) => ({
      flaggedAt: new Date(flaggedAt).toISOString(),
      reason,
      changedSince: !question || revisionOf(question) !== revision,
    }));
    return { id, objective: question?.objective, prompt: question?.prompt, flags };
  });
  return flagged.sort((a, b) => b.flags.length - a.flags.length);
}

function describe({ id, objective = 'removed', prompt = '', flags }: Flagged): string {
  const lines = flags.map(
    ({ flaggedAt, reason, changedSince }) =>
      `  ${flaggedAt.slice(0, 10)}  ${reason || '(no reason given)'}${changedSince ? '  [changed since]' : ''}`,
  );
  // Learners wrote the reasons, so control characters must not reach the operator's terminal.
  return [`${id} (${objective})  ${prompt}`, ...lines]
    .map((line) => visibleText(line.replaceAll('\n', ' ')))
    .join('\n');
}

/** What `shellcoach flags` prints. */
export async function flagReport(dataDir: string, bank: Bank, { json, clear }: FlagOptions): Promise<string> {
  // Creating a store here would hide a wrong folder behind "no flags".
  if (!existsSync(storePath(dataDir)))
    throw new UserError(`There is no store at ${storePath(dataDir)}. SHELLCOACH_DATA_DIR sets its folder.`);
  const store = openStore(dataDir);
  try {
    if (clear !== undefined) {
      const cleared = await clearFlags(store, clear);
      if (cleared === 0)
        throw new UserError(`No question "${clear}" is flagged. \`shellcoach flags\` lists those that are.`);
      return `Flags cleared: ${cleared}.`;
    }
    const flagged = await flaggedQuestions(store, bank);
    if (json) return JSON.stringify(flagged);
    return flagged.map(describe).join('\n\n') || 'No question is flagged.';
  } finally {
    await store.destroy();
  }
}

export async function printFlags({ config }: CliContext, options: FlagOptions): Promise<void> {
  console.log(await flagReport(config.SHELLCOACH_DATA_DIR, loadBank(bankSources(config)), options));
}
