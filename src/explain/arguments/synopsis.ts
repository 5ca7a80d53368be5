import type { Level } from '../grammar/grammar.ts';
import type { Role } from '../grammar/rules.ts';
import { optionNamed } from './level.ts';

interface Form {
  roles: Role[];
  /** Options that this form cannot do without. */
  needs: string[];
}

const TOKEN = /\.\.\.|[[\]{}|]|<[^<>]*>|[^\s[\]{}|<.]+(?:\.[^\s[\]{}|<.]+)*/g;
const NOT_AN_OPERAND = /option|^opts?$|^flags?$|^switches$/i;
const VAGUE = /^(arg(ument)?s?|param(eter)?s?|operands?|ignored|\w)$/;
const ACRONYMS = /\b(pid|url|uri|id|uid|gid|ip|uuid|tty|lv|vg|pv)\b/g;

function roleNamed(token: string, count: Role['count']): Role {
  const name = token
    .replace(/[<>]|\(s\)/g, '')
    .replace(/[-_]+/g, ' ')
    .replace(/(\D)\d$/, '$1')
    .trim()
    .toLowerCase();
  if (VAGUE.test(name) || !/^[a-z][a-z ]*$/.test(name)) return { count };
  const text = `The ${name.replace(ACRONYMS, (acronym) => acronym.toUpperCase())}.`;
  return { count, text, language: /file|dir|path|device/.test(name) ? 'known-path' : undefined };
}

/** The operands of one line of a synopsis, or undefined where it offers choices that would make them a guess. */
function formOf(level: Level, line: string): Form | undefined {
  const tokens: string[] = line.replaceAll('…', '...').match(TOKEN) ?? [];
  const start = tokens.indexOf(level.path.at(-1) ?? '');
  if (start < 0) return undefined;
  const form: Form = { roles: [], needs: [] };
  let depth = 0;
  // Inside a bracket that starts with an option, every word is that option's.
  let optionDepth = Infinity;
  let last: Role | undefined;
  for (let at = start + 1; at < tokens.length; at++) {
    const token = tokens[at] ?? '';
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') optionDepth = --depth < optionDepth ? Infinity : optionDepth;
    else if (depth >= optionDepth) last = undefined;
    else if (token === '...') last &&= Object.assign(last, { count: 'many' as const });
    else if (token === '|') return undefined;
    else if (/^[-+]/.test(token)) {
      last = undefined;
      if (depth > 0) optionDepth = depth;
      else if (token !== '--') form.needs.push(token);
      if (depth === 0 && optionNamed(level, token)?.value === 'required') at++;
    } else {
      last = NOT_AN_OPERAND.test(token) ? undefined : roleNamed(token, depth > 0 ? 'optional' : 'one');
      if (last) form.roles.push(last);
    }
  }
  return form;
}

/** The roles of `count` operands, if the forms of use that fit them agree. */
export function synopsisRoles(level: Level, count: number, given: ReadonlySet<string>): Role[] {
  const lines = level.synopsis.slice(0, 12);
  const forms = lines.map((line) => formOf(level, line));
  const unread = lines.filter((_, index) => !forms[index]).flatMap((line) => line.match(TOKEN) ?? []);
  if (unread.some((token) => given.has(token))) return [];
  const fitting = forms.filter((form): form is Form => {
    if (!form?.needs.every((option) => given.has(option))) return false;
    const least = form.roles.filter((role) => role.count === 'one').length;
    return count >= least && (count <= form.roles.length || form.roles.some((role) => role.count === 'many'));
  });
  const most = Math.max(...fitting.map(({ needs }) => needs.length));
  const [first, ...others] = fitting.filter(({ needs }) => needs.length === most);
  const names = ({ roles }: Form): string =>
    roles
      .slice(0, count)
      .map(({ text }) => text)
      .join();
  return first && others.every((other) => names(other) === names(first)) ? first.roles : [];
}

/** Deals roles to `count` operands in order, keeping back enough operands for the roles that must have one. */
export function assignRoles(roles: readonly Role[], count: number): Role[] {
  const dealt: Role[] = [];
  for (const [index, role] of roles.entries()) {
    const reserved = roles.slice(index + 1).filter((later) => later.count === 'one').length;
    const spare = count - dealt.length - reserved;
    const share = { one: 1, optional: Math.min(1, spare), many: Math.max(spare, index === 0 ? 1 : 0) }[
      role.count
    ];
    for (let taken = 0; taken < share; taken++) dealt.push(role);
  }
  return dealt;
}
