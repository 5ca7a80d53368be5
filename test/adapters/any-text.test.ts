import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from '../../commands/index.ts';
import { visibleText } from '../../src/adapters/visible-text.ts';
import { cleanPaste } from '../../src/chat/paste/clean-paste.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { ink, inkOf } from './as-shown.ts';
import { botOn } from './bot-on.ts';
import { discordDriver, slackDriver } from './contract-drivers.ts';
import { hostile, SEED } from './hostile-text.ts';

// Long ones cross a page's end, or a place where an echo is cut, in the middle of whatever they are made of.
const texts = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.array(hostile, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('')),
  },
  fc
    .tuple(
      fc.oneof(hostile, fc.constantFrom('👩‍💻', '😀', 'w', '`', '_')),
      fc.constantFrom(41, 201, 601, 2900),
      fc.nat(3),
    )
    .map(([unit, length, shift]) => 'x'.repeat(shift) + unit.repeat(Math.floor(length / (unit.length || 1)))),
);
const VALID = { time: '09:00', zone: 'UTC', name: 'tar' };
const ADMIN = { admin: true };

const textOptions = commands.flatMap(({ name, options }) =>
  Object.entries(options)
    .filter(([, { type, choices }]) => ['shell', 'phrase', 'word'].includes(type) && !choices)
    .map(([option]) => {
      const required = Object.keys(options).filter((each) => options[each].required && each !== option);
      return { name, option, others: Object.fromEntries(required.map((each) => [each, VALID[each]])) };
    }),
);

describe.each([
  {
    name: 'Discord',
    drive: discordDriver,
    send: (user, name, values) => user.fake.command(name, values, ADMIN),
    menu: (fake, ...entry) => fake.menu(...entry),
  },
  {
    name: 'Slack',
    drive: slackDriver,
    send: (user, name, values) =>
      user.fake.type(
        [user.adapter.spell(name), ...Object.entries(values).map((pair) => pair.join(':'))].join(' '),
        ADMIN,
      ),
    menu: (fake, ...entry) => fake.shortcut(...entry),
  },
])('on $name', ({ drive, send, menu }) => {
  /** The fake throws at any broken limit, ping or fence, and `stop` at any fault that the bot logged. */
  async function started() {
    const { user, stop } = await botOn(drive, scratchFolder());
    onTestFinished(stop);
    // The router first asks this of the whole reply, which is then known before it is cut or rendered.
    const measured = [];
    const fits = user.adapter.fits.bind(user.adapter);
    user.adapter.fits = (reply) => measured.push(reply) && fits(reply);

    /** Reads every page of the answer, and checks that nothing is missing. Gives its listings. */
    async function readWhole(act) {
      measured.length = 0;
      const { message, form } = await user.fake.answer(act());
      if (form) return [];
      const [whole] = measured;
      const pages = [{ ...message }];
      while (message.buttons.some(({ label }) => label === 'More')) {
        await user.press(message, 'More', ADMIN);
        pages.push({ ...message });
      }
      const shown = pages.map(({ text }) => text.replace(/Page \d+ of \d+/, '')).join('');
      expect(ink(shown)).toBe(inkOf(whole.blocks));
      return pages.flatMap(({ listings }) => listings);
    }
    return { user, fake: user.fake, readWhole };
  }

  const forAny = (numRuns, check, seed = SEED) =>
    fc.assert(fc.asyncProperty(texts, check), { seed, numRuns, endOnFailure: true });

  test('any text in any option of any command is answered whole', async () => {
    const { user, readWhole } = await started();
    await user.command('challenge');
    expect(textOptions.length).toBeGreaterThan(15);
    for (const [at, { name, option, others }] of textOptions.entries()) {
      const runs = name === 'run' || option === 'try' || option === 'answer' ? 6 : 25;
      const check = async (text) =>
        void (await readWhole(() => send(user, name, { ...others, [option]: text })));
      await forAny(runs, check, SEED + at);
    }
  });

  test("any text is answered whole as a mention, and from a message's menu", async () => {
    const { fake, readWhole } = await started();
    await forAny(60, async (text) => {
      await readWhole(() => fake.mention(text));
      await readWhole(() => menu(fake, 'Explain this', `see \`ls ${text}\``));
    });
  });

  test('any text comes back from the sandbox, and from an explanation, as it went in', async () => {
    const { user, fake, readWhole } = await started();
    await forAny(15, async (text) => {
      // Half a character has no UTF-8, and output's carriage returns and colour codes are acted on.
      const stdin = `<${text.toWellFormed().replaceAll('\r', '').replaceAll('\x1b', '')}>`;
      const run = (await user.command('run')).form;
      const [, ...output] = await readWhole(() => fake.submit(run, { code: 'cat', stdin }));
      expect(ink(output.join(''))).toBe(ink(visibleText(stdin)));

      const command = `echo '${text.replaceAll("'", '')}'`;
      const explain = (await user.command('explain')).form;
      const listings = await readWhole(() => fake.submit(explain, { command }));
      expect(ink(listings.join(''))).toBe(ink(visibleText(cleanPaste(command).text)));
    });
  });

  test('any text is taken, or refused, as the answer to a question', async () => {
    const { user, fake, readWhole } = await started();
    await forAny(10, async (text) => {
      let question = (await user.command('quiz')).message;
      for (let tries = 0; tries < 100 && !/^Type/.test(question.buttons[0].label); tries++) {
        await user.press(question, question.buttons.at(-1).label);
        question = (await user.command('quiz')).message;
      }
      const { form } = await user.press(question, question.buttons[0].label);
      await readWhole(() => fake.submit(form, { [form.fields[0]]: text }));
    });
  });
});
