import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { conceptFile } from '../../../src/answers/concepts/concept-file.ts';
import { packagePath } from '../../../src/base/paths.ts';
import { cardFile } from '../../../src/cards/card-file.ts';
import { shippedFiles } from '../../../src/drills/bank/bank.ts';
import { contentFile } from '../../../src/drills/bank/content-file.ts';

// An editor reads 1, true and null as such, where the bot reads text, and knows nothing of the short forms.
function forEditors(key, node) {
  if (key === 'propertyNames') return undefined;
  if (!node || typeof node !== 'object' || Array.isArray(node)) return node;
  const { oneOrMore, description, default: _default, ...rest } = node;
  if (oneOrMore) return { description, anyOf: [rest.items, rest] };
  if (rest.oneOf?.[0].properties?.kind) return { anyOf: [{ enum: ['prints', 'none'] }, ...rest.oneOf] };
  if (rest.type !== 'string' || rest.const) return node;
  if (rest.enum) return { description, enum: rest.enum.map((value) => parse(value)) };
  return { description, ...rest, type: ['string', 'number', 'boolean', 'null'] };
}

const generated = (schema) =>
  JSON.parse(JSON.stringify(z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }), forEditors));
const stored = (name) => JSON.parse(readFileSync(packagePath('content/schema', name), 'utf8'));

test.each([
  ['deck.json', contentFile],
  ['cards.json', cardFile],
  ['concepts.json', conceptFile],
])('%s is current; UPDATE_SCHEMAS=1 rewrites it', (name, schema) => {
  if (process.env.UPDATE_SCHEMAS) {
    writeFileSync(packagePath('content/schema', name), `${JSON.stringify(generated(schema), null, 2)}\n`);
  }
  expect(stored(name)).toEqual(generated(schema));
});

test('an editor accepts the decks that ship, and marks a misspelt field', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(stored('deck.json'));
  const decks = shippedFiles().map((file) => parse(readFileSync(file, 'utf8')));
  expect(decks.flatMap((deck) => (validate(deck) ? [] : [[deck.objective, validate.errors[0]]]))).toEqual([]);
  const [{ questions, objective }] = decks;
  expect(validate({ objective, questions: [{ ...questions[0], explenation: 'x' }] })).toBe(false);
});
