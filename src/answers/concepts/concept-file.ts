import { z } from 'zod';
import { block, list, type ReportError, readLines, readTerms, text, upTo } from '../../base/text-blocks.ts';
import { outerKeysOf, readYamlFile } from '../../base/yaml-file.ts';
import type { Example } from '../../cards/card.ts';
import { readExamples, withNeed } from '../../cards/read-examples.ts';
import type { Concept } from './concept.ts';

const LONGEST = { title: 110, answer: 600 };
const FEWEST_ASKS = 5;

function readAsks(lines: string, complain: ReportError): string[] {
  const asks = readLines(lines, complain);
  if (asks.length < FEWEST_ASKS) complain(`must be at least ${FEWEST_ASKS} lines`);
  return asks;
}

function readAnswer(lines: string, complain: ReportError): string {
  const answer = lines.replace(/\n\s*/g, ' ');
  if (answer.length > LONGEST.answer) complain(`is longer than ${LONGEST.answer} characters`);
  if (answer.split('`').length % 2 === 0) complain('has a backtick that is not closed');
  return answer;
}

function readOneExample(lines: string, complain: ReportError): Example | undefined {
  const [example, ...more] = readExamples(lines, complain);
  if (more.length > 0) complain('must be one example');
  return example && withNeed(example);
}

const concept = z
  .strictObject({
    id: text.regex(/^[a-z\d]+(?:-[a-z\d]+)*$/, 'must be lower-case words with hyphens between'),
    title: upTo(LONGEST.title).describe('The question, as a reply shows it'),
    asks: block('Other wordings of the question, one a line', readAsks),
    answer: block('Two to five sentences, the answer itself first', readAnswer),
    sides: block('Sides or forms, one "term :: meaning" a line', readTerms).optional(),
    try: block('One example: "# task" and a command', readOneExample).optional(),
    related: list('Names of cards').optional(),
  })
  .transform((given): Concept => ({ sides: [], related: [], ...given }));

export const conceptFile = z.array(concept).min(1);

export function readConceptFile(file: string): Concept[] {
  return readYamlFile(file, conceptFile);
}

/** Whether the file is meant as concepts, even if it has faults. */
export function holdsConcepts(file: string): boolean {
  const keys = outerKeysOf(file);
  // An error message has `asks` too.
  return keys.includes('asks') && !keys.includes('says');
}
