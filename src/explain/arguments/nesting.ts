import { OUR_WORDS } from '../../manuals/manuals.ts';
import { add, nested, type Scope } from '../draft.ts';
import type { Placeholder, Role } from '../grammar/rules.ts';
import type { Expansion, Word } from '../model.ts';
import { join, spanOf } from '../word.ts';
import { type Call, placeIn } from './call.ts';

const KEYWORD = /^(\[\[|[!{]|time|for|while|until|if|case)$|^\w+=/;

/** The words with each placeholder marked as text that is not yet known, and the marks. */
function marked(call: Call, words: Word[], placeholder: Placeholder | undefined): [Word[], Expansion[]] {
  const pattern = placeholder?.find(call.invocation);
  const marks: Expansion[] = [];
  if (!pattern) return [words, marks];
  const result = words.map((word) => {
    const chars = [...word.chars];
    for (const { 0: text, index } of word.text.matchAll(pattern)) {
      const own = chars.slice(index, index + text.length);
      if (own.some(({ expansion }) => expansion)) continue;
      const expansion: Expansion = {
        kind: 'placeholder',
        quoted: true,
        invocations: [],
        ...spanOf(word, index, index + text.length),
      };
      for (const [offset, char] of own.entries()) chars[index + offset] = { ...char, expansion };
      marks.push(expansion);
    }
    return { ...word, chars };
  });
  return [result, marks];
}

function addMarks(
  { draft, invocation }: Call,
  marks: Expansion[],
  placeholder: Placeholder | undefined,
): void {
  const explanation = placeholder?.meaning ?? '';
  for (const mark of marks)
    add(draft, mark, { kind: 'detail', command: invocation.command, explanation, source: OUR_WORDS });
}

function inside({ scope, invocation }: Call, changes: Partial<Scope>): Scope {
  return nested(scope, {
    wrapper: invocation,
    interactive: false,
    startedAs: undefined,
    openEnded: false,
    ...changes,
  });
}

/** Explains a word that holds shell text. It must have a part of its own already, for the script to nest in. */
export function runScript(
  call: Call,
  script: Word,
  placeholder?: Placeholder,
  changes?: Partial<Scope>,
): void {
  const [[word = script], marks] = marked(call, [script], placeholder);
  const [first] = word.chars;
  // A script that is all one expansion, as in `eval "$(ssh-agent)"`, has nothing more to show.
  if (!first?.expansion || first.expansion !== word.chars.at(-1)?.expansion)
    call.invocation.runs.push(
      call.draft.script(word, inside(call, { depth: 0, input: undefined, ...changes })),
    );
  addMarks(call, marks, placeholder);
}

/** The text that `echo 'text' |` pipes into a command. */
function echoed({ pipeline, openEnded }: Scope): Word | undefined {
  const [writer, ...others] = pipeline?.stages[pipeline.index - 1] ?? [];
  const plain = writer?.command === 'echo' && others.length === 0 && writer.words.length === 2;
  return plain && !openEnded ? writer.operands[0] : undefined;
}

/** Explains the commands that a shell is fed on its standard input. The first shell to ask gets them. */
export function runInput(call: Call): void {
  const script = call.scope.input ?? echoed(call.scope);
  if (!script || call.draft.consumed.has(script)) return;
  call.draft.consumed.add(script);
  runScript(call, script, undefined, { pipeline: undefined });
}

/** Explains the command that this one runs. */
export function runCommand(call: Call, given: Word[], role: Role): void {
  const [first, ...rest] = given;
  if (!first) return;
  const special = /[\s|&;<>()$`*?'"\\]/;
  const quotesSyntax = ({ text, chars }: Word): boolean =>
    chars.some((char, at) => char.quoted && !char.expansion && special.test(text.charAt(at)));
  if (
    role.runs === 'joined' &&
    (first.chars[0]?.expansion || KEYWORD.test(first.text) || given.some(quotesSyntax))
  ) {
    const script = join(first, rest);
    add(call.draft, script, {
      kind: 'operand',
      explanation: role.text ?? '',
      source: OUR_WORDS,
      ...placeIn(call),
    });
    call.invocation.operands.push(...given);
    runScript(call, script, role.placeholder);
    return;
  }
  const [words, marks] = marked(call, given, role.placeholder);
  const openEnded = call.scope.openEnded || (role.placeholder !== undefined && marks.length === 0);
  const invocation = call.draft.invoke(
    words,
    inside(call, {
      startedAs: role.runs === 'joined' || role.runs === 'phrase' ? undefined : role.runs,
      openEnded,
    }),
  );
  call.invocation.runs.push({ type: 'command', invocation });
  addMarks(call, marks, role.placeholder);
}
