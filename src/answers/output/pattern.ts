const NUMBER = String.raw`\d+(?:[.,]\d+)?`;

const SHAPES: Record<string, string> = {
  word: String.raw`\S+`,
  name: String.raw`\w(?:[\w.@:+-]*[\w+])?`,
  int: String.raw`\d+`,
  number: NUMBER,
  size: `${NUMBER}(?:[KkMGTPE]i?B?|B)?`,
  path: String.raw`/(?:\S*[^\s?,"'.])?`,
  ipv4: String.raw`\d{1,3}(?:\.\d{1,3}){3}`,
  clock: String.raw`\d+:\d\d(?::\d\d)?`,
  month: '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)',
  weekday: '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)',
  /** A few words, up to the literal text that follows. */
  phrase: String.raw`\S+?(?: \S+?){0,11}?`,
};

type Bare<Name> = Name extends `${infer Plain}?` ? Plain : Name;
type NameOf<Field> = Field extends `${infer Name}:${string}` ? Bare<Name> : Bare<Field>;
type FieldsOf<Template> = Template extends `${string}{${infer Field}}${infer Rest}`
  ? NameOf<Field> | FieldsOf<Rest>
  : never;

export interface Pattern<Field extends string> {
  regex: RegExp;
  fields: Field[];
}

/** A field takes the space before it along, unless that space also belongs to a field joined to it. */
const PIECE = /( (?!\{\w+\?[^}]*\}\{))?\{(\w+)(\??)(?::([^}]+))?\}|[^{]/g;

const literal = (char: string): string => (char === ' ' ? '\\s' : char.replace(/[\\^$.*+?()[\]|]/, '\\$&'));

/**
 * Compiles a line of output such as `{used:size} of {total:size}`. A field is `{name}` for any word, or
 * `{name:shape}` with a shape from above or a regular expression. `{name?}` may be missing, and `{_}` is not kept.
 *
 * A match starts only at the start of a word, a field spans a bounded number of words, and `Paste` bounds the
 * length of a word. So a search takes linear time.
 */
export function pattern<Template extends string>(
  template: Template,
): Pattern<Exclude<FieldsOf<Template>, '_'> & string> {
  const fields: string[] = [];
  const source = template.replace(
    PIECE,
    (piece, space = '', name?: string, optional = '', shape = 'word') => {
      if (!name) return literal(piece);
      if (name !== '_') fields.push(name);
      const group = `(?${name === '_' ? ':' : `<${name}>`}${SHAPES[shape] ?? shape})`;
      // A field that may be missing is never taken from the next line.
      return optional ? `(?:${space}${group})?` : `${space && '\\s'}${group}`;
    },
  );
  const regex = new RegExp(String.raw`(?<!\S)["'(]?${source}(?<!\w(?=\w))`, 'g');
  return { regex, fields: fields as (Exclude<FieldsOf<Template>, '_'> & string)[] };
}
