// Checks what we would publish: each package's tarball, and the umbrella's.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { emptyFolder, run, step } from './commands.js';
import { pack, tarballName } from './tarballs.js';
import { umbrellaFields } from './umbrella-manifest.js';
import { type Manifest, packages, SCOPE, umbrella } from './workspace.js';

const TOOLS = join(import.meta.dirname, 'node_modules/.bin');
const REQUIRED = ['LICENSE', 'README.md', 'package.json'];

async function checkTarball(
  tarball: string,
  { dependencies = {}, exports }: Manifest,
): Promise<void> {
  const listing = await run(['tar', '-tzf', tarball]);
  const files = listing
    .trim()
    .replaceAll(/^package\//gm, '')
    .split('\n');
  const others = files.filter((file) => !/^dist\/.*\.(js|d\.ts)$/.test(file));
  assert.deepEqual(others.sort(), REQUIRED);

  const siblings = Object.keys(dependencies).filter((name) => name.startsWith(SCOPE));
  assert.deepEqual(siblings, [], 'A sibling must be a peer, or an install asks a registry for it.');

  await run([join(TOOLS, 'publint'), 'run', tarball, '--strict']);
  // A package that is only a command has no types to check.
  if (Object.keys(exports ?? {}).every((subpath) => subpath === './package.json')) return;
  await run([join(TOOLS, 'attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed']);
}

await step('the root package.json follows the packages (if not: npm run umbrella:update)', () => {
  for (const [field, expected] of Object.entries(umbrellaFields())) {
    assert.deepEqual({ [field]: umbrella[field as keyof Manifest] }, { [field]: expected });
  }
  for (const { manifest } of packages) assert.equal(manifest.version, umbrella.version);
});

const folder = emptyFolder();
await pack(folder);
await run(['npm', 'pack', '--pack-destination', folder]);
for (const manifest of [...packages.map((each) => each.manifest), umbrella]) {
  const name = tarballName(manifest);
  await step(`${name}: files, publint and attw`, () => checkTarball(join(folder, name), manifest));
}
