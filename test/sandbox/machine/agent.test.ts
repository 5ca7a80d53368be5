import { expect, test } from 'vitest';
import { Agent } from '../../../src/sandbox/machine/agent.ts';

/** The test plays a guest whose learner has replaced the agent. */
function hostileGuest() {
  const received: string[] = [];
  let deliver: (data: Buffer) => void;
  const agent = new Agent({
    write: (data) => received.push(data.toString().trim()),
    onData: (listener) => {
      deliver = listener;
    },
  });
  return {
    agent,
    received,
    say: (text: string) => deliver(Buffer.from(text)),
    id: () => received.at(-1).split(' ')[1],
  };
}

test('answers `up` once for each boot, and only then sends the script that waited', () => {
  const { agent, received, say } = hostileGuest();
  agent.guestWentDown('booting');
  void agent.run('id', 1000);
  expect(received).toEqual([]);
  say('up\n'.repeat(1000));
  expect(received).toEqual(['size 80 24', expect.stringMatching(/^run \d+ \d+ 6964$/)]);
  agent.guestWentDown('stopped');
});

test("keeps about 64 KB of a script's output, and ignores what is malformed", async () => {
  const { agent, say, id } = hostileGuest();
  const result = agent.run('true', 60_000);
  say(`output ${id()} ${'61'.repeat(1024)}\n`.repeat(1000));
  say(`exit ${id()} NaN\nexit 0 0\n${'x'.repeat(100_000)}`);
  say(`\nexit ${id()} 3\n`);
  expect(await result).toEqual({ ended: 'exited', exitCode: 3, output: 'a'.repeat(64 * 1024) });
});

test('ends a script that is never answered', async () => {
  expect(await hostileGuest().agent.run('true', 1)).toEqual({ ended: 'timeout', output: '' });
});

test('refuses a script that is too long for the channel', () => {
  expect(() => hostileGuest().agent.run('#'.repeat(65 * 1024), 1)).toThrow('over 64 KB');
});
