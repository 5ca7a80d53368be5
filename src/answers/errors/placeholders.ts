export type Shape = 'path' | 'word' | 'number' | 'symbol' | 'text';

const NAMES: Record<Shape, string> = {
  path: 'file dir target script device key library header archive socket interpreter parent',
  word: `command program package user group host url service branch remote name module version variable
    image container interface locale repo type keyid address`,
  number: 'port pid line number',
  symbol: 'token option value',
  text: 'text typed _',
};

const SHAPES = new Map(
  Object.entries(NAMES).flatMap(([shape, names]) => names.split(/\s+/).map((name) => [name, shape as Shape])),
);

/** {file}, or {file=*.sh|*.py} for one that must fit a glob. ${HOME} and awk's {print} are left alone. */
export const PLACEHOLDER = new RegExp(`(?<!\\$)\\{(${[...SHAPES.keys()].join('|')})(?:=(.[^}]*))?\\}`, 'g');

export const shapeOf = (name: string): Shape => SHAPES.get(name) ?? 'text';

export const placeholdersIn = (text: string): string[] =>
  [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name);

export const standIn = (name: string): string => ({ _: '…', typed: 'COMMAND' })[name] ?? name.toUpperCase();

const FITS: Record<Shape, RegExp> = {
  path: /[\p{L}\p{N}/~.]/u,
  word: /^[^\s-]\S*$/,
  number: /^\d+$/,
  symbol: /./,
  text: /./,
};

/** A backtick would end the code span in which a value is shown. */
export function fitsPlaceholder(name: string, value: string): boolean {
  return FITS[shapeOf(name)].test(value) && !/[`\p{Cc}\p{Cf}]/u.test(value);
}

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
