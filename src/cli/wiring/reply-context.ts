import type { AnswerServices } from '../../../commands/ask.ts';
import type { ReplyContext } from '../../../commands/replies/context.ts';
import { followManuals } from '../../manuals/follow-manuals.ts';
import { openReference } from '../../search/reference.ts';
import type { CliContext } from '../config/cli-context.ts';

/** For one answer on standard output, which has no buttons and so needs no store. */
export function replyContextFor({ config, logger }: CliContext): ReplyContext & AnswerServices {
  return {
    ...openReference(config.SHELLCOACH_DATA_DIR, Date.now, logger),
    manuals: followManuals(config.SHELLCOACH_DATA_DIR).manuals,
    platform: { spell: (name) => `/${name}` },
    quiz: { firstTopic: () => undefined },
    commandButton: (label) => ({ id: label, label }),
  };
}
