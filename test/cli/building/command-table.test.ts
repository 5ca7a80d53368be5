import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packagesOf } from '../../../src/answers/errors/command-packages.ts';
import { ensureCommandTable } from '../../../src/cli/building/command-table.ts';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import { dockerHost } from '../../sandbox/rig.ts';

test("the table names the packages of Debian's commands", { timeout: 240_000 }, async () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'shellcoach-commands-'));
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  await ensureCommandTable(await connectEngine(dockerHost), dataDir, () => {});
  const first = (command: string) => packagesOf(dataDir, command)[0];
  expect(['rg', 'ifconfig', 'cowsay', 'vim', 'no-such'].map(first)).toEqual([
    'ripgrep',
    'net-tools',
    'cowsay',
    'vim',
    undefined,
  ]);
});
