import type { ValueKind } from '../cards/card.ts';

/** One of the asker's own names or numbers. */
export interface OwnValue {
  /** What it could be, the likeliest first. */
  kinds: ValueKind[];
  text: string;
  at: number;
}

/** Whether a word is one of the language or of the trade, and so not a name that the asker chose. */
export type IsCommon = (word: string) => boolean;

const NAME = String.raw`[a-zA-Z][\w.+-]{0,60}\w`;
const QUOTE = String.raw`["'\x60“”‘’]?`;
const rule = (source: string): RegExp => new RegExp(source, 'gdi');
const after = (words: string): RegExp =>
  rule(String.raw`\b(?:${words}) (?:called |named )?${QUOTE}(${NAME})`);
const before = (words: string): RegExp => rule(String.raw`(?<![\w.+-])(${NAME})${QUOTE} (?:${words})\b`);

/** Known by their shape, or by the word beside a number. The first rule to take a piece of text keeps it. */
const SHAPES: [ValueKind[], RegExp][] = [
  [['url'], rule(String.raw`\b((?:https?|ftp):\/\/[^\s"'\x60<>]{1,200}[\w/])`)],
  [['user'], rule(String.raw`(?<![\w.-])([a-z][\w-]{0,31})@[\w.-]`)],
  [['host'], rule(String.raw`(?<![\w.])(\d{1,3}(?:\.\d{1,3}){3})\b`)],
  [['host'], rule(String.raw`(?<![\w./-])([\w.-]{1,60}\.(?:com|org|net|io|local|lan|edu|dev))\b(?![./]\w)`)],
  [['device'], rule(String.raw`(\/dev\/(?:[shv]d[a-z]|nvme|mmcblk|mapper\/|md\d|loop\d)[\w-]*)`)],
  [['ext'], rule(String.raw`(?<![\w./*~-])\*?\.([a-z\d]{1,4})\b(?![./]\w)`)],
  [['file'], rule(String.raw`(?<![\w./~@:*-])([\w./~-]{0,120}\w\.[a-z][a-z\d]{0,4})(?![\w/-]|\.\w)`)],
  [['dir', 'file'], rule(String.raw`(?<![\w./~-])((?:~|\.{1,2})?\/(?!\/)[\w./-]{0,120}[\w/])`)],
  [['port'], rule(String.raw`(?:\bport:? ?|localhost:| :)(\d{1,5})\b`)],
  [['pid'], rule(String.raw`\b(?:pid|process(?: id)?)(?: is)? (\d{1,7})\b`)],
  [['size'], rule(String.raw`(?<![\w.])(\d{1,6} ?(?:[kmgt]i?b?|gigs?|megs?|(?:kilo|mega|giga)bytes?))\b`)],
  [
    ['mode'],
    rule(String.raw`(?<![\w.])([0-7]?[4-7][04-7][04-7])\b(?! (?:lines|files|days|char|times|bytes))`),
  ],
  [['version'], rule(String.raw`(?<![\w.]|ubuntu )(\d{1,3}(?:\.\d{1,3}){1,2})\b`)],
  [['number'], rule(String.raw`(?<![\w.:-])(\d{1,6})(?:st|nd|rd|th)?\b(?![.:]\d)`)],
  [['interface'], rule(String.raw`\b((?:eth|wlan|en[ops]|wl[op])\d\w{0,8})\b`)],
  [['variable'], rule(String.raw`\$\{?([a-z_]\w{0,40})`)],
  [['text', 'dir'], rule(String.raw`(?<!\w)["'“‘]([^"'“”‘’\n]{1,60})["'”’](?!\w)`)],
];

/** Known by the word beside them, if they are no common word themselves. */
const NAMES: [ValueKind[], RegExp][] = [
  [['group'], before('group')],
  [['group'], after('group')],
  [['user'], after('user|account|username')],
  [['user'], before('user|account')],
  [['package'], after('package|install|uninstall|reinstall|purge')],
  [['package'], before('package|is installed')],
  [['service', 'process'], after('service|restart|reload')],
  [['service'], before('service')],
  [['process'], after('kill|process')],
  [['process'], before('process|processes')],
  [['branch'], after('branch')],
  [['dir'], rule(String.raw`\b(?:folder|directory|dir) (?:called|named) (${NAME})`)],
  [['file'], rule(String.raw`\bfile (?:called|named) (${NAME})`)],
  [['text'], after('word|string')],
];

const LONGEST_SEARCHED = 1500;

export function findValues(whole: string, isCommon: IsCommon): OwnValue[] {
  const text = whole.slice(0, LONGEST_SEARCHED);
  const values: OwnValue[] = [];
  const take = (rules: typeof SHAPES, fits: (found: string) => boolean): void => {
    for (const [kinds, pattern] of rules)
      for (const { 1: found = '', indices } of text.matchAll(pattern)) {
        const [at, end] = indices?.[1] ?? [0, 0];
        const isFree = values.every((other) => end <= other.at || at >= other.at + other.text.length);
        if (isFree && fits(found)) values.push({ kinds, text: found, at });
      }
  };
  take(SHAPES, () => true);
  take(NAMES, (found) => !isCommon(found));
  return values.sort((a, b) => a.at - b.at);
}
