import { UserError } from '../base/errors.ts';
import type { LongOptionTest } from '../chat/paste/punctuation.ts';
import type { Manuals } from '../manuals/manuals.ts';
import { explain } from './explain.ts';

/** Tells the repair of pasted text which options take two hyphens. Without a manual index, it knows none. */
export function longOptionsIn(services: { manuals(): Manuals }): LongOptionTest {
  const isSpelled = (before: string, option: string): boolean =>
    explain(before + option, services.manuals()).parts.some(
      ({ start, known, kind, name }) =>
        start === before.length && known && kind === 'option' && name === option,
    );
  return (before, name) => {
    try {
      return isSpelled(before, `--${name}`) && !isSpelled(before, `-${name}`);
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  };
}
