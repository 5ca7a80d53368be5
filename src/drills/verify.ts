import type { Sandbox } from '../sandbox/sandbox.ts';
import { choicesOf, commandOf, type Question } from './question.ts';

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

// A failed set-up must not pass for a wrong choice failing.
const SETUP_FAILED = 97;
const prelude = (setup = ''): string =>
  `cd "$(mktemp -d)" && { ${setup || ':'}\n} >/dev/null || exit ${SETUP_FAILED}\n`;

async function runProof(sandbox: Sandbox, code: string): Promise<{ output: string; passed: boolean }> {
  const { ended, exitCode, output, error } = await sandbox.run({ code });
  if (ended !== 'exited') throw new Error(error);
  if (exitCode === SETUP_FAILED) throw new Error(`its setup failed: ${output}`);
  return { output: output.trimEnd(), passed: exitCode === 0 };
}

/** What is wrong with a question's key, found by running the question's own code and choices. */
export async function faultsOf(question: Question, sandbox: Sandbox): Promise<string[]> {
  const { proof, code, right } = question;
  if (proof.kind === 'prints') {
    const { output } = await runProof(sandbox, prelude(proof.setup) + code);
    return output === right ? [] : [`it prints ${JSON.stringify(output)}, not ${JSON.stringify(right)}`];
  }
  const faults: string[] = [];
  for (const choice of choicesOf(question)) {
    const attempt = `output=$(eval ${quoted(commandOf(question, choice))} 2>&1)\n`;
    const { passed } = await runProof(sandbox, prelude(proof.setup) + attempt + proof.check);
    if (passed !== (choice === right)) {
      faults.push(
        `the ${passed ? 'wrong' : 'right'} choice ${JSON.stringify(choice)} ${passed ? 'passes' : 'fails'} the check`,
      );
    }
  }
  return faults;
}
