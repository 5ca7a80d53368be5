import { optional, phrase, SHOW, shellText } from '../src/chat/command.ts';
import { checkInput } from '../src/machines/remote-machine.ts';
import { defineCommand } from './define.ts';
import { checkRunAllowed } from './run-policy.ts';
import { shellActions } from './shell/actions.ts';
import { welcome } from './shell/notices.ts';
import { present, type } from './shell/present.ts';

export default defineCommand({
  name: 'shell',
  summary: 'Type on a Linux machine of your own, which keeps your files and has sudo',
  private: true,
  options: {
    input: optional(shellText('The line to type. Leave this empty to see the screen')),
    keys: optional(phrase('Keys to press, with spaces between them, such as: Escape :wq Enter')),
    show: SHOW,
  },
  async run({ input, keys, show }, context) {
    const { machines, machineMessages, caller, platform } = context;
    await checkRunAllowed(context, 'shell');
    checkInput({ line: `${input ?? ''}${keys ?? ''}` });
    const { machine, isNew } = await machines.open(caller);
    const ref = { userId: caller.userId, machineId: machine.id, shown: show === true && platform.shared };
    const target = { machine, ref, context };
    return present(
      target,
      () => type(target, input, keys),
      (view) => (isNew ? welcome(view, machineMessages.takeEnding(caller), platform) : []),
    );
  },
  actions: shellActions,
});
