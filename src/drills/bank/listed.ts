import type { Challenge } from '../challenges/challenge.ts';
import { commandsOf } from './mentions.ts';
import { strengthOf } from './proof.ts';
import { choicesOf, type Question } from './question.ts';

// The bank as `shellcoach content list --json` prints it.

export function listedQuestion(question: Question): object {
  const { id, objective, type, level, prompt, listing, code, right, explanation, proof } = question;
  const fenced = [listing, code].flatMap((text) => (text ? [`\`\`\`\n${text}\n\`\`\``] : []));
  return {
    id,
    objective,
    type,
    level,
    prompt: [prompt, ...fenced].join('\n\n'),
    // Sorted, as the right ones come first in the file.
    choices: type === 'fill' ? undefined : choicesOf(question).sort(),
    answers: right,
    explanation,
    commands: commandsOf(question),
    proof: strengthOf(proof),
  };
}

export function listedChallenge({
  id,
  objective,
  level,
  title,
  prompt,
  root,
  solutions,
  wrong,
}: Challenge): object {
  return { id, objective, level, title, prompt, root, solutions, wrong };
}
