import type { Services } from '../../../commands/define.ts';
import { dailyPost } from '../../../commands/replies/daily-post.ts';
import type { Logger } from '../../base/logger.ts';
import type { Adapter, PostOutcome } from '../../chat/adapter.ts';
import { createDaily } from '../../drills/daily/daily.ts';
import type { DailyPublisher } from '../../drills/daily/publisher.ts';
import type { DrillDependencies } from '../../drills/dependencies.ts';
import { createExams } from '../../drills/exams/exams.ts';
import { createPrivacy } from '../../drills/privacy.ts';
import { throttledCharts } from '../../drills/progress/chart-throttle.ts';
import { createLeaderboard } from '../../drills/progress/leaderboard.ts';
import { createProgress } from '../../drills/progress/progress.ts';
import { createQuiz } from '../../drills/quiz.ts';

type OnPosted = (platform: string, outcome: PostOutcome) => void;

function publisherFor(adapter: Adapter, logger: Logger, onPosted?: OnPosted): DailyPublisher {
  const { name: platform, pace } = adapter;
  function logged(what: string, channelId: string, outcome: PostOutcome): PostOutcome {
    logger[outcome.status === 'sent' ? 'info' : 'warn']({ platform, channelId, ...outcome }, what);
    return outcome;
  }
  return {
    platform,
    pace,
    serves: (serverId) => adapter.serves?.(serverId) ?? true,
    async post(channelId, message, key) {
      const outcome = await adapter.post(channelId, dailyPost(message), key);
      onPosted?.(platform, outcome);
      return logged('Daily post', channelId, outcome);
    },
    edit: async (channelId, messageId, message) =>
      logged('Daily answer', channelId, await adapter.edit(channelId, messageId, dailyPost(message))),
  };
}

/** The features that need only the bank and the store. */
export function drillServices(
  parts: DrillDependencies,
  adapters: Adapter[],
  logger: Logger,
  onPosted?: OnPosted,
): Pick<Services, 'quiz' | 'daily' | 'exams' | 'progress' | 'drawChart' | 'leaderboard' | 'privacy'> {
  return {
    quiz: createQuiz(parts),
    daily: createDaily(
      parts,
      adapters.map((adapter) => publisherFor(adapter, logger, onPosted)),
    ),
    exams: createExams(parts),
    progress: createProgress(parts),
    drawChart: throttledCharts(parts.clock),
    leaderboard: createLeaderboard(parts),
    privacy: createPrivacy(parts),
  };
}
