import { PassThrough, Readable, Stream } from 'node:stream';
import { NetworkError } from '@core/readseeker';
import { ContentDoesNotExistError, createPartialContentHandler } from '@core/serve';
import { assertBytes, content, rejection } from '@core/testing';
import { expect } from 'chai';
import express5 from 'express';
import express4 from 'express4';
import { bytesOf, headersOf, partsOf, TestSource, until, useListen } from './support.js';

const ranged = (range) => ({ headers: { range: `bytes=${range}` } });
const chunksOf = ({ start = 0, end = 99 } = {}) => [
  content(start, start + 1),
  content(start + 1, end + 1),
];

/** Only events and `pipe`, as streams were before they became iterable. */
function oldStream(chunks, lastEvent) {
  const stream = new Stream();
  setImmediate(() => {
    for (const chunk of chunks) stream.emit('data', chunk);
    stream.emit(lastEvent, new Error('The stream broke.'));
  });
  return stream;
}

for (const [name, express] of Object.entries({ 'Express 4': express4, 'Express 5': express5 })) {
  describe(`createPartialContentHandler in ${name}`, () => {
    const listen = useListen();
    let logged: unknown[];
    let asked: unknown[][];
    beforeEach(() => {
      logged = [];
      asked = [];
    });

    async function start(provider) {
      const handler = createPartialContentHandler(provider, { debug: (_, e) => logged.push(e) });
      const app = express().disable('x-powered-by').get('/files/:name', handler);
      return `${await listen(app)}/files/a.txt`;
    }

    const startWith = (getStream: (range) => unknown = (range) => Readable.from(chunksOf(range))) =>
      start(async (req) => ({
        fileName: req.params.name,
        mimeType: 'text/plain',
        totalSize: 100,
        getStream: (...args) => (asked.push(args), getStream(args[0])),
      }));

    const HEADERS = {
      'accept-ranges': 'bytes',
      'content-type': 'text/plain',
      'content-disposition': 'attachment; filename="a.txt"',
    };

    it('serves the whole content from `getStream()`', async () => {
      const response = await fetch(await startWith());
      expect(headersOf(response)).to.deep.equal({ ...HEADERS, 'content-length': '100' });
      assertBytes(await bytesOf(response), content(0, 100));
      expect(asked).to.deep.equal([[]]);
    });

    for (const [range, start, end] of [
      ['10-19', 10, 19],
      ['0-0', 0, 0],
      ['0-', 0, 99],
      ['-5', 95, 99],
      ['90-500', 90, 99],
    ] as const) {
      it(`asks for ${range} with an inclusive end`, async () => {
        const response = await fetch(await startWith(), ranged(range));
        expect(response.status).to.equal(206);
        expect(headersOf(response)).to.deep.equal({
          ...HEADERS,
          'cache-control': 'no-cache',
          'content-range': `bytes ${start}-${end}/100`,
          'content-length': `${end - start + 1}`,
        });
        assertBytes(await bytesOf(response), content(start, end + 1));
        expect(asked).to.deep.equal([[{ start, end }]]);
      });
    }

    it('answers If-Range with the whole content, from one stream', async () => {
      const headers = { range: 'bytes=10-19', 'if-range': '"a"' };
      assertBytes(await bytesOf(await fetch(await startWith(), { headers })), content(0, 100));
      expect(asked).to.deep.equal([[]]);
    });

    it('opens a stream for each part, and none for HEAD or a 416', async () => {
      const url = await startWith();
      expect((await fetch(url, { method: 'HEAD' })).status).to.equal(200);
      expect((await fetch(url, ranged('100-'))).status).to.equal(416);
      expect(await partsOf(await fetch(url, ranged('0-4,50-54')))).to.have.length(2);
      expect(asked).to.deep.equal([[{ start: 0, end: 4 }], [{ start: 50, end: 54 }]]);
    });

    for (const [kind, getStream] of Object.entries({
      'an old stream': (range) => oldStream(chunksOf(range), 'end'),
      'a web stream': (range) => new Blob(chunksOf(range) as BlobPart[]).stream(),
      'a promise of a stream': async (range) => Readable.from(chunksOf(range)),
    })) {
      it(`takes ${kind}`, async () => {
        const response = await fetch(await startWith(getStream), ranged('3-9'));
        assertBytes(await bytesOf(response), content(3, 10));
      });
    }

    it('takes a stream of text', async () => {
      const url = await startWith(() => Readable.from(['é'.repeat(50)]));
      expect(await (await fetch(url)).text()).to.equal('é'.repeat(50));
    });

    for (const [fault, getStream] of Object.entries({
      'ignores the range': () => Readable.from([content(0, 10), content(10, 100)]),
      'ends early': () => Readable.from([]),
      fails: () => new PassThrough().destroy(new Error('The stream broke.')),
      'is old and fails': () => oldStream([], 'error'),
      'is old and is destroyed': () => Object.assign(oldStream([], 'close'), { destroyed: true }),
      'cannot be made': () => JSON.parse('{'),
    })) {
      it(`answers 502 when the stream ${fault}`, async () => {
        const response = await fetch(await startWith(getStream), ranged('50-59'));
        expect([response.status, await response.text()]).to.deep.equal([502, '']);
        expect(logged).to.have.length(1);
      });
    }

    it('cuts the response off when the stream ends in mid-body', async () => {
      const url = await startWith(() => Readable.from([content(0, 50)]));
      await rejection(fetch(url).then(bytesOf));
      expect(logged[0]).to.have.property('name', 'UnexpectedEofError');
    });

    it('destroys a stalled stream when the client leaves', async () => {
      let isCancelled = false;
      const node = new PassThrough();
      node.write('a');
      const web = new ReadableStream({
        start: (controller) => controller.enqueue(content(0, 1)),
        cancel: () => void (isCancelled = true),
      });
      for (const stream of [node, web]) {
        await (await fetch(await startWith(() => stream))).body!.cancel();
      }
      await until(() => node.destroyed && isCancelled);
      expect(logged).to.deep.equal([]);
    });

    it('takes any view or ArrayBuffer from the stream as bytes', async () => {
      const { buffer } = content(0, 100);
      const chunks = [new Uint32Array(buffer, 0, 10), buffer.slice(40)];
      assertBytes(
        await bytesOf(await fetch(await startWith(() => Readable.from(chunks)))),
        content(0, 100),
      );
    });

    it('answers ContentDoesNotExistError with 404, and its message as plain text', async () => {
      const message = 'No <b>é</b>.';
      const url = await start(() => Promise.reject(new ContentDoesNotExistError(message)));
      const response = await fetch(url);
      expect([response.status, await response.text()]).to.deep.equal([404, message]);
      expect(response.headers.get('content-type')).to.equal('text/plain; charset=utf-8');
    });

    it('answers 404 when only the stream finds the content gone', async () => {
      const url = await startWith(() => new PassThrough().destroy(new ContentDoesNotExistError()));
      expect((await fetch(url)).status).to.equal(404);
    });

    for (const [fault, status, provider] of [
      ['throws', 500, () => Promise.reject(new Error('secret'))],
      ['cannot reach upstream', 502, () => Promise.reject(new NetworkError('secret'))],
      ['returns nothing', 500, () => undefined],
      ['gives no size', 500, () => ({ getStream() {} })],
      ['gives a bad type', 500, () => ({ totalSize: 1, mimeType: 'a\r\nX: y', getStream() {} })],
    ] as const) {
      it(`answers a bare ${status} when the provider ${fault}`, async () => {
        const response = await fetch(await start(provider));
        expect([response.status, await response.text()]).to.deep.equal([status, '']);
        expect(logged).to.have.length(1);
      });
    }

    it('serves a Source with its validators, and closes it, without a logger', async () => {
      const source = new TestSource();
      const url = await listen(express().use(createPartialContentHandler(() => source)));
      const response = await fetch(url, ranged('10-19'));
      expect(response.headers.get('etag')).to.equal('"v0"');
      assertBytes(await bytesOf(response), content(10, 20));
      await until(() => source.isClosed);
    });
  });
}
