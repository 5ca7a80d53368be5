import { z } from 'zod';

// The other end of docker/sandbox/snapshot.py.
const entry = z.object({
  path: z.string(),
  kind: z.string(),
  mode: z.string(),
  owner: z.string(),
  time: z.number(),
  /** The first name of the same inode. */
  sameAs: z.string().optional(),
  target: z.string().optional(),
  size: z.number().optional(),
  /** Digests of the contents: as they are, and without trailing spaces or a final line break. */
  exact: z.string().optional(),
  tidy: z.string().optional(),
  text: z.string().optional(),
});

export type FileEntry = z.output<typeof entry>;

/** Undefined if the tree could not be described. */
export function parseSnapshot(output: string): FileEntry[] | undefined {
  try {
    return z.array(entry).parse(JSON.parse(output));
  } catch {
    return undefined;
  }
}
