import type { CommandContext } from '../../src/chat/command.ts';
import type { Services } from '../define.ts';

/** All that a reply from our notes and manuals needs. The executable has this much without a store or a sandbox. */
export interface ReplyContext
  extends Pick<Services, 'cards' | 'manuals'>,
    Pick<CommandContext, 'commandButton'> {
  platform: Pick<CommandContext['platform'], 'spell'>;
  quiz: Pick<Services['quiz'], 'firstTopic'>;
}
