import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from '../../commands/index.ts';
import { DiscordAdapter } from '../../src/adapters/discord/adapter.ts';
import { commandsOf } from '../../src/drills/bank/mentions.ts';
import { openManuals } from '../../src/manuals/open-manuals.ts';
import { FakeDiscord } from '../fakes/discord/fake-discord.ts';
import { sharedSandbox } from '../sandbox/rig.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { labelsOf, logger, reference, referenceRig } from './reference-rig.ts';

const sandbox = sharedSandbox({ SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT_POOL_SIZE: '0' });
const textOf = async (line) => (await referenceRig().type(line)).text;

describe('a name', () => {
  test.each([
    ['gzip', /^gzip\nCompress files.*1\. Compress a file\n +gzip logs.*Pitfalls.*Related: `tar`.*103\.2/s],
    ['zcat', /^zcat\nPrint what.*1\. Read a \.gz file/s],
    ['GZIP', /^gzip\n/],
    ['`/usr/bin/gzip`', /^gzip\n/],
    ['fstab', /^\/etc\/fstab\n.*`6 pass`.*1, 2, 4, 5, 6, 7, 8 need a real disk/s],
    ['/etc/skel', /^\/etc\/skel\/?\n/],
    ['regular expression', /^regular expressions\n/],
    ['5 passwd', /^\/etc\/passwd\n/],
    ['passwd(5)', /^\/etc\/passwd\n/],
    ['passwd.5', /^\/etc\/passwd\n/],
    ['1 passwd', /^passwd\n/],
    ['taskset', /^taskset\n.*affinity.*taskset \[options\].*Source: taskset\(1\)/s],
    ['git commit', /Source: git-commit\(1\)/],
    ['5 gzip', /no notes or manual page for `gzip` in section 5\. Did you mean `gzip\(1\)`/],
    ['__proto__', /no notes or manual page/],
    ['``', /no notes or manual page/],
    ['x'.repeat(300), /over 200 characters/],
  ])('%s', async (name, expected) => {
    expect(await textOf(`man ${name}`)).toMatch(expected);
  });

  test('with a slip, is offered as a button', async () => {
    const { type, press } = referenceRig();
    expect((await press(await type('man gerp'), 'grep')).text).toMatch(/^grep\n/);
  });

  test('leads to its namesake in another section', async () => {
    const { type, press } = referenceRig();
    expect((await press(await type('man passwd'), 'passwd(5)')).text).toMatch(/^\/etc\/passwd\n/);
  });

  test('of any card finds that card, in a reply that Discord takes whole', async () => {
    const { type } = referenceRig();
    const discord = new DiscordAdapter({ token: 'unused' }, commands, logger);
    onTestFinished(() => discord.stop());
    for (const { name } of (await reference.cards()).entries) {
      const reply = await type(`man ${name}`);
      expect(reply.text.slice(0, name.length + 1)).toBe(`${name}\n`);
      expect(discord.fits(reply), name).toBe(true);
    }
  });

  test('with a card needs no manual index, and one without says how to build it', async () => {
    const { type } = referenceRig({ manuals: () => openManuals(scratchFolder()) });
    expect((await type('man gzip')).text).toMatch(/^gzip\n/);
    expect((await type('man taskset')).text).toMatch(/shellcoach setup/);
  });
});

describe('an option', () => {
  test.each([
    ['tar -z', /^tar `-z, --gzip.*Source: tar\(1\).*tar -czvf/s],
    ['tar z', /^tar `-z, /],
    ['tar —gzip', /^tar `-z, /],
    ['tar -xz', /^tar `-x, .*\ntar `-z, /s],
    ['ls --color=auto', /^ls `--color/],
    ['ip a', /^ip `address/],
    ['vi dd', /^vi `.*dd/],
    ['find -mtime +7', /^find `-mtime(?!.*I find no)/s],
    ['dd bs', /^dd `bs=/],
    ['git commit -m', /^git commit `-m /],
    ['fstab pass', /^\/etc\/fstab `6 pass`/],
    ['tar --gzpi', /no `--gzpi` for tar\. Did you mean --gzip\?/],
  ])('%s', async (asked, expected) => {
    expect(await textOf(`man ${asked}`)).toMatch(expected);
  });

  test('whose entry has two heads is shown once', async () => {
    expect((await textOf('man systemctl enable')).match(/^systemctl `enable/gm)).toHaveLength(1);
  });

  test('is among the pages, which only their reader turns', async () => {
    const { type, press } = referenceRig();
    const pages = [await press(await type('man ls'), 'Options')];
    while (labelsOf(pages.at(-1)).includes('Next')) pages.push(await press(pages.at(-1), 'Next'));
    expect(pages.slice(0, 2).map(({ delivery }) => delivery)).toEqual(['private', 'replace']);
    expect(pages.map(({ text }) => text).join('')).toMatch(/--all.*--reverse.*--version/s);
    expect((await press(pages[1], 'Previous')).text).toBe(pages[0].text);
  });
});

