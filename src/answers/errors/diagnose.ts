import type { ErrorCatalogue } from './catalogue.ts';
import { CONFIDENCE } from './confidence.ts';
import type { Cause, Check, ErrorEntry, Values } from './entry.ts';
import { fillCommand, fillProse } from './fill.ts';
import { type Match, matchTemplate } from './match.ts';
import { gitCommandMeant, missingCommandCauses } from './missing-command.ts';
import { candidatesFor, scanText } from './template-index.ts';
import { commandBefore } from './typed-command.ts';

const MOST_DIAGNOSES = 4;
/** Of a longer text, as much is read from the start and from the end together. */
const LONGEST_TEXT = 16 * 1024;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes begin with the escape character
const COLOUR_CODE = /\x1b\[[\d;]{0,20}[mK]/g;

/** An entry with its texts filled in. Backticks mark code in them. */
export interface Diagnosis {
  entry: ErrorEntry;
  meaning: string;
  causes: Cause[];
  check: Check;
  values: Values;
  /** Where the message's fixed words stand in the text. It is empty for an entry that was not matched. */
  span: { start: number; end: number };
  /** 0.95: a specific message. 0.7: a generic one, as printed. 0.6: a retyped part. 0.3: perhaps only prose. */
  confidence: number;
}

export interface DiagnosisSources {
  errors: ErrorCatalogue;
  /** The commands that have a manual page. Without them, typing mistakes are found only in common commands. */
  commandNames?: () => readonly string[];
}

/** For an entry that was reached in another way than by its message. Stand-ins replace absent values. */
export function diagnosisOf(entry: ErrorEntry, values: Values = {}): Diagnosis {
  return {
    entry,
    meaning: fillProse(entry.meaning, values),
    causes: entry.causes.map(({ text, fix }) => ({
      text: fillProse(text, values),
      fix: fix && fillCommand(fix, values),
    })),
    check: { command: fillCommand(entry.check.command, values), text: fillProse(entry.check.text, values) },
    values,
    span: { start: 0, end: 0 },
    confidence: 0,
  };
}

const overlap = (a: Match, b: Match): boolean => a.words.some((at) => b.words.includes(at));

/** The best reading of each part of the text. A part of a message that two entries share is only a guess. */
function bestReadings(matches: Match[]): Match[] {
  const credible = ({ confidence }: Match): number => Number(confidence > CONFIDENCE.prose);
  const sorted = matches.toSorted((a, b) => credible(b) - credible(a) || b.score - a.score);
  const kept: Match[] = [];
  for (const match of sorted) {
    if (kept.some((other) => overlap(other, match))) continue;
    const isRival = (other: Match): boolean =>
      other.entry !== match.entry &&
      other.words.join() === match.words.join() &&
      match.score - other.score < 0.3;
    kept.push(!match.complete && sorted.some(isRival) ? { ...match, confidence: CONFIDENCE.prose } : match);
  }
  return kept;
}

/** Root causes come before what follows from them, and whatever was printed before what was retyped. */
function tierOf({ entry, confidence, complete, setOff }: Match): number {
  const isShortMessage = confidence === CONFIDENCE.retyped && complete && setOff && !entry.rank;
  if (confidence < CONFIDENCE.printed) return isShortMessage ? 1.5 : 5 - confidence;
  return entry.rank ? { generic: 1, 'follow-on': 2, notice: 3 }[entry.rank] : 0;
}

/** Blanks keep the offsets true. */
function readable(text: string): string {
  const blanked = (part: string): string => part.replace(COLOUR_CODE, ({ length }) => ' '.repeat(length));
  if (text.length <= LONGEST_TEXT) return blanked(text);
  const half = LONGEST_TEXT / 2;
  return blanked(text.slice(0, half)) + '\n'.repeat(text.length - LONGEST_TEXT) + blanked(text.slice(-half));
}

/** The known error messages anywhere in `message`, the likeliest root cause first. */
export function diagnose(
  message: string,
  { errors, commandNames = () => [] }: DiagnosisSources,
): Diagnosis[] {
  const index = errors.index();
  const scanned = scanText(readable(message), index);
  const matches = candidatesFor(scanned, index).flatMap((each) => matchTemplate(each, scanned, index) ?? []);
  const readings = bestReadings(matches).sort((a, b) => tierOf(a) - tierOf(b) || a.span.start - b.span.start);
  return readings
    .filter(({ entry }, at, all) => all.findIndex((other) => other.entry === entry) === at)
    .slice(0, MOST_DIAGNOSES)
    .map(({ entry, span, confidence }) => {
      // The lines of one message each give some of its values.
      const lines = readings.filter((each) => each.entry === entry && each.confidence >= confidence);
      const found: Values = Object.assign({}, ...lines.toReversed().map(({ values }) => values));
      const typed = commandBefore(scanned.text, span.start);
      const meant = entry.lookup === 'git-command' ? gitCommandMeant(found, commandNames()) : {};
      const values = { ...meant, ...found, ...(typed && { typed }) };
      const diagnosis = { ...diagnosisOf(entry, values), span, confidence };
      const known =
        entry.lookup === 'command' ? missingCommandCauses(values, { ...errors, commandNames }) : [];
      // They stand for the entry's first two causes, which say the same without the names.
      return known.length > 0
        ? { ...diagnosis, causes: [...known, ...diagnosis.causes.slice(2)] }
        : diagnosis;
    });
}
