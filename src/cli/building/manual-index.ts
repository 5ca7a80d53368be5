import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../base/paths.ts';
import { EXTRACTOR_VERSION } from '../../manuals/extractor-version.ts';
import { storedFingerprint } from '../../manuals/index-file.ts';
import { operatorPages, type PageFile } from '../../manuals/operator-folders.ts';
import type { Engine } from '../../sandbox/engine/connect.ts';
import type { ReportProgress } from '../../sandbox/images/image-store.ts';
import { ensureImage, imageTag } from '../../sandbox/images/images.ts';

export interface IndexSettings {
  dataDir: string;
  /** An operator's own folders of manual pages. */
  manualDirs: string[];
}

const CORRECTIONS = packagePath('content', 'manuals');

/** A hash of all that the index is built from. */
function fingerprintOf(ownPages: PageFile[]): string {
  const hash = createHash('sha256').update(
    JSON.stringify([imageTag('manuals'), EXTRACTOR_VERSION, ownPages]),
  );
  for (const file of readdirSync(CORRECTIONS).sort())
    hash.update(`${file}\0`).update(readFileSync(join(CORRECTIONS, file)));
  return hash.digest('hex');
}

export function indexIsCurrent({ dataDir, manualDirs }: IndexSettings): boolean {
  return storedFingerprint(dataDir) === fingerprintOf(operatorPages(manualDirs));
}

/** Builds the manual index, unless the one that is there was built from the same things. */
export async function ensureIndex(
  engine: Engine,
  settings: IndexSettings,
  progress: ReportProgress,
): Promise<void> {
  const ownPages = operatorPages(settings.manualDirs);
  const fingerprint = fingerprintOf(ownPages);
  if (storedFingerprint(settings.dataDir) === fingerprint) return;

  const { buildIndex } = await import('../../manuals/building/build-index.ts');
  const { debianPages, renderPages } = await import('../../sandbox/images/manual-pages.ts');
  const image = await ensureImage(engine, 'manuals', progress);
  progress('Indexing the manual pages');
  const sources = ownPages.map(({ file, path }) => ({ path, content: readFileSync(file) }));
  const { pages, problems } = await buildIndex(settings.dataDir, {
    debianPages: debianPages(engine, image),
    correctionsDir: CORRECTIONS,
    operatorPages: sources.length > 0 ? renderPages(engine, image, sources) : undefined,
    fingerprint,
  });
  for (const problem of problems) progress(problem);
  progress(`Indexed ${pages} manual pages`);
}
