import type { Button } from '../../src/chat/reply.ts';
import type { Explanation } from '../../src/explain/explanation.ts';
import { type Manuals, OUR_WORDS } from '../../src/manuals/manuals.ts';
import type { ReplyContext } from './context.ts';

const MOST_BUTTONS = 3;
const MOST_ENTRIES = 8;

/** Where our words stand in for a manual's, a button shows what the manual says of the same options. */
export function manualButtons({ parts }: Explanation, manuals: Manuals, context: ReplyContext): Button[] {
  const requests = new Map<string, string>();
  for (const [at, { kind, command }] of parts.entries()) {
    if (kind !== 'command' || !command || requests.has(command)) continue;
    const later = parts.slice(at + 1).filter((part) => part.command === command);
    const next = later.findIndex((part) => part.kind === 'command');
    const named = (next < 0 ? later : later.slice(0, next)).filter(
      (part) => part.known && ['option', 'subcommand'].includes(part.kind) && part.name !== '--',
    );
    const hasManual = (manuals.command(command)?.source ?? OUR_WORDS) !== OUR_WORDS;
    if (!hasManual || !named.some(({ source }) => source === OUR_WORDS)) continue;
    const names = [...new Set(named.flatMap(({ name }) => name ?? []))];
    requests.set(command, names.slice(0, MOST_ENTRIES).join(' '));
    if (requests.size === MOST_BUTTONS) break;
  }
  return [...requests].map(([name, option]) =>
    context.commandButton(`Manual: ${name}`, 'man', { name, option }),
  );
}
