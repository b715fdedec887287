// Packs every package. Run it to fill tarballs/, or the folder that is its argument.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { emptyFolder, run } from './commands.js';
import { builtFiles, readFiles, writeFiles } from './files.js';
import { packedPages } from './packed-pages.js';
import { legacyFields, type Manifest, type Package, packages, ROOT } from './workspace.js';

export function tarballName({ name, version }: Manifest): string {
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}

/** Resolves to the tarballs' paths. The packages must have been built. */
export async function pack(destination: string): Promise<string[]> {
  const folders = packages.map(layOut);
  await run(['npm', 'pack', '--pack-destination', destination, ...folders]);
  return packages.map(({ manifest }) => join(destination, tarballName(manifest)));
}

/** Makes a folder that holds a package as it is installed. The maps in dist/ point into src/. */
function layOut(owner: Package): string {
  const folder = emptyFolder();
  writeFiles(join(folder, 'dist'), builtFiles(owner));
  writeFiles(join(folder, 'src'), readFiles(join(owner.path, 'src'), /\.ts$/));
  writeFiles(folder, packedPages(owner));
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));

  const { scripts: _, ...fields } = owner.manifest;
  const manifest = { ...fields, ...legacyFields(fields.exports), files: ['dist', 'docs', 'src'] };
  const text = JSON.stringify(manifest, null, 2).replaceAll('"workspace:', '"');
  writeFileSync(join(folder, 'package.json'), `${text}\n`);
  return folder;
}

if (process.argv[1] === import.meta.filename) {
  // npm runs a script in the clone, and tells in INIT_CWD where its user stands.
  const destination = resolve(
    process.env.INIT_CWD ?? '',
    process.argv[2] ?? join(ROOT, 'tarballs'),
  );
  mkdirSync(destination, { recursive: true });
  // Two versions of a package would both match `*.tgz`.
  const ours = packages.map(({ manifest }) =>
    tarballName({ ...manifest, version: '' }).replace('.tgz', ''),
  );
  for (const name of readdirSync(destination)) {
    if (ours.includes(name.replace(/\d+\.\d+\.\d+\.tgz$/, ''))) rmSync(join(destination, name));
  }
  console.log((await pack(destination)).join('\n'));
}
