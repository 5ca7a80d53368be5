// A challenge's `run` and `inspect` can divide what they print into parts, each with a title that says what
// it is. A failure then names the part: "The default target is ..., but should be ...".

/** ASCII's record separator. */
const MARK = '\x1e';

/** Defines `about TITLE`, which starts a part. */
export const ABOUT = `about() { printf '\\036%s\\n' "$*"; }`;

/** The text of each part by its title. What comes before the first title is called `untitled`. */
export function partsOf(printed: string, untitled: string): Map<string, string> {
  const [first = '', ...titled] = printed.split(MARK);
  const parts = new Map([[untitled, first]]);
  for (const part of titled) {
    const [title = '', ...lines] = part.split('\n');
    parts.set(title, (parts.get(title) ?? '') + lines.join('\n'));
  }
  return parts;
}
