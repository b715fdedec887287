// Packs every package. Run it to fill tarballs/, or the folder that is its argument.
// With `--scope @acme`, the packages and all their mentions of one another get that scope.
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { emptyFolder, run } from './commands.js';
import { builtFiles, type Files, readFiles, writeFiles } from './files.js';
import { packedPages } from './packed-pages.js';
import { legacyFields, type Manifest, type Package, packages, ROOT, SCOPE } from './workspace.js';

const USAGE = 'Usage: npm run tarballs -- [--scope @name] [FOLDER]';
const OUR_SCOPE = SCOPE.slice(0, -1);
const OUR_NAMES = new RegExp(
  `${SCOPE}(?=(${packages.map(({ folder }) => folder).join('|')})\\b)`,
  'g',
);

export function withScope(text: string, scope: string): string {
  return text.replaceAll(OUR_NAMES, `${scope}/`);
}

export function tarballName({ name, version }: Manifest, scope = OUR_SCOPE): string {
  return `${withScope(name, scope).replace('@', '').replace('/', '-')}-${version}.tgz`;
}

/** Resolves to the tarballs' paths. The packages must have been built. */
export async function pack(destination: string, scope = OUR_SCOPE): Promise<string[]> {
  const folders = packages.map((owner) => layOut(owner, scope));
  await run(['npm', 'pack', '--pack-destination', destination, ...folders]);
  return packages.map(({ manifest }) => join(destination, tarballName(manifest, scope)));
}

/** Makes a folder that holds a package as it is installed. The maps in dist/ point into src/. */
function layOut(owner: Package, scope: string): string {
  const folder = emptyFolder();
  const write = (place: string, files: Files): void => {
    const scoped = [...files].map(([name, text]) => [name, withScope(text, scope)] as const);
    writeFiles(join(folder, place), new Map(scoped));
  };
  const { scripts: _, ...fields } = owner.manifest;
  const manifest = { ...fields, ...legacyFields(fields.exports), files: ['dist', 'docs', 'src'] };
  const text = JSON.stringify(manifest, null, 2).replaceAll('"workspace:', '"');

  write('dist', builtFiles(owner));
  write('src', readFiles(join(owner.path, 'src'), /\.ts$/));
  write('.', packedPages(owner).set('package.json', `${text}\n`));
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
  return folder;
}

function readArguments(): { folder: string | undefined; scope: string } {
  try {
    const options = { scope: { type: 'string', default: OUR_SCOPE } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const scope = values.scope.replace(/^@?/, '@');
    if (!/^@[a-z\d][a-z\d._-]{0,99}$/.test(scope)) {
      throw new Error('A scope is in lower case, with no slash, such as @acme.');
    }
    if (positionals.length > 1) throw new Error('There can be only one folder.');
    return { folder: positionals[0], scope };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return process.exit(2);
  }
}

if (process.argv[1] === import.meta.filename) {
  const { folder, scope } = readArguments();
  // npm runs a script in the clone, and tells in INIT_CWD where its user stands.
  const destination = resolve(process.env.INIT_CWD ?? '', folder ?? join(ROOT, 'tarballs'));
  mkdirSync(destination, { recursive: true });
  // An earlier version or scope would match `*.tgz` too. A user's folder may hold others' tarballs.
  const stemOf = (name: string): string => name.replace(/\d+\.\d+\.\d+\.tgz$/, '');
  const ours = packages.map(({ manifest }) => stemOf(tarballName(manifest, scope)));
  for (const name of readdirSync(destination).filter((name) => name.endsWith('.tgz'))) {
    if (!folder || ours.includes(stemOf(name))) rmSync(join(destination, name));
  }
  console.log((await pack(destination, scope)).join('\n'));
}
