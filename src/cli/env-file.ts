import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { decodeText } from '../base/decode-text.ts';
import { UserError } from '../base/errors.ts';

/** The variables in a .env file, if there is one. No error quotes a line, as it may hold a token. */
export function readEnvFile(file: string): Record<string, string> {
  if (!existsSync(file)) return {};
  const variables: Record<string, string> = {};
  for (const [index, line] of decodeText(readFileSync(file), file).split('\n').entries()) {
    if (/^\s*(?:#|$)/.test(line)) continue;
    // Line by line, because dotenv passes over what it cannot read.
    const parsed = parse(line);
    if (Object.keys(parsed).length === 0) {
      throw new UserError(`${file}:${index + 1}: this line is not NAME=value. Mend it, or start it with #.`);
    }
    Object.assign(variables, parsed);
  }
  return variables;
}
