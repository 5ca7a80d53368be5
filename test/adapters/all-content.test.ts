import { describe, expect, test } from 'vitest';
import { promptBlocks, solutionBlocks, taskBlocks, workButtons } from '../../commands/replies/challenge.ts';
import { dailyPost } from '../../commands/replies/daily-post.ts';
import { privateButtons } from '../../commands/replies/open-question.ts';
import { answerForm, questionBlocks } from '../../commands/replies/question.ts';
import { reviewBlocks } from '../../commands/replies/verdict.ts';
import { namesOf } from '../../src/cards/card.ts';
import { paginate } from '../../src/chat/pages.ts';
import { reply } from '../../src/chat/reply.ts';
import { newAskedQuestion, restore } from '../../src/drills/asked-question.ts';
import { loadBank } from '../../src/drills/bank/bank.ts';
import { reference, referenceRig } from '../commands/reference-rig.ts';
import { ink, inkOf, RENDERERS } from './as-shown.ts';

const bank = loadBank({ cacheDir: process.env.SHELLCOACH_DATA_DIR });
const CODE_FIELD = { name: 'answer', label: 'Your command or script', required: true };

describe.each(RENDERERS)('on $name', ({ fits, show, formProblems }) => {
  function expectShownWhole(id: string, whole) {
    const pages = (fits(whole) ? [whole.blocks] : paginate(whole, fits)).map((page) =>
      show(reply(page, whole.buttons)),
    );
    expect(
      pages.flatMap(({ problems }) => problems),
      id,
    ).toEqual([]);
    expect(ink(pages.map(({ text }) => text).join('')), id).toBe(inkOf(whole.blocks));
  }

  test('every card shows whole', async () => {
    const { cards } = await reference.cards();
    const rig = referenceRig();
    expect(cards.length).toBeGreaterThan(400);
    for (const [name] of cards.map(namesOf)) {
      const card = await rig.send({ kind: 'command', name: 'man', values: { name } });
      expect(card.delivery, `${name}: ${card.text}`).toBe('public');
      expectShownWhole(name, card);
    }
  });

  test('every question shows whole: asked, posted, in its form, and answered wrongly', () => {
    expect(bank.questions.size).toBeGreaterThan(800);
    for (const question of bank.questions.values()) {
      const asking = restore(
        bank,
        newAskedQuestion(question, {}, () => 0.5),
      );
      const wrong = asking.choices.filter((choice) => !question.right.includes(choice));
      expectShownWhole(question.id, reply(questionBlocks(asking), privateButtons(asking)));
      expectShownWhole(question.id, dailyPost({ kind: 'question', asking, number: 1, of: 1 }));
      expectShownWhole(question.id, reply(reviewBlocks(question, wrong, false)));
      expect(formProblems(answerForm(asking, 'answer', asking.id)), question.id).toEqual([]);
    }
  });

  test('every challenge shows whole: with all its hints, posted, in its form, and solved', () => {
    expect(bank.challenges.size).toBeGreaterThan(120);
    for (const challenge of bank.challenges.values()) {
      const { id, hints, solutions, explanation } = challenge;
      const task = { key: 'k', challenge, hints, subject: 'Its subject', worth: 3 };
      expectShownWhole(id, reply(taskBlocks(task), workButtons(task, undefined)));
      expectShownWhole(id, dailyPost({ kind: 'challenge', challenge, postId: 'p' }));
      expectShownWhole(id, reply(solutionBlocks(solutions, 'Solution', explanation)));
      const form = {
        id: 'form',
        title: 'Submit an answer',
        blocks: promptBlocks(task),
        fields: [CODE_FIELD],
      };
      expect(formProblems(form), id).toEqual([]);
    }
  });
});
