import { describe, expect, test } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { cleanPaste } from '../../src/chat/paste/clean-paste.ts';
import { explain } from '../../src/explain/explain.ts';
import { longOptionsIn } from '../../src/explain/long-options.ts';
import { manuals } from '../real-manuals.ts';
import { partOf, partsOf, uncovered } from './explained.ts';
import { alarmsOf } from './warnings/warnings-of.ts';

const commandsOf = (text) =>
  partsOf(text)
    .filter(({ kind }) => kind === 'command')
    .map(({ command }) => command);

describe('a command is found inside other text', () => {
  test.each([
    ['# mount /dev/sdb1 /mnt', ['mount']],
    ['# apt update\n# apt upgrade', ['apt', 'apt']],
    ['# make install', ['make']],
    ['RUN --mount=type=cache,target=/x apt-get update \\\n  # why\n  && ls', ['apt-get', 'ls']],
    ['FROM debian\nRUN ls\nCMD ["sleep", "5"]', ['ls', 'sleep']],
    ['RUN <<EOF\nls\npwd\nEOF', ['ls', 'pwd']],
    ['- run: make test', ['make']],
    ['run: "ls -l"', ['ls']],
    ['- name: Build it\n  run: |\n    cd src\n    make\n  env:\n    A: b', ['cd', 'make']],
    ['run: >\n  ls\n  -l', ['ls']],
    ['clean: a.o\n\t-rm -f $(OBJECTS) $@\n\t@echo $$HOME', ['rm', 'echo']],
    ['@echo done', ['echo']],
    ['[Service]\nUser=www\nExecStart=-/usr/bin/sleep 5', ['sleep']],
  ])('%j', (text, commands) => {
    const explanation = explain(text, manuals);
    expect(commandsOf(text)).toEqual(commands);
    expect([explanation.error, uncovered(explanation)]).toEqual([undefined, '']);
    expect(explanation.parts.filter(({ known }) => !known)).toEqual([]);
  });

  test.each(['# rm -rf /', 'RUN rm -rf /', '- run: rm -rf /', 'x:\n\t@rm -rf /', 'ExecStop=/bin/rm -rf /'])(
    'and so is its danger: %j',
    (text) => expect(alarmsOf(text)[0]).toMatch(/^danger/),
  );

  test.each([
    '# install the packages',
    '# install dependencies',
    '# find all files in /tmp',
    '# make a backup',
    '# TODO',
    '#!/bin/sh',
    '# rm -rf /\nA=1',
  ])('a comment stays one: %j', (text) => expect(commandsOf(text)).toEqual([]));

  test('a root prompt says what a shell would do, and can be run without it', () => {
    expect(partOf('# lsblk -f', '#')?.explanation).toMatch(/root.*ignore/);
    expect(explain('# lsblk -f', manuals).withoutPrompt).toBe('lsblk -f');
  });

  test('systemd has no shell', () => {
    expect(alarmsOf('ExecStart=/bin/ls > /tmp/x')[0]).toMatch(/without a shell/);
    expect(alarmsOf(`ExecStart=/bin/sh -c 'ls > /tmp/x'`)).toEqual([]);
  });
});

describe('placeholders', () => {
  test.each([
    ['git clone <url>', '<url>', /placeholder/],
    ['ssh <user>@<host name>', '<host name>', /placeholder/],
    ['cp [options] a b', '[options]', /placeholder/],
    ['mkdir {{ name }}', '{{ name }}', /placeholder/],
    ['echo "${{ github.sha }}"', '${{ github.sha }}', /workflow/],
  ])('%s', (line, text, meaning) => {
    expect(partOf(line, text, 'expansion')?.explanation).toMatch(meaning);
    expect(explain(line, manuals)).toMatchObject({ incomplete: true, warnings: [] });
    expect(explain(line, manuals).error).toBeUndefined();
  });

  test.each([
    'sort <in >out',
    'sort <in>out',
    'grep "<b>" f',
    'cat <<E\n<b>\nE',
    'ls [abc]',
    'docker ps --format {{.ID}}',
  ])('%j has none', (line) => expect(explain(line, manuals).incomplete).toBeUndefined());
});

describe('a long dash', () => {
  test.each([
    ['rsync -a –delete a b', 'rsync -a --delete a b'],
    ['sudo docker run –rm alpine', 'sudo docker run --rm alpine'],
    ['ls | grep –color x', 'ls | grep --color x'],
    ['find . –delete', 'find . -delete'],
    ['ls –lart', 'ls -lart'],
  ])('%s', (pasted, text) => {
    expect(cleanPaste(pasted, longOptionsIn({ manuals: () => manuals })).text).toBe(text);
  });

  test('is still repaired without an index', () => {
    const missing = () => {
      throw new UserError('No index.');
    };
    expect(cleanPaste('ls –la', longOptionsIn({ manuals: missing })).text).toBe('ls -la');
  });
});
