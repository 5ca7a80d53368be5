import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { commands } from '../../../commands/index.ts';
import { slackManifest } from '../../../src/adapters/slack/manifest.ts';
import { schemaPath } from '../../fakes/problems.ts';
import { NAMES, SPECS } from '../rig.ts';

test("the bot's manifest asks for six scopes and Socket Mode, and passes Slack's schema if that is given", () => {
  const manifest = slackManifest(commands, NAMES);
  expect(manifest.oauth_config).toEqual({
    scopes: {
      bot: ['commands', 'chat:write', 'users:read', 'files:write', 'app_mentions:read', 'im:history'],
    },
  });
  expect(manifest.settings).toMatchObject({ socket_mode_enabled: true, interactivity: { is_enabled: true } });
  expect(manifest.features.shortcuts).toMatchObject([
    { type: 'message', name: 'Explain this', callback_id: 'explain' },
    { type: 'message', name: 'Run this', callback_id: 'run' },
  ]);

  const path = schemaPath('SLACK_MANIFEST_SCHEMA');
  if (path === undefined) return;
  const { $schema, ...schema } = JSON.parse(readFileSync(path, 'utf8'));
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  validate(manifest);
  expect(validate.errors).toBeNull();
  expect(validate({ ...manifest, features: { slash_commands: [{}] } })).toBe(false);
});

test('the page on Slack gives a reason for each scope, and for no other', () => {
  const page = readFileSync(new URL('../../../docs/slack.md', import.meta.url), 'utf8');
  const table = /## Scopes\n(.*?)\n## /s.exec(page)[1];
  const listed = [...table.matchAll(/^\| `([^`]+)` \|/gm)].map(([, scope]) => scope);
  expect(listed).toEqual(slackManifest(commands, NAMES).oauth_config.scopes.bot);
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

test('the usage hint names every command', () => {
  const [{ usage_hint }] = slackManifest(commands, NAMES).features.slash_commands;
  expect(new Set(usage_hint.split(' | '))).toEqual(new Set(commands.map(({ name }) => name.split(' ')[0])));
});
