// The packages that we publish, as their package.json files describe them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const SCOPE = '@core/';
const CORE = 'readseeker';

/** A path, or a choice of paths by condition. */
export type Target = string | { [condition: string]: Target };

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  scripts?: Record<string, string>;
  files?: string[];
  bin?: Record<string, string>;
  exports?: Record<string, Target>;
  imports?: Record<string, Target>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  config?: { pnpm: string };
}

export interface Package {
  /** Its name under packages/, and under the umbrella's dist/. */
  folder: string;
  path: string;
  manifest: Manifest;
}

/** Something that a user can import. */
export interface Entry {
  owner: Package;
  /** Such as `@core/adapters/yauzl`. */
  specifier: string;
  /** Its key in the umbrella's `exports`, such as `./adapters/yauzl`. The core's is `.`. */
  umbrellaPath: string;
  target: Target;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export const umbrella = readManifest(ROOT);

export const packages: Package[] = readdirSync(join(ROOT, 'packages'))
  .sort()
  .map((folder) => ({ folder, path: join(ROOT, 'packages', folder) }))
  .filter(({ path }) => existsSync(join(path, 'package.json')))
  .map((place) => ({ ...place, manifest: readManifest(place.path) }))
  .filter(({ manifest }) => !manifest.private);

export const entries: Entry[] = packages.flatMap((owner) =>
  Object.entries(owner.manifest.exports ?? {})
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => ({
      owner,
      specifier: posix.join(owner.manifest.name, subpath),
      umbrellaPath: `.${owner.folder === CORE ? '' : `/${owner.folder}`}${subpath.slice(1)}`,
      target,
    })),
);

/** Every other entry point must work in a browser, so a new one is checked unless it is listed here. */
const NODE_ONLY = [
  '@core/adapters/http2',
  '@core/adapters/undici',
  '@core/adapters/unzipper',
  '@core/adapters/yauzl',
  '@core/archive/extract',
  '@core/cache/disk',
  '@core/cache/redis',
  '@core/node-stream',
  '@core/serve/proxy',
  '@core/testing',
];

export const browserEntries = entries.filter(({ specifier }) => !NODE_ONLY.includes(specifier));

/** Changes each quoted `@core/x` in `code` to the name that the umbrella gives it. */
export function withUmbrellaNames(code: string): string {
  return entries.reduce(
    (text, entry) => replaceQuoted(text, entry.specifier, umbrellaName(entry)),
    code,
  );
}

export function umbrellaName({ umbrellaPath }: Entry): string {
  return posix.join(umbrella.name, umbrellaPath);
}

export function replaceQuoted(code: string, from: string, to: string): string {
  return code.replaceAll(`'${from}'`, `'${to}'`).replaceAll(`"${from}"`, `"${to}"`);
}

/** The file that `target` names when no special condition holds. */
export function defaultFile(target: Target): string {
  if (typeof target === 'string') return target;
  if (!target.default) throw new Error(`${JSON.stringify(target)} has no default.`);
  return defaultFile(target.default);
}

export function declarationFile(target: Target): string {
  return defaultFile(target).replace(/\.js$/, '.d.ts');
}

/** What `exports` says, for tools that cannot read it, such as `moduleResolution: node10`. */
export function legacyFields(exports: Record<string, Target> = {}): Record<string, unknown> {
  const { '.': main, './package.json': _, ...subpaths } = exports;
  const types = Object.entries(subpaths).map(([subpath, target]) => [
    posix.normalize(subpath),
    [declarationFile(target)],
  ]);
  return {
    ...(main && { main: defaultFile(main), types: declarationFile(main) }),
    ...(types.length > 0 && { typesVersions: { '*': Object.fromEntries(types) } }),
  };
}

/** What a package needs from other authors and leaves the user to install. */
export function optionalPeers({ peerDependencies = {} }: Manifest): Record<string, string> {
  const foreign = Object.entries(peerDependencies).filter(([name]) => !name.startsWith(SCOPE));
  return Object.fromEntries(foreign);
}
