import { expect, test } from 'vitest';
import { levelOf, optionNamed, pageNamed } from '../../src/explain/arguments/level.ts';
import { subcommandOf } from '../../src/explain/arguments/subcommands.ts';
import { GRAMMARS } from '../../src/explain/grammar/commands.ts';
import { manuals } from '../real-manuals.ts';

const names = Object.keys(GRAMMARS).flatMap((key) => key.split(' '));

/** For each thing that a row names, whether this level has it. Rows are shared, so one command having it is enough. */
function survey(level, found) {
  const { options = {}, when = {}, subcommands = {} } = level.grammar;
  const note = (rows, key, present) => {
    const known = found.get(rows) ?? new Map();
    found.set(rows, known.set(key, known.get(key) === true || present || `${level.path.join(' ')} ${key}`));
  };
  for (const rows of [options, when]) {
    for (const key of Object.keys(rows)) {
      note(
        rows,
        key,
        key.split(/[ &]/).some((name) => optionNamed(level, name.split('=')[0])),
      );
    }
  }
  for (const key of Object.keys(subcommands)) {
    const subcommand = subcommandOf(manuals, level, key.split(' ')[0]);
    note(subcommands, key, subcommand !== undefined);
    if (subcommand) survey(subcommand.level, found);
  }
}

test('no command has two rows', () => {
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('every command with a row has a manual or words of ours', () => {
  const rows = Object.entries(GRAMMARS).filter(([, { says }]) => !says);
  expect(rows.flatMap(([key]) => key.split(' ')).filter((name) => !manuals.command(name))).toEqual([]);
});

test('every option and subcommand that a row names exists', () => {
  const found = new Map();
  for (const [key, grammar] of Object.entries(GRAMMARS)) {
    for (const name of key.split(' '))
      survey(levelOf(manuals, [name], pageNamed(manuals, grammar.page ?? name), grammar), found);
  }
  expect([...found.values()].flatMap((keys) => [...keys.values()]).filter((state) => state !== true)).toEqual(
    [],
  );
});
