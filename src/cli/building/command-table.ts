import { existsSync, readFileSync } from 'node:fs';
import { commandPackagesPath } from '../../answers/errors/command-packages.ts';
import { writeCache } from '../../base/cache-file.ts';
import { UserError } from '../../base/errors.ts';
import type { Engine } from '../../sandbox/engine/connect.ts';
import type { ReportProgress } from '../../sandbox/images/image-store.ts';
import { ensureImage, imageTag } from '../../sandbox/images/images.ts';

// As in docker/commands/Dockerfile.
const ARCHIVE = '/commands.tar.gz';

/** Builds the table of commands and their packages, unless it is current. Set-up goes on if that fails. */
export async function ensureCommandTable(
  engine: Engine,
  dataDir: string,
  progress: ReportProgress,
): Promise<void> {
  const path = commandPackagesPath(dataDir);
  const header = `# ${imageTag('commands')}\n`;
  if (existsSync(path) && readFileSync(path, 'utf8').startsWith(header)) return;
  try {
    const { filesInImage } = await import('../../sandbox/images/manual-pages.ts');
    const image = await ensureImage(engine, 'commands', progress);
    for await (const { text } of filesInImage(engine, image, ARCHIVE)) writeCache(path, header + text);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    progress(
      `"Command not found" will not name packages until \`shellcoach setup\` is run again. ${error.message}`,
    );
  }
}
