import { count } from '../../src/base/wording.ts';
import { actionButton } from '../../src/chat/button-id.ts';
import {
  type Block,
  heading,
  listing,
  note,
  quote,
  type Reply,
  reply,
  roleName,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { AskedQuestion } from '../../src/drills/asked-question.ts';
import type { DailyMessage } from '../../src/drills/daily/message.ts';
import type { Recap, Votes } from '../../src/drills/daily/results.ts';
import { describeDay } from '../../src/drills/local-time.ts';
import { bar } from './amounts.ts';
import { sharedButtons } from './open-question.ts';
import { prose } from './prose.ts';
import { choiceBlocks, joinParagraphs, letter, promptBlocks, questionBlocks } from './question.ts';
import { keyBlocks } from './verdict.ts';

const LONGEST_NAME = 40;
const practise = actionButton('Practise', 'quiz', '');

function answerBlocks({ question, choices }: AskedQuestion, { answers }: Votes): Block[] {
  if (question.type === 'fill' || answers === 0) return keyBlocks(question, '✅ The answer is');
  return joinParagraphs(
    choices.flatMap((choice, position) => {
      const label = `${letter(position)})${question.right.includes(choice) ? ' ✅' : ''}`;
      return choiceBlocks(question, [strong(label)], choice);
    }),
  );
}

function voteBlocks({ choices }: AskedQuestion, { answers, rights, counts }: Votes): Block[] {
  if (answers === 0) return [note('Nobody answered.')];
  const tallies = choices.map((_, position) => {
    const votes = counts[position] ?? 0;
    return `${letter(position)} ${bar(votes / answers)} ${votes}`;
  });
  return [
    text(strong(`${rights} of ${answers} got it right.`)),
    ...(tallies.length > 0 ? [listing(tallies.join('\n'))] : []),
  ];
}

function recapBlocks({ week, answers, learners, leaders, hardest }: Recap): Block[] {
  return [
    heading(`Recap of the week from ${describeDay(week)}`),
    text(`${count(answers, 'answer')} from ${count(learners, 'learner')}.`),
    ...joinParagraphs(
      leaders.map(({ name, rights, rank }) =>
        text(`#${rank} `, strong(name.slice(0, LONGEST_NAME)), `: ${rights} right`),
      ),
    ),
    ...(hardest
      ? [
          text(strong('The hardest question'), `: ${hardest.rights} of ${hardest.answers} got it right.`),
          ...promptBlocks(hardest.question, quote),
        ]
      : []),
  ];
}

export function dailyPost(message: DailyMessage): Reply {
  switch (message.kind) {
    case 'question': {
      const { asking, number, of, roleId } = message;
      return reply(
        [
          note(`Daily question${of > 1 ? ` ${number} of ${of}` : ''}\n${asking.subject}`),
          ...questionBlocks(asking),
          ...(roleId ? [text(roleName(roleId), " Today's Linux question is here.")] : []),
          note('You have one try, and only you see how it went.'),
        ],
        sharedButtons(asking),
      );
    }
    case 'challenge': {
      const { challenge, postId } = message;
      return reply(
        [note('Daily challenge'), heading(challenge.title), text(...prose(challenge.prompt))],
        [
          { ...actionButton('Try the challenge', 'challenge-open', challenge.id), primary: true },
          actionButton("Today's questions", 'daily-next', postId),
        ],
      );
    }
    case 'answer': {
      const { asking, day, votes } = message;
      return reply(
        [
          note(`The question of ${describeDay(day)}\n${asking.subject}`),
          ...promptBlocks(asking.question),
          ...answerBlocks(asking, votes),
          text(...prose(asking.question.explanation)),
          ...voteBlocks(asking, votes),
        ],
        [practise, actionButton('Flag', 'flag', asking.id)],
      );
    }
    case 'recap':
      return reply(recapBlocks(message.recap));
    case 'withdrawn':
      return reply(
        [note(`The question of ${describeDay(message.day)} has since been changed or removed.`)],
        [practise],
      );
  }
}
