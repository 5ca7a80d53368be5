import { postFailure } from './failures.ts';
import type { Clients } from './reply-target.ts';

const AHEAD_SECONDS = 3600;
// Seen only if cancelling it fails.
const TEST_MESSAGE = 'Shellcoach checked that it can post the daily question here.';

/**
 * Schedules a message and cancels it at once. Slack refuses that for the same reasons as a post, and unlike
 * reading the channel's details, it needs no further scope.
 */
export async function postingProblems(
  { brisk, patient, logger }: Clients,
  channel: string,
): Promise<string[]> {
  try {
    const post_at = Math.round(Date.now() / 1000) + AHEAD_SECONDS;
    const { scheduled_message_id = '' } = await brisk.chat.scheduleMessage({
      channel,
      post_at,
      text: TEST_MESSAGE,
    });
    await patient.chat
      .deleteScheduledMessage({ channel, scheduled_message_id })
      .catch((err: unknown) => logger.warn({ err }, 'a test message was not cancelled'));
    return [];
  } catch (error) {
    const outcome = postFailure(error);
    return [
      outcome.status === 'refused'
        ? outcome.reason
        : `The bot could not check that it may post there. ${outcome.reason}`,
    ];
  }
}
