import { gzipSync } from 'node:zlib';
import { assertBytes, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { build } from 'esbuild';
import { entryOf, textOf } from './helpers.js';
import { MIB, makeTar, makeZip } from './make.js';

// The bundle inflates and sums by other means than Node's. scripts/interop runs it in Chromium.
describe('the bundle for a browser', () => {
  const items = [
    { name: 'large', data: content(0, MIB), method: 8 },
    { name: 'small', data: 'hello', method: 8 },
  ];
  let open;

  before(async () => {
    const contents = "export * from '@core/archive'; export { fromBytes } from '@core/readseeker';";
    // esbuild fails on an import of a Node built-in.
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      format: 'esm',
      platform: 'browser',
      write: false,
    });
    const library = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
    open = (bytes) => library.openArchive(library.fromBytes(bytes));
  });

  it('reads a zip and a tar.gz', async () => {
    for (const bytes of [makeZip(items), gzipSync(makeTar(items))]) {
      assertBytes(await collect((await entryOf(open(bytes), 'large')).stream()), content(0, MIB));
      expect(await textOf(open(bytes), 'small')).to.equal('hello');
    }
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
