import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { Container } from 'dockerode';
import { extract, pack } from 'tar-stream';
import { UserError } from '../../base/errors.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { Engine } from '../engine/connect.ts';
import { SECCOMP_OPTION } from '../engine/seccomp.ts';
import { MANUALS_LABEL } from '../profiles.ts';

// Both as in docker/manuals/Dockerfile.
const RENDERER = '/usr/local/share/manuals/render-pages';
const DEBIAN_PAGES = '/manuals.tar.gz';

const RENDER_TIMEOUT_MS = 10 * 60_000;
const MEMORY_BYTES = 1024 ** 3;

/** A file that docker/manuals/render-pages wrote, such as `ls.1.html`. */
export interface RenderedFile {
  name: string;
  text: string;
}

/** A page's source, under a path such as `man1/deploy.1.gz`. */
export interface SourceFile {
  path: string;
  content: Buffer;
}

async function* filesOf(archive: NodeJS.ReadableStream): AsyncGenerator<{ name: string; content: Buffer }> {
  const entries = extract();
  // A failure destroys `entries` with the error, which the loop then throws.
  pipeline(archive, entries).catch(() => undefined);
  for await (const entry of entries) {
    const chunks: Buffer[] = [];
    for await (const chunk of entry) chunks.push(chunk as Buffer);
    if (entry.header.type === 'file') yield { name: entry.header.name, content: Buffer.concat(chunks) };
  }
}

/**
 * Yields the files of an archive in a container that `prepare` has set up. The container is removed before the
 * first file is read.
 */
async function* renderedFiles(
  engine: Engine,
  image: string,
  command: string[],
  prepare: (container: Container) => Promise<string>,
): AsyncGenerator<RenderedFile> {
  const container = await engine.createContainer({
    Image: image,
    Cmd: command,
    User: 'nobody',
    // With a terminal, its log is plain text.
    Tty: true,
    NetworkDisabled: true,
    Labels: { [MANUALS_LABEL]: String(process.pid) },
    HostConfig: {
      NetworkMode: 'none',
      CapDrop: ['ALL'],
      SecurityOpt: ['no-new-privileges', SECCOMP_OPTION],
      PidsLimit: 512,
      Memory: MEMORY_BYTES,
      MemorySwap: MEMORY_BYTES,
    },
  });
  const unzip = createGunzip();
  try {
    // Docker wraps the one file that is asked for in an archive of its own.
    const wrapped = await container.getArchive({ path: await prepare(container) });
    for await (const { content } of filesOf(wrapped)) unzip.write(content);
  } finally {
    await container.remove({ force: true });
  }
  for await (const { name, content } of filesOf(unzip.end())) {
    yield { name: name.replace(/^\.\//, ''), text: content.toString() };
  }
}

/** The files of a .tar.gz that an image holds. */
export function filesInImage(engine: Engine, image: string, archive: string): AsyncGenerator<RenderedFile> {
  return renderedFiles(engine, image, ['true'], async () => archive);
}

/** The pages that were rendered when the image was built. */
export function debianPages(engine: Engine, image: string): AsyncGenerator<RenderedFile> {
  return filesInImage(engine, image, DEBIAN_PAGES);
}

function archiveOf(sources: SourceFile[]): NodeJS.ReadableStream {
  const archive = pack();
  for (const { path, content } of sources) archive.entry({ name: `pages/${path}`, mode: 0o644 }, content);
  archive.finalize();
  return Readable.from(archive);
}

/** Renders pages in a container, as roff is a language that can include files and loop for ever. */
export function renderPages(
  engine: Engine,
  image: string,
  sources: SourceFile[],
): AsyncGenerator<RenderedFile> {
  const result = '/tmp/rendered.tar.gz';
  return renderedFiles(engine, image, ['bash', RENDERER, '/tmp/pages', result], async (container) => {
    await container.putArchive(archiveOf(sources), { path: '/tmp' });
    await container.start();
    const ended = await withTimeout<{ StatusCode: number }>(RENDER_TIMEOUT_MS, container.wait());
    if (ended === TIMED_OUT) {
      throw new UserError(
        `Your manual pages were not rendered within ${RENDER_TIMEOUT_MS / 60_000} minutes.`,
      );
    }
    if (ended.StatusCode !== 0) {
      const log = await container.logs({ stdout: true, stderr: true, tail: 10 });
      throw new UserError(`Your manual pages could not be rendered:\n${log.toString().trim()}`);
    }
    return result;
  });
}
