import type { Field } from '../values/pieces.ts';
import { table } from '../values/wording.ts';
import { type Format, logicalLines, type Markup, markupAt } from './embedding.ts';

const RUNNING = table({
  RUN: 'A Dockerfile instruction: runs the command while the image is built, and keeps the files that it changes.',
  CMD: 'A Dockerfile instruction: what a container runs when it starts, unless docker run names another command.',
  ENTRYPOINT: 'A Dockerfile instruction: the program that a container runs when it starts.',
});

const SETTINGS = table({
  FROM: 'names the image to build on',
  COPY: 'copies files into the image',
  ADD: 'copies files into the image; it can also download them, and unpacks local tar archives',
  WORKDIR: 'sets the directory in which the later instructions and the container run',
  ENV: 'sets environment variables, for the rest of the build and for the container',
  ARG: 'declares a variable that exists only during the build',
  USER: 'sets the user that runs the later instructions and the container',
  EXPOSE: 'records the port that the program listens on, but does not publish it',
  VOLUME: 'marks a directory whose data is kept outside the container',
  LABEL: 'adds a note about the image',
  SHELL: 'chooses the shell that runs the later commands',
  HEALTHCHECK: 'says how Docker checks that the container still works',
  STOPSIGNAL: 'chooses the signal that stops the container',
  ONBUILD: 'keeps an instruction for the images that are built on this one',
  MAINTAINER: 'names the author of the image',
});

const LIST = 'Part of a list of words. In this form, Docker starts the program without a shell.';
const HERE_DOCUMENT = /^RUN +(<<-?['"]?(\w+)['"]?)$/;

function commandMarkup({ text, start }: Field, name: string, explanation: string): Markup[] {
  const [head = ''] = /^\w+(?:(?:\s|\\\n)+--[a-z]+(?:=\S+)?)*/.exec(text) ?? [];
  const flags = [...head.matchAll(/--\S+/g)].map(({ 0: flag, index }) =>
    markupAt(start + index, flag, `An option of ${name} itself, and not of the command.`),
  );
  const isList = /^\s*\[\s*"/.test(text.slice(head.length));
  const punctuation = [...(isList ? text.matchAll(/"(?:\\.|[^"\\])*"|[[\],]/g) : [])]
    .filter(([token]) => token.length === 1)
    .map(({ 0: token, index }) => ({ ...markupAt(start + index, token, LIST), replacement: ' ' }));
  const comments = [...text.matchAll(/(?<=\n)[ \t]*#.*\n/g)].map(({ 0: line, index }) =>
    markupAt(start + index, line, 'A comment: Docker removes it before the shell reads the command.'),
  );
  return [markupAt(start, name, explanation), ...flags, ...punctuation, ...comments];
}

export const dockerfile: Format = (input) => {
  if (!/^[ \t]*[A-Z]{3,11}\s/m.test(input)) return undefined;
  const markup: Markup[] = [];
  let delimiter: string | undefined;
  let misleading = false;
  for (const line of logicalLines(input)) {
    const { text, start } = line;
    if (text === delimiter) {
      markup.push(markupAt(start, text, 'Ends the commands of this RUN.'));
      delimiter = undefined;
    } else if (!delimiter && !text.startsWith('#')) {
      const name = /^[A-Z]+(?=\s)/.exec(text)?.[0] ?? '';
      const [running, setting] = [RUNNING.get(name), SETTINGS.get(name)];
      if (running) markup.push(...commandMarkup(line, name, running));
      else if (setting) markup.push(markupAt(start, text, `A Dockerfile instruction: ${setting}.`));
      else return undefined;
      // The other instructions are steps too, and a container's command does not run with those of the build.
      misleading ||= name !== 'RUN' && text !== input.trim();
      const [, opening, word] = HERE_DOCUMENT.exec(text) ?? [];
      if (opening)
        markup.push(markupAt(line.end - opening.length, opening, `The commands follow, up to ${word}.`));
      delimiter = word;
    }
  }
  return markup.length > 0 ? { kind: 'file', markup, misleading } : undefined;
};
