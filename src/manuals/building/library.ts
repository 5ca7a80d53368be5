import { type ReadPage, readPage } from '../entries/read-page.ts';
import { BUILTIN } from '../index-file.ts';
import { helpOutline } from '../layout/help-outline.ts';
import { blocksOf } from '../layout/html-blocks.ts';
import { outlineOf } from '../layout/outline.ts';

/** What a name in a section leads to. Several names may share a page, each with a summary of its own. */
export interface Shelved {
  page: ReadPage;
  summary?: { text: string; source: string };
}

/** Pages by a key such as "tar.1" or "cd.builtin". */
export type Library = Map<string, Shelved>;

/** What docker/manuals/render-pages writes. */
export type RenderedFiles = AsyncIterable<{ name: string; text: string }>;

/** Topics of Bash's help that are not spelled as they are typed. */
const TYPED_AS: Record<string, string> = {
  '(( ... ))': '((',
  '[[ ... ]]': '[[',
  '{ ... }': '{',
  'for ((': 'for((',
};

export function splitKey(key: string): { name: string; section: string } {
  const dot = key.lastIndexOf('.');
  return { name: key.slice(0, dot), section: key.slice(dot + 1) };
}

/** "openssl-req.1ssl" is filed as "openssl-req.1". */
function keyOf(file: string): string {
  return file.replace(/(\.\d)[a-z]*$/, '$1');
}

function followLinks(pages: Map<string, ReadPage>, links: Map<string, string>): [string, ReadPage][] {
  return [...links.keys()].flatMap((file) => {
    let target = file;
    for (let hops = 0; hops < links.size && links.has(target); hops++) target = links.get(target) as string;
    const page = pages.get(target);
    return page ? [[file, page]] : [];
  });
}

/** Reads rendered pages. A page's own file counts first, then links to it, then the names that it lists. */
export async function readLibrary(files: RenderedFiles, known: Library = new Map()): Promise<Library> {
  const pages = new Map<string, ReadPage>();
  const links = new Map<string, string>();
  for await (const { name: path, text } of files) {
    const { name: file, section: kind } = splitKey(path);
    const { name, section } = splitKey(file);
    if (kind === 'link') links.set(file, text.trim());
    else if (kind === 'html')
      pages.set(file, readPage(name, `${name}(${section})`, outlineOf(blocksOf(text))));
    else if (kind === 'help') {
      const typed = TYPED_AS[file] ?? file;
      pages.set(`${typed}.${BUILTIN}`, readPage(typed, `help ${typed}`, helpOutline(text)));
    }
  }

  const targets = new Map([...[...known].map(([key, { page }]) => [key, page] as const), ...pages]);
  const filed = [...pages, ...followLinks(targets, links)];
  const listed = [...pages]
    .flatMap(([file, page]) =>
      page.titles
        .flatMap(({ names }) => names)
        .map((name): [string, ReadPage] => [`${name}.${splitKey(file).section}`, page]),
    )
    .filter(([file]) => !known.has(keyOf(file)));
  const isPlain = ([file]: [string, ReadPage]): boolean => keyOf(file) === file;
  const library: Library = new Map();
  for (const [file, page] of [...filed.filter(isPlain), ...filed, ...listed]) {
    const text =
      page.titles.find(({ names }) => names.includes(splitKey(file).name))?.summary ?? page.summary;
    if (!library.has(keyOf(file))) library.set(keyOf(file), { page, summary: { text, source: page.source } });
  }
  return library;
}
