import type { App, BlockAction, RespondFn, webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import type { Handler } from '../../chat/adapter.ts';
import type { Form } from '../../chat/reply.ts';
import type { Caller } from '../../chat/request.ts';
import { attacher } from './attachments.ts';
import { decodeSlackText } from './decode.ts';
import { type SlackNames, typedLine } from './names.ts';
import { renderModal } from './render.ts';
import { buttonResponder, commandResponder, formResponder } from './responders.ts';

// A response URL lasts 30 minutes, and the answer needs some of them.
const OPENER_MS = 25 * 60_000;
const RENAMED =
  'This bot no longer goes by that command. Its operator can mend this by giving Slack the output of: shellcoach manifest';

/** Turns what Slack sends into requests. It outlives any one connection, as an open form does. */
export class Listeners {
  /** By user and form, oldest first. Response URLs are secrets, so they are not put in the form itself. */
  private readonly openers = new Map<string, { respond: RespondFn; until: number }>();
  private readonly names: SlackNames;
  private readonly web: webApi.WebClient;
  private readonly handler: Handler;
  private readonly logger: Logger;

  constructor(names: SlackNames, web: webApi.WebClient, handler: Handler, logger: Logger) {
    this.names = names;
    this.web = web;
    this.handler = handler;
    this.logger = logger;
  }

  /** `workspace` is where the bot is installed; in a shared channel, a caller may belong to another. */
  attach(app: App, workspace: string): void {
    app.command(/^/, async ({ command, ack, respond }) => {
      const text = typedLine(this.names, command.command, decodeSlackText(command.text));
      if (text === undefined) return ack({ response_type: 'ephemeral', text: RENAMED });
      const caller = this.caller(workspace, command.channel_id, command.user_id, command.user_name);
      const openForm = this.formOpener(caller, command.trigger_id, respond);
      const responder = commandResponder(
        command.text,
        ack,
        respond,
        openForm,
        attacher(this.web, caller.userId, this.logger),
      );
      await this.handler({ caller, input: { kind: 'line', text } }, responder);
    });

    app.action<BlockAction>({ type: 'block_actions' }, async ({ body, action, ack, respond }) => {
      await ack();
      const caller = this.caller(
        workspace,
        body.channel?.id ?? body.user.id,
        body.user.id,
        body.user.username,
      );
      const openForm = this.formOpener(caller, body.trigger_id, respond);
      const responder = buttonResponder(respond, openForm, attacher(this.web, caller.userId, this.logger));
      await this.handler({ caller, input: { kind: 'button', id: action.action_id } }, responder);
    });

    app.view({ type: 'view_submission' }, async ({ body, view, ack }) => {
      await ack();
      const caller = this.caller(workspace, view.private_metadata, body.user.id, body.user.name);
      const values = Object.fromEntries(
        Object.entries(view.state.values).map(([name, block]) => [name, block[name]?.value ?? '']),
      );
      this.forgetOldOpeners();
      const key = `${caller.userId} ${view.callback_id}`;
      const responder = formResponder(caller, this.web, this.openers.get(key)?.respond);
      this.openers.delete(key);
      await this.handler({ caller, input: { kind: 'form', id: view.callback_id, values } }, responder);
    });
  }

  private caller(serverId: string, channelId: string, userId: string, userName: string | undefined): Caller {
    const isAdmin = async (): Promise<boolean> => {
      const { user } = await this.web.users.info({ user: userId });
      const belongs = user?.team_id === serverId || user?.enterprise_user?.teams?.includes(serverId);
      return Boolean(belongs && (user?.is_admin || user?.is_owner || user?.is_primary_owner));
    };
    const timeZone = async (): Promise<string | undefined> =>
      (await this.web.users.info({ user: userId })).user?.tz;
    return { platform: 'slack', serverId, channelId, userId, userName, isAdmin, timeZone };
  }

  private formOpener(caller: Caller, trigger: string, respond: RespondFn): (form: Form) => Promise<void> {
    return async (form) => {
      // First, as a submission can overtake Slack's word that the form is open.
      const key = `${caller.userId} ${form.id}`;
      this.forgetOldOpeners();
      this.openers.delete(key);
      this.openers.set(key, { respond, until: Date.now() + OPENER_MS });
      await this.web.views.open({ trigger_id: trigger, view: renderModal(form, caller.channelId) });
    };
  }

  private forgetOldOpeners(): void {
    for (const [view, { until }] of this.openers) {
      if (until > Date.now()) return;
      this.openers.delete(view);
    }
  }
}
