import { UserError } from '../base/errors.ts';
import { groupBy } from '../base/group-by.ts';
import { quote } from '../base/wording.ts';
import type { Bank } from './bank/bank.ts';
import type { Objective } from './bank/curriculum.ts';
import { commandsOf, essentialText } from './bank/mentions.ts';
import type { Question } from './bank/question.ts';

const LONGEST = 200;
const SHORT_FORMS = new Map([
  ['regex', 'regular expressions'],
  ['regexp', 'regular expressions'],
  ['networking', 'network'],
]);
const ID = /^\d{3}(?:\.[\dx*]+)?$/;

/** The questions and objectives that a typed topic selects. */
export interface Topic {
  label: string;
  objectives: Set<string>;
  questions: Question[];
}

export function objectiveName({ id, title }: Objective): string {
  return ID.test(id) ? `${id} ${title}` : title;
}

/** The name of an objective, which may have left the bank. */
export function subjectOf({ objectives }: Bank, id: string): string {
  const objective = objectives.get(id);
  return objective ? objectiveName(objective) : id;
}

function ofObjectives(bank: Bank, label: string, test: (objective: Objective) => boolean): Topic | undefined {
  const found = [...bank.objectives.values()].filter(test);
  const [first] = found;
  if (!first) return undefined;
  const objectives = new Set(found.map(({ id }) => id));
  const questions = [...bank.questions.values()].filter(({ objective }) => objectives.has(objective));
  return { label: found.length === 1 ? objectiveName(first) : label, objectives, questions };
}

function ofCommand(bank: Bank, name: string): Topic | undefined {
  const questions = [...bank.questions.values()].filter(
    // The search comes first, as it is much quicker than parsing.
    (question) =>
      (question.commands ?? essentialText(question)).includes(name) && commandsOf(question).includes(name),
  );
  const objectives = new Set(questions.map(({ objective }) => objective));
  return questions.length > 0 ? { label: name, objectives, questions } : undefined;
}

function oneTopic(bank: Bank, typed: string): Topic {
  const name = typed.toLowerCase();
  // 101 and 102 are both exams and topics. Alone, they mean the exams.
  const exam = /^(?:exam ?)?(\d{3})$/.exec(name)?.[1];
  const group = /^(\d{3})(?:\.[x*])?$/.exec(name)?.[1];
  // Each word may begin a longer one, and may be a plural: "users" finds "Manage user accounts".
  const stems = (SHORT_FORMS.get(name) ?? name).split(' ').map((word) => word.replace(/(?<=\w{3})s$/, ''));
  const startsWordOf = (...texts: string[]): boolean => {
    const words = ` ${texts
      .join(' ')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_]/gu, ' ')}`;
    return stems.every((stem) => words.includes(` ${stem}`));
  };
  const topic =
    ofObjectives(bank, name, ({ id }) => id.toLowerCase() === name) ??
    ofObjectives(bank, `exam ${exam}`, (objective) => exam !== undefined && objective.exam === exam) ??
    ofObjectives(bank, `topic ${group}`, ({ id }) => id.startsWith(`${group}.`)) ??
    ofCommand(bank, typed) ??
    ofCommand(bank, name) ??
    ofObjectives(bank, name, ({ id, title }) => startsWordOf(id, title)) ??
    ofObjectives(bank, typed, ({ commands, files }) => [...commands, ...files].includes(typed)) ??
    ofObjectives(bank, name, ({ covers = '', commands, files }) =>
      startsWordOf(covers, ...commands, ...files),
    );
  if (topic) return topic;
  throw new UserError(
    `There is no topic ${quote(typed)}. Give an objective (103.2), a group of them (103), ` +
      'an exam (101 or 102), a word from a title (permissions) or a command (grep).',
  );
}

/** Reads one topic, or several with commas between them. Nothing, or "all", is the whole bank. */
export function findTopic(bank: Bank, typed = ''): Topic {
  if (typed.length > LONGEST) throw new UserError(`A topic may be up to ${LONGEST} characters long.`);
  const names = typed.split(',').flatMap((part) => {
    const words = part.split(/\s+/).filter(Boolean);
    return words.every((word) => ID.test(word)) ? words : [words.join(' ')];
  });
  if (names.length === 0 || /^\s*all\s*$/i.test(typed)) {
    return {
      label: 'all topics',
      objectives: new Set(bank.objectives.keys()),
      questions: [...bank.questions.values()],
    };
  }
  const topics = names.map((name) => oneTopic(bank, name));
  return {
    label: topics.map(({ label }) => label).join(', '),
    objectives: new Set(topics.flatMap(({ objectives }) => [...objectives])),
    questions: [...new Set(topics.flatMap(({ questions }) => questions))],
  };
}

/** As `findTopic`, but it must have questions. */
export function topicToAsk(bank: Bank, typed?: string | null): Topic {
  const topic = findTopic(bank, typed ?? '');
  if (topic.questions.length === 0) throw new UserError(`There are no questions on ${topic.label} yet.`);
  return topic;
}

/** Undefined where `topicToAsk` would refuse. */
export function topicIfAny(bank: Bank, typed: string | null): Topic | undefined {
  try {
    return topicToAsk(bank, typed);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The same questions, by objective. */
export function byObjective(questions: Iterable<Question>): Map<string, Question[]> {
  return groupBy(questions, ({ objective }) => objective);
}
