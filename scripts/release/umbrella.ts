// Gathers the built packages into dist/, so that the root package is all of them in one.
import { rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { builtFiles, writeFiles } from './files.js';
import { packages, ROOT, withUmbrellaNames } from './workspace.js';

/** A map of the umbrella lies one folder deeper than its package's, and its source stays put. */
function moveMap(text: string, folder: string): string {
  const map = JSON.parse(text) as { sources: string[] };
  const sources = map.sources.map((source) =>
    source.replace('../src/', posix.join('../../packages', folder, 'src/')),
  );
  return JSON.stringify({ ...map, sources });
}

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
for (const owner of packages) {
  const files = builtFiles(owner);
  // A package may import itself by name, so `readseeker/cache` works inside as it does outside.
  for (const [name, text] of files) {
    files.set(name, name.endsWith('.map') ? moveMap(text, owner.folder) : withUmbrellaNames(text));
  }
  writeFiles(join(ROOT, 'dist', owner.folder), files);
}
