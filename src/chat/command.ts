import type { Delivery, Platform, Suggestion } from './adapter.ts';
import type { FormLayout } from './button-state.ts';
import type { CommandSpec, OptionSpec } from './command-spec.ts';
import type { Button, Form, Reply } from './reply.ts';
import type { Caller, OptionValues } from './request.ts';

/** What a handler knows about the current request. */
export interface CommandContext {
  caller: Caller;
  platform: Platform;
  commands: readonly CommandSpec[];
  /**
   * A button that runs `command` with these options, which are kept in the store. With `private`, only the user
   * who presses it sees the reply, and the replies to that reply's buttons.
   */
  commandButton(label: string, command: string, values: OptionValues, delivery?: 'private'): Button;
  /** A form whose fields are options of `command`. `values` fills in the fields, and supplies the other options. */
  commandForm(command: string, form: FormLayout, values: OptionValues): Form;
  /** A button that opens such a form, or none if a value is more than the platform's fields hold. */
  editButton(label: string, command: string, form: FormLayout, values: OptionValues): Button[];
}

type Scalar<Type> = Type extends 'flag' ? boolean : Type extends 'integer' ? number : string;

type ValueOf<Option extends OptionSpec> =
  | (Option extends { choices: readonly (infer Choice)[] } ? Choice : Scalar<Option['type']>)
  | (Option['required'] extends true ? never : undefined);

type Values<Options extends Record<string, OptionSpec>> = { [Name in keyof Options]: ValueOf<Options[Name]> };

type Outcome = Reply | Form;

/** A handler that throws a UserError has its message shown, to the caller alone. */
export interface Command<Services, Options extends Record<string, OptionSpec> = Record<string, OptionSpec>>
  extends CommandSpec {
  options: Options;
  /**
   * Whether only the caller sees the reply. Fixed here, as Discord must be told before the reply exists.
   * `if-possible` is for a reply that holds nothing personal, and so may answer a mention.
   */
  private?: boolean | 'if-possible';
  run(values: Values<Options>, context: Services & CommandContext): Outcome | Promise<Outcome>;
  /** Values to offer for the option named `focused`, given what is typed so far. */
  complete?(focused: string, values: Record<string, string>, services: Services): Promise<Suggestion[]>;
  /** What its buttons do, by names that are unique among all commands. */
  actions?: Record<string, Action<Services>>;
}

export interface Action<Services> {
  delivery: Delivery;
  adminOnly?: boolean;
  /** The form that is submitted to it, for reopening with the user's text if that is refused. */
  form?(argument: string): Form;
  /** Called for a button press, with no `fields`, or for a submitted form that has this action's id. */
  run(
    argument: string,
    context: Services & CommandContext,
    fields: Record<string, string>,
  ): Outcome | Promise<Outcome>;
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
export const role = option('role');
export const phrase = option('phrase');

export function integer(
  description: string,
  least: number,
  most: number,
): ReturnType<ReturnType<typeof option<'integer'>>> & { range: [number, number] } {
  return { ...option('integer')(description), range: [least, most] };
}

export function choice<const Choice extends string>(
  description: string,
  choices: readonly Choice[],
): ReturnType<typeof word> & { choices: readonly Choice[] } {
  return { ...word(description), choices };
}

export function optional<Option extends OptionSpec>(
  spec: Option,
): Omit<Option, 'required'> & { required: false } {
  return { ...spec, required: false };
}

/** As the option `private`, it lets the caller ask for a reply that nobody else sees. The router heeds it. */
export const PRIVATE = optional(flag('Show the reply only to you'));

/** As the option `show` of a private command, it lets the caller ask for a reply that the channel sees. */
export const SHOW = optional(flag('Show the reply to the whole channel'));
