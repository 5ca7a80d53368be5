import { expect, test } from 'vitest';
import { createLogger } from '../../src/base/logger.ts';

function logged(fields: object, message: string) {
  let line = '';
  createLogger('info', ['the.bot"token'], {
    write(written) {
      line = written;
    },
  }).info(fields, message);
  return JSON.parse(line);
}

test.each([
  'the.bot"token',
  'xoxb-1-abc',
  'https://hooks.example/commands/T1/2/abc',
  'redis://:password@localhost',
  '/webhooks/123/aW50ZXJhY3Rpb24/messages',
])('%s is never written', (secret) => {
  const { msg, nested } = logged({ nested: [secret] }, `at ${secret} now`);
  expect([msg, nested]).toEqual(['at [secret] now', ['[secret]']]);
});

test('an error is logged without the request that a library hung on it', () => {
  const error = Object.assign(new Error('refused'), { code: 50035, requestBody: { content: 'a snippet' } });
  expect(logged({ err: error }, 'x').err).toEqual({
    type: 'Error',
    message: 'refused',
    code: 50035,
    stack: expect.stringContaining('logger.test'),
  });
});
