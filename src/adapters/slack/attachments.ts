import { setTimeout as sleep } from 'node:timers/promises';
import type { RespondArguments, RespondFn, types, webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import { type Attachment, reply, text } from '../../chat/reply.ts';
import { caption } from '../visible-text.ts';
import { renderMessage } from './render.ts';

// Slack refuses an image until it has processed the upload. A response URL allows five tries in all.
const IMAGE_PAUSES_MS = [300, 700, 1500];

/** Sends a private answer with its attachment. If Slack will not take that, the words still arrive. */
export type Attach = (message: RespondArguments, attachment: Attachment, respond: RespondFn) => Promise<void>;

function withBlocks(message: RespondArguments, extra: types.KnownBlock[]): RespondArguments {
  const blocks: types.Block[] = ('blocks' in message && message.blocks) || [];
  const at = blocks.at(-1)?.type === 'actions' ? blocks.length - 1 : blocks.length;
  return { ...message, blocks: blocks.toSpliced(at, 0, ...extra) };
}

/** With no channel, the file stays private to the bot. */
async function upload(web: webApi.WebClient, { name, bytes }: Attachment, channel?: string): Promise<string> {
  const file = { filename: name, file: Buffer.from(bytes) };
  const { files } = await web.filesUploadV2(channel ? { ...file, channel_id: channel } : file);
  const id = files[0]?.files?.[0]?.id;
  if (id === undefined) throw new Error('Slack gave the upload no id.');
  return id;
}

export function attacher(web: webApi.WebClient, userId: string, logger: Logger): Attach {
  async function showImage(message: RespondArguments, image: Attachment, respond: RespondFn): Promise<void> {
    const id = await upload(web, image);
    const block: types.ImageBlock = {
      type: 'image',
      slack_file: { id },
      alt_text: caption(image.description, 2000),
    };
    for (const pause of IMAGE_PAUSES_MS) {
      await sleep(pause);
      if (
        await respond(withBlocks(message, [block])).then(
          () => true,
          () => false,
        )
      )
        return;
    }
    throw new Error('Slack refused the image.');
  }

  // A message that only one user sees cannot hold a file, but their conversation with the app can.
  async function sendFile(file: Attachment): Promise<void> {
    const { channel } = await web.chat.postMessage({
      ...renderMessage(reply([text(file.description)])),
      channel: userId,
    });
    if (channel === undefined) throw new Error('Slack opened no conversation.');
    await upload(web, file, channel);
  }

  return async (message, attachment, respond) => {
    const saying = (words: string): RespondArguments =>
      withBlocks(message, renderMessage(reply([text(words)])).blocks);
    try {
      if (attachment.kind === 'image') return await showImage(message, attachment, respond);
      await sendFile(attachment);
    } catch (err) {
      logger.warn({ err }, 'an attachment was not delivered');
      await respond(
        attachment.kind === 'image'
          ? message
          : saying('Slack did not take the file. Please try again later.'),
      );
      return;
    }
    await respond(saying('The file is in your direct messages from Shellcoach.'));
  };
}
