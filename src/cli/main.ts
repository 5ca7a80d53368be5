#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { DiskFullError, isDiskFull, messageOf, UserError } from '../base/errors.ts';
import { packagePath } from '../base/paths.ts';
import { createCliContext } from './config/cli-context.ts';
import type { DoctorOptions } from './doctor/doctor.ts';
import type { OutputOptions } from './process/answer-input.ts';
import type { SetupOptions } from './setup/setup.ts';
import type { CheckOptions } from './subcommands/challenge.ts';
import type { VerifyOptions } from './subcommands/content.ts';
import type { FlagOptions } from './subcommands/flags.ts';
import type { RunOptions } from './subcommands/run.ts';
import type { ShellOptions } from './subcommands/shell.ts';

const NO_WORKER = ['--no-worker', 'leave the running of snippets to workers on REDIS_URL'] as const;

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const program = new Command('shellcoach')
  .description(
    `${description}.\nWith no subcommand, it sets up what is missing and starts the bot. If no chat token is set, the bot runs in this terminal.`,
  )
  .version(version, '--version')
  .helpCommand(true)
  .addHelpText('after', `\nThe pages that messages call docs/NAME.md are in ${packagePath('docs')}`)
  .hook('preAction', async () => (await import('./process/sqlite-binding.ts')).requireSqliteBinding())
  .enablePositionalOptions()
  .allowExcessArguments()
  .action(async () => {
    if (program.args.length > 0)
      throw new UserError(`Unknown command "${program.args[0]}". See shellcoach --help.`);
    await (await import('./subcommands/start.ts')).start();
  });

const subcommand = (name: string, summary: string, parent = program): Command =>
  parent.command(name).description(summary).allowExcessArguments(false);

const answering = (name: string, summary: string): Command =>
  subcommand(name, summary)
    .argument('[text...]')
    .helpOption('--help')
    .allowUnknownOption()
    .option('--json', 'print the result as JSON')
    .option('--batch', 'read one JSON string from each line, and write one JSON result for each');

// Each subcommand loads its own code, so that none pays for the libraries of another.
subcommand('chat', 'run the bot in this terminal, or on a pipe')
  .option(...NO_WORKER)
  .action(async ({ worker }: { worker: boolean }) =>
    (await import('./subcommands/chat.ts')).chat(createCliContext('error'), worker),
  );

subcommand('serve', 'run the bot on Discord and Slack')
  .option(...NO_WORKER)
  .action(async ({ worker }: { worker: boolean }) =>
    (await import('./subcommands/serve.ts')).serve(createCliContext('info'), worker),
  );

subcommand('worker', 'run snippets for a bot that shares REDIS_URL').action(async () =>
  (await import('./subcommands/worker.ts')).runWorker(createCliContext('info')),
);

answering('explain', 'explain each part of a command line').action(
  async (words: string[], options: OutputOptions) =>
    (await import('./subcommands/explain.ts')).explainText(createCliContext('error'), words, options),
);

answering('ask', 'answer a question, an error or pasted output; it runs nothing').action(
  async (words: string[], options: OutputOptions) =>
    (await import('./subcommands/ask.ts')).ask(createCliContext('error'), words, options),
);

answering('how', 'find the command for a task in plain words').action(
  async (words: string[], options: OutputOptions) =>
    (await import('./subcommands/how.ts')).how(createCliContext('error'), words, options),
);

answering('run', 'run Bash code in a throwaway container')
  .option('--root', 'run it as root, if the setting SANDBOX_ROOT allows that')
  .option('--stdin <text>', 'its standard input')
  .option(...NO_WORKER)
  .action(async (words: string[], options: RunOptions) =>
    (await import('./subcommands/run.ts')).run(createCliContext('error'), words, options),
  );

subcommand('shell', 'open a whole Linux machine on this terminal')
  .option('--batch', 'read one JSON input a line, and write one JSON result a line')
  .option('--no-worker', 'use a machine of the workers on REDIS_URL')
  .action(async (options: ShellOptions) =>
    (await import('./subcommands/shell.ts')).shell(createCliContext('error'), options),
  );

