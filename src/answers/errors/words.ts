export interface Word {
  /** In lower case, and in one spelling where people use several. */
  text: string;
  start: number;
  end: number;
  /** How many runs of white space come before it. The words of a path share one. */
  chunk: number;
}

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const SPELLINGS = new Map(
  Object.entries({
    cant: 'can not',
    cannot: 'can not',
    couldnt: 'could not',
    doesnt: 'does not',
    dont: 'do not',
    didnt: 'did not',
    isnt: 'is not',
    hasnt: 'has not',
    wasnt: 'was not',
    youre: 'you are',
    filesystem: 'file system',
    readonly: 'read only',
    dir: 'directory',
    folder: 'directory',
    repo: 'repository',
    unrecognised: 'unrecognized',
  }).map(([word, spelling]) => [word, spelling.split(' ')]),
);

const SLIGHT = setOf(`a an the is are was were be been to of in on at for from by with and or it its this that
  you your i my do does did has have had as if but can could would will may so there please e w`);

const COMPLAINTS = setOf(`not no denied failed failure fail error fatal unable invalid illegal bad broken
  refused refusing refuse unexpected unexpectedly unknown unrecognized missing expected too busy fault killed
  timed unreachable unavailable exceeded unmet conflict rejected undefined unterminated unbound unmatched
  ambiguous corrupt corrupted warning panic aborted dumped interrupted must already lock wrong incorrect
  expired mismatch insufficient unsupported stale omitting dubious detached diverged unmerged masked sorry
  multiple segfault unrelated divergent emerg emergency rescue required econnrefused etimedout enotfound eacces enoent
  extra offending skipping exhausted externally unprotected only down deprecated disallowed`);

const CHATTER = setOf(`get gets got getting say says said saying error errors message this that it me a an the
  with and but then just only always still keep keeps is was see shows show gives give prints output like when
  what why how i my you help please pls on in for to of or about any anyone again now here there fix mean means
  as so if its im after while even though which from at by line bash zsh sh fish sudo warning fatal terminal
  returns throws following reads not does do no every all have has of command file user package`);

/** How much it says that a message has this word of a template. */
export const weightOf = (word: string): number => (SLIGHT.has(word) ? 0.3 : 1);

/** Whether the word speaks of trouble. Prose that shares words with an error message seldom has one. */
export const isComplaint = (word: string): boolean => COMPLAINTS.has(word) || /(?:error|killed)$/.test(word);

/** Whether a word beside a message is more likely the writer's own than a name that the program printed. */
export const isChatter = (word: string): boolean => CHATTER.has(word.toLowerCase());

/** Whether the word opens a message to say how grave it is, and names no program. */
export const isLevel = (word: string): boolean => /^(?:[ewn]|error|fatal|warning|hint|remote)$/.test(word);

/** The same for a word and its usual slips: swapped, doubled and undoubled letters. */
export const skeletonOf = (word: string): string =>
  word.length < 6 ? word : `${word[0]}${word.at(-1)}:${[...new Set(word)].sort().join('')}`;

/** Punctuation and line breaks are dropped, as pasting and retyping change them. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let chunk = 0;
  for (const { 0: found, index: start } of text.matchAll(/\s+|[\p{L}\p{N}]+(?:['’](?:t|re)\b)?/gu)) {
    if (!found.trim()) {
      chunk += 1;
      continue;
    }
    const plain = found.toLowerCase().replace(/['’]/, '');
    for (const word of SPELLINGS.get(plain) ?? [plain])
      words.push({ text: word, start, end: start + found.length, chunk });
  }
  return words;
}
