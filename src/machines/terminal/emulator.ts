import serialize from '@xterm/addon-serialize';
import xterm, { type IBufferLine, type IMarker } from '@xterm/headless';
import type { TerminalSize } from '../../sandbox/machine/machine.ts';

const SCROLLBACK_LINES = 5000;
const TAB_WIDTH = 8;

/** A place in the output, which moves up with its line. */
export interface Position {
  /** On the last line above the screen, where no program can erase it. None if nothing has scrolled yet. */
  anchor: IMarker | undefined;
  row: number;
  column: number;
}

export interface Screen {
  /** Without the blanks at the end of each line, and the empty lines at the bottom. */
  text: string;
  columns: number;
  cursor: { row: number; column: number };
  /** A program such as vi, less or top has taken the screen. */
  fullScreen: boolean;
}

export interface EmulatorListener {
  /** The text of a prompt mark, such as "D;0". The cursor stands where the mark was printed. */
  mark(mark: string): void;
  /** The whole screen is about to be erased. */
  cleared(): void;
  /** What the terminal answers to a program's question. */
  answer(text: string): void;
}

/** A tab leaves cells that were never written, and by those it is told from spaces. */
function textWithTabs(line: IBufferLine, start: number, end: number): string {
  const text = line.translateToString(true, start, end);
  if (!text.includes(' ')) return text;
  let [written, gap] = ['', ''];
  for (let column = start; column < end; column++) {
    const cell = line.getCell(column);
    if (!cell || cell.getWidth() === 0) continue;
    if (cell.getChars() !== '') [written, gap] = [written + gap + cell.getChars(), ''];
    else gap = (column + 1) % TAB_WIDTH === 0 ? `${gap.replaceAll(' ', '')}\t` : `${gap} `;
  }
  return written;
}

/** A terminal without a display, which can be read as text. It must only be given filtered output. */
export class Emulator {
  readonly #terminal = new xterm.Terminal({
    cols: 80,
    rows: 24,
    scrollback: SCROLLBACK_LINES,
    allowProposedApi: true,
    logLevel: 'off',
  });
  readonly #serializer = new serialize.SerializeAddon();

  listen(listener: EmulatorListener): void {
    const { parser, buffer } = this.#terminal;
    this.#terminal.loadAddon(this.#serializer);
    this.#terminal.onData((text) => listener.answer(text));
    parser.registerOscHandler(133, (mark) => {
      listener.mark(mark);
      return true;
    });
    parser.registerCsiHandler({ final: 'J' }, ([extent]) => {
      const { type, cursorX, cursorY } = buffer.active;
      if (type === 'normal' && (extent === 2 || (!extent && cursorX + cursorY === 0))) listener.cleared();
      return false;
    });
    parser.registerEscHandler({ final: 'c' }, () => {
      listener.cleared();
      return false;
    });
  }

  get modes(): { bracketedPaste: boolean; applicationKeys: boolean } {
    const { bracketedPasteMode, applicationCursorKeysMode } = this.#terminal.modes;
    return { bracketedPaste: bracketedPasteMode, applicationKeys: applicationCursorKeysMode };
  }

  write(text: string): Promise<void> {
    return new Promise((resolve) => this.#terminal.write(text, resolve));
  }

  resize({ columns, rows }: TerminalSize): void {
    this.#terminal.resize(columns, rows);
  }

  /** Where the cursor is, or else the top of the screen. Its anchor must be disposed of. */
  position(where: 'cursor' | 'top' = 'cursor'): Position {
    const { active, normal } = this.#terminal.buffer;
    const { baseY, cursorX, cursorY } = normal;
    // A marker can only be set on the screen that is in use. Without one, the place is right until the buffer is full.
    const anchor =
      baseY > 0 && active.type === 'normal' ? this.#terminal.registerMarker(-cursorY - 1) : undefined;
    const top = anchor ? 1 : baseY;
    return where === 'top'
      ? { anchor, row: top, column: 0 }
      : { anchor, row: top + cursorY, column: cursorX };
  }

  /** Up to the cursor, with wrapped lines joined. `truncated` if its start has scrolled out of the buffer. */
  textFrom({ anchor, row, column }: Position): { text: string; truncated: boolean } {
    const { normal } = this.#terminal.buffer;
    const full = normal.baseY >= SCROLLBACK_LINES;
    const lost = anchor ? anchor.line < 0 || anchor.line >= normal.length : full && row < SCROLLBACK_LINES;
    const first = lost ? 0 : (anchor?.line ?? 0) + row;
    const last = normal.baseY + normal.cursorY;
    let text = '';
    for (let at = first; at <= last; at++) {
      const line = normal.getLine(at);
      if (!line) break;
      if (at > first && !line.isWrapped) text += '\n';
      text += textWithTabs(line, at === first && !lost ? column : 0, line.length);
    }
    return { text, truncated: lost && full };
  }

  screen(): Screen {
    const { buffer, rows, cols, modes } = this.#terminal;
    const { active } = buffer;
    const lines = Array.from({ length: rows }, (_, row) =>
      (active.getLine(active.baseY + row)?.translateToString(true, 0, cols) ?? '').trimEnd(),
    );
    return {
      text: lines.join('\n').trimEnd(),
      columns: cols,
      cursor: { row: active.cursorY, column: active.cursorX },
      fullScreen: active.type === 'alternate' || modes.applicationCursorKeysMode,
    };
  }

  /** The sequences that draw this screen on a terminal that has just been reset. */
  snapshot(): string {
    return this.#serializer.serialize({ scrollback: 0 });
  }

  dispose(): void {
    this.#terminal.dispose();
  }
}
