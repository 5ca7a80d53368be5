import { renderReply, wantsColour } from '../../adapters/terminal/render.ts';
import { UserError } from '../../base/errors.ts';
import { cleanPaste, repairNote } from '../../chat/paste/clean-paste.ts';
import type { LongOptionTest } from '../../chat/paste/punctuation.ts';
import { type Block, reply } from '../../chat/reply.ts';
import { batch } from './batch.ts';

export interface OutputOptions {
  json?: boolean;
  batch?: boolean;
}

/** A feature that turns text into a result, as the chat command of the same name does. */
export interface TextFeature<Result> {
  /** Its text is plain words, which the repair of pasted shell code would spoil. */
  prose?: boolean;
  isLongOption?: LongOptionTest;
  answer(text: string): Promise<Result>;
  refuse(error: string): Result;
  blocks(text: string, result: Result): Block[] | Promise<Block[]>;
  /** Whether there was no answer to give. A snippet that fails has been answered. */
  failed(result: Result): boolean;
  parallel: number;
}

/** Answers the words of the command line, or with `--batch` each line of standard input. */
export async function answerInput<Result>(
  words: string[],
  options: OutputOptions,
  feature: TextFeature<Result>,
): Promise<void> {
  // Unknown options reach here as words, so that `-rwxr-xr-x` can be asked about.
  if (words.length > 1 && words[0]?.startsWith('--'))
    throw new UserError(`Unknown option ${words[0]}. See --help.`);
  if (options.batch && words.length > 0)
    throw new UserError('--batch reads standard input, and takes no text.');
  if (!options.batch && words.length === 0)
    throw new UserError(
      `Give the text in quotes, such as '${feature.prose ? 'count lines' : 'ls -l'}', or use --batch.`,
    );

  async function cleanAndAnswer(
    pasted: string,
  ): Promise<{ text: string; result: Result & { repairs?: string[] } }> {
    const { text, repairs } = feature.prose
      ? { text: pasted, repairs: [] }
      : cleanPaste(pasted, feature.isLongOption);
    const result = await feature.answer(text).catch((error: unknown) => {
      if (feature.prose && error instanceof UserError) return feature.refuse(error.message);
      throw error;
    });
    return {
      text,
      result: { ...result, repairs: repairs.length > 0 ? repairs : undefined },
    };
  }
  if (options.batch)
    return batch({ ...feature, answer: async (pasted) => (await cleanAndAnswer(pasted)).result });

  const { text, result } = await cleanAndAnswer(words.join(' '));
  const blocks = async (): Promise<Block[]> => [
    ...repairNote(result.repairs ?? []),
    ...(await feature.blocks(text, result)),
  ];
  process.stdout.write(
    options.json
      ? `${JSON.stringify(result)}\n`
      : renderReply(reply(await blocks()), wantsColour(process.stdout)),
  );
  if (feature.failed(result)) process.exitCode = 1;
}
