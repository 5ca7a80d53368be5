import {
  type Block,
  type Button,
  grouped,
  listing,
  note,
  type Reply,
  reply,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { View } from '../../src/machines/protocol.ts';
import { type MachineRef, shellButton } from './button.ts';
import { screenText, sincePrompt } from './layout.ts';

export const SIZES = { full: { columns: 80, rows: 24 }, phone: { columns: 40, rows: 20 } };

/** By label, the key's name in tmux. */
const KEYS = {
  Enter: 'Enter',
  Esc: 'Escape',
  Tab: 'Tab',
  Space: 'Space',
  q: 'q',
  'Ctrl-C': 'C-c',
  'Ctrl-D': 'C-d',
  'Ctrl-O': 'C-o',
  'Ctrl-X': 'C-x',
  'Ctrl-Z': 'C-z',
  '←': 'Left',
  '↑': 'Up',
  '↓': 'Down',
  '→': 'Right',
};
type KeyRows = (keyof typeof KEYS)[][];

/** The first row also has the Type button. */
function keysFor({ state, screen }: View): KeyRows {
  if (state === 'prompt') return [['Enter', 'Tab', '↑', 'Ctrl-C']];
  if (state === 'continuation') return [['Enter', 'Ctrl-C']];
  if (state === 'busy' && !screen.fullScreen && !screen.text.includes('--More--'))
    return [['Enter', 'Ctrl-C', 'Ctrl-D', 'Ctrl-Z']];
  // GRUB's editor and nano are left with Ctrl-X.
  const extra: KeyRows[number] =
    state === 'booting' || screen.text.includes('^X') ? ['Ctrl-O', 'Ctrl-X'] : ['Ctrl-Z'];
  return [
    ['Enter', 'Esc', 'Tab', 'Ctrl-C'],
    ['←', '↑', '↓', '→', 'q'],
    ['Space', ...extra],
  ];
}

function statusOf({ state, waiting, screen }: View): Block[] {
  const say = (title: string, advice: string): Block[] => [text(strong(title), ` ${advice}`)];
  if (state === 'continuation')
    return say('The command is not finished.', 'Type the rest of it, or press Ctrl-C to give it up.');
  if (state === 'booting') return say('The machine is shutting down or starting.', 'This is its console.');
  if (state === 'off') return say('The machine is powered off.', 'Its disks are as you left them.');
  if (state === 'panic')
    return say(
      'The kernel has panicked.',
      'Restart boots from the same disk. Reset gives you a new machine.',
    );
  if (state !== 'busy') return [];
  if (screen.fullScreen) return say('A program has the screen.', 'Use the keys below, or Type for text.');
  return waiting
    ? say('The program is waiting for input.', 'Press Type to answer it.')
    : say('Still running.', 'Ctrl-C stops it.');
}

export function endingButtons(ref: MachineRef): Button[] {
  if (ref.shown) return [shellButton('Hide', ref, 'hide')];
  return [shellButton('Reset', ref, 'ask', 'reset'), shellButton('Close', ref, 'ask', 'close')];
}

function keyButtons(view: View, ref: MachineRef): Button[] {
  if (view.state === 'off' || view.state === 'panic')
    return [{ ...shellButton(view.state === 'off' ? 'Power on' : 'Restart', ref, 'restart'), primary: true }];
  const type = { ...shellButton('Type', ref, 'form'), primary: true };
  return keysFor(view).flatMap((row, at) =>
    grouped(`keys ${at}`, [
      ...(at === 0 ? [type] : []),
      ...row.map((label) => shellButton(label, ref, 'key', KEYS[label])),
    ]),
  );
}

/** The terminal as it now looks, with the keys that are of use there. */
export function screenReply(view: View, ref: MachineRef, inChat: boolean): Reply {
  const { state, screen } = view;
  const narrow = screen.columns <= SIZES.phone.columns;
  const size = shellButton(narrow ? 'Full width' : 'Phone width', ref, 'size', narrow ? 'full' : 'phone');
  const stuck = state === 'booting' || (state === 'busy' && view.command === '');
  const controls = [
    shellButton('Refresh', ref, 'screen'),
    ...(stuck ? [shellButton('Restart', ref, 'restart')] : inChat ? [size] : []),
    ...(inChat && !ref.shown ? [shellButton('Show to channel', ref, 'show')] : []),
    ...endingButtons(ref),
  ];
  const takesKeys = state === 'prompt' || state === 'continuation' || view.waiting || screen.fullScreen;
  const inCommand = state === 'continuation' || (state === 'busy' && !screen.fullScreen && !stuck);
  const whole = screenText(screen, takesKeys);
  return reply(
    [
      listing(inCommand ? sincePrompt(whole, view.prompt) : whole),
      ...statusOf(view),
      ...(ref.shown ? [note('Only the owner of this machine can type.')] : []),
    ],
    [...keyButtons(view, ref), ...grouped('machine', controls)],
  );
}
