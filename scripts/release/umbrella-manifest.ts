// The fields of the root package.json that follow from the packages'. Run it to write them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  entries,
  legacyFields,
  type Manifest,
  optionalPeers,
  packages,
  ROOT,
  type Target,
  umbrella,
} from './workspace.js';

export function umbrellaFields(): Record<string, unknown> {
  const exported = entries.map((entry) => [
    entry.umbrellaPath,
    move(entry.target, entry.owner.folder),
  ]);
  const exports = sorted<Target>(Object.fromEntries(exported));
  const dependencies = gather((manifest) => manifest.dependencies);
  // npm would not install a dependency that is also an optional peer.
  const peers = Object.entries(gather(optionalPeers)).filter(([name]) => !(name in dependencies));
  const peerDependencies = Object.fromEntries(peers);
  return {
    bin: gather(({ bin }) => bin),
    ...legacyFields(exports),
    exports: { ...exports, './package.json': './package.json' },
    imports: gather(({ imports }) => imports),
    dependencies,
    peerDependencies,
    peerDependenciesMeta: mapValues(peerDependencies, () => ({ optional: true })),
  };
}

/** One field of every package, merged. The umbrella has room for only one value of each key. */
function gather(
  field: (manifest: Manifest) => Record<string, Target> | undefined,
): Record<string, Target> {
  const merged: Record<string, Target> = {};
  for (const { manifest, folder } of packages) {
    for (const [key, target] of Object.entries(field(manifest) ?? {})) {
      const value = move(target, folder);
      if (key in merged && !isDeepStrictEqual(merged[key], value)) {
        throw new Error(`${manifest.name} and another package disagree on ${key}.`);
      }
      merged[key] = value;
    }
  }
  return sorted(merged);
}

/** Points paths into a package's dist/ at the umbrella's copy. */
function move(target: Target, folder: string): Target {
  return typeof target === 'string'
    ? target.replace(/^(\.\/)?dist\//, `$&${folder}/`)
    : mapValues(target, (inner) => move(inner, folder));
}

function mapValues<T, U>(record: Record<string, T>, map: (value: T) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

function sorted<T>(record: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}

if (process.argv[1] === import.meta.filename) {
  const manifest = JSON.stringify({ ...umbrella, ...umbrellaFields() }, null, 2);
  writeFileSync(join(ROOT, 'package.json'), `${manifest}\n`);
}
