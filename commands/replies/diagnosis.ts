import type { Diagnosis } from '../../src/answers/errors/diagnose.ts';
import { type Block, listing, strong, text } from '../../src/chat/reply.ts';
import { prose } from './prose.ts';

/** The meaning, the causes with their fixes, and the command that tells them apart. */
export function diagnosisBlocks({ meaning, causes, check }: Diagnosis): Block[] {
  const several = causes.length > 1;
  return [
    text(...prose(meaning)),
    ...(several ? [text(strong('Likely causes'))] : []),
    ...causes.flatMap((cause, at) => [
      text(...(several ? [strong(`${at + 1}.`), ' '] : []), ...prose(cause.text)),
      ...(cause.fix ? [listing(cause.fix, 'bash')] : []),
    ]),
    text(strong(several ? 'To tell which, run:' : 'To check, run:')),
    listing(check.command, 'bash'),
    text(...prose(check.text)),
  ];
}
