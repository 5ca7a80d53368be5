import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inviteLink } from '../../../src/adapters/discord/invite.ts';
import { parseConfig } from '../../../src/cli/config/config.ts';
import { readEnvFile } from '../../../src/cli/config/env-file.ts';
import { manifestOf } from '../../../src/cli/subcommands/manifest.ts';
import { launch, scratchDataDir, shellcoach } from '../../executable.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { chatServices } from '../chat-services.ts';

const [ENTER, DOWN, CTRL_C, CTRL_D] = ['\r', '\x1b[B', '\x03', '\x04'];
const atTerminal = (args, env, cwd) => launch(args, env, cwd, { terminal: true });
const noDocker = (folder) => ({ DOCKER_HOST: `unix://${folder}/none.sock` });

test('asks until a token is accepted, shows none, loses none to Ctrl-C, and goes on from there', async () => {
  const { discord, addresses, tokens } = await chatServices();
  const cwd = scratchDataDir();
  const file = join(cwd, '.env');
  writeFileSync(file, '# mine\r\nDISCORD_TOKEN=\r\nSANDBOX_POOL_SIZE=1\r\n');
  discord.revoked = true;

  const first = atTerminal(['setup'], addresses, cwd);
  await first.awaiting("Paste Discord's", `123456789012345678${ENTER}`);
  await first.awaiting('looks like the Application ID');
  await first.awaiting("Paste Discord's", tokens.DISCORD_TOKEN + ENTER);
  await first.awaiting('Discord refused');
  discord.revoked = false;
  await first.awaiting("Paste Discord's", `"Bot ${tokens.DISCORD_TOKEN}" ${ENTER}`);
  await first.awaiting('Put the bot on Slack?', DOWN + ENTER);
  await first.awaiting("Paste Slack's app-level", tokens.SLACK_APP_TOKEN + ENTER);
  await first.awaiting("Paste Slack's bot", CTRL_C);
  expect(await first.exited).toBe(1);

  const [invite, create] = first.printed.stdout.match(/^https:\S+/gm);
  expect(invite).toBe(inviteLink(new URL(invite).searchParams.get('client_id')));
  expect(JSON.parse(new URL(create).searchParams.get('manifest_json'))).toEqual(manifestOf(parseConfig({})));
  // Half of Slack's pair does not keep the bot from starting on Discord.
  expect(parseConfig(readEnvFile(file).variables).DISCORD_TOKEN).toBe(tokens.DISCORD_TOKEN);

  const second = atTerminal(['setup'], { ...addresses, npm_command: 'exec' }, cwd);
  await second.awaiting('Paste ', tokens.SLACK_BOT_TOKEN + ENTER);
  expect(await second.exited).toBe(0);
  expect(second.printed.stdout).toMatch(
    /is set up[\s\S]*Next, run `npx --no -- shellcoach` in this folder[\s\S]*\/linux help/,
  );
  expect(readFileSync(file, 'utf8')).toBe(
    `# mine\nDISCORD_TOKEN=${tokens.DISCORD_TOKEN}\nSANDBOX_POOL_SIZE=1\n` +
      `SLACK_APP_TOKEN=${tokens.SLACK_APP_TOKEN}\nSLACK_BOT_TOKEN=${tokens.SLACK_BOT_TOKEN}\n`,
  );
  expect(statSync(file).mode & 0o777).toBe(0o600);
  for (const token of Object.values(tokens))
    expect(first.printed.stdout + second.printed.stdout).not.toContain(token);
});

test('replaces a broken token, keeps one that cannot be checked if told to, and keeps it if the build fails', async () => {
  const { discord, addresses } = await chatServices();
  const cwd = scratchFolder();
  writeFileSync(join(cwd, '.env'), 'DISCORD_TOKEN=not a token\n');
  await discord.outage();
  const setup = atTerminal(['setup'], { ...addresses, ...noDocker(cwd) }, cwd);
  await setup.awaiting("Paste Discord's", discord.token + ENTER);
  await setup.awaiting('Keep the token unchecked', DOWN + ENTER);
  await setup.awaiting('Put the bot on Slack?', ENTER);
  await setup.awaiting('Docker is not reachable');
  expect(await setup.exited).toBe(1);
  expect(readFileSync(join(cwd, '.env'), 'utf8')).toBe(`DISCORD_TOKEN=${discord.token}\n`);
});

test('the bare command asks on its first run, and never again', async () => {
  const cwd = scratchFolder();
  const first = atTerminal([], noDocker(cwd), cwd);
  await first.awaiting("Paste Discord's", ENTER);
  await first.awaiting('Put the bot on Slack?', ENTER);
  await first.awaiting('/help', CTRL_D);
  expect(await first.exited).toBe(0);
  expect(existsSync(join(cwd, '.env'))).toBe(false);

  const second = atTerminal([], noDocker(cwd), cwd);
  await second.awaiting('/help');
  expect(second.printed.stdout).not.toContain('Paste');
});

test('off a terminal it asks nothing and writes no .env', async () => {
  const cwd = scratchDataDir();
  expect(await shellcoach(['setup'], { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: 'Shellcoach is set up.\n',
  });
  expect(existsSync(join(cwd, '.env'))).toBe(false);
});
