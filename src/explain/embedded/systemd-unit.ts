import { asSentence } from '../../base/wording.ts';
import { table } from '../values/wording.ts';
import { caution } from '../warnings/rule.ts';
import { type Format, logicalLines, type Markup, markupAt } from './embedding.ts';

const COMMANDS = table({
  ExecStart: 'the command that starts the service',
  ExecStartPre: 'a command that runs before the service starts',
  ExecStartPost: 'a command that runs after the service has started',
  ExecCondition: 'a command that decides whether the service starts',
  ExecReload: 'the command that makes the service read its settings again',
  ExecStop: 'the command that stops the service',
  ExecStopPost: 'a command that runs after the service has stopped',
});

const PAGES = ['systemd.service', 'systemd.exec', 'systemd.unit'];
const NO_SHELL = caution(
  "systemd runs the command without a shell, so |, >, < and & reach the program as plain arguments. To use them, write /bin/sh -c '…'.",
);

export const systemdUnit: Format = (input, manuals) => {
  if (!/^[ \t]*Exec(?:Start|Stop|Reload|Condition)\w*=/m.test(input)) return undefined;
  const terms = PAGES.flatMap((name) => manuals.page(name, '5')?.terms ?? []);
  const markup: Markup[] = [];
  const commands: string[] = [];
  for (const { text, start } of logicalLines(input).filter((line) => !line.text.startsWith('#'))) {
    const [head, key = '', prefix = ''] = /^(\w+)=([-@:+!]*)/.exec(text) ?? [];
    const role = COMMANDS.get(key);
    if (head && role) {
      const lenient = prefix.includes('-') ? ' The - means that its failure is ignored.' : '';
      markup.push(markupAt(start, head, `In a systemd unit, ${role}.${lenient}`));
      commands.push(text.replace(/"[^"]*"|'[^']*'/g, ''));
    } else if (head) {
      const term = terms.find(({ spellings }) => spellings.some(({ name }) => name === `${key}=`));
      markup.push(
        markupAt(start, text, `A setting of the unit. ${term ? asSentence(term.summary) : ''}`.trim()),
      );
    } else if (/^\[\w+\]$/.test(text))
      markup.push(markupAt(start, text, 'Starts a section of the systemd unit.'));
    else return undefined;
  }
  const needsShell = commands.some((command) => /[|<>&]/.test(command));
  return {
    kind: 'file',
    markup,
    warnings: needsShell ? [NO_SHELL] : [],
    misleading: needsShell || commands.length > 1,
  };
};
