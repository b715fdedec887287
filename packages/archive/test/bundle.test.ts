import { gzipSync } from 'node:zlib';
import { assertBytes, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { build } from 'esbuild';
import { entryOf, textOf } from './helpers.js';
import { fixture, LINES, MIB, PASSWORD, makeTar, makeZip } from './make.js';

// The bundle inflates and sums by other means than Node's. scripts/interop runs it in Chromium.
describe('the bundle for a browser', () => {
  const items = [
    { name: 'large', data: content(0, MIB), method: 8 },
    { name: 'small', data: 'hello', method: 8 },
  ];
  const contents = "export * from '@core/archive'; export { fromBytes } from '@core/readseeker';";
  const settings = {
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  } as const;
  let open;

  before(async () => {
    // esbuild fails on an import of a Node built-in.
    const { outputFiles } = await build(settings);
    const library = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
    open = (bytes) => library.openArchive(library.fromBytes(bytes), { password: PASSWORD });
  });

  it('reads a zip and a tar.gz', async () => {
    for (const bytes of [makeZip(items), gzipSync(makeTar(items))]) {
      assertBytes(await collect((await entryOf(open(bytes), 'large')).stream()), content(0, MIB));
      expect(await textOf(open(bytes), 'small')).to.equal('hello');
    }
  });

  it('reads the other methods and ciphers', async () => {
    for (const name of [
      'deflate64.zip',
      'bzip2.zip',
      'lzma.zip',
      'aes.zip',
      'a.tar.xz',
      'a.tar.zst',
    ]) {
      expect(await textOf(open(fixture(name)), 't')).to.equal(String(LINES));
    }
  });

  it('loads none of their libraries until one is needed', async () => {
    const { metafile } = await build({
      ...settings,
      splitting: true,
      outdir: 'unused',
      metafile: true,
    });
    const librariesOf = (path): string[] => {
      const { inputs, imports } = metafile.outputs[path];
      const eager = imports.filter(({ kind }) => kind === 'import-statement');
      const own = Object.keys(inputs).filter((input) => input.includes('node_modules'));
      return [...own, ...eager.flatMap((each) => librariesOf(each.path))];
    };
    const libraries = librariesOf('unused/stdin.js').join();
    expect(libraries).to.contain('crc-32');
    expect(libraries).not.to.match(/zip\.js|bzip|lzma|xz|zstd|hash-wasm/);
  });

  it('notices a bad checksum, bad data and too much data', async () => {
    for (const [fault, message] of [
      [{ crc: 1 }, /checksum/],
      [{ packed: Buffer.alloc(9, 0xff) }, /does not inflate/],
      [{ size: 5 }, /beyond its stated size/],
    ] as const) {
      const error = await rejection(textOf(open(makeZip([{ ...items[0], ...fault }])), 'large'));
      expect(error.message).to.match(message);
    }
  });
});