test('Run runs an example with what prepares it, and only those that can run have it', async () => {
  const { type, press } = referenceRig({ sandbox });
  expect((await press(await type('man gzip'), 'Run 7')).text).toMatch(/Exit status 0.*fruit\.txt\.gz:\s+OK/s);
  expect(labelsOf(await type('man fstab')).filter((label) => label.startsWith('Run'))).toEqual(['Run 3']);
});

test('Quiz me asks about the command', async () => {
  const { type, press, store, bank } = referenceRig();
  await press(await type('man grep'), 'Quiz me');
  const [{ questionId }] = await store.selectFrom('askings').selectAll().execute();
  expect(commandsOf(bank.questions.get(questionId))).toContain('grep');
});

test('/explain shows the card of a bare name, under its warning, and uses the summaries elsewhere', async () => {
  expect(await textOf('explain gzip')).toBe(await textOf('man gzip'));
  expect(await textOf('explain reboot')).toMatch(/^│ Note: .*\nreboot\n/);
  expect(await textOf('explain gunzip a.gz')).toMatch(/`gunzip` Decompress \.gz files/);
  expect(await textOf('explain exec 4>&1')).not.toContain(
    (await reference.cards()).exactly('exec').card.summary,
  );
  expect(await textOf('explain gzip() { :; }; gzip')).toMatch(/Calls the function gzip/);
});

test('names and options complete on Discord', async () => {
  const fake = await new FakeDiscord().listen();
  const adapter = new DiscordAdapter({ token: fake.token, apiUrl: fake.apiUrl }, commands, logger);
  onTestFinished(async () => {
    await adapter.stop();
    await fake.close();
  });
  await reference.cards();
  await adapter.start(referenceRig({}, adapter).handle);
  async function offered(values) {
    const interaction = fake.typing('man', values);
    await expect.poll(() => interaction.choices).toBeDefined();
    return interaction.choices;
  }
  const values = async (typed) => (await offered(typed)).map(({ value }) => value);

  expect((await offered({ name: 'gz' }))[0]).toEqual({
    value: 'gzip',
    name: expect.stringMatching(/^gzip · Compress/),
  });
  expect(await values({ name: 's' })).toHaveLength(25);
  expect(await values({ name: '' })).toContain('ls');
  expect(await values({ name: 'fst' })).toContain('/etc/fstab');
  expect(await values({ name: 'gerp' })).toContain('grep');
  expect(await values({ name: 'tar -z' })).toEqual([]);
  expect(await values({ name: 'x'.repeat(6000) })).toEqual([]);
  expect(await values({ name: 'tar', option: '--gz' })).toEqual(['--gzip']);
});

test('a long dash in a command is repaired by what the manual says', async () => {
  expect(await textOf('explain rsync -a –delete a b')).toContain('rsync -a --delete a b');
});

test.each([
  ['ls -la', 'ls', /ls\(1\)/, /entries starting with/],
  ['sudo git push -f origin', 'git', /git-push\(1\)/, /--force/],
  ['apt-get autoclean -y', 'apt-get', /apt-get\(8\)/, /local repository/],
  ['git push', 'git', /git push/, /remote refs/],
])('the manual behind our words for %s is one press away', async (line, name, source, words) => {
  const { type, press } = referenceRig();
  const { text } = await press(await type(`explain ${line}`), `Manual: ${name}`);
  expect(text).toMatch(source);
  expect(text).toMatch(words);
});
