import { expect } from 'chai';
import { build } from 'esbuild';
import { rejection } from '@core/testing';

/** Bundles an adapter with its parser. For a browser, esbuild refuses to resolve a Node built-in. */
async function bundle(adapter: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents: `export * from '@core/adapters/${adapter}'`, resolveDir: process.cwd() },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  return Object.keys(metafile.inputs);
}

describe('adapters in a browser bundle', () => {
  for (const adapter of [
    'geotiff',
    'hyparquet',
    'pdfjs',
    'pmtiles',
    's3',
    'strtok3',
    'unzipit',
    'zip-js',
  ]) {
    it(`${adapter} needs no Node built-in and no node-fetch`, async () => {
      const inputs = (await bundle(adapter)).join('\n');
      expect(inputs).to.include(`dist/${adapter}.js`).and.not.include('node-fetch');
    });
  }

  it('yauzl does not bundle, which shows that the check can fail', async () => {
    expect((await rejection(bundle('yauzl'))).message).to.include('Could not resolve');
  });
});
