import { count, cut } from '../../src/base/wording.ts';
import { actionButton } from '../../src/chat/button-id.ts';
import {
  type Block,
  type Button,
  code,
  grouped,
  heading,
  listing,
  note,
  quote,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { ChallengeAttempt, Submitted } from '../../src/drills/challenges/challenges.ts';
import { described } from '../../src/drills/challenges/describe-difference.ts';
import type { Difference } from '../../src/drills/challenges/difference.ts';
import { ERRORS_SHOWN, unseenFailure } from '../../src/drills/challenges/grade.ts';
import { prose } from './prose.ts';

const DIFFERENCES_SHOWN = 4;
const ANSWER_SHOWN = 600;
/** A button's id holds 100 characters. A longer topic is forgotten. */
const LONGEST_TOPIC = 60;
const MARKS = { '·': 'a space', '→': 'a tab', '␍': 'a carriage return', '␀': 'a NUL' };

/** Its argument is the task's key, the number of hints on show, and the topic. */
export function attemptButton(
  label: string,
  action: string,
  { key, hints }: ChallengeAttempt,
  topic = '',
): Button {
  const kept = topic.length > LONGEST_TOPIC ? '' : topic;
  return actionButton(label, `challenge-${action}`, `${key}.${hints.length}:${kept}`);
}

export function workButtons(task: ChallengeAttempt, topic: string | undefined): Button[] {
  const button = (label: string, action: string): Button => attemptButton(label, action, task, topic);
  return [
    ...grouped('work', [
      { ...button('Submit', 'submit'), primary: true },
      button('Try a command', 'try'),
      ...(task.hints.length < task.challenge.hints.length ? [button('Hint', 'hint')] : []),
    ]),
    button('Show files', 'files'),
    button(task.solved ? 'Solutions' : 'Give up', 'give-up'),
    button('Another', 'next'),
  ];
}

export function promptBlocks({ challenge, hints }: ChallengeAttempt): Block[] {
  return [
    heading(challenge.title),
    text(...prose(challenge.prompt)),
    ...hints.map((hint, at) => quote(strong(`Hint ${at + 1}:`), ' ', ...prose(hint))),
  ];
}

export function taskBlocks(task: ChallengeAttempt): Block[] {
  const { challenge, subject, solved, worth } = task;
  const standing = solved ? 'solved before' : count(worth, 'point');
  const facts = [challenge.root ? 'Challenge as root' : 'Challenge', `level ${challenge.level}`, standing];
  return [note(`${facts.join(' · ')}\n${subject}`), ...promptBlocks(task)];
}

function differenceBlocks(differences: Difference[]): Block[] {
  const shown = differences.slice(0, DIFFERENCES_SHOWN).map(described);
  const all = shown.flatMap(({ path = '', sentence, lines }) => [path, sentence, ...lines]).join('');
  const legend = Object.entries(MARKS).flatMap(([mark, name]) =>
    all.includes(mark) ? [`${mark} is ${name}`] : [],
  );
  const rest = differences.length - shown.length;
  return [
    ...shown.flatMap(({ path, sentence, lines }) => [
      text(...(path ? [code(path), ' '] : []), sentence),
      ...(lines.length > 0 ? [listing(lines.join('\n'))] : []),
    ]),
    ...(rest > 0 ? [note(`And ${count(rest, 'more difference')}.`)] : []),
    ...(legend.length > 0 ? [note(`${legend.join(', ')}.`)] : []),
  ];
}

export function verdictBlocks(answer: string, { task, judgement, points }: Submitted): Block[] {
  const given = listing(cut(answer, ANSWER_SHOWN), 'bash');
  const remark = judgement.remark ? [note(judgement.remark)] : [];
  if (judgement.kind === 'pass') {
    return [
      text(strong(`✅ Solved: ${task.challenge.title}`), points > 0 ? ` · +${count(points, 'point')}` : ''),
      given,
      ...remark,
    ];
  }
  const opening = [text(strong(`❌ Not yet: ${task.challenge.title}`)), given];
  if (judgement.kind === 'fail-unseen')
    return [...opening, text(unseenFailure(judgement.stopped)), ...remark];
  const errors = judgement.errors.trimEnd();
  return [
    ...opening,
    ...differenceBlocks(judgement.differences),
    ...(errors.trim() ? [text('It wrote to standard error:'), listing(cut(errors, ERRORS_SHOWN))] : []),
    ...remark,
  ];
}

/** Numbered, as their Explain buttons are. */
export function solutionBlocks(solutions: string[], label: string, explanation: string): Block[] {
  return [
    ...solutions.flatMap((solution, at) => [text(strong(`${label} ${at + 1}`)), listing(solution, 'bash')]),
    text(...prose(explanation)),
  ];
}
