import type { Suggestion } from '../../chat/adapter.ts';
import type { CommandSpec } from '../../chat/command-spec.ts';
import type { AutocompleteInput } from '../../chat/request.ts';
import { takesRest } from '../../chat/typed-line.ts';

/** The completions of the line's last word (a command, an option or a value), and that word. */
export async function completeLine(
  line: string,
  commands: readonly CommandSpec[],
  ask: (completing: AutocompleteInput) => Promise<Suggestion[]>,
): Promise<[string[], string]> {
  const names = [...commands.map(({ name }) => `/${name} `), '/quit'];
  const command = commands.find(({ name }) => line.startsWith(`/${name} `));
  if (!command) return [names.filter((name) => name.startsWith(line)), line];

  const words = line.slice(command.name.length + 2).split(/ +/);
  const last = words.at(-1) ?? '';
  const options = Object.entries(command.options);
  const flags = options.filter(([, { type }]) => type === 'flag').map(([name]) => `--${name}`);
  const given = words.filter((word) => !flags.includes(word) || word === last);
  const positional = options.filter(([, { type }]) => type !== 'flag');
  const [focused, option] = positional[given.length - 1] ?? [];
  // Past its first word, code or a phrase takes all the rest, so an option there would be part of it.
  if (positional.slice(0, given.length - 1).some(([, { type }]) => takesRest(type))) return [[], last];

  let offers = [...flags, ...(option?.choices ?? [])].map((word) => `${word} `);
  if (focused && option?.completes) {
    const values = Object.fromEntries(positional.map(([name], at) => [name, given[at] ?? '']));
    const found = await ask({ kind: 'completion', name: command.name, focused, values });
    offers = [...offers, ...found.map(({ value }) => `${value} `)];
  } else if (positional.length > 1) {
    offers = [...offers, ...positional.map(([name]) => `${name}:`)];
  }
  return [offers.filter((offer) => offer.startsWith(last)), last];
}
