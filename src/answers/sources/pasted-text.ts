import type { Manuals } from '../../manuals/manuals.ts';
import type { Offer } from '../answer.ts';
import type { ErrorCatalogue } from '../errors/catalogue.ts';
import { diagnose } from '../errors/diagnose.ts';
import type { ReadMessage } from '../message/read-message.ts';
import { recogniseOutput } from '../output/recognise.ts';

/** In `grep "Permission denied" log`, the message is only an argument. */
function isArgument({ whole, code = '' }: ReadMessage, start: number): boolean {
  const before = whole.slice(whole.lastIndexOf('\n', start) + 1, start);
  const opened = /^[^'"]*(?:(?:'[^']*'|"[^"]*")[^'"]*)*['"][^'"]*$/.test(before.slice(-300));
  return opened && code.includes(whole.slice(Math.max(0, start - 6), start + 6)) && !/^\S+: /.test(code);
}

/** What a program printed matters more than the command before it. */
const AS_PRINTED = { error: 1, output: 0.995 };

/** The diagnosis of the root cause among the errors in a message, and the reading of any output. */
export function pastedTextOffers(
  message: ReadMessage,
  errors: ErrorCatalogue,
  manuals: Manuals | undefined,
): Offer[] {
  const offers: Offer[] = [];
  const output = recogniseOutput(message.whole);
  if (output)
    offers.push({
      answer: { kind: 'output', output },
      confidence: output.confidence >= 0.9 ? AS_PRINTED.output : output.confidence,
    });

  const [diagnosis] = diagnose(message.whole, { errors, commandNames: () => manuals?.commandNames() ?? [] });
  if (!diagnosis || isArgument(message, diagnosis.span.start)) return offers;
  // The reading of the output covers a failure that the output itself reports.
  const isInOutput =
    output && diagnosis.span.start >= output.span.start && diagnosis.span.end <= output.span.end;
  const confidence = diagnosis.confidence >= 0.7 && !isInOutput ? AS_PRINTED.error : diagnosis.confidence;
  return [
    ...offers,
    { answer: { kind: 'error', diagnosis, pasted: diagnosis.confidence >= 0.7 }, confidence },
  ];
}
