import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../base/errors.ts';
import { packagePath } from '../base/paths.ts';
import { readYamlFile } from '../base/yaml-file.ts';
import { type Question, questionFile } from './question.ts';

const curriculumFile = z.array(z.strictObject({ id: z.string(), title: z.string() }));

export interface Bank {
  /** Titles by id. */
  objectives: Map<string, string>;
  questions: Map<string, Question>;
}

export function loadBank(folder = packagePath('content')): Bank {
  const curriculum = readYamlFile(packagePath('content/curriculum.yaml'), curriculumFile);
  const objectives = new Map(curriculum.map(({ id, title }) => [id, title]));
  const schema = questionFile.refine(({ objective }) => objectives.has(objective), {
    path: ['objective'],
    message: 'is not an id in content/curriculum.yaml',
  });

  const questions = new Map<string, Question>();
  const files = readdirSync(join(folder, 'questions')).filter((name) => /^[^.].*\.ya?ml$/.test(name));
  for (const file of files.sort().map((name) => join(folder, 'questions', name))) {
    const { objective, questions: listed } = readYamlFile(file, schema);
    for (const question of listed) {
      if (questions.has(question.id))
        throw new UserError(`${file}: the id ${question.id} is taken. Choose another.`);
      questions.set(question.id, { ...question, objective });
    }
  }
  return { objectives, questions };
}
