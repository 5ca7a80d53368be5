import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entriesOf } from '../../src/manuals/manuals.ts';
import { commandWordings, entryFor } from '../../src/manuals/wording.ts';
import { readWordingFiles } from '../../src/manuals/wording-files.ts';
import { partOf, partsOf } from '../explain/explained.ts';
import { manuals } from '../real-manuals.ts';
import { scratchFolder } from '../scratch-folder.ts';

test('every command with wording has a page', () => {
  expect([...commandWordings().keys()].filter((name) => !manuals.command(name))).toEqual([]);
});

test('every reworded option and subcommand is in the manual, and shows that wording', () => {
  const missing = new Map();
  const used = new Set();
  for (const [name, { lines, page }] of commandWordings()) {
    for (const line of page ? [] : lines.filter(({ own }) => !own)) {
      const entries = entriesOf(manuals.command(name)).filter(({ plain }) => plain === line.text);
      const subpage = manuals.command(`${name} ${line.head.split(', ')[0]}`.replaceAll(' ', '-'));
      // A line may be shared by several commands, of which one must have it.
      if (entryFor(line, entries) || subpage?.plain === line.text) used.add(line);
      else missing.set(line, `${name} ${line.head}`);
    }
  }
  expect([...missing].filter(([line]) => !used.has(line)).map(([, place]) => place)).toEqual([]);
});

test('our words name us as their source, and the page keeps its own', () => {
  expect(partOf('ls -a', '-a')).toMatchObject({
    source: 'Shellcoach',
    explanation: expect.stringMatching(/hidden/),
  });
  const entry = manuals.command('ls').options.find(({ head }) => head.startsWith('-a'));
  expect([entry.source, entry.text.includes('hidden')]).toEqual([undefined, false]);
});

test.each([
  ['ls --all', '--all', /hidden/],
  ['git push', 'push', /Send/],
  ['df -h', '-h', /units/],
  ['pacman -Syu', 'u', /Upgrade/],
  ['pacman -Qu', 'u', /List/],
  ['pacman -Rns vim', 'n', /backup/],
  ['pacman -Sc', 'c', /cache/],
  ['ffmpeg -i a.mp4 -an b.mp4', '-an', /sound/],
  ['mdadm --create /dev/md0 -c 64', '-c', /chunk/],
  ['mdadm /dev/md0 -f /dev/sda', '-f', /faulty/],
  ['mdadm -A -f /dev/md0', '-f', /Assemble/],
  ['swapoff -a', '-a', /Stop/],
  ['npm run build', 'run', /script/],
  ['npm i express', 'express', /package/],
  ['aws s3 cp a s3://b', 'a', /source/],
])('in %s, %s is %s', (line, text, meaning) => {
  expect(partOf(line, text).explanation).toMatch(meaning);
});

test.each([
  'ffmpeg -i a.mp4 -c:v libx264 -crf 23 -preset fast b.mp4',
  'kubectl get pods -n web -o wide',
  'kubectl exec -it web -- ls -l',
  'docker compose -f a.yml up -d --remove-orphans',
  'docker buildx build --platform linux/arm64 -t a --push .',
  'dnf config-manager --add-repo https://example.com/a.repo',
  'apk add --no-cache --virtual .deps gcc',
  'helm upgrade --install web repo/web -n web -f values.yaml',
  'terraform apply -auto-approve -var-file=prod.tfvars',
  'pnpm install --frozen-lockfile',
  'yarn add -D vite',
  'go test -race ./...',
  'pytest -x -k login --cov=app tests',
  'pip install --no-cache-dir -r requirements.txt',
])('%s is fully known', (line) => {
  expect(partsOf(line).filter(({ known }) => !known)).toEqual([]);
});

test('a subcommand that our notes lack is unknown', () => {
  expect(partOf('helm frobnicate', 'frobnicate').known).toBe(false);
  expect(partOf('helm repo install', 'install').known).toBe(false);
});

test('a line of the wrong form is refused with its place', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.txt'), '# ls\n-a: Show all\n');
  expect(() => readWordingFiles(folder)).toThrow('a.txt, line 2');
});
