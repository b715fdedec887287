import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { assertBytes, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { build } from 'esbuild';
import { entryOf, textOf } from './helpers.js';
import { fixture, LINES, LONG_LZMA, MIB, PASSWORD, makeTar, makeZip } from './make.js';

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
      'zipcrypto.zip',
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
    expect(libraries).not.to.match(/zip\.js|bzip|lzma|xz|zstd|hash-wasm|noble|pako/);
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

describe('a bundle for Node', () => {
  const contents = `import { openZip } from '@core/archive';
    import { readFileSync } from 'node:fs';
    async function lengthOf(options) {
      const entry = await (await openZip(readFileSync(0), options)).get('y');
      return (await new Response(entry.stream()).text()).length;
    }
    lengthOf(JSON.parse(process.argv[2])).then(console.log, (error) => console.log(error.message));`;

  for (const [format, name] of [
    ['esm', 'app.mjs'],
    ['cjs', 'app.cjs'],
  ] as const) {
    it(`reads a long LZMA entry without the file of its thread: ${format}`, async () => {
      const folder = mkdtempSync(join(tmpdir(), 'bundle-'));
      try {
        const outfile = join(folder, name);
        const stdin = { contents, resolveDir: import.meta.dirname };
        await build({
          stdin,
          outfile,
          format,
          bundle: true,
          platform: 'node',
          logLevel: 'error',
          tsconfigRaw: {},
        });
        writeFileSync(join(folder, 'worker.js'), 'console.log("the application\'s own")');
        const run = (options) =>
          String(
            execFileSync(process.execPath, [outfile, JSON.stringify(options)], {
              input: makeZip([LONG_LZMA]),
            }),
          );
        expect(run({})).to.equal(`${2 * MIB}\n`);
        if (format === 'esm')
          expect(run({ maxEntryBytes: MIB })).to.match(/in memory.*`maxEntryBytes`/);
      } finally {
        rmSync(folder, { recursive: true });
      }
    });
  }
});
