import type { Delivery, Platform } from './adapter.ts';
import type { CommandSpec, OptionSpec } from './command-spec.ts';
import type { Button, Form, FormField, Reply } from './reply.ts';
import type { Caller, OptionValues } from './request.ts';

/** What a handler knows of the request in hand. */
export interface Turn {
  caller: Caller;
  platform: Platform;
  commands: readonly CommandSpec[];
  /** A button that gives `command` these options, by a key into the store. */
  commandButton(label: string, command: string, values: OptionValues): Promise<Button>;
  /** A form whose fields become the options of `command`, beside `values`. */
  commandForm(title: string, command: string, fields: FormField[], values: OptionValues): Promise<Form>;
}

type ValueOf<Option extends OptionSpec> =
  | { shell: string; word: string; flag: boolean; channel: string }[Option['type']]
  | (Option['required'] extends true ? never : undefined);

type Values<Options extends Record<string, OptionSpec>> = { [Name in keyof Options]: ValueOf<Options[Name]> };

type Outcome = Reply | Form;

/** A handler that throws a UserError has its message shown, to the caller alone. */
export interface Command<Services, Options extends Record<string, OptionSpec> = Record<string, OptionSpec>>
  extends CommandSpec {
  options: Options;
  /** Whether only the caller sees the reply. Fixed here, as Discord must be told before the reply exists. */
  private?: boolean;
  run(values: Values<Options>, context: Services & Turn): Outcome | Promise<Outcome>;
  /** What its buttons do, by names that are unique among all commands. */
  actions?: Record<string, Action<Services>>;
}

export interface Action<Services> {
  delivery: Delivery;
  run(argument: string, context: Services & Turn): Promise<Reply>;
}

const option =
  <Type extends OptionSpec['type']>(type: Type) =>
  (description: string): { type: Type; description: string; required: true } => ({
    type,
    description,
    required: true,
  });

export const shellText = option('shell');
export const word = option('word');
export const flag = option('flag');
export const channel = option('channel');

export function optional<Option extends OptionSpec>(
  spec: Option,
): Omit<Option, 'required'> & { required: false } {
  return { ...spec, required: false };
}
