import type { Platform } from '../../src/chat/adapter.ts';
import { type Block, code, note, type Reply, reply, text } from '../../src/chat/reply.ts';
import { duration, endedBecause, LOGIN_TEXT, noticeText } from '../../src/machines/notice-text.ts';
import type { EndReason, Notice, View } from '../../src/machines/protocol.ts';
import { shellButton } from './button.ts';

export const howToOpen = (platform: Platform): string => `${platform.spell('shell')} opens a new one.`;

export function noticeReply(notice: Notice, platform: Platform): Reply {
  if (notice.kind === 'ended') return reply([text(`${noticeText(notice)} ${howToOpen(platform)}`)]);
  const ref = { userId: notice.owner.userId, machineId: notice.machineId, shown: false };
  const keep = notice.reason === 'idle' ? [{ ...shellButton('Keep it', ref, 'screen'), primary: true }] : [];
  return reply([text(noticeText(notice))], keep);
}

/** What stands above the first reply of a new machine. A notice of the last one's end may not have arrived. */
export function welcome({ limits }: View, lastEnd: EndReason | undefined, platform: Platform): Block[] {
  const typing = platform.name === 'discord' ? '/shell input:ls' : `${platform.spell('shell')} ls`;
  const directly = platform.shared ? 'send it to me in a direct message' : 'just type it';
  return [
    text(
      lastEnd
        ? `Your last machine ${endedBecause(lastEnd)}, so this is a new one. `
        : 'This is your own Linux machine. ',
      'To type a line, use ',
      code(typing),
      `, or ${directly}.`,
    ),
    note(
      `${LOGIN_TEXT} The machine ends after ${duration(limits.idleMs)} without use, and in ${duration(limits.leftMs)} at the latest. Nothing on it is kept.`,
    ),
  ];
}
