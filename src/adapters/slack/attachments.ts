import { setTimeout as sleep } from 'node:timers/promises';
import type { types, webApi } from '@slack/bolt';
import type { Delivery } from '../../chat/adapter.ts';
import { type Attachment, reply, text } from '../../chat/reply.ts';
import { caption } from '../visible-text.ts';
import { operatorErrorMessage } from './failures.ts';
import { renderMessage, type SlackMessage } from './render.ts';
import {
  type Clients,
  type DeliveryMethod,
  deliver,
  noteBlocks,
  type ReplyTarget,
  withBlocks,
} from './reply-target.ts';

// Slack refuses an image until it has processed the upload. A response URL allows five tries in all.
const IMAGE_PAUSES_MS = [300, 700, 1500];

interface Sending {
  target: ReplyTarget;
  userId: string;
  message: SlackMessage;
  delivery: Delivery;
}

/** With no channel, the file stays private to the bot. */
async function upload(web: webApi.WebClient, { name, bytes }: Attachment, channel?: string): Promise<string> {
  const file = { filename: name, file: Buffer.from(bytes) };
  const { files } = await web.filesUploadV2(channel ? { ...file, channel_id: channel } : file);
  const id = files[0]?.files?.[0]?.id;
  if (id === undefined) throw new Error('Slack gave the upload no id.');
  return id;
}

async function showImage(
  web: webApi.WebClient,
  way: DeliveryMethod,
  message: SlackMessage,
  image: Attachment,
): Promise<void> {
  const block: types.ImageBlock = {
    type: 'image',
    slack_file: { id: await upload(web, image) },
    alt_text: caption(image.description, 2000),
  };
  // Slack may hide an image that is shared in no channel, and its alt text with it.
  const description = noteBlocks(image.description);
  let failure: unknown;
  for (const pause of IMAGE_PAUSES_MS) {
    await sleep(pause);
    try {
      await way(withBlocks(message, [block, ...description]));
      return;
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

// An ephemeral message cannot hold a file, but a direct message can.
async function sendFile(web: webApi.WebClient, userId: string, file: Attachment): Promise<void> {
  const { channel } = await web.chat.postMessage({
    ...renderMessage(reply([text(file.description)])),
    channel: userId,
  });
  if (channel === undefined) throw new Error('Slack opened no conversation.');
  await upload(web, file, channel);
}

/** Sends a private answer with its attachment. If Slack will not take that, the words still arrive. */
export async function deliverWith(
  attachment: Attachment,
  { target, userId, message, delivery }: Sending,
  { brisk, patient, logger }: Clients,
): Promise<void> {
  const [best] = target.ways(delivery);
  let words: string | undefined;
  try {
    if (attachment.kind === 'image') {
      // The text is complete without the image, so it does not wait long for it.
      if (best) return await showImage(brisk, best, message, attachment);
    } else if (target.directChannel) {
      await upload(patient, attachment, target.directChannel);
    } else {
      await sendFile(patient, userId, attachment);
      words = 'The file is in your direct messages from Shellcoach.';
    }
  } catch (err) {
    logger.warn({ err }, 'an attachment was not delivered');
    const fix = operatorErrorMessage(err) ?? 'Please try again later.';
    if (attachment.kind === 'file') words = `Slack did not take the file. ${fix}`;
  }
  const added = words === undefined ? [] : renderMessage(reply([text(words)])).blocks;
  await deliver(target, withBlocks(message, added), delivery, logger);
}
