import { resolve } from 'node:path';
import { z } from 'zod';
import { yamlFilesIn } from '../base/content-files.ts';
import { UserError } from '../base/errors.ts';
import { packagePath } from '../base/paths.ts';
import { everything, type Sample } from '../base/sample.ts';
import { readYamlFile } from '../base/yaml-file.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { type Card, nameKey, namesOf } from './card.ts';
import { readCardFile } from './card-file.ts';
import { CARD_FOLDER } from './catalogue.ts';
import { checkCard, type References } from './check-card.ts';
import { type ExampleRun, runExamples } from './run-examples.ts';

export interface Verification extends Omit<References, 'hasCard'> {
  /** Only these. Without them it is every card, and the curriculum must be covered. */
  files?: string[];
  /** Only the cards of these names. */
  names?: string[];
  /** Without it, no example is run. */
  sandbox?: Sandbox;
  /** Chooses the examples to run. */
  sample?: Sample;
  parallel: number;
}

export interface CardReport {
  cards: Card[];
  trials: ExampleRun[];
  faults: string[];
}

function requiredNames(): string[] {
  const lists = readYamlFile(packagePath('content/required-cards.yaml'), z.record(z.string(), z.string()));
  return Object.values(lists).flatMap((list) => list.split(',').map((name) => nameKey(name.trim())));
}

export async function verifyCards(verification: Verification): Promise<CardReport> {
  const { files, names, sandbox, parallel, sample = everything } = verification;
  const chosen = new Set(files?.map((file) => resolve(file)) ?? yamlFilesIn(CARD_FOLDER));
  const faults: string[] = [];
  const cards = new Map<Card, string>();
  const owners = new Map<string, string>();
  // The other files come first, so that a name used twice is reported in a chosen one.
  for (const file of [...yamlFilesIn(CARD_FOLDER).filter((other) => !chosen.has(other)), ...chosen]) {
    try {
      for (const card of readCardFile(file)) {
        const place = `${file}: ${card.names[0]}`;
        for (const name of namesOf(card).map(nameKey)) {
          if (owners.has(name) && chosen.has(file))
            faults.push(`${place}: ${name} has a card in ${owners.get(name)}`);
          owners.set(name, file);
        }
        if (chosen.has(file) && (!names || namesOf(card).some((name) => names.includes(name))))
          cards.set(card, place);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (chosen.has(file)) faults.push(error.message);
    }
  }

  const required = requiredNames();
  const missing = required.filter((name) => !owners.has(name));
  if (!files && missing.length > 0) faults.push(`These have no card: ${missing.join(', ')}`);
  const hasCard = (name: string): boolean => owners.has(nameKey(name)) || required.includes(nameKey(name));
  for (const [card, place] of cards)
    faults.push(...checkCard(card, { ...verification, hasCard }).map((fault) => `${place}: ${fault}`));

  const places = new Map(
    [...cards].flatMap(([{ examples }, place]) => examples.map((example) => [example, place])),
  );
  const runnable = [...places.keys()].filter(({ needs }) => !needs);
  const sampled = sample('card examples', runnable, ({ code }) => code);
  const trials = sandbox ? await runExamples(sampled, sandbox, parallel) : [];
  for (const { example, fault } of trials)
    if (fault) faults.push(`${places.get(example)}: "${example.task}": ${fault}`);
  return { cards: [...cards.keys()], trials, faults };
}
