// The pages of the manual, by their paths from the root.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../release/workspace.js';

const list = (folder: string): string[] => readdirSync(join(ROOT, folder)).sort();

export const PAGES = [
  'README.md',
  ...list('docs').map((name) => `docs/${name}`),
  ...list('packages').map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md') && !page.includes('/.'));

/** Captures the text, the path and the anchor. */
export const RELATIVE_LINK = /\[([^\]]*)\]\((?!https?:)([^)\s#]*)(#[^)\s]*)?\)/g;

export function readPage(page: string, root = ROOT): string {
  return readFileSync(join(root, page), 'utf8');
}

/** Each `target` is a path from the root, as `page` is. */
export function linksIn(page: string, markdown: string): { target: string; anchor: string }[] {
  return [...markdown.matchAll(RELATIVE_LINK)].map(([, , path, anchor = '']) => ({
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

/** The links that lead to no file under `root`, or to no heading in it. */
export function brokenLinks(page: string, root = ROOT, markdown = readPage(page, root)): string[] {
  const leadsSomewhere = (target: string, anchor: string): boolean =>
    !target.startsWith('../') &&
    existsSync(join(root, target)) &&
    (!anchor || anchorsIn(readPage(target, root)).includes(anchor));
  return linksIn(page, markdown)
    .filter(({ target, anchor }) => !leadsSomewhere(target, anchor))
    .map(({ target, anchor }) => target + anchor);
}

/** As GitHub spells them. */
function anchorsIn(markdown: string): string[] {
  return [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title = '']) => {
    const words = title.toLowerCase().replaceAll(/[^\w -]/g, '');
    return `#${words.replaceAll(' ', '-')}`;
  });
}
