/** A task's own names and values would match by accident. Each is searched for as the kind of thing it is. */
const KINDS: [pattern: RegExp, kind: string][] = [
  [/\b[a-z]+:\/\/\S+|\bwww\.\S+/gi, 'url'],
  [/\b\d{1,3}(?:\.\d{1,3}){3}(?:\/\d+)?/g, 'ip'],
  [/\b[\w.-]+@[\w.-]+\S*/g, 'remote'],
  [/\b[\w.-]+\.(?:com|org|net|io)\b/gi, 'host'],
  [/\b\d+(?:\.\d+)? ?(?:[kmgt]i?b?|bytes?)\b/gi, 'size'],
  [/\b\d{1,2}(?::\d\d|(?::\d\d)? ?[ap]m)\b/gi, 'time'],
  [
    /\b[0-7]?[4-7][0-7][0-7]\b(?= *perm| *mode)|(?<=(?:permissions?|mode) (?:to |of )?)[0-7]{3,4}\b/gi,
    'permission',
  ],
];

const QUOTED = /(?<!\w)(?:"[^"]*"|'[^']*'|`[^`]*`|“[^”]*”|‘[^’]*’)(?!\w)/g;
const NAME_LIKE = /\S*(?:[/*$_~]|\w\.\w)\S*|(?<!\S)\.\w\S*/g;

export interface Separated {
  prose: string;
  /** What was quoted, and what looks like a path, a pattern or a variable. */
  literals: string[];
}

export function separateLiterals(task: string): Separated {
  const literals: string[] = [];
  const take = (literal: string): string => {
    literals.push(literal);
    return ' , ';
  };
  const prose = KINDS.reduce((text, [pattern, kind]) => text.replace(pattern, ` ${kind} `), task)
    .replace(QUOTED, take)
    .replace(NAME_LIKE, take)
    .replace(/(?<![\w-])\d+(?:st|nd|rd|th)?\b/g, take);
  return { prose, literals };
}
