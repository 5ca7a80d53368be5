import { once } from 'node:events';
import { MachineGone, type RemoteMachine } from '../../machines/remote-machine.ts';

const READ_WAIT_MS = 20_000;
/** Ctrl-], as in telnet and virsh. */
const LEAVE = '\x1d';
const CLEAR = '\x1b[?1049l\x1b[0m\x1b[H\x1b[2J';
/** Whatever the guest left on: the other screen, a scroll region, colours, key modes and mouse reports. */
const RESTORE =
  '\x1b[?1047l\x1b7\x1b[r\x1b8\x1b[0m\x1b(B\x1b>\x1b[?1;9;1000;1002;1003;1004;1006;2004l\x1b[?7;25h\x1b[4l\r\n';

async function showOutput(machine: RemoteMachine, signal: AbortSignal): Promise<string | undefined> {
  for (let offset = 0; !signal.aborted; ) {
    const chunk = await machine.call('read', { offset, ms: READ_WAIT_MS });
    if (signal.aborted) break;
    offset = chunk.offset;
    if (!process.stdout.write(chunk.redraw ? CLEAR + chunk.text : chunk.text))
      await once(process.stdout, 'drain');
    if (chunk.state === 'off') return 'The machine is powered off.';
    if (chunk.state === 'panic') return "The machine's kernel has panicked.";
    if (chunk.state === 'closed') throw new MachineGone();
  }
  return undefined;
}

async function passKeys(machine: RemoteMachine): Promise<undefined> {
  for await (const typed of process.stdin.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    const [keys = '', afterLeaving] = String(typed).split(LEAVE);
    if (keys) await machine.call('write', { keys });
    if (afterLeaving !== undefined) break;
  }
  return undefined;
}

/** Joins this terminal to the machine, until the learner leaves, the machine stops or `signal` is aborted. */
export async function attachTerminal(machine: RemoteMachine, signal: AbortSignal): Promise<void> {
  const { stdin, stdout } = process;
  const resize = (): void => {
    // A terminal that does not know its size says 0.
    const size = { columns: stdout.columns || 80, rows: stdout.rows || 24 };
    machine.call('resize', size).catch(() => undefined);
  };
  console.error('Press Ctrl-] to leave. The machine then ends, and nothing on it is kept.');
  const leaving = new AbortController();
  stdin.setRawMode(true);
  stdout.on('resize', resize);
  resize();
  try {
    const stopped = once(signal, 'abort').then(() => undefined);
    const ending = await Promise.race([showOutput(machine, leaving.signal), passKeys(machine), stopped]);
    if (ending) stdout.write(`\r\n${ending}`);
  } finally {
    leaving.abort();
    stdout.off('resize', resize).write(RESTORE);
    stdin.setRawMode(false);
  }
}
