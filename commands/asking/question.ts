import type { CommandCall, MessageIntent } from '../../src/chat/message-reader.ts';
import { CODE } from './backticks.ts';
import { soundOf } from './classify-text.ts';
import { anyPhrase } from './english.ts';
import { wishIn } from './intents.ts';
import { withoutThanks } from './small-talk.ts';
import { subjectIn, type Vocabulary } from './subject.ts';
import type { Parted } from './unmarked.ts';

type Reading = Omit<Extract<MessageIntent, { kind: 'command' }>, 'kind'>;

const TASK = anyPhrase(
  'how (?:(?:do|can|could|would|should) (?:i|you|u|we|one)|to|i can)|howto',
  'i (?:want|need|would like) to(?! (?:know|understand|learn|run|read the man\\w*))',
  '(?:what|which) (?:is the )?commands?|command (?:to|for|that)|(?:a|any|best|easiest|quickest|proper|right|correct) way|equivalent',
);
const ASKS_ABOUT = anyPhrase(
  'wh?ats?|wtf|why|how does|expl[ai]+n\\w*|eli5|means?|meaning|underst[ao]\\w+|describe|about|info|docs|man ?page',
  'manual|difference|vs|confus\\w+|when (?:would|should|do|to)|teach|examples?|options?|flags?|syntax|usage|overview',
  'summary|defin\\w+|information',
);
const USE = /^how (?:(?:do|can) (?:i|you)|to) use (?:the )?`?([^\s`?]+)`?(?: command)?\??$/i;
/** Code of one word is known only by the question round it. */
const ONE_WORD = [
  /^(?:what|how) (?:does|do|will|would) (\S+) (?:do|mean|work|stand for)(?: in (?:an? )?\w+)?[?.!]*$/i,
  /^(?:what is|what['’]?s|explain) (\S+?)(?: for| in (?:an? )?\w+)?(?<!\$)\??$/i,
  /^(\S+?)(?<!\$)\??$/,
];

const MOST_CLAUSES = 4;

const explain = (line: string): CommandCall => ({ name: 'explain', values: { command: line } });

/** "sort names.txt by length" is a task, though it starts with a command. Shell syntax or a line of its own settles it. */
function isEvidentCode(code: string, text: string): boolean {
  return /\s/.test(code) ? /`|\n|\s-|[|<>;&]/.test(text) : text.startsWith(`${code}\n`);
}

/** Any message that is no order to run. Where it could be read two ways, the other is offered too. */
export function question(text: string, { code, prose }: Parted, vocabulary: Vocabulary): Reading {
  const unmarked = text.replaceAll('`', '');
  const search: CommandCall = { name: 'how', values: { task: withoutThanks(unmarked) } };
  const { doubtful } = soundOf(text, vocabulary.knows);
  const said = prose.replaceAll(CODE, ' ').trim();
  if (code && !said) {
    return { ...explain(code), otherwise: doubtful ? { ...search, label: 'Search by task' } : undefined };
  }
  const used = USE.exec(text)?.[1];
  if (used) return { name: 'man', values: { name: used } };

  const asksAbout = ASKS_ABOUT.test(said);
  const evident = code !== undefined && isEvidentCode(code, text);
  if (code && (text.includes('```') || (evident && asksAbout))) return explain(code);
  const asTask = TASK.test(said);
  const wish = wishIn(said, asTask);
  if (wish) return wish;
  if (!asTask) {
    if (evident) return explain(code);
    const asking = [text, ...text.split(/[,.?!]\s/, MOST_CLAUSES)].filter(
      (part) => ASKS_ABOUT.test(part) || vocabulary.hasCard(part),
    );
    const subject = asking.map((part) => subjectIn(part, vocabulary, code)).find(Boolean);
    if (subject) return { name: 'man', values: subject };
    if (code && (asksAbout || text.includes('`') || said.endsWith('?'))) return explain(code);
    const word = ONE_WORD.map((pattern) => pattern.exec(unmarked)?.[1]).find(Boolean);
    if (word) return explain(word);
  }
  const otherwise =
    code || doubtful ? { ...explain(code ?? text), label: 'Explain as a command' } : undefined;
  return { ...search, otherwise };
}
