import { createLogger, type Logger } from '../../base/logger.ts';
import { type Config, type ConfigError, readConfig, secretsOf, throwOnConfigErrors } from './config.ts';
import { ENV_FILE, readEnvFile } from './env-file.ts';
import { unknownVariablesIn } from './unknown-variables.ts';

/** What every subcommand starts from. */
export interface CliContext {
  config: Config;
  logger: Logger;
}

export interface Configuration {
  config: Config;
  faults: ConfigError[];
  warnings: string[];
}

/** Reads the environment and the .env of the current folder. The environment wins. */
export function readConfiguration(): Configuration {
  const file = readEnvFile(ENV_FILE);
  const settings = { ...file.variables, ...process.env };
  const { config, faults } = readConfig(settings);
  return {
    config,
    faults: [...file.faults, ...faults],
    warnings: [...file.warnings, ...unknownVariablesIn(process.env, settings)],
  };
}

/** `level` is the log level unless LOG_LEVEL says otherwise. */
export function createCliContext(level: string): CliContext {
  const { config, faults, warnings } = readConfiguration();
  const logger = createLogger(config.LOG_LEVEL ?? level, secretsOf(config));
  // Warnings come before errors, because a mistyped name often explains an error.
  for (const warning of warnings) {
    if (logger.isLevelEnabled('warn')) logger.warn(warning);
    else if (logger.isLevelEnabled('error')) console.error(warning);
  }
  throwOnConfigErrors(faults);
  return { config, logger };
}
