import { gzipSync } from 'node:zlib';
import {
  HttpStatusError,
  InvalidRangeError,
  NoContentLengthError,
  open,
  ProtocolError,
  RangeRequestsNotSupportedError,
  SeekEnd,
} from '@core/readseeker';
import { assertContent, bytesAt, collect, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, expectNext, FAR, GiB, MiB, readAll } from './helpers.js';

describe('opening', () => {
  let server;
  useServer((started) => (server = started));

  it('learns the size and the validators without a HEAD', async () => {
    server.faults = ({ method }) => (method === 'HEAD' ? { status: 403 } : {});
    await using reader = await open(new URL(server.url()));
    expect(reader).to.include({
      size: MiB,
      etag: '"v0"',
      lastModified: 'Mon, 01 Jan 2024 00:00:00 GMT',
      contentType: 'application/octet-stream',
      seekable: true,
    });
    expect(server.log).to.have.length(1);
  });

  it('judges range support by the answer, not by Accept-Ranges', async () => {
    server.faults = { headers: { 'accept-ranges': null } };
    await using reader = await open(server.url());
    await expectAt(reader, FAR, 10);
  });

  it('refuses a URL that is not HTTP, or an option that makes no sense, before any request', async () => {
    for (const url of ['', 'file:///etc/hostname', 'http://', 'not a url']) {
      await expectError(open(url), TypeError, /http/);
    }
    const nonsense = {
      size: -1,
      tail: 0.5,
      retries: Number.NaN,
      idleTimeout: 0,
      maxRequests: 0,
      validate: 'on',
    };
    for (const [name, value] of Object.entries(nonsense)) {
      await expectError(open(server.url(), { [name]: value }), TypeError, new RegExp(name));
    }
    expect(server.log).to.eql([]);
  });

  it('waits for ever with an idleTimeout of Infinity', async () => {
    server.faults = { delay: 20 };
    await using reader = await open(server.url(), { idleTimeout: Infinity, retries: 0 });
    expect(reader.size).to.equal(MiB);
  });

  describe('an empty or tiny file', () => {
    const answers = {
      '416 with a total': [],
      'an empty 200': [{ ignoreRange: true }],
      'an empty chunked 200': [{ ignoreRange: true, chunked: true }],
      '416 without a total': [0, 1].map(() => ({ headers: { 'content-range': null } })),
    };
    for (const [name, faults] of Object.entries(answers)) {
      for (const tail of [0, 100]) {
        it(`is empty after ${name}${tail ? ', with tail' : ''}`, async () => {
          server.inject(...faults);
          await using reader = await open(server.url('/f?size=0'), { tail });
          expect(await reader.read(new Uint8Array(10))).to.equal(0);
          expect(reader.size).to.equal(0);
          expect(reader.requests).to.be.at.most(faults.length + 1);
        });
      }
    }

    it('is read whole by the opening request', async () => {
      await using reader = await open(server.url('/f?size=1'));
      await assertContent(readAll(reader), 0, 1);
      expect(reader.requests).to.equal(1);
    });
  });

  describe('a form of range that is refused', () => {
    for (const fault of [
      { status: 501 },
      { status: 400 },
      { status: 416 },
      { ignoreRange: true },
    ]) {
      it(`gets the tail by a closed range when a suffix meets ${JSON.stringify(fault)}`, async () => {
        server.faults = ({ range }) => (range.startsWith('bytes=-') ? fault : {});
        await using reader = await open(server.url(`/f?size=${GiB}`), { tail: 64 });
        await expectAt(reader, GiB - 64, 64);
        expect(server.ranges.at(-1)).to.equal(`bytes=${GiB - 64}-${GiB - 1}`);
        expect(reader.requests).to.equal(fault.status ? 3 : 2);
        expect(reader.seekable).to.equal(true);
        await server.idle();
      });
    }

    it('gets the tail by a closed range when a suffix meets a garbled answer', async () => {
      server.inject({ headers: { 'content-length': 'NaN' } });
      await using reader = await open(server.url(), { tail: 64, retries: 0 });
      await expectAt(reader, MiB - 64, 64);
    });

    it('never sends an open-ended range, which Azure ignores', async () => {
      server.faults = ({ range }) => ({ ignoreRange: range.endsWith('-') });
      await using reader = await open(server.url());
      await assertContent(reader.range(FAR), FAR, MiB);
    });

    it('asks again inside the size that a 416 states', async () => {
      server.inject({ status: 416, headers: { 'content-range': 'bytes */100' } });
      await using reader = await open(server.url('/f?size=100'));
      await expectAt(reader, 0, 100);
      expect(server.ranges).to.eql(['bytes=0-65535', 'bytes=0-99']);
    });

    it('ends with a plain GET when every range is refused', async () => {
      server.faults = ({ range }) => (range ? { status: 501 } : {});
      await using reader = await open(server.url());
      await assertContent(readAll(reader), 0, MiB);
      expect(server.ranges).to.eql(['bytes=0-65535', 'bytes=0-', undefined]);
    });

    it('reports the refusal when the plainest form meets it too', async () => {
      server.faults = { status: 400 };
      expect(await expectError(open(server.url()), HttpStatusError)).to.include({ status: 400 });
    });
  });

  describe('a server that ignores Range', () => {
    beforeEach(() => (server.faults = { ignoreRange: true }));

    it('is read straight through in one request, as often as wanted', async () => {
      await using reader = await open(server.url());
      await assertContent(readAll(reader), 0, MiB);
      expect(reader).to.include({ requests: 1, size: MiB, seekable: false });
      await assertContent(reader.range(0), 0, MiB);
      expect(reader.requests).to.equal(2);
    });

    it('serves consecutive readAt calls from that request', async () => {
      await using reader = await open(server.url());
      for (let offset = 0; offset < MiB - 50_000; offset += 50_000)
        await expectAt(reader, offset, 49_000);
      expect(reader.requests).to.equal(1);
    });

    it('lets two clones read straight through side by side', async () => {
      await using reader = await open(server.url());
      await using clone = reader.clone();
      await Promise.all([reader, clone].map((each) => assertContent(readAll(each), 0, MiB)));
    });

    it('is RangeRequestsNotSupportedError elsewhere, and the body is dropped at once', async () => {
      await using reader = await open(server.url(`/f?size=${5 * GiB}`), { size: 5 * GiB });
      await expectError(bytesAt(reader, 100, 50), RangeRequestsNotSupportedError, /singleRequest/);
      await server.idle();
      expect(reader.requests).to.equal(1);
      expect(reader.bytesReceived).to.be.below(MiB);
    });

    it('goes on reading straight through after that error', async () => {
      await using reader = await open(server.url());
      await expectAt(reader, 0, 200_000);
      await expectError(bytesAt(reader, 900_000, 1), RangeRequestsNotSupportedError);
      await expectAt(reader, 200_000, 1000);
    });

    it('cannot give a tail, unless that is the whole file', async () => {
      await expectError(open(server.url(), { tail: 64 }), RangeRequestsNotSupportedError);
      await using reader = await open(server.url('/f?size=50'), { tail: 64 });
      await expectAt(reader, 10, 40);
      expect(reader.requests).to.equal(1);
    });

    it('is asked again, because a cold CDN may ignore only the first', async () => {
      await using reader = await open(server.url());
      server.faults = undefined;
      await expectAt(reader, FAR, 10);
      expect(reader.seekable).to.equal(true);
      await server.idle();
    });
  });

  describe('a file of unstated length', () => {
    it('reads to its end, and only then has a size to seek from', async () => {
      server.faults = { ignoreRange: true, chunked: true };
      await using reader = await open(server.url('/f?size=1000'));
      expect(reader.size).to.equal(undefined);
      expect(() => reader.seek(0, SeekEnd)).to.throw(NoContentLengthError);
      await assertContent(readAll(reader), 0, 1000);
      expect(reader.seek(-1, SeekEnd)).to.equal(999);
    });

    it('is InvalidRangeError when a read turns out to start beyond it', async () => {
      server.faults = { ignoreRange: true, chunked: true };
      await using reader = await open(server.url('/f?size=1000'));
      await expectError(bytesAt(reader, 1001, 1), InvalidRangeError);
    });

    for (const total of [`bytes */${MiB}`, null]) {
      it(`seeks where Content-Range has * for a total, and a 416 has ${total}`, async () => {
        server.faults = ({ range }) => {
          const [first, last] = range.slice(6).split('-');
          const text = `bytes ${first}-${Math.min(Number(last || MiB), MiB - 1)}/*`;
          return { headers: { 'content-range': Number(first) < MiB ? text : total } };
        };
        await using reader = await open(server.url());
        reader.seek(FAR);
        await expectNext(reader, 10);
        expect(reader.size).to.equal(undefined);
        await assertContent(reader.range(FAR), FAR, MiB);
        await assertContent(readAll(reader), FAR + 10, MiB);
      });
    }
  });

  describe('compression', () => {
    it('is declined on every request, whatever the caller sets', async () => {
      const headers = { 'Accept-Encoding': 'gzip', Range: 'bytes=1-2', 'If-Range': '"v0"' };
      await using reader = await open(server.url(), { headers });
      await expectAt(reader, FAR, 10);
      for (const request of server.log) {
        expect(request.headers['accept-encoding']).to.equal('identity');
        expect(request.headers).to.not.have.any.keys('if-range', 'if-match');
      }
    });

    for (const [name, options] of Object.entries({
      'node-fetch': {},
      'the platform fetch': { fetch },
    })) {
      it(`is a ProtocolError if it comes anyway, on ${name}`, async () => {
        const url = server.put('/f', gzipSync(content(0, 1000)));
        server.faults = { headers: { 'content-encoding': 'gzip' } };
        const read = open(url, options).then((reader) => collect(reader.range(0)));
        await expectError(read, ProtocolError, /Content-Encoding: gzip/);
      });
    }
  });
});
