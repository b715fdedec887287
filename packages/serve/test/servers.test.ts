import { once } from 'node:events';
import http2 from 'node:http2';
import { type AddressInfo, connect } from 'node:net';
import { fileURLToPath } from 'node:url';
import { contentResponse, serveContent } from '@core/serve';
import { assertBytes, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { build } from 'esbuild';
import express5 from 'express';
import express4 from 'express4';
import fastify from 'fastify';
import Koa from 'koa';
import { bytesOf, headersOf, TestSource, until, useListen } from './support.js';

const RANGE = { headers: { range: 'bytes=10-19' } };
const request = (init = {}) => new Request('http://127.0.0.1/', init);
const rethrow = (error) => {
  throw error;
};

async function assertPartial(response) {
  expect(response.status).to.equal(206);
  expect(response.headers.get('content-range')).to.equal('bytes 10-19/100');
  assertBytes(await bytesOf(response), content(10, 20));
}

for (const [name, express] of Object.entries({ 'Express 4': express4, 'Express 5': express5 })) {
  describe(`serveContent in ${name}`, () => {
    const listen = useListen();
    const start = (source) =>
      listen(
        express()
          .disable('x-powered-by')
          .get('/', (req, res) => {
            res
              .attachment('a b.txt')
              .set({ ETag: '"set"', 'Cache-Control': 'max-age=60', Vary: 'X' });
            return serveContent(req, res, source);
          }),
      );

    it('serves a range, with the headers that the route has set', async () => {
      const url = await start(new TestSource());
      const response = await fetch(url, { headers: { ...RANGE.headers, 'if-range': '"set"' } });
      await assertPartial(response);
      expect(headersOf(response)).to.include({
        'content-type': 'text/plain; charset=utf-8',
        'content-disposition': 'attachment; filename="a b.txt"',
        'cache-control': 'max-age=60',
        etag: '"set"',
      });
    });

    it("takes the file's headers back for an error, and keeps the others", async () => {
      const url = await start(new TestSource({ length: 0 }));
      const bare = { vary: 'X', 'content-length': '0' };
      expect(headersOf(await fetch(url))).to.deep.equal(bare);
      const refused = await fetch(url, { headers: { range: 'bytes=100-' } });
      expect(headersOf(refused)).to.deep.equal({ ...bare, 'content-range': 'bytes */100' });
    });

    it('leaves the answer to the app if `onError` throws', async () => {
      const source = new TestSource({ length: 0 });
      const app = express()
        .use((req, res, next) => serveContent(req, res, source, { onError: rethrow }).catch(next))
        .use((error, _req, res, _next) => res.status(503).send(error.name));
      const response = await fetch(await listen(app));
      expect([response.status, await response.text()]).to.deep.equal([503, 'UnexpectedEofError']);
    });
  });
}

describe('serveContent', () => {
  const listen = useListen();

  it('works in Koa', async () => {
    const app = new Koa().use((ctx) => {
      ctx.respond = false;
      return serveContent(ctx.req, ctx.res, new TestSource());
    });
    await assertPartial(await fetch(await listen(app.callback()), RANGE));
  });

  it('works in Fastify', async () => {
    const app = fastify().get('/', (req, reply) =>
      serveContent(req.raw, reply.hijack().raw, new TestSource()),
    );
    await app.ready();
    await assertPartial(await fetch(await listen((req, res) => app.routing(req, res)), RANGE));
  });

  it('works over HTTP/2, and resets the stream of a source that fails', async () => {
    const before = (position) => position > 0 && rethrow(new Error('The disk broke.'));
    const server = http2.createServer((req, res) => {
      const facts = req.url === '/bad' ? { size: undefined, before } : {};
      void serveContent(req, res, new TestSource(facts));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const client = http2.connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    try {
      assertBytes(await collect(client.request(RANGE.headers)), content(10, 20));
      const error = await rejection(collect(client.request({ ':path': '/bad' })));
      expect(error.message).to.include('NGHTTP2_INTERNAL_ERROR');
    } finally {
      client.destroy();
      server.close();
    }
  });

  it('frees the reads of pipelined requests when their client leaves', async () => {
    const source = new TestSource({ size: 2 ** 40, before: () => new Promise(setImmediate) });
    const served: Promise<void>[] = [];
    const url = await listen((req, res) => served.push(serveContent(req, res, source)));
    const socket = connect(Number(new URL(url).port), '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(3));
    await until(() => source.openReads === 3);
    socket.destroy();
    await Promise.all(served);
    await until(() => source.openReads === 0);
  });

  it('reads nothing for a client that had already left', async () => {
    const source = new TestSource();
    let served: Promise<void> | undefined;
    const url = await listen((req, res) => {
      served = once(res.destroy(), 'close').then(() => serveContent(req, res, source));
    });
    await rejection(fetch(url));
    await served;
    expect(source.reads).to.deep.equal([]);
  });

  it("cuts the response off at its signal, and rejects with the signal's reason", async () => {
    const source = new TestSource({ size: 2 ** 40 });
    const controller = new AbortController();
    let outcome: Promise<unknown> | undefined;
    const url = await listen((req, res) => {
      outcome = rejection(serveContent(req, res, source, { signal: controller.signal }));
    });
    const response = await fetch(url);
    controller.abort('Shutting down.');
    expect(await outcome).to.equal('Shutting down.');
    await rejection(bytesOf(response));
  });
});

describe('contentResponse', () => {
  it('frees an unread body when the request or the signal aborts', async () => {
    for (const isOfRequest of [true, false]) {
      const source = new TestSource({ size: 2 ** 40 });
      const controller = new AbortController();
      const abortable = { signal: controller.signal };
      const asked = request(isOfRequest ? abortable : {});
      const options = { closeSource: true, ...(isOfRequest ? {} : abortable) };
      const response = await contentResponse(asked, source, options);
      controller.abort('Gone.');
      await until(() => source.isClosed && source.openReads === 0);
      expect(await rejection(response.body!.getReader().read())).to.equal('Gone.');
      expect(asked.signal.aborted).to.equal(isOfRequest);
    }
  });

  it('rejects with what `onError` throws', async () => {
    const pending = contentResponse(request(), new TestSource({ length: 0 }), { onError: rethrow });
    expect((await rejection(pending)).name).to.equal('UnexpectedEofError');
  });

  for (const [name, value] of Object.entries({
    contentType: 'a\r\nX: y',
    cacheControl: 'a\nb',
    etag: 'a"b',
    lastModified: new Date(Number.NaN),
    disposition: 'inline\r\nX: y',
    maxRanges: Number.NaN,
  })) {
    it(`refuses a bad \`${name}\` before reading`, async () => {
      const source = new TestSource();
      const error = await rejection(contentResponse(request(), source, { [name]: value }));
      expect(error).to.be.instanceOf(TypeError).with.property('message').include(name);
      expect(source.reads).to.deep.equal([]);
    });
  }

  it('bundles for a browser, with all of the package and no Node built-in', async () => {
    const { metafile, outputFiles } = await build({
      stdin: {
        contents: "export * from '@core/serve'; export * from '@core/ranges';",
        resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      },
      bundle: true,
      platform: 'browser',
      format: 'esm',
      write: false,
      metafile: true,
    });
    expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).to.deep.equal([]);
    expect(outputFiles[0].text).to.not.match(/\bBuffer\b|\bprocess\.|node-fetch\//);
    const bundle = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
    await assertPartial(await bundle.contentResponse(request(RANGE), new TestSource()));
  });
});
