import Database from 'better-sqlite3';

export const TOKENIZER = 'porter unicode61';

/** Lower-case letters and digits alone, so that no word can be taken for query syntax. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+|\p{L}+/gu) ?? []
  );
}

export interface Stemmer {
  /** One stem for each word. */
  stems(words: string[]): string[];
}

/** FTS5 offers its stemmer only through a table, and no other would be sure to agree with the index. */
export function openStemmer(): Stemmer {
  const database = new Database(':memory:');
  database.exec(`
    CREATE VIRTUAL TABLE words USING fts5(word, content='', tokenize='${TOKENIZER}');
    CREATE VIRTUAL TABLE stems USING fts5vocab(words, instance);
  `);
  const insert = database.prepare('INSERT INTO words (rowid, word) SELECT key, value FROM json_each(?)');
  const select = database.prepare<[], [number, string]>('SELECT doc, term FROM stems').raw();
  const clear = database.prepare("INSERT INTO words (words) VALUES ('delete-all')");
  return {
    stems(words) {
      insert.run(JSON.stringify(words));
      const stems = new Map(select.all());
      clear.run();
      return words.map((word, index) => stems.get(index) ?? word);
    },
  };
}
