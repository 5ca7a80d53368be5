import { diagnoseRun } from '../src/answers/errors/diagnose-run.ts';
import { diagnosisSources } from '../src/answers/errors/sources.ts';
import { flag, optional, PRIVATE, shellText, word } from '../src/chat/command.ts';
import { Refusal } from '../src/chat/refusal.ts';
import { note, reply } from '../src/chat/reply.ts';
import { defineCommand } from './define.ts';
import { runBlocks } from './replies/run.ts';
import { checkRunAllowed } from './run-policy.ts';
import { shellOffer } from './shell/offer.ts';

const FORM = {
  title: 'Run Bash code',
  fields: [
    { name: 'code', label: 'Bash code', required: true },
    { name: 'stdin', label: 'Standard input', required: false },
  ],
};

export default defineCommand({
  name: 'run',
  summary: 'Run Bash code on a temporary Linux machine',
  scriptOption: 'code',
  menu: 'Run this',
  options: {
    code: optional(shellText('The code. Leave this empty to write several lines')),
    stdin: optional(word('Text for its standard input')),
    root: optional(flag('Run it as root (the administrator), if this bot allows that')),
    private: PRIVATE,
  },
  async run(values, context) {
    const { code, stdin, root } = values;
    await checkRunAllowed(context);
    if (!code) return context.commandForm('run', FORM, values);
    // A chat's text box cannot end in a line break, but `read` and `wc -l` need one.
    const result = await context.sandbox.run(
      { code, stdin: stdin?.replace(/\r\n/g, '\n').replace(/(?<!\n)$/, '\n'), root },
      context.caller,
    );
    const offer = shellOffer(code, result, context);
    if (result.ended === 'refused')
      throw new Refusal([[result.error, offer?.line].filter(Boolean).join('\n')], offer && [offer.button]);
    const diagnosis = await diagnoseRun(code, result, () => diagnosisSources(context));
    return reply(
      [...runBlocks(code, result, diagnosis), ...(offer ? [note(offer.line)] : [])],
      [
        context.commandButton('Explain', 'explain', { command: code }),
        ...context.editButton('Edit and rerun', 'run', FORM, values),
        ...(offer ? [offer.button] : []),
      ],
    );
  },
});
