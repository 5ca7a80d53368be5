import { type Blank, markupAt } from './embedding.ts';

const NAMES =
  'options?|flags?|args?|arguments?|files?|file_?name|path|dir|directory|folder|command|name|pattern|url|user|username|group|host|hostname|port|packages?|source|destination|target|device|service|image|container|branch|pid';

/** Quotes, comments and here-documents are matched only to pass over them: there, <b> is more likely HTML. */
const TOKEN = new RegExp(
  [
    String.raw`\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<!\S)#[^\n]*|\$?\(\([^\n]*`,
    String.raw`<<-? ?['"\\]?(?<end>\w+)\b.*?(?:\n\s*\k<end>(?!\S)|$)|<<<?`,
    // In `sort <in>out` and `cmd <in>/dev/null`, the brackets are redirections.
    String.raw`(?<angle><[A-Za-z][\w./@:-]{0,60}(?: [A-Za-z][\w-]{0,30}){0,4}>(?![A-Za-z\d>&]| ?/dev/))`,
    String.raw`(?<![$\\{])(?<braces>\{\{ ?[A-Za-z_][\w./ |-]{0,60}\}\})`,
    String.raw`(?<!\S)(?<square>\[(?:${NAMES})(?:\.\.\.)?\](?:\.\.\.)?)(?!\S)`,
  ].join('|'),
  'gis',
);

const REPLACE = 'A placeholder: replace it, brackets included, with your own value.';
const WORKFLOW =
  'An expression of GitHub Actions: the workflow puts its value here before the shell reads the line.';

function describe({ angle, braces, square }: Record<string, string | undefined>): string | undefined {
  if (angle) return `${REPLACE} As it stands, a shell would read < and > as redirections.`;
  if (braces) return 'A placeholder of a template: replace it, braces included, with your own value.';
  return square && `${REPLACE} Square brackets usually mean that you may leave it out.`;
}

/** The places that an author left for the reader, or for a workflow, to fill in. */
export function findPlaceholders(input: string): Blank[] {
  if (!/[<[]|\{\{/.test(input)) return [];
  const expressions = [...input.matchAll(/\$\{\{[^\n]{1,200}?\}\}/g)].map(({ 0: text, index }) =>
    markupAt(index, text, WORKFLOW),
  );
  const others = [...input.matchAll(TOKEN)].flatMap(({ 0: text, index, groups = {} }) => {
    const explanation = describe(groups);
    return explanation ? markupAt(index, text, explanation) : [];
  });
  return [...expressions, ...others];
}
