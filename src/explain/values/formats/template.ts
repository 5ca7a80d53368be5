import { shorten } from '../../../base/wording.ts';
import type { Span } from '../../model.ts';
import { characterAt, type EscapeStyle, nameCharacter, readEscape } from '../escapes.ts';
import type { Piece } from '../pieces.ts';
import { matchAt, piece, unknownPiece } from '../pieces.ts';
import { literal } from '../wording.ts';

/** A text with placeholders in it, such as a format of date or printf. */
export interface Template {
  /** Sticky; matches one placeholder, valid or not. */
  placeholder: RegExp;
  /** What a placeholder prints, as a noun; undefined for one that does not exist. */
  meaning(match: RegExpExecArray): string | undefined;
  escapes?: EscapeStyle;
}

export interface ParsedTemplate {
  /** Only of placeholders and escapes: plain text prints as it is. */
  pieces: Piece[];
  /** All that it prints, in order; undefined where that is too long or in doubt. */
  phrase?: string;
}

const LONGEST_PHRASE = 110;
const COLOURS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const STYLES = ['normal', 'bold', 'dim', 'italic', 'underlined', 'blinking', '', 'reversed'];

export function readTemplate(text: string, template: Template): ParsedTemplate {
  const pieces: Piece[] = [];
  const parts: string[] = [];
  let plain = '';
  const add = (span: Span, meaning: string | undefined): number => {
    if (plain) parts.push(literal(plain));
    plain = '';
    parts.push(meaning ?? '');
    const written = shorten(text.slice(span.start, span.end));
    pieces.push(
      meaning ? piece(span, meaning) : unknownPiece(span, `there is no ${written} in this kind of format`),
    );
    return span.end;
  };
  for (let start = 0; start < text.length; ) {
    const placeholder = matchAt(template.placeholder, text, start);
    const escaped = template.escapes && readControl(text, start, template.escapes);
    if (escaped) start = add({ start, end: escaped.end }, escaped.meaning);
    else if (placeholder)
      start = add({ start, end: start + placeholder[0].length }, template.meaning(placeholder));
    else {
      const char = characterAt(text, start);
      plain += char;
      start += char.length;
    }
  }
  if (plain) parts.push(literal(plain));
  const phrase = parts.join(', then ');
  const sound = parts.length <= 4 && pieces.every(({ known }) => known);
  return { pieces, phrase: sound && phrase !== '' && phrase.length <= LONGEST_PHRASE ? phrase : undefined };
}

function readControl(
  text: string,
  start: number,
  style: EscapeStyle,
): { end: number; meaning: string } | undefined {
  if (text.startsWith('\\\\', start)) return { end: start + 2, meaning: 'a backslash' };
  const control = readEscape(text, start, style);
  if (!control) return undefined;
  const sequence = control.char === '\x1b' ? matchAt(/\[([\d;]{0,24})m/y, text, control.end) : undefined;
  if (!sequence) return { end: control.end, meaning: nameCharacter(control.char) };
  return {
    end: control.end + sequence[0].length,
    meaning: `a terminal code for ${appearance(sequence[1] ?? '')}`,
  };
}

function appearance(codes: string): string {
  const numbers = codes.split(';').map(Number);
  const looks = numbers.map((code) => {
    const colour = COLOURS[code % 10];
    const byTens = [
      STYLES[code],
      '',
      '',
      colour,
      colour && `on ${colour}`,
      '',
      '',
      '',
      '',
      colour && `bright ${colour}`,
    ];
    return byTens[Math.floor(code / 10)];
  });
  if (!looks.every(Boolean)) return 'the look of the text';
  return `${looks.filter((look, index) => look !== 'normal' || index === looks.length - 1).join(', ')} text`;
}
