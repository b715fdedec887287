// Checks what we would publish: each package's tarball, and the umbrella's.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { emptyFolder, run, step } from './commands.js';
import { pack, tarballName } from './tarballs.js';
import { umbrellaFields } from './umbrella-manifest.js';
import { type Manifest, optionalPeers, packages, SCOPE, umbrella } from './workspace.js';

const TOOLS = join(import.meta.dirname, 'node_modules/.bin');
const REQUIRED = ['LICENSE', 'README.md', 'package.json'];
const EXPECTED = [
  /^dist\/.*\.(js|d\.ts)(\.map)?$/,
  /^(packages\/[\w-]+\/)?src\/.*\.ts$/,
  /^(docs|packages)\/.*\.md$/,
];

async function checkTarball(tarball: string, manifest: Manifest): Promise<void> {
  const { dependencies = {}, exports } = manifest;
  const listing = await run(['tar', '-tzf', tarball]);
  const files = listing
    .trim()
    .replaceAll(/^package\//gm, '')
    .split('\n');
  const others = files.filter((file) => !EXPECTED.some((pattern) => pattern.test(file)));
  assert.deepEqual(others.sort(), REQUIRED);

  const siblings = Object.keys(dependencies).filter((name) => name.startsWith(SCOPE));
  assert.deepEqual(siblings, [], 'A sibling must be a peer, or an install asks a registry for it.');
  for (const [name, range] of Object.entries(optionalPeers(manifest))) {
    assert.equal(range, '*', `npm refuses to install beside a ${name} that is not ${range}.`);
  }

  await run([join(TOOLS, 'publint'), 'run', tarball, '--strict']);
  // A package that is only a command has no types to check.
  if (Object.keys(exports ?? {}).every((subpath) => subpath === './package.json')) return;
  // Every resolution must find types. That `require` finds an ES module is meant.
  const flags = ['--ignore-rules', 'cjs-resolves-to-esm', '--no-definitely-typed'];
  await run([join(TOOLS, 'attw'), tarball, ...flags]);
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
