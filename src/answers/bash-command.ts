import type { ManualPage, Manuals } from '../manuals/manuals.ts';

/**
 * The page of a command that can be typed in Bash. Fish's builtins and Postfix's daemons have pages too,
 * under everyday words such as "contains" and "pipe".
 */
export function bashCommand(manuals: Manuals | undefined, name: string): ManualPage | undefined {
  const page = manuals?.command(name);
  const isForeign =
    page?.source.endsWith('(8postfix)') || (name !== 'fish' && page?.text?.endsWith('fish-shell developers'));
  return isForeign ? undefined : page;
}
