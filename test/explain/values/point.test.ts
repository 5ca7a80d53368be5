import { expect, test } from 'vitest';
import { outline, partOf } from '../explained.ts';

test.each([
  ['curl -o - https://example.com', '-', /standard output/],
  ['wget -qO- https://example.com', '-', /standard output/],
  ['lsof -i:443', ':443', /port 443 \(HTTPS\)/],
  ['rsync -a src/ dst', 'src/', /contents of the directory/],
  ['rsync -a src dst', 'src', /copied itself/],
  ["tar xf a.tar --wildcards '*.txt'", "'*.txt'", /ending in ".txt"/],
  ['head app.log', 'head', /first 10 lines/],
  ['tail -f app.log', 'tail', /last 10 lines/],
  ['docker run alpine', 'alpine', /latest/],
  ['docker run ghcr.io/a/b:1.2', 'ghcr.io/a/b:1.2', /registry ghcr.io.*tagged 1.2/],
  ['grep --binary-files=without-match x f', 'without-match', /Skips/],
  ['python3 -m http.server 8000', '8000', /port/],
  ['python3 -mjson.tool a.json', 'a.json', /JSON file/],
])('in %s, the point of %s is said', (line, text, meaning) => {
  expect(partOf(line, text)?.explanation).toMatch(meaning);
});

test('python -m is followed into the module', () => {
  expect(outline('python3 -m pip install --upgrade pip').slice(2, 5)).toEqual([
    'pip command pip',
    'pip subcommand install',
    'pip option --upgrade',
  ]);
});
