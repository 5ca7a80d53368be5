import type { HereDoc, Redirection as RedirectionNode } from 'unbash';
import { shorten } from '../../base/wording.ts';
import { decode } from '../details.ts';
import type { Scope } from '../draft.ts';
import type { Redirection, Word } from '../model.ts';

import { type Reader, say } from './reader.ts';
import { readBody, readWord } from './words.ts';

type Streams = Map<number, string>;

const STREAM_NAMES = ['standard input', 'standard output', 'standard error'];
const BOTH = 'both standard output and standard error';

const streamName = (number: number): string => STREAM_NAMES[number] ?? `file descriptor ${number}`;

function fileName({ text, chars }: Word): string {
  if (chars[0]?.expansion?.kind === 'process') return 'the command inside';
  return text.startsWith('/dev/') ? shorten(text) : `the file ${shorten(text)}`;
}

function toFile(what: string, operator: string, target: Word): string {
  const file = fileName(target);
  if (target.text === '/dev/null') return `Discards ${what}, by sending it to /dev/null.`;
  if (!file.startsWith('the file')) return `Sends ${what} to ${file}.`;
  if (operator.endsWith('>>')) return `Appends ${what} to the end of ${file}, which is created if need be.`;
  const forced = operator === '>|' ? ', even if the noclobber option is set' : '';
  return `Writes ${what} to ${file}, which is created, or emptied first if it exists${forced}.`;
}

function duplicate(
  stream: string,
  { operator, descriptor }: Redirection,
  to: string,
  streams: Streams,
): string {
  if (to === '-') {
    streams.set(descriptor, 'nowhere');
    return `Closes ${stream}.`;
  }
  const other = Number.parseInt(to, 10);
  const name = Number.isNaN(other) ? `the file descriptor ${shorten(to)}` : streamName(other);
  const now = streams.get(other);
  streams.set(descriptor, now ?? `wherever ${name} leads`);
  const moved = to.endsWith('-') ? ` Then closes ${name}.` : '';
  if (operator === '<&') return `Makes ${stream} read from the same place as ${name}.${moved}`;
  return `Sends ${stream} to where ${name} goes at this point${now ? `: ${now}` : ''}.${moved}`;
}

/** Says what a redirection does, and notes in `streams` where that leaves each stream. */
function apply(stream: string, redirection: Redirection, target: Word, streams: Streams): string {
  const { operator, descriptor } = redirection;
  if (operator === '<<<')
    return `A here-string: gives this text, and a newline, to the command as ${stream}.`;
  if (operator.endsWith('&') && /^(\d+-?|-|\$.*)$/.test(target.text))
    return duplicate(stream, redirection, target.text, streams);
  const both = operator.startsWith('&') || operator === '>&';
  for (const number of both ? [1, 2] : [descriptor]) streams.set(number, fileName(target));
  if (operator === '<>') return `Opens ${fileName(target)} for both reading and writing, as ${stream}.`;
  if (operator.startsWith('<')) return `Reads ${stream} from ${fileName(target)}.`;
  return toFile(both ? BOTH : stream, operator, target);
}

function readHereDocument(reader: Reader, node: HereDoc, scope: Scope): [string, Word] {
  const { body, closing, delimiter } = node;
  const end = body.end - Number(reader.text[body.end - 1] === '\n');
  reader.bodies.set(body.pos, closing?.end ?? body.end);
  const filled = delimiter?.quoted
    ? 'taken exactly as it is, because the end word is quoted'
    : 'with variables and substitutions filled in';
  if (reader.text.slice(body.pos, end).trim()) {
    say(
      reader,
      { pos: body.pos, end },
      'value',
      `The text of the here-document, ${filled}.`,
      scope.depth + 1,
    );
  }
  if (closing) say(reader, closing, 'redirect', 'Ends the here-document.', scope.depth + 1);

  const tabs = node.operator === '<<-' ? ' Tabs at the start of each line are dropped.' : '';
  return [
    `A here-document: the lines that follow, up to one that says only ${shorten(delimiter?.value ?? '')}, become the command’s standard input.${tabs}`,
    readBody(reader, body, scope),
  ];
}

function outcome(streams: Streams): string {
  const [output, errors] = [streams.get(1), streams.get(2)];
  if (output === errors) return ` In the end, output and errors both go to ${output}.`;
  return ` In the end, output goes to ${output} and errors go to ${errors}.`;
}

/** Explains a command's redirections, which the shell makes from left to right. */
export function readRedirections(
  reader: Reader,
  nodes: readonly RedirectionNode[],
  scope: Scope,
): { redirections: Redirection[]; inner: Scope } {
  if (nodes.length === 0) return { redirections: [], inner: scope };
  let { input } = scope;
  const streams = new Map(scope.streams);
  const orderMatters = nodes.length > 1 && nodes.some(({ operator }) => operator === '>&');
  const redirections = nodes.map((node): Redirection => {
    const { operator, descriptor: given } = node;
    const implied = operator.startsWith('<') ? 0 : 1;
    const named = given?.type === 'FileDescriptorVariable';
    const descriptor = named ? -1 : (given?.value ?? implied);
    const stream = named ? `the file descriptor kept in $${shorten(given.name)}` : streamName(descriptor);
    const target =
      node.type !== 'HereDoc' && node.target ? readWord(reader, node.target, scope, 'value') : undefined;
    const redirection = { operator, descriptor, target };
    let explanation = 'A redirection, but the file name after it is missing.';
    if (node.type === 'HereDoc') [explanation, input] = readHereDocument(reader, node, scope);
    else if (target) explanation = apply(stream, redirection, target, streams);
    if (operator === '<<<') input = target;
    const path = target && operator !== '<<<' && target.text !== '/dev/null' && decode('known-path', target);
    if (path) explanation += ` ${path.summary}`;
    if (orderMatters && node === nodes.at(-1)) explanation += outcome(streams);
    say(reader, node, 'redirect', explanation, scope.depth + 1);
    return redirection;
  });
  // Every stage of a pipeline inside copies these, so only the descriptors in common use are passed down.
  const inherited = new Map([...streams].filter(([descriptor]) => descriptor < 10));
  return { redirections, inner: { ...scope, streams: inherited, input } };
}
