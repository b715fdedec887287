// The pages of the manual, by their paths from the root.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../release/workspace.js';

const list = (folder: string): string[] => readdirSync(join(ROOT, folder)).sort();

export const PAGES = [
  'README.md',
  ...list('docs').map((name) => `docs/${name}`),
  ...list('packages').map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md') && !page.includes('/.'));

export function readPage(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8');
}
