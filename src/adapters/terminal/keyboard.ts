import { createInterface, type Key } from 'node:readline';
import { PassThrough, type Readable, type Writable } from 'node:stream';
import { visibleText } from '../visible-text.ts';
import { CANCELLED, type Console, MAIN_PROMPT, NEXT_PROMPT } from './console.ts';
import { appendHistory, HISTORY_LINES, loadHistory } from './history.ts';

// Bracketed paste: the terminal marks the start and end of a paste, so its line breaks do not count as Enter.
const MARK_PASTES = { on: '\x1b[?2004h', off: '\x1b[?2004l' };

export interface Keyboard {
  input: Readable;
  output: Writable;
  historyFile?: string;
  /** The completions, and the text that they would replace. */
  complete(line: string): Promise<[string[], string]>;
}

export function keyboardConsole({ input, output, historyFile, complete }: Keyboard): Console {
  const editor = createInterface({
    input,
    output,
    history: historyFile ? loadHistory(historyFile) : [],
    historySize: HISTORY_LINES,
    completer(line: string, done: (error: null, result: [string[], string]) => void) {
      // Within a script or a form, Tab is a tab.
      if (pasting || pasted.length > 0 || editor.getPrompt() !== MAIN_PROMPT) done(null, [['\t'], '']);
      else void complete(line).then((result) => done(null, result));
    },
  });
  const entered = new PassThrough({ objectMode: true });
  const entries = entered[Symbol.asyncIterator]();
  let waiting = false;
  let closed = false;
  let pasting = false;
  let pasted: string[] = [];

  output.write(MARK_PASTES.on);
  input.on('keypress', (_: string, key: Key) => {
    if (key.name?.startsWith('paste-')) pasting = key.name === 'paste-start';
  });
  editor.on('line', (line) => {
    if (historyFile) appendHistory(historyFile, line);
    pasted.push(line);
    if (pasting) output.write(NEXT_PROMPT);
    else entered.write(pasted.splice(0).join('\n').replace(/\n$/, ''));
  });
  editor.on('close', () => {
    closed = true;
    output.write(`${MARK_PASTES.off}${waiting ? '\n' : ''}`);
    entered.end();
  });
  // After Ctrl-Z and `fg`, the line editor has stopped reading, and the shell has turned bracketed paste off.
  editor.on('SIGCONT', () => {
    output.write(MARK_PASTES.on);
    editor.resume();
  });
  // As in a shell, Ctrl-C clears what is being typed. If nothing is being typed, it sends SIGINT.
  editor.on('SIGINT', () => {
    const further = waiting && editor.getPrompt() !== MAIN_PROMPT;
    if (editor.line === '' && pasted.length === 0 && !further)
      return void process.kill(process.pid, 'SIGINT');
    pasted = [];
    for (const name of ['e', 'u']) editor.write(null, { ctrl: true, name });
    if (!further) return;
    output.write('\n');
    entered.write(CANCELLED);
  });

  return {
    interactive: true,
    async read(prompt, draft) {
      // What was typed ahead is on the screen already.
      if (!closed && entered.readableLength === 0) {
        editor.setPrompt(prompt);
        editor.prompt(true);
        // The editor would obey a control character.
        if (draft) editor.write(visibleText(draft));
      }
      waiting = true;
      const { value } = await entries.next();
      waiting = false;
      return value;
    },
    write(text) {
      // A daily post can arrive in the middle of a line.
      output.write(waiting ? `\r\x1b[K${text}` : text);
      if (waiting && !closed) editor.prompt(true);
    },
    close: () => editor.close(),
  };
}
