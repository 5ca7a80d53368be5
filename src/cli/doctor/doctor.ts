import { visibleText } from '../../adapters/visible-text.ts';
import { count } from '../../base/wording.ts';
import { type Configuration, readConfiguration } from '../config/cli-context.ts';
import { type Config, secretsOf } from '../config/config.ts';
import { ENV_FILE } from '../config/env-file.ts';
import { type Check, type Finding, runCheck } from './check.ts';
import type { DiskCheck } from './disk-checks.ts';
import { checkInSubprocess } from './run-in-subprocess.ts';
import { sandboxChecks } from './sandbox-checks.ts';
import { checkConfiguration, checkEnvPermissions, checkTokens } from './settings-checks.ts';

const CHECK_MS = 60_000;
const NAME_WIDTH = 'configuration'.length;
const STATUS_WIDTH = 'skipped'.length;

export interface DoctorOptions {
  json?: boolean;
  worker: boolean;
}

type Row = Finding & { check: string };

function checksOf(configuration: Configuration, withWorker: boolean): Check[] {
  const { config } = configuration;
  const onDisk = (name: DiskCheck, ...needs: (keyof Config)[]): Check => ({
    name,
    needs,
    run: (signal) => checkInSubprocess({ name, config }, signal),
  });
  return [
    { name: 'configuration', run: () => checkConfiguration(configuration) },
    { name: 'env-file', run: () => checkEnvPermissions(ENV_FILE) },
    {
      name: 'discord',
      needs: ['DISCORD_TOKEN', 'DISCORD_API_URL'],
      run: () => checkTokens(['DISCORD_TOKEN'], config),
    },
    {
      name: 'slack',
      needs: ['SLACK_APP_TOKEN', 'SLACK_BOT_TOKEN', 'SLACK_API_URL'],
      run: () => checkTokens(['SLACK_APP_TOKEN', 'SLACK_BOT_TOKEN'], config),
    },
    ...sandboxChecks(config, withWorker),
    onDisk('index', 'SHELLCOACH_DATA_DIR', 'SHELLCOACH_MANUAL_DIRS'),
    onDisk('content', 'SHELLCOACH_CONTENT_DIRS'),
    onDisk('store', 'SHELLCOACH_DATA_DIR'),
    onDisk('disk', 'SHELLCOACH_DATA_DIR'),
  ];
}

function lineOf({ status, check, message }: Row): string {
  const head = `${(status === 'failed' ? 'FAILED' : status).padEnd(STATUS_WIDTH)}  ${check.padEnd(NAME_WIDTH)}  `;
  return head + visibleText(message).replaceAll('\n', `\n${' '.repeat(head.length)}`);
}

/**
 * Runs all the checks at once, and prints them in order. Unlike other subcommands, it works with an invalid
 * configuration.
 */
export async function doctor({ json, worker }: DoctorOptions): Promise<void> {
  const configuration = readConfiguration();
  // A library's message may quote what it was given.
  const scrubbed = (text: string): string =>
    secretsOf(configuration.config).reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text);
  const running = checksOf(configuration, worker).map(async (check) => {
    const findings = await runCheck(check, configuration.faults, CHECK_MS);
    return findings.map(({ status, message }) => ({ check: check.name, status, message: scrubbed(message) }));
  });

  const checks: Row[] = [];
  for (const rows of running) {
    checks.push(...(await rows));
    if (!json) console.log((await rows).map(lineOf).join('\n'));
  }
  const [failures = 0, warnings = 0] = ['failed', 'warning'].map(
    (wanted) => checks.filter(({ status }) => status === wanted).length,
  );
  const summary =
    failures + warnings > 0
      ? `${count(failures, 'failure')}, ${count(warnings, 'warning')}.`
      : 'All is well.';
  console.log(json ? JSON.stringify({ ok: failures === 0, checks }) : `\n${summary}`);
  if (failures > 0) process.exitCode = 1;
}
