import { renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { followManuals } from '../../src/manuals/follow-manuals.ts';
import { indexPath } from '../../src/manuals/index-file.ts';
import { scratchDataDir } from '../executable.ts';
import { scratchFolder } from '../scratch-folder.ts';

test('an index is found once it is there, and outlasts its removal or a file that is no index', () => {
  const folder = scratchFolder();
  const file = indexPath(folder);
  const { manuals, close } = followManuals(folder);
  onTestFinished(close);
  expect(manuals).toThrow('There is no manual index');
  symlinkSync(indexPath(scratchDataDir()), file);
  const opened = manuals();

  writeFileSync(`${file}.new`, 'no index');
  renameSync(`${file}.new`, file);
  expect(manuals()).toBe(opened);
  rmSync(file);
  expect(manuals().command('ls').source).toBe('ls(1)');
});
