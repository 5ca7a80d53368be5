import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../base/errors.ts';

/** One line of a wording file: what an option or a subcommand does, in our own words. */
export interface Wording {
  /** Such as "-o, --output FILE" or "s3 cp SOURCE DESTINATION". */
  head: string;
  text: string;
  /** The headings or subcommands that it is limited to. */
  under: string[];
  /** Whether it stands alone, because the manual has no such entry. */
  own: boolean;
}

export interface CommandWording {
  /** Set for a tool that has no manual page. */
  page?: { summary: string; synopsis: string };
  lines: Wording[];
}

const COMMANDS = /^# (\S+(?:, \S+)*)$/;
const OWN_TOOLS = /^#\+ ([^\s,]+(?:, [^\s,]+)*)( .+?)? :: (.+)$/;
const HEADINGS = /^\[(.*)\]$/;
const WORDING = /^(\+ )?([^#].*?) :: (.+)$/;

function readFile(file: string, commands: Map<string, CommandWording>): void {
  const begin = (name: string): CommandWording => {
    const command = commands.get(name) ?? { lines: [] };
    commands.set(name, command);
    return command;
  };
  let current: CommandWording[] = [];
  let under: string[] = [];
  for (const [index, line] of readFileSync(file, 'utf8').split(/\r?\n/).entries()) {
    if (line === '') continue;
    const [, mark, head, text] = WORDING.exec(line) ?? [];
    if (head && text && current.length > 0) {
      const wording = { head, text, under, own: mark !== undefined };
      for (const command of current) command.lines.push(wording);
      continue;
    }
    const headings = HEADINGS.exec(line)?.[1];
    under = headings ? headings.split(', ') : [];
    if (headings !== undefined) continue;
    const [, names, operands = '', summary] = COMMANDS.exec(line) ?? OWN_TOOLS.exec(line) ?? [];
    if (!names)
      throw new UserError(
        `${file}, line ${index + 1}: write "# command", and then "option :: what it does".`,
      );
    current = names.split(', ').map((name) => {
      const page = summary && { summary, synopsis: name + operands };
      return Object.assign(begin(name), page && { page });
    });
  }
}

/** The wording of every file in the folder, by command. docs/manuals.md describes the format. */
export function readWordingFiles(folder: string): Map<string, CommandWording> {
  const commands = new Map<string, CommandWording>();
  for (const name of readdirSync(folder).sort()) {
    if (/^[^.~].*\.txt$/.test(name)) readFile(join(folder, name), commands);
  }
  return commands;
}
