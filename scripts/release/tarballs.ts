// Packs every package from a clean build. Run it to fill tarballs/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, run } from './commands.js';
import { type Manifest, packages, ROOT } from './workspace.js';

export function tarballName({ name, version }: Manifest): string {
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}

/** pnpm does the packing, because it resolves `workspace:` ranges and adds the root's licence. */
export async function pack(destination: string): Promise<void> {
  // The compiler leaves behind what it made of sources that have since been deleted.
  for (const { path } of packages) rmSync(join(path, 'dist'), { recursive: true, force: true });
  await run(['npm', 'run', 'build']);
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  await run([...PNPM, ...filters, 'pack', '--pack-destination', destination]);
}

if (process.argv[1] === import.meta.filename) {
  const destination = join(ROOT, 'tarballs');
  rmSync(destination, { recursive: true, force: true });
  await pack(destination);
  for (const { manifest } of packages) console.log(join('tarballs', tarballName(manifest)));
}
