// The other end of docker/sandbox/snapshot.pl.
const FIELDS = 10;

export interface FileEntry {
  path: string;
  kind: string;
  mode: string;
  owner: string;
  time: number;
  size: number;
  /** The first name of the same inode, if this is not it. */
  sameAs: string;
  target: string;
  /** Digests of the contents: as they are, and without trailing spaces or a final line break. */
  exact: string;
  tidy: string;
  /** Only of small text files. */
  text?: string;
}

/** Undefined if the tree could not be described. */
export function parseSnapshot(output: string): FileEntry[] | undefined {
  const fields = output.split('\0');
  if (fields.pop() !== '' || fields.length === 0 || fields.length % FIELDS !== 0) return undefined;
  return Array.from({ length: fields.length / FIELDS }, (_, at) => {
    const field = (nth: number): string => fields[at * FIELDS + nth] ?? '';
    const [exact = '', tidy = ''] = field(8).split(' ');
    return {
      path: field(0),
      kind: field(1),
      mode: field(2),
      owner: field(3),
      time: Number(field(4)),
      size: Number(field(5)),
      sameAs: field(6),
      target: field(7),
      exact,
      tidy,
      // An = tells an empty text from none.
      text: field(9) ? field(9).slice(1) : undefined,
    };
  });
}
