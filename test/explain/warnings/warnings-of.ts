import { explain } from '../../../src/explain/explain.ts';
import { manuals } from '../../real-manuals.ts';

/** Each warning as "level: message". */
export function warningsOf(line: string): string[] {
  return explain(line, manuals).warnings.map(({ level, message }) => `${level}: ${message}`);
}

/** Those above the level of a note. */
export function alarmsOf(line: string): string[] {
  return warningsOf(line).filter((warning) => !warning.startsWith('note'));
}
