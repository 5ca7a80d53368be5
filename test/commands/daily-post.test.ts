import { expect, test } from 'vitest';
import { dailyPost } from '../../commands/replies/daily-post.ts';
import { fitsMessage as fitsDiscord } from '../../src/adapters/discord/render.ts';
import { fitsMessage as fitsSlack } from '../../src/adapters/slack/render.ts';
import { newAskedQuestion, restore } from '../../src/drills/asked-question.ts';
import { loadBank } from '../../src/drills/bank/bank.ts';
import { question } from '../drills/generated-bank.ts';

const words = (length: number) => 'So `ls -l` shows: a_b, and `*` is any name there. '.repeat(length / 50);
const LARGEST = question('largest', {
  prose: true,
  prompt: words(500),
  code: 'x'.repeat(400),
  right: [words(100)],
  wrong: [1, 2, 3, 4, 5].map((number) => ({ choice: number + words(100), why: words(300) })),
  explanation: words(600),
});

// A post has no pages to fall back on.
test('every question and challenge, and the largest there could be, fits one post on both platforms', () => {
  const bank = loadBank();
  bank.questions.set(LARGEST.id, LARGEST);
  const messages = [
    ...[...bank.questions.values()].flatMap((each) => {
      const asking = restore(bank, newAskedQuestion(each, {}, Math.random));
      const votes = { answers: 9999, rights: 999, counts: asking.choices.map(() => 999) };
      return [
        { id: each.id, kind: 'question', asking, number: 1, of: 5, roleId: '900000000000000077' },
        { id: each.id, kind: 'answer', asking, day: '2027-09-29', votes },
      ];
    }),
    ...[...bank.challenges.values()].map((challenge) => ({
      id: challenge.id,
      kind: 'challenge',
      challenge,
      postId: 'p',
    })),
  ];
  const tooLong = messages.filter(
    (message) => ![fitsDiscord, fitsSlack].every((fits) => fits(dailyPost(message))),
  );
  expect(tooLong.map(({ id, kind }) => `${kind} ${id}`)).toEqual([]);
});
