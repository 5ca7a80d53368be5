import { z } from 'zod';
import { block, list, readLines, readTerms, text, upTo } from '../base/text-blocks.ts';
import { outerKeysOf, readYamlFile } from '../base/yaml-file.ts';
import { type Card, NEEDS, type Need } from './card.ts';
import { readExamples, withNeed } from './read-examples.ts';

const LONGEST_SUMMARY = 110;
/** No deck, question or challenge has one of these. */
const TELLING_KEYS = ['command', 'file', 'idea', 'summary', 'examples'];

const card = z
  .strictObject({
    command: list('The names of a command, builtin or keyword').optional(),
    file: list('The paths of a file or directory').optional(),
    idea: list('The names of an idea').optional(),
    summary: upTo(LONGEST_SUMMARY).describe('What it does or is, in one line'),
    relatives: block('Further names, one "name :: summary" a line', readTerms).optional(),
    about: upTo(500).describe('A short paragraph').optional(),
    manual: text.regex(/^\S+\(\w+\)$/, 'must read like fstab(5)').optional(),
    sample: upTo(500).describe('A few lines of the file').optional(),
    fields: block('Fields, settings or forms, one "term :: meaning" a line', readTerms).optional(),
    needs: z
      .enum(Object.keys(NEEDS) as Need[])
      .describe('Why its examples cannot run')
      .optional(),
    examples: block('Paragraphs of "# task" and a command', readExamples),
    pitfalls: block('One a line', readLines),
    related: list('Names of cards or manual pages'),
    objectives: list('Ids from curriculum.yaml'),
    keywords: list('Other words that people search for it by').optional(),
  })
  .transform(({ command, file, idea, needs, examples, ...rest }, context): Card => {
    const [name, ...more] = command ?? file ?? idea ?? [];
    if (!name || [command, file, idea].filter(Boolean).length > 1) {
      context.addIssue({ code: 'custom', message: 'a card must have one of command, file and idea' });
      return z.NEVER;
    }
    if (!command && !rest.fields) context.addIssue({ code: 'custom', message: `${name} must have fields` });
    return {
      relatives: [],
      fields: [],
      keywords: [],
      ...rest,
      kind: (command && 'command') ?? (file && 'file') ?? 'idea',
      names: [name, ...more],
      examples: examples.map((example) => withNeed(example, needs)),
    };
  });

export const cardFile = z.array(card).min(1);

export function readCardFile(file: string): Card[] {
  return readYamlFile(file, cardFile);
}

/** Whether the file is meant as cards and not as a deck, even if it has faults. */
export function holdsCards(file: string): boolean {
  return outerKeysOf(file).some((key) => TELLING_KEYS.includes(key));
}
