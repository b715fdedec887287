// The text files that go into a package.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Package } from './workspace.js';

/** Texts by their relative paths. */
export type Files = Map<string, string>;

const BUILT = /\.(js|d\.ts)(\.map)?$/;

export function readFiles(folder: string, pattern: RegExp): Files {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return new Map(
    names
      .filter((name) => pattern.test(name))
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A package's dist/, less what the compiler made of sources that have since been deleted. */
export function builtFiles({ path }: Package): Files {
  const hasSource = (name: string): boolean =>
    existsSync(join(path, 'src', name.replace(BUILT, '.ts')));
  return new Map([...readFiles(join(path, 'dist'), BUILT)].filter(([name]) => hasSource(name)));
}
