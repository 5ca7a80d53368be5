const NAMED: Record<string, string> = {
  Enter: '\r',
  Escape: '\x1b',
  Esc: '\x1b',
  Tab: '\t',
  BTab: '\x1b[Z',
  Space: ' ',
  BSpace: '\x7f',
  Backspace: '\x7f',
  ...csi({
    IC: 2,
    Insert: 2,
    DC: 3,
    Delete: 3,
    PPage: 5,
    PageUp: 5,
    PgUp: 5,
    NPage: 6,
    PageDown: 6,
    PgDn: 6,
  }),
  ...csi({ F5: 15, F6: 17, F7: 18, F8: 19, F9: 20, F10: 21, F11: 23, F12: 24 }),
  F1: '\x1bOP',
  F2: '\x1bOQ',
  F3: '\x1bOR',
  F4: '\x1bOS',
};
const CURSOR: Record<string, string> = { Up: 'A', Down: 'B', Right: 'C', Left: 'D', Home: 'H', End: 'F' };

function csi(numbers: Record<string, number>): Record<string, string> {
  return Object.fromEntries(Object.entries(numbers).map(([name, number]) => [name, `\x1b[${number}~`]));
}

function namedKey(name: string, applicationMode: boolean): string | undefined {
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  if (Object.hasOwn(CURSOR, name)) return `\x1b${applicationMode ? 'O' : '['}${CURSOR[name]}`;
  const [, control, meta, rest = ''] = /^(?:(C-|[Cc]trl[-+])|(M-|[Aa]lt[-+]))(.{1,16})$/.exec(name) ?? [];
  if (meta) {
    const key = rest.length === 1 ? rest : namedKey(rest, applicationMode);
    return key && `\x1b${key}`;
  }
  if (!control) return undefined;
  if (Object.hasOwn(CURSOR, rest)) return `\x1b[1;5${CURSOR[rest]}`;
  if (rest === 'Space') return '\0';
  return /^[@-_a-z]$/.test(rest) ? String.fromCharCode(rest.charCodeAt(0) & 0x1f) : undefined;
}

/**
 * What a terminal sends for a key that is named as in tmux: Enter, Up, C-c. Any other text stands for itself.
 * Full-screen programs ask for `applicationMode`, in which the arrows send other codes.
 */
export function encodeKey(name: string, applicationMode: boolean): string {
  return namedKey(name, applicationMode) ?? name;
}

/** The name of the key, for a line that only says to press it: ^C or Ctrl-C. */
export function controlKeyIn(line: string): string | undefined {
  const [, letter] = /^(?:\^|ctrl ?[-+ ] ?)([a-z])$/i.exec(line) ?? [];
  return letter && `C-${letter}`;
}
