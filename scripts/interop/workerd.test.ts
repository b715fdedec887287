// The library inside workerd, the runtime of Cloudflare Workers.
import { assertBytes, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { samplesTestedBy } from '../docs/samples.js';
import { README, startSite } from '../docs/site.js';
import { ROOT } from '../release/workspace.js';

const SIZE = 8 * 1024 * 1024;

describe('in workerd', () => {
  let server, worker;
  useServer((started) => (server = started), { size: SIZE });
  afterEach(() => worker?.dispose());

  /** Bundles with Wrangler's conditions, and starts it with no compatibility flag. */
  async function deploy(code) {
    const { outputFiles } = await build({
      stdin: { contents: code, loader: 'ts', resolveDir: ROOT },
      bundle: true,
      format: 'esm',
      target: 'es2022',
      conditions: ['workerd', 'worker', 'browser'],
      tsconfigRaw: {},
      write: false,
    });
    worker = new Miniflare({
      modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
      compatibilityDate: '2026-04-01',
      host: '127.0.0.1',
      // Otherwise miniflare downloads a file from Cloudflare.
      cf: false,
    });
    await worker.ready;
  }

  const ask = async (headers = {}) => fetch(await worker.ready, { headers });
  const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());

  it('seeks, follows a redirect, and resumes a cut body', async () => {
    server.inject({ redirect: '/moved' }, {}, { cut: { after: 20_000, by: 'end' } });
    await deploy(`
      import { open, SeekEnd } from '@core/readseeker';
      export default {
        async fetch() {
          const file = await open('${server.url()}');
          const bytes = new Uint8Array(50_000);
          file.seek(-bytes.length, SeekEnd);
          await file.readFull(bytes);
          await file.close();
          return new Response(bytes);
        },
      };`);
    assertBytes(await bytesOf(await ask()), content(SIZE - 50_000, SIZE));
    expect(server.log.map(({ url }) => url).slice(1)).to.eql(['/moved', '/moved', '/moved']);
    for (const { headers } of server.log) expect(headers['accept-encoding']).to.equal('identity');
  });

  it('inflates an entry of a zip', async () => {
    await using site = await startSite();
    await deploy(`
      import { openZip } from '@core/archive';
      export default {
        async fetch() {
          await using zip = await openZip('${site.url('/archive.zip')}');
          return new Response(await (await zip.get('README.md')).text());
        },
      };`);
    expect(await (await ask()).text()).to.equal(README);
  });

  for (const { page, line, code } of samplesTestedBy(import.meta.filename)) {
    describe(`the worker at ${page}:${line}`, () => {
      beforeEach(() => deploy(code.replaceAll('https://example.com', server.url(''))));

      async function assertRange(start, version = 0) {
        const response = await ask({ range: `bytes=${start}-${start + 99_999}` });
        expect(response.status).to.equal(206);
        assertBytes(await bytesOf(response), content(start, start + 100_000, version));
      }

      it('answers each later request with one request of its own', async () => {
        await assertRange(1_000_000);
        server.log.length = 0;
        await assertRange(3_000_000);
        await assertRange(5_000_000);
        expect(server.ranges).to.eql(['bytes=3000000-3099999', 'bytes=5000000-5099999']);
      });

      it('answers many requests at once', async () => {
        await Promise.all([1, 2, 3, 4, 5, 6, 7].map((million) => assertRange(million * 1_000_000)));
      });

      it('refuses once when the file is replaced, and then serves the new one', async () => {
        await assertRange(1_000_000);
        server.replace();
        expect((await ask({ range: 'bytes=2000000-2000009' })).status).to.be.at.least(500);
        await assertRange(2_000_000, 1);
      });
    });
  }
});