subcommand('setup', 'ask for chat tokens, and build the sandbox image and the manual index')
  .option('-y, --yes', 'ask nothing')
  .option('--rebuild', "build the images again, with Debian's latest security updates")
  .addOption(
    new Option('--only <part>', 'build one part, and ask for no token').choices([
      'images',
      'index',
      'machine',
    ]),
  )
  .action(async (options: SetupOptions) => (await import('./setup/setup.ts')).setUp(options));

subcommand('backup', "copy learners' data to a file, even while the bot runs")
  .argument('<file>')
  .option('--force', 'replace the file if it exists')
  .action(async (file: string, { force = false }: { force?: boolean }) =>
    (await import('./subcommands/backup.ts')).backup(createCliContext('error').config, file, force),
  );

subcommand('restore', 'restore a backup, and keep a safety copy of the data that it replaces')
  .argument('<file>')
  .action(async (file: string) =>
    (await import('./subcommands/backup.ts')).restore(createCliContext('error').config, file),
  );

subcommand('doctor', 'check everything that the bot needs, and say how to fix what fails')
  .option('--json', 'print the findings as JSON')
  .option(...NO_WORKER)
  .action(async (options: DoctorOptions) => (await import('./doctor/doctor.ts')).doctor(options));

subcommand('manifest', "print the Slack app's manifest").action(async () =>
  (await import('./subcommands/manifest.ts')).printManifest(createCliContext('error').config),
);

const content = subcommand('content', 'the cards, questions and challenges');
subcommand('list', 'list them', content)
  .option('--json', 'print them whole, as JSON')
  .action(async ({ json = false }: { json?: boolean }) =>
    (await import('./subcommands/content.ts')).listContent(createCliContext('error'), json),
  );
subcommand('verify', 'check each answer, by running it or against a manual page', content)
  .argument('[files...]', 'only these files')
  .option('--only <ids>', 'only these, separated by commas')
  .option('--seeds <count>', 'on how many data sets to try each challenge (default: 3)')
  .option('--sample <percent>', 'run only this share of each kind of proof')
  .option('--sample-seed <text>', 'the same text gives the same sample (default: random)')
  .action(async (files: string[], options: VerifyOptions) =>
    (await import('./subcommands/content.ts')).verifyContent(createCliContext('error'), files, options),
  );

subcommand('flags', 'list the questions that learners have flagged')
  .option('--json', 'print them as JSON')
  .option('--clear <id>', "forget a question's flags")
  .action(async (options: FlagOptions) =>
    (await import('./subcommands/flags.ts')).printFlags(createCliContext('error'), options),
  );

subcommand('check', 'grade answers', subcommand('challenge', 'the hands-on tasks'))
  .argument('[id]')
  .argument('[answer]')
  .option('--batch', 'read one {"id","answer"} a line, and write one verdict a line')
  .option(...NO_WORKER)
  .action(async (id: string | undefined, answer: string | undefined, options: CheckOptions) =>
    (await import('./subcommands/challenge.ts')).checkChallenges(
      createCliContext('error'),
      { id, answer },
      options,
    ),
  );

/** A stack trace is shown only for unexpected errors. */
function reportOf(error: unknown): string {
  if (isDiskFull(error)) return `The disk is full (${messageOf(error)}). Make room, and try again.`;
  const foreseen = error instanceof UserError || error instanceof DiskFullError;
  return (!foreseen && error instanceof Error && error.stack) || messageOf(error);
}

function fail(error: unknown): void {
  console.error(reportOf(error));
  process.exitCode = 1;
}

let unwritten: Error | undefined;
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // It is no error if the reader closes the pipe early, as `| head` does.
  if (error.code !== 'EPIPE') unwritten ??= error;
});
try {
  await program.parseAsync();
} catch (error) {
  fail(error);
}
// After a signal, standard input may still be open. The callback comes once the output is flushed.
await new Promise((resolve) => process.stdout.write('', () => setImmediate(resolve)));
if (unwritten)
  fail(new UserError(`The output is incomplete, as it could not be written (${unwritten.message}).`));
process.exit();
