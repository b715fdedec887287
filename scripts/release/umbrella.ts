// Gathers the built packages into dist/, so that the root package is all of them in one.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, ROOT, withUmbrellaNames } from './workspace.js';

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });
for (const { path, folder } of packages) {
  const filter = (file: string): boolean => !file.endsWith('tsbuildinfo');
  cpSync(join(path, 'dist'), join(dist, folder), { recursive: true, filter });
}

// A package may import itself by name, so `readseeker/cache` works inside as it does outside.
for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue;
  const file = join(dist, name);
  writeFileSync(file, withUmbrellaNames(readFileSync(file, 'utf8')));
}
