import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { decodeText } from '../../base/decode-text.ts';
import { messageOf, UserError } from '../../base/errors.ts';
import { type ConfigError, VARIABLE_NAMES } from './config.ts';
import { unknownVariableWarning } from './unknown-variables.ts';

/** In the current folder. */
export const ENV_FILE = '.env';

/** No fault or warning quotes a line, as it may hold a token. */
export interface EnvFile {
  variables: Record<string, string>;
  faults: ConfigError[];
  warnings: string[];
}

/** Values that dotenv would accept silently, but not read as the operator intended. */
const COMMON_MISTAKES: [RegExp, string][] = [
  [/^[“”„‘’«]/, 'is in curly quotes. Use straight ones, or none'],
  [/^(["'`])(?!.*\1)/, 'has a quote that is not closed on its line. Close it, or take it out'],
  [/^(["'`])(?!.*\1\s*(?:#.*)?$)/, 'has text after its closing quote. Start a comment with #'],
  [/^(?!["'`])[^#]*[^\s#]#/, 'has a # in it. Put the value in quotes, or a space before a comment'],
  [
    /^"?(?:\$[A-Za-z_({]|%\w+%)|^(?!')[^#]*\$\{/,
    'uses a variable, which is not expanded. Write the full value',
  ],
];

/** The name and value that a line sets, if it sets one. */
export function settingOn(line: string): [name: string, value: string] | undefined {
  return Object.entries(parse(line))[0];
}

/** Empty if there is no such file. */
export function envFileText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // Python's virtual environments are often folders of this name.
    if (code !== 'ENOENT' && code !== 'EISDIR') {
      throw new UserError(`${file} cannot be read (${messageOf(error)}). Run Shellcoach as its owner.`);
    }
    if (!existsSync(`${file}.txt`)) return '';
    throw new UserError(`${file} was saved as ${file}.txt, which is not read. Run: mv ${file}.txt ${file}`);
  }
  return decodeText(bytes, file);
}

function readLines(file: string, lines: string[]): EnvFile {
  const { variables, faults, warnings }: EnvFile = { variables: {}, faults: [], warnings: [] };
  // Line by line, because dotenv passes over what it cannot read.
  for (const [index, line] of lines.entries()) {
    if (/^\s*(?:#|$)/.test(line)) continue;
    const place = `${file}:${index + 1}:`;
    const setting = settingOn(line);
    if (!setting) {
      faults.push({ message: `${place} this line is not NAME=value. Correct it, or start it with #.` });
      continue;
    }
    const [name, value] = setting;
    const slip = COMMON_MISTAKES.find(([pattern]) => pattern.test(line.replace(/^.*?[=:]\s*/, '')))?.[1];
    // Another program, such as Compose, may keep its settings here too.
    if (!VARIABLE_NAMES.includes(name)) {
      const stray = unknownVariableWarning(name);
      if (stray) warnings.push(`${place} ${stray}`);
    } else if (slip) faults.push({ name, message: `${place} ${name} ${slip}.` });
    // A blank that is left over from .env.example does not undo a value above it.
    else if (value) {
      if ((variables[name] ?? value) !== value)
        warnings.push(`${place} ${name} is set again. The value on this line is used.`);
      variables[name] = value;
    }
  }
  return { variables, faults, warnings };
}

/** The settings in a .env file, if there is one, with all that is wrong with it. */
export function readEnvFile(file: string): EnvFile {
  try {
    const read = readLines(file, envFileText(file).split('\n'));
    if (existsSync(`${file}.txt`)) read.warnings.push(`${file}.txt is not read. Move its lines to ${file}.`);
    return read;
  } catch (error) {
    return { variables: {}, faults: [{ message: messageOf(error) }], warnings: [] };
  }
}
