/** Why an example cannot run in the sandbox, and how a reply puts it. */
export const NEEDS = {
  network: 'a network',
  systemd: 'a running systemd',
  service: 'a running service',
  disk: 'a real disk',
  hardware: 'real hardware',
  kernel: 'control of the kernel',
  terminal: 'a terminal',
  display: 'a graphical display',
  package: 'software that the sandbox lacks',
  system: 'a full system',
  time: 'more time than a run has',
} as const;

export type Need = keyof typeof NEEDS;

export const VALUE_KINDS = [
  'file',
  'dir',
  'ext',
  'text',
  'user',
  'group',
  'package',
  'service',
  'process',
  'command',
  'pid',
  'port',
  'host',
  'url',
  'device',
  'interface',
  'size',
  'number',
  'mode',
  'version',
  'branch',
  'variable',
] as const;

export type ValueKind = (typeof VALUE_KINDS)[number];

/** A stand-in in an example's code, which the asker's own value of that kind replaces. */
export interface Slot {
  kind: ValueKind;
  value: string;
}

export interface Example {
  task: string;
  /** Other wordings of the task, for search alone. */
  wordings: string[];
  code: string;
  /** Lines that Run puts around the code, to prepare for it and to show its effect. */
  before: string[];
  after: string[];
  /** An exit status other than 0 that is part of the lesson. */
  status?: number;
  needs?: Need;
  slots?: Slot[];
  /** What the code alone does not say: the keys to press, or the catch. */
  note?: string;
  /** What it destroys. */
  harm?: string;
}

export interface Term {
  term: string;
  meaning: string;
}

export interface Card {
  kind: 'command' | 'file' | 'idea';
  /** The first is the card's title. */
  names: [string, ...string[]];
  summary: string;
  /** Further names, each with a summary of its own. */
  relatives: Term[];
  about?: string;
  /** The page that says more, such as "fstab(5)", where the name does not lead to it. */
  manual?: string;
  sample?: string;
  fields: Term[];
  examples: Example[];
  pitfalls: string[];
  related: string[];
  objectives: string[];
  keywords: string[];
}

export function namesOf({ names, relatives }: Card): string[] {
  return [...names, ...relatives.map(({ term }) => term)];
}

export function summaryOf({ relatives, summary }: Card, name: string): string {
  return relatives.find(({ term }) => term === name)?.meaning ?? summary;
}

/** What a press of Run runs. */
export function snippetOf({ before, code, after }: Example): string {
  return [...before, code, ...after].join('\n');
}

/** A directory is the same with and without its last slash. */
export function nameKey(name: string): string {
  return name.replace(/(?<=.)\/$/, '');
}

/** Roughly split, which is enough to look for a command's name. */
export function shellWords(code: string): string[] {
  return code.split(/[\s;|&()`'"<>]+/).map((word) => word.replace(/^\/\S*bin\//, ''));
}

/** The card's names that stand as words in the example, the earliest first. */
export function namesUsed(card: Card, { code }: Example): string[] {
  const names = namesOf(card);
  return shellWords(code).filter((word) => names.includes(word));
}
