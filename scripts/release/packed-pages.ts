// A package's README and the pages that it links to, as they go into its tarball. The manual is on
// no web site, so an installed README can link only to what is installed with it.
import { posix } from 'node:path';
import { linksIn, PAGES, RELATIVE_LINK, readPage } from '../docs/pages.js';
import type { Files } from './files.js';
import type { Package } from './workspace.js';

export function packedPages({ folder }: Package): Files {
  const home = `packages/${folder}/`;
  const readme = `${home}README.md`;
  const linked = linksIn(readme, readPage(readme)).map(({ target }) => target);
  const pages = PAGES.filter((page) => page === readme || linked.includes(page));

  /** Where a file of the repository lies in the tarball, if it is there. */
  function placeOf(path: string): string | undefined {
    if (path === readme || path.startsWith(`${home}src/`)) return path.slice(home.length);
    if (path === 'LICENSE') return path;
    if (!pages.includes(path)) return undefined;
    return path.startsWith('docs/') ? path : `docs/${path}`;
  }

  const files: Files = new Map();
  for (const page of pages) {
    const place = placeOf(page) ?? page;
    const relink = (link: string, text: string, path: string, anchor = ''): string => {
      if (!path) return link;
      const target = placeOf(posix.join(posix.dirname(page), path));
      return target ? `[${text}](${posix.relative(posix.dirname(place), target)}${anchor})` : text;
    };
    files.set(place, readPage(page).replaceAll(RELATIVE_LINK, relink));
  }
  return files;
}
