import type { webApi } from '@slack/bolt';
import type { Form } from '../../chat/reply.ts';
import { renderModal } from './render.ts';
import type { ReplyTarget } from './reply-target.ts';

// A response URL lasts 30 minutes, and the answer needs some of them.
const KEPT_MS = 25 * 60_000;

/** The form carries `place`, so that it can be answered after the request that opened it is forgotten. */
export interface Opener {
  userId: string;
  place: string;
  target: ReplyTarget;
}

/**
 * Opens forms. A submission has no response URL, so it is answered through the request that opened the form.
 */
export class Forms {
  /** Oldest first. Response URLs are secrets, so they are not put in the form itself. */
  readonly #openers = new Map<string, { target: ReplyTarget; until: number }>();
  readonly #web: webApi.WebClient;

  constructor(web: webApi.WebClient) {
    this.#web = web;
  }

  async open(form: Form, trigger: string, { userId, place, target }: Opener): Promise<void> {
    // Stored first, because a submission can arrive before Slack confirms that the form is open.
    this.takeOutlet(form.id, userId, place);
    this.#openers.set(`${userId} ${place} ${form.id}`, { target, until: Date.now() + KEPT_MS });
    await this.#web.views.open({ trigger_id: trigger, view: renderModal(form, place) });
  }

  takeOutlet(formId: string, userId: string, place: string): ReplyTarget | undefined {
    for (const [key, { until }] of this.#openers) {
      if (until > Date.now()) break;
      this.#openers.delete(key);
    }
    const key = `${userId} ${place} ${formId}`;
    const opener = this.#openers.get(key);
    this.#openers.delete(key);
    return opener?.target;
  }
}
