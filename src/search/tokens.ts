export interface Token {
  /** As typed. */
  text: string;
  /** The form that is indexed. */
  term: string;
  at: number;
}

const SHELL_SIGN = String.raw`\d?>&\d|&>>?|\$[?@*#$!\d]|\$\(\(?|\$\{|<<<?|>>|<\(|\[\[|&&|\|\||#!|(?<![\w!])!!(?!\S)|(?<![\w.])\.\/`;
const LONE_SIGN = String.raw`(?<![^\s'"\x60])(?:\.\.|--|[|<>&~*#%$[\\/])(?![^\s'"\x60?,)])`;
const OPTION = String.raw`(?<![\w-])-[a-zA-Z\d]{1,4}(?![\w-])`;
const WORD = String.raw`\.so\b|[cg]\+\+|[\p{L}\d]+(?:['’][a-z]{1,2}\b)?`;
const TOKEN = new RegExp([SHELL_SIGN, LONE_SIGN, OPTION, WORD].join('|'), 'gu');

const NEGATION =
  /^(?:\w+n['’]t|(?:ca|do|does|did|wo|is|was|are|has|have|could|would|should)nt|cannot|never|no|unable)$/;
const IRREGULAR = new Map(
  Object.entries({
    ran: 'run',
    made: 'make',
    wrote: 'write',
    written: 'write',
    took: 'take',
    kept: 'keep',
    held: 'hold',
    sent: 'send',
    built: 'build',
    froze: 'freeze',
    frozen: 'freeze',
    forgot: 'forget',
    forgotten: 'forget',
    lost: 'lose',
    used: 'use',
    uses: 'use',
    using: 'use',
    aliases: 'alias',
    added: 'add',
    adding: 'add',
    piped: 'pipe',
    piping: 'pipe',
    bigger: 'big',
  }),
);

/** Without their last letter these would be other words of the trade. */
const KEEPS_E = /^(?:pipe|note|state|locale|mode|site|case|theme)s?$/;

/**
 * Takes off plurals, -ed, -ing and a final e, and no more. Porter's stemmer would make one word of
 * "terminal" and "terminate", and of "container" and "contain".
 */
export function stem(word: string): string {
  const base = IRREGULAR.get(word);
  if (base) return stem(base);
  if (KEEPS_E.test(word)) return word.replace(/s$/, '');
  if (word.length < 4 || /[^a-z]/.test(word)) return word;
  const singular = word.replace(/(?<=..)ie[sd]$/, 'y').replace(/(?<=[^suia])s$/, '');
  const root = /^(.*[aeiouy].*)(?:ing|(?<!e)ed)$/.exec(singular)?.[1] ?? '';
  const plain = root.length > 2 ? root.replace(/([^aeioulsf])\1$/, '$1') : singular;
  return plain.length > 3 ? plain.replace(/e$/, '') : plain;
}

function termOf(text: string): string {
  // Options differ by case, and signs have none.
  if (!/^[\p{L}\d]/u.test(text)) return text;
  const word = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return NEGATION.test(word) ? 'not' : stem(word.replace(/['’].*/, ''));
}

/** Words, short options, and the signs of the shell that people ask about. */
export function tokensOf(text: string): Token[] {
  return [...text.matchAll(TOKEN)].flatMap(({ 0: found, index: at }) =>
    /^wh?at['’]?s$/i.test(found)
      ? ['what', 'is'].map((term) => ({ text: term, term, at }))
      : { text: found, term: termOf(found.slice(0, 40)), at },
  );
}

export const termsOf = (text: string): string[] => tokensOf(text).map(({ term }) => term);
