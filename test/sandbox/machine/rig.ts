import { randomUUID } from 'node:crypto';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, expect } from 'vitest';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import type { Machine } from '../../../src/sandbox/machine/machine.ts';
import { MachineHost } from '../../../src/sandbox/machine/machine-host.ts';
import { MACHINE_LABEL } from '../../../src/sandbox/profiles.ts';
import { dockerHost, silent } from '../rig.ts';

/** An emulated processor is many times slower on a busy host. */
export const SLOW = { timeout: 600_000 };
const WAIT = { ...SLOW, interval: 20 };

/** A machine with a learner at its terminal. */
function atTerminal(machine: Machine) {
  const seen = { text: '', events: [] };
  machine.listen({
    output: (bytes) => {
      seen.text += bytes.toString('latin1');
    },
    event: (event) => seen.events.push(event),
  });
  const mark = (kind: string) => `\x1b]133;${kind};key=${machine.markKey}\x07`;
  const pattern = (kind: string) => mark(kind).replace(']', '\\]');
  const prompt = new RegExp(`^(.*?)${pattern('D;(\\d+)')}(.*?)${pattern('B')}`, 's');
  const plain = (text: string) =>
    stripVTControlCharacters(text.replace(new RegExp(`${'\x1b'}\\].*?${'\x07'}`, 'g'), '')).replaceAll(
      '\r',
      '',
    );

  /** Types a line, and waits until the terminal shows `expected`. */
  async function typeUntil(line: string, expected: RegExp | string) {
    seen.text = '';
    machine.write(`${line}\r`);
    await expect.poll(() => seen.text, WAIT).toMatch(expected);
  }

  async function nextPrompt() {
    await expect.poll(() => seen.text, WAIT).toMatch(prompt);
    const [, before, status, text] = prompt.exec(seen.text);
    return { output: plain(before.split(mark('C')).at(-1)), status: Number(status), prompt: plain(text) };
  }

  async function type(line: string) {
    await typeUntil(line, prompt);
    return nextPrompt();
  }

  /** The output of a script that must succeed. */
  async function asRoot(script: string) {
    const result = await machine.runScript(`set -e\n${script}`, SLOW.timeout);
    expect(result, result.output).toMatchObject({ ended: 'exited', exitCode: 0 });
    return result.output;
  }

  const event = (name: string) => expect.poll(() => seen.events, WAIT).toContain(name);
  return { machine, seen, mark, type, typeUntil, nextPrompt, asRoot, event };
}

/** Real machines for the tests of a file. */
export function sharedHost(poolSize = 0) {
  const workerId = randomUUID();
  const host = new MachineHost(workerId, { dockerHost, poolSize }, silent);
  afterAll(() => host.close());
  return {
    host,
    open: async () => atTerminal(await host.take()),
    async containers() {
      const engine = await connectEngine(dockerHost);
      const filters = { label: [`${MACHINE_LABEL}=${workerId}`] };
      return (await engine.listContainers({ all: true, filters })).map(({ Id }) => engine.getContainer(Id));
    },
  };
}
