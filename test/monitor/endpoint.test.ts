import { once } from 'node:events';
import { createServer } from 'node:net';
import { Registry } from 'prom-client';
import { expect, onTestFinished, test } from 'vitest';
import { createLogger } from '../../src/base/logger.ts';
import { parseConfig } from '../../src/cli/config/config.ts';
import { monitorAddress } from '../../src/cli/config/settings.ts';
import { whileMonitored } from '../../src/monitor/endpoint.ts';

const WELL = { troubles: async () => ({ store: undefined }), metrics: async () => new Registry() };

async function open(address, monitored = WELL) {
  const lines = [];
  const logger = createLogger('info', [], { write: (line) => void lines.push(JSON.parse(line)) });
  await whileMonitored(Promise.resolve(), { host: '127.0.0.1', port: 0, ...address }, monitored, logger);
  return lines;
}

test.each([
  ['', 'serve', { host: '127.0.0.1', port: 9464, chosen: false }],
  ['', 'worker', { host: '127.0.0.1', port: 9465, chosen: false }],
  ['9000', 'serve', { host: '127.0.0.1', port: 9000, chosen: true }],
  ['0.0.0.0:9000', 'worker', { host: '0.0.0.0', port: 9000, chosen: true }],
  ['[::1]:9000', 'serve', { host: '::1', port: 9000, chosen: true }],
  ['OFF', 'serve', undefined],
])('MONITOR_ADDRESS=%s gives %s %j', (MONITOR_ADDRESS, role, address) => {
  expect(monitorAddress(parseConfig({ MONITOR_ADDRESS }), role)).toEqual(address);
});

test.each(['localhost', ':9464', 'http://localhost:9464', 'localhost:65536'])('%s is refused', (value) => {
  expect(() => parseConfig({ MONITOR_ADDRESS: value })).toThrow(
    'MONITOR_ADDRESS must be an address and a port',
  );
});

test('a port that is taken is a warning by default, and an error if it was chosen', async () => {
  const taken = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void taken.close());
  await once(taken, 'listening');
  const { port } = taken.address();
  const message = new RegExp(`:${port} \\(it is taken\\). Set MONITOR_ADDRESS`);
  expect(await open({ port, chosen: false })).toMatchObject([
    { level: 40, msg: expect.stringMatching(message) },
  ]);
  await expect(open({ port, chosen: true })).rejects.toThrow(message);
});

test('other requests, and a reading that fails, get an error and stop nothing', async () => {
  const lines = await open({}, { ...WELL, metrics: () => Promise.reject(new Error('no reading')) });
  const statusOf = async (path: string, method = 'GET') =>
    (await fetch(`http://${lines[0].address}${path}`, { method })).status;
  expect([await statusOf('/'), await statusOf('/health', 'POST'), await statusOf('/metrics')]).toEqual([
    404, 405, 500,
  ]);
  expect([await statusOf('/health?from=probe'), await statusOf('/health', 'HEAD')]).toEqual([200, 200]);
  expect(lines[1].err.message).toBe('no reading');
});
