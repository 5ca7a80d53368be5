import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { commands } from '../../../commands/index.ts';
import { slackManifest } from '../../../src/adapters/slack/manifest.ts';
import { schemaPath } from '../../fakes/problems.ts';
import { NAMES, SPECS } from '../rig.ts';

test("the bot's manifest asks for three scopes and Socket Mode, and passes Slack's schema if that is given", () => {
  const manifest = slackManifest(commands, NAMES);
  expect(manifest.oauth_config).toEqual({
    scopes: { bot: ['commands', 'chat:write', 'users:read', 'files:write'] },
  });
  expect(manifest.settings).toMatchObject({ socket_mode_enabled: true, interactivity: { is_enabled: true } });

  const path = schemaPath('SLACK_MANIFEST_SCHEMA');
  if (path === undefined) return;
  const { $schema, ...schema } = JSON.parse(readFileSync(path, 'utf8'));
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  validate(manifest);
  expect(validate.errors).toBeNull();
  expect(validate({ ...manifest, features: { slash_commands: [{}] } })).toBe(false);
});

test('slash commands take the configured names, with hints from the commands', () => {
  const { features } = slackManifest(SPECS, { umbrella: 'sh', direct: { run: 'try' } });
  expect(features.slash_commands).toMatchObject([
    { command: '/sh', usage_hint: 'explain | run | daily', should_escape: true },
    { command: '/try', description: 'Run it', usage_hint: '[code] [root]', should_escape: true },
  ]);
});

test.each([
  ['search', 'is built into Slack'],
  ['run', 'is named twice'],
  ['my linux', 'must be 1 to 31'],
  ['x'.repeat(32), 'must be 1 to 31'],
])('the name %s is refused, as it %s', (umbrella, why) => {
  expect(() => slackManifest(SPECS, { ...NAMES, umbrella })).toThrow(why);
});
