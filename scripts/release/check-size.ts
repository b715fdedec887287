// Bundles for a browser as an application would: no polyfill, no alias, nothing external.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { step } from './commands.js';
import { browserEntries, ROOT } from './workspace.js';

/** A loose guard against a dependency that slips in. Source is never shaped to meet it. */
const MAX_CORE_BYTES = 24_000;

/** All that `specifiers` export, minified by esbuild. A Node built-in throws. */
async function bundle(...specifiers: string[]): Promise<string> {
  const contents = specifiers.map((specifier) => `export * from '${specifier}';`).join('\n');
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    // Without this, esbuild follows the `paths` that are meant for the compiler.
    tsconfigRaw: {},
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const unwanted = Object.keys(metafile.inputs).filter((path) => path.includes('/node-fetch/'));
  assert.deepEqual(unwanted, []);
  const code = outputFiles.map(({ text }) => text).join('');
  assert.doesNotMatch(code, /(import|require)\(["'`]node:/);
  return code;
}

function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}

for (const { specifier } of browserEntries) {
  await step(`${specifier} bundles for a browser`, () => bundle(specifier));
}

const size = gzippedSize(await bundle('@core/readseeker', '@core/web-stream'));
await step(`the core with web-stream is ${size} bytes, minified and gzipped`, () =>
  assert.ok(size <= MAX_CORE_BYTES, `The limit is ${MAX_CORE_BYTES}.`),
);
