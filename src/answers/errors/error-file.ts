import { z } from 'zod';
import { block, type ReportError, readLines, text, upTo } from '../../base/text-blocks.ts';
import { quote } from '../../base/wording.ts';
import { outerKeysOf, readYamlFile } from '../../base/yaml-file.ts';
import { type Cause, type Check, type ErrorEntry, RANKS } from './entry.ts';
import { PLACEHOLDER, placeholdersIn } from './placeholders.ts';
import { type Proof, readProof } from './proof.ts';
import { compileTemplate, titleOf } from './template.ts';

/** A value is quoted as it is filled in, and quotes around the placeholder would undo that. */
function checkQuoting(command: string, report: ReportError): void {
  const quoted = command.match(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/g) ?? [];
  if (quoted.some((part) => placeholdersIn(part).length > 0))
    report(`${quote(command)} has a placeholder between quotes`);
}

function readCauses(lines: string, report: ReportError): Cause[] {
  return readLines(lines, report).map((line) => {
    const [cause = '', fix] = line.split(' :: ');
    if (fix) checkQuoting(fix, report);
    return { text: cause, fix };
  });
}

function readCheck(line: string, report: ReportError): Check {
  const [command = '', meaning = ''] = line.split(' :: ');
  if (!meaning) report('must read "command :: how to read its output"');
  checkQuoting(command, report);
  return { command, text: meaning };
}

function readAsks(line: string, report: ReportError): string[] {
  const asks = line.split(';').flatMap((ask) => ask.trim() || []);
  if (asks.length < 2) report('must have two or more wordings, with semicolons between');
  return asks;
}

/** The limits keep the time to match a template short, whatever the text. */
function faultsOf(entry: ErrorEntry, proof: Proof | undefined): string[] {
  const faults = entry.says.flatMap((source) => {
    const { words, gaps, context = [] } = compileTemplate(source, entry);
    const globs = [...source.matchAll(PLACEHOLDER)].flatMap(([, , all]) => all?.split('|') ?? []);
    if (words.length === 0) return `${quote(source)} has no fixed word`;
    if (globs.some((glob) => glob.split('*').length > 3)) return `${quote(source)} has over two * in a glob`;
    if (context.some((pattern) => pattern.includes('*'))) return `${quote(source)} has a * after ::`;
    const crowded = gaps.some((gap) => placeholdersIn(gap).length > 2);
    return crowded ? `${quote(source)} has over two placeholders in a row` : [];
  });
  for (const pattern of entry.typed ?? [])
    if (pattern.split('*').length > 2) faults.push(`${quote(pattern)} has more than one *`);
  if (proof && !entry.causes[proof.cause]?.fix) faults.push('the cause that the proof cures has no fix');
  return faults;
}

export interface WrittenError {
  entry: ErrorEntry;
  proof?: Proof;
}

const writtenError = z
  .strictObject({
    id: text.regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/, 'must be lower-case words with hyphens between'),
    says: block('Templates of the message, one a line', readLines),
    typed: block('Patterns of the command that gave it, one a line', readLines).optional(),
    rank: z.enum(RANKS).optional(),
    lookup: z.enum(['command', 'git-command']).optional(),
    means: upTo(320).describe('The meaning in plain words'),
    causes: block('The likeliest first, one "cause :: fix" a line', readCauses),
    check: block('"command :: how to read its output"', readCheck),
    asks: block('How people describe it, with semicolons between', readAsks),
    proof: block('Set-up, "$ command", and what must work after the fix', readProof).optional(),
  })
  .transform(({ means, proof, ...rest }, context): WrittenError => {
    const entry = { ...rest, title: titleOf(rest.says[0] ?? ''), meaning: means };
    for (const message of faultsOf(entry, proof)) context.addIssue({ code: 'custom', message });
    return { entry, proof };
  });

export function readErrorFile(file: string): WrittenError[] {
  return readYamlFile(file, z.array(writtenError).min(1));
}

/** Whether the file is meant as error messages, even if it has faults. */
export function holdsErrors(file: string): boolean {
  return outerKeysOf(file).includes('says');
}
