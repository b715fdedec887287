import { Agent } from 'node:http';
import { gzipSync } from 'node:zlib';
import { ContentHasChangedError, fromResponse, HttpStatusError } from '@core/readseeker';
import { assertContent, bytesAt, content, useServer } from '@core/testing';
import { expect } from 'chai';
import nodeFetch from 'node-fetch';
import { expectAt, expectError, expectNext, FAR, GiB, MiB, QUICK, readAll } from './helpers.js';

for (const [name, get] of Object.entries({
  'node-fetch': nodeFetch,
  'the platform fetch': fetch,
})) {
  describe(`fromResponse of ${name}`, () => {
    let server;
    let storage;
    useServer((started) => (server = started));
    useServer((started) => (storage = started));

    it('drains the response, with no request of its own', async () => {
      await using reader = fromResponse(await get(server.url()));
      expect(reader).to.include({ size: MiB, etag: '"v0"', position: 0 });
      await expectNext(reader, 10);
      reader.seek(1000);
      await assertContent(readAll(reader), 1000, MiB);
      expect(reader).to.include({ requests: 0, bytesReceived: MiB });
    });

    it("asks for a range after a seek, with the caller's client, and frees the response", async () => {
      const calls: string[] = [];
      const client = (url, init) => {
        calls.push(init.headers.range);
        return get(url, init);
      };
      await using reader = fromResponse(await get(server.url(`/f?size=${GiB}`)), { fetch: client });
      reader.seek(FAR);
      await expectNext(reader, 10);
      expect(calls).to.eql([`bytes=${FAR}-${FAR + 65_535}`]);
      await server.idle();
    });

    it('frees a response that was never read, on close', async () => {
      await fromResponse(await get(server.url(`/f?size=${GiB}`))).close();
      await server.idle();
    });

    it('resumes the response when it is cut', async () => {
      server.inject({ cut: { after: 400, by: 'reset' } });
      await using reader = fromResponse(await get(server.url()), QUICK);
      await assertContent(readAll(reader), 0, MiB);
    });

    it('holds later responses to its version', async () => {
      await using reader = fromResponse(await get(server.url()));
      server.replace();
      await expectError(bytesAt(reader, FAR, 1), ContentHasChangedError);
    });

    it('places a 206 by its Content-Range', async () => {
      const headers = { range: 'bytes=1000-1999' };
      await using reader = fromResponse(await get(server.url(), { headers }));
      await expectAt(reader, 1000, 500);
      await expectAt(reader, 1500, 500);
      expect(reader).to.include({ size: MiB, requests: 0 });
      await expectNext(reader, 3000);
    });

    it('throws HttpStatusError for a response that is not a file, and frees it', async () => {
      server.inject({ status: 404, cut: { after: 1, by: 'stall' } });
      const response = await get(server.url());
      expect(() => fromResponse(response)).to.throw(HttpStatusError, /404/);
    });

    it('takes neither bytes, size nor ETag from a compressed response', async () => {
      const body = gzipSync(content(0, MiB));
      const headers = {
        'content-encoding': 'gzip',
        'content-length': body.length,
        etag: '"v0-gzip"',
      };
      server.inject({ respond: (_, response) => response.writeHead(200, headers).end(body) });
      await using reader = fromResponse(await get(server.url()));
      expect(reader).to.include({ size: undefined, etag: undefined });
      await assertContent(readAll(reader), 0, MiB);
      expect(reader).to.include({ size: MiB, etag: '"v0"' });
    });

    it('fetches afresh when the caller has read from the body', async () => {
      const response = await get(server.url());
      const chunks = (response.body as never as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
      await chunks.next();
      await using reader = fromResponse(response, { retries: 0 });
      await assertContent(readAll(reader), 0, MiB);
      await chunks.return?.();
    });

    it('works from the response to a HEAD', async () => {
      await using reader = fromResponse(await get(server.url(), { method: 'HEAD' }));
      expect(reader.size).to.equal(MiB);
      await expectNext(reader, 100);
    });

    it('sends no secret to where a redirect led, unless told the original URL', async () => {
      server.faults = { redirect: storage.url() };
      const headers = { authorization: 'secret' };
      await using unaware = fromResponse(await get(server.url()), { headers });
      await expectAt(unaware, FAR, 10);
      await using aware = fromResponse(await get(server.url()), { headers, url: server.url() });
      await expectAt(aware, FAR, 10);
      expect(server.log.at(-1).headers).to.include(headers);
      expect(JSON.stringify(storage.log)).to.not.include('secret');
    });
  });
}

describe('fromResponse', () => {
  let server;
  useServer((started) => (server = started), { size: GiB });

  it('gives up the response before a seek needs its only socket', async () => {
    const agent = new Agent({ maxSockets: 1 });
    await using reader = fromResponse(await nodeFetch(server.url(), { agent }), {
      agent,
      retries: 0,
    });
    await expectAt(reader, FAR, 10);
  });

  it('gives it up before a list of ranges, too', async () => {
    const agent = new Agent({ maxSockets: 1 });
    const response = await nodeFetch(server.url(), { agent });
    await using reader = fromResponse(response, { agent, retries: 0 });
    const ranges = [0, FAR].map((start) => ({ start, end: start + 10 }));
    expect(await reader.requestRanges(ranges, async () => {})).to.equal(true);
  });

  it('reads a hand-made response that has no URL', async () => {
    await using reader = fromResponse(new Response(content(0, 100) as BodyInit));
    await assertContent(readAll(reader), 0, 100);
  });
});
