import { messageOf, UserError } from '../base/errors.ts';
import { loadBank } from '../drills/bank.ts';
import { choicesOf } from '../drills/question.ts';
import { faultsOf } from '../drills/verify.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import { type Invocation, untilStopped } from './invocation.ts';
import { sandboxSettings } from './settings.ts';

export function listContent(json: boolean): void {
  const questions = [...loadBank().questions.values()].map((question) => ({
    id: question.id,
    objective: question.objective,
    type: question.type,
    prompt: question.code ? `${question.prompt}\n\n\`\`\`\n${question.code}\n\`\`\`` : question.prompt,
    // Sorted, as the right one comes first in the file.
    choices: choicesOf(question).sort(),
    answers: [question.right],
    explanation: question.explanation,
    proof: 'run',
  }));
  if (json) console.log(JSON.stringify({ cards: [], questions, challenges: [] }));
  else for (const { objective, id } of questions) console.log(`${objective}\t${id}`);
}

export async function verifyContent({ config, logger }: Invocation): Promise<void> {
  const { questions } = loadBank();
  const sandbox = new Sandbox(sandboxSettings(config, 'operator'), Date.now, logger);
  const remaining = questions.values();
  let failed = 0;
  async function lane(): Promise<void> {
    for (const question of remaining) {
      const faults = await faultsOf(question, sandbox).catch((error: unknown) => [messageOf(error)]);
      for (const fault of faults) console.log(`${question.id}: ${fault}`);
      if (faults.length > 0) failed += 1;
    }
  }
  const verifying = Promise.all(Array.from({ length: config.SANDBOX_CONCURRENCY }, lane)).then(() => {
    if (failed > 0) throw new UserError(`${failed} of ${questions.size} questions are not proven.`);
    console.log(`All ${questions.size} questions are proven.`);
  });
  await untilStopped(verifying, () => sandbox.close());
}
