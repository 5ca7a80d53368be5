export interface Stretch {
  from: number;
  to: number;
}

export interface Word extends Stretch {
  text: string;
}

// What is in quotation marks of any language is one word. An apostrophe opens none.
const WORD = /(?:"[^"]*"|'(?!(?<=\p{L}')(?:[dmst]|ll|re|ve)\b)[^']*'|[“„«「][^”“»」]*[”“»」]|\\.|\S)+/gu;
export const SHELLISH = /^[-–—+]+[\w%]|^\.\.?$|[/|<>$*=~"{]|^'|&&|\w\.\w|^\.\w/;
export const OPTION = /^(?:--?|[–—])\w/;
export const OPERATOR = /^(?:\||&&|\d?>|<<?$)/;
export const STARTS_SHELL = /^(?:\w+=|\.{1,2}\/\S|:\(\)|\[\[?$|(?:for|function|if|until|while)$)/;

export const isSyntax = (word: string): boolean => OPTION.test(word) || OPERATOR.test(word);

export const wordsOf = (line: string): Word[] =>
  [...line.matchAll(WORD)].map(({ 0: text, index }) => ({ text, from: index, to: index + text.length }));
