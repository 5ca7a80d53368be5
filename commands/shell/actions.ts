import { UserError } from '../../src/base/errors.ts';
import { TIMED_OUT, withTimeout } from '../../src/base/timeout.ts';
import type { Action } from '../../src/chat/command.ts';
import { cleanPaste, repairNote } from '../../src/chat/paste/clean-paste.ts';
import { type Form, listing, type Reply, reply, text } from '../../src/chat/reply.ts';
import type { FinishedCommand } from '../../src/machines/terminal/transcript.ts';
import type { Services } from '../define.ts';
import explain from '../explain.ts';
import { checkRunAllowed } from '../run-policy.ts';
import { type MachineRef, parseShellButton, shellButton, typingFormId, type Verb } from './button.ts';
import { screenText } from './layout.ts';
import { howToOpen, welcome } from './notices.ts';
import { finishedReply, look, present, type ShellContext, send, type Target, type } from './present.ts';
import { SIZES } from './screen-reply.ts';

/** A form must open within a second, with the end of the screen or without. */
const SCREEN_FOR_FORM_MS = 400;
const FORM_LINES = 8;

type Handler = (target: Target, values: string[], fields: Record<string, string>) => Promise<Reply | Form>;

async function typingForm(target: Target): Promise<Form> {
  const view = await withTimeout(SCREEN_FOR_FORM_MS, look(target));
  const lines = view === TIMED_OUT ? [] : screenText(view.screen, true).split('\n').slice(-FORM_LINES);
  return {
    kind: 'form',
    id: typingFormId(target.ref),
    title: 'Type on your machine',
    blocks: lines.length > 0 && target.context.platform.shared ? [listing(lines.join('\n'))] : undefined,
    fields: [
      { name: 'text', label: 'Text, which is followed by Enter', required: false },
      { name: 'keys', label: 'Or keys, such as: Escape :wq Enter', required: false, oneLine: true },
    ],
  };
}

async function typed(target: Target, _: string[], fields: Record<string, string>): Promise<Reply> {
  const { text: given = '', keys } = fields;
  if (!given && !keys?.trim()) return present(target, () => send(target, { line: '' }));
  // Only a command is repaired. What goes to a program, such as a password or a line of a file, stays as it is.
  const isCommand = given !== '' && (await look(target)).state === 'prompt';
  const { text: line, repairs } = isCommand ? cleanPaste(given) : { text: given, repairs: [] };
  return present(
    target,
    () => type(target, line, keys),
    () => repairNote(repairs),
  );
}

async function recall({ machine }: Target, number: string | undefined): Promise<FinishedCommand> {
  const { finished } = await machine.call('recall', { number: Number(number) });
  if (finished) return finished;
  throw new UserError('The machine keeps only its last few commands, and that one is too old.');
}

async function closeMachine({ machine, context }: Target): Promise<void> {
  await context.machineMessages.takeTurn(context.caller);
  await machine.call('close', {});
}

const HANDLERS: Record<Verb, Handler> = {
  form: typingForm,
  typed,
  key: (target, [name = '']) => present(target, () => send(target, { keys: [name] })),
  screen: (target) => present(target, () => look(target)),
  show: (target) => HANDLERS.screen({ ...target, ref: { ...target.ref, shown: true } }, [], {}),
  restart: (target) => present(target, () => target.machine.call('restart', {})),
  size: (target, [name]) =>
    present(target, async () => ({
      ...(await target.machine.call('resize', SIZES[name === 'phone' ? 'phone' : 'full'])),
      result: undefined,
    })),
  async page(target, [number, page]) {
    const [finished, { prompt }] = await Promise.all([recall(target, number), look(target)]);
    return finishedReply(finished, prompt, Number(page) || 0, target);
  },
  async explain(target, [number]) {
    return explain.run({ command: (await recall(target, number)).command }, target.context);
  },
  async ask({ ref, context }, [verb]) {
    await context.machineMessages.takeTurn(context.caller);
    const [question, yes] =
      verb === 'reset'
        ? ['Replace your machine with a new one?', shellButton('Yes, reset it', ref, 'reset')]
        : ['Close your machine?', shellButton('Yes, close it', ref, 'close')];
    return reply(
      [text(`${question} Everything on it will be lost.`)],
      [yes, shellButton('No, keep it', ref, 'screen')],
    );
  },
  async reset(old) {
    const { context } = old;
    context.machines.checkOpeningRate(context.caller);
    await closeMachine(old);
    const { machine } = await context.machines.open(context.caller);
    const target = { machine, ref: { ...old.ref, machineId: machine.id }, context };
    return present(
      target,
      () => look(target),
      (view) => welcome(view, undefined, context.platform),
    );
  },
  async close(target) {
    await closeMachine(target);
    return reply([
      text(`Your machine is closed, and nothing on it was kept. ${howToOpen(target.context.platform)}`),
    ]);
  },
  async hide({ context }) {
    await context.machineMessages.takeTurn(context.caller);
    return hidden();
  },
};

const hidden = (): Reply => reply([text('This machine is no longer shown.')]);

function checkOwner(ref: MachineRef, verb: string, { caller, platform }: ShellContext): void {
  // Those who are shown a command may have it explained.
  if (ref.userId === caller.userId || (ref.shown && verb === 'explain')) return;
  throw new UserError(
    `Only its owner can use that machine. ${platform.spell('shell')} opens one of your own.`,
  );
}

async function run(
  argument: string,
  context: ShellContext,
  fields: Record<string, string>,
): Promise<Reply | Form> {
  const { ref, verb, values } = parseShellButton(argument);
  const { machines, platform } = context;
  checkOwner(ref, verb, context);
  if (!Object.hasOwn(HANDLERS, verb))
    throw new UserError('This version of Shellcoach does not know that button.');
  const tidiesUp = verb === 'hide' || verb === 'close' || values[0] === 'close';
  if (!tidiesUp) await checkRunAllowed(context, 'shell');
  const machine = await machines.find({ platform: platform.name, userId: ref.userId });
  if (machine?.id === ref.machineId) return HANDLERS[verb as Verb]({ machine, ref, context }, values, fields);
  if (verb === 'hide') return hidden();
  const next = machine ? `${platform.spell('shell')} shows the one that is open now.` : howToOpen(platform);
  throw new UserError(`That machine has ended. ${next}`);
}

export const shellActions: Record<string, Action<Services>> = {
  shell: { delivery: 'replace', run },
  'shell-show': { delivery: 'public', run },
  'shell-explain': { delivery: 'private', run },
};
