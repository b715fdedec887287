// Faults reduced from what real servers do, each on a real socket.
import { gzipSync } from 'node:zlib';
import { HttpStatusError, open, ProtocolError, ReadSeekerError, readBytes } from '@core/readseeker';
import { assertBytes, assertContent, collect, content, quirks, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, FAR, KiB, QUICK, readAll } from './helpers.js';

const SIZE = 3_000_000;

describe('real servers', () => {
  let server;
  useServer((started) => (server = started), { size: SIZE });

  const brokenRanges = {
    'send slices under 200': quirks.unlabelledSlices(),
    'send slices under 200, with no length': { partStatus: 200, label: () => null, chunked: true },
    'echo the end of the range as the size': quirks.echoedSize(),
    'give the length of the range as the size': {
      label: ({ start, end }) => `bytes ${start}-${end - 1}/${end - start}`,
    },
    'label each slice as a file of its own': {
      label: ({ start, end }) => `bytes 0-${end - start - 1}/${end - start}`,
    },
    'answer any Range with a bare 416': quirks.refusesRanges(416),
    'answer any Range with 403': quirks.refusesRanges(403),
    'answer any Range with 404': quirks.refusesRanges(404),
    'send the whole file under 206': quirks.wholeFileAsPart(),
    'send each closed range one byte short': quirks.oneByteShort(),
  };
  const forwardReads = {
    'a cursor': (reader) => assertContent(readAll(reader), 0, SIZE),
    'one range': (reader) => assertContent(reader.range(0), 0, SIZE),
    async 'readAt in turn'(reader) {
      for (let offset = 0; offset < SIZE; offset += 100_000)
        await expectAt(reader, offset, 100_000);
    },
  };
  const openings = [{}, { lazy: true }, { size: SIZE }, { fetch }];

  for (const [name, quirk] of Object.entries(brokenRanges)) {
    describe(`that ${name}`, () => {
      beforeEach(() => (server.faults = quirk));

      for (const [how, read] of Object.entries(forwardReads)) {
        it(`are read whole by ${how}, however they are opened`, async () => {
          for (const options of openings) {
            await using reader = await open(server.url(), { retries: 0, ...options });
            await read(reader);
            expect(reader.size ?? SIZE).to.equal(SIZE);
            expect(reader.bytesReceived).to.be.below(1.5 * SIZE);
          }
        });
      }

      it('give the right bytes elsewhere, or an error that names singleRequest', async () => {
        for (const options of [...openings, { tail: 4096 }]) {
          const readTail = async () => {
            await using reader = await open(server.url(), { retries: 0, ...options });
            await expectAt(reader, SIZE - 2000, 1000);
          };
          await readTail().catch((error) => {
            expect(error).to.be.instanceOf(ReadSeekerError);
            if (error.status !== 404) expect(error.message).to.include('`singleRequest`');
          });
        }
      });

      it('are read anywhere with singleRequest', async () => {
        await using reader = await open(server.url(), { singleRequest: true });
        for (const offset of [2 * FAR, FAR, SIZE - 10]) await expectAt(reader, offset, 10);
      });
    });
  }

  it('confirm the size of a file that is exactly as long as the first request', async () => {
    await using reader = await open(server.url('/f?size=65536'));
    expect(reader).to.include({ size: 65_536, seekable: true });
    await expectAt(reader, 0, 65_536);
    expect(server.ranges).to.eql(['bytes=0-65535', 'bytes=0-']);
  });

  it('are resumed after a cut though they ignore Range, if the file can be recognised', async () => {
    const cut = { ignoreRange: true, cut: { after: FAR, by: 'reset' } };
    server.faults = { ignoreRange: true };
    server.inject(cut);
    await using reader = await open(server.url(), QUICK);
    await assertContent(readAll(reader), 0, SIZE);

    const nameless = { chunked: true, headers: { etag: null, 'last-modified': null } };
    server.faults = { ignoreRange: true, ...nameless };
    server.inject({ ...cut, ...nameless });
    await using generated = await open(server.url(), QUICK);
    await expectError(collect(generated.range(0)), ReadSeekerError, /singleRequest/);
  });

  describe('whose 416 states no size', () => {
    it('are believed at the true end of the file', async () => {
      server.faults = ({ range }) => (range.includes(`=${SIZE}-`) ? { status: 416 } : {});
      await using reader = await open(server.url(), { lazy: true });
      expect(await readBytes(reader, SIZE, SIZE + 10)).to.have.length(0);
      expect(reader.size).to.equal(SIZE);
    });

    it('are not believed after a cut', async () => {
      server.faults = ({ range }) => (range ? { status: 416 } : { chunked: true });
      server.inject({ ignoreRange: true, chunked: true, cut: { after: 200_000, by: 'reset' } });
      await using reader = await open(server.url(), QUICK);
      await assertContent(readAll(reader), 0, SIZE);
    });

    it('are not believed when they only refuse a range that runs over the end', async () => {
      server.faults = ({ range }) =>
        Number(range.split('-')[1] || Infinity) >= SIZE
          ? { status: 416 }
          : { label: ({ start, end }) => `bytes ${start}-${end - 1}/*` };
      await using reader = await open(server.url());
      await expectError(collect(reader.range(FAR)), ProtocolError, /`singleRequest`/);
    });
  });

  describe('whose Content-Range is loose but certain', () => {
    for (const quirk of ['looseLabel', 'labelPastEnd']) {
      it(`are read at any offset, with ${quirk}`, async () => {
        server.faults = quirks[quirk]();
        for (const size of [5000, SIZE]) {
          for (const options of [{}, { lazy: true }, { tail: 100 }]) {
            await using reader = await open(server.url(`/f?size=${size}`), options);
            assertBytes(await readBytes(reader, size - 900, size + 900), content(size - 900, size));
            expect(reader).to.include({ size, seekable: true });
          }
        }
      });
    }

    it('have an empty file', async () => {
      server.faults = quirks.emptyFileAsPart();
      for (const tail of [0, 100]) {
        await using reader = await open(server.url(), { tail });
        expect(reader).to.include({ size: 0, requests: 1 });
      }
    });
  });

  for (const status of [403, 404, 500]) {
    it(`that answer a suffix with ${status} give the tail by a closed range`, async () => {
      server.faults = quirks.refusesSuffix(status);
      await using reader = await open(server.url(), { tail: 4096, retries: 0 });
      await expectAt(reader, SIZE - 4096, 4096);
      expect(server.ranges).to.eql(['bytes=-4096', 'bytes=0-0', 'bytes=2995904-2999999']);
    });
  }

  it('have a true 404 believed at the second request', async () => {
    server.faults = { status: 404 };
    for (const tail of [0, 100]) {
      await expectError(open(server.url(), { tail }), HttpStatusError, /^404 Not Found: /);
    }
    expect(server.ranges).to.eql(['bytes=0-65535', undefined, 'bytes=-100', 'bytes=0-0']);
  });

  for (const coding of ['UTF-8', 'aws-chunked']) {
    it(`that call plain bytes ${coding} are read`, async () => {
      server.faults = { headers: { 'content-encoding': coding } };
      for (const options of [{}, { fetch }]) {
        await using reader = await open(server.url(), options);
        await expectAt(reader, FAR, 10);
        expect(reader.contentEncoding).to.equal(undefined);
      }
    });
  }

  it('that store a file compressed give those bytes with keepEncoding', async () => {
    const stored = gzipSync(content(0, 200_000));
    const url = server.put('/f', stored);
    server.faults = { headers: { 'content-encoding': 'gzip' } };
    await expectError(open(url), ProtocolError, /`keepEncoding`/);
    await expectError(open(url, { keepEncoding: true, fetch }), ProtocolError, /default transport/);

    await using reader = await open(url, { keepEncoding: true });
    expect(reader).to.include({ size: stored.length, contentEncoding: 'gzip' });
    assertBytes(await readBytes(reader, 100_000), stored.subarray(100_000));
  });

  it('whose date moves under one strong ETag are read', async () => {
    server.faults = quirks.movingDate();
    await using reader = await open(server.url());
    await assertContent(readAll(reader), 0, SIZE);
  });

  describe('that limit connections', () => {
    const readMany = (reader, count) =>
      Promise.all(Array.from({ length: count }, (_, index) => expectAt(reader, index * KiB, KiB)));

    for (const max of [1, 2]) {
      it(`are read ${max} at a time, with no retry`, async () => {
        server.faults = quirks.limitsConnections(server, max, { trickle: { bytes: 256, ms: 1 } });
        await using reader = await open(server.url(), { size: SIZE, retries: 0, maxRequests: 8 });
        await readMany(reader, 40);
        expect(server.log.filter(({ status }) => status === 503).length).to.be.within(1, 39);
      });
    }

    it('still spend their retries when they refuse every request', async () => {
      server.faults = { status: 503 };
      await using reader = await open(server.url(), { ...QUICK, size: SIZE, retries: 2 });
      const reads = [0, 1, 2, 3].map((index) => readBytes(reader, index, index + 1));
      await Promise.all(reads.map((read) => expectError(read, HttpStatusError, /503/)));
      expect(reader.requests).to.equal(4 * 3);
    });

    it('do not hold a read for ever behind a stream that is paused', async () => {
      await using reader = await open(server.url(`/f?size=${100 * SIZE}`), QUICK);
      await reader.range(FAR)[Symbol.asyncIterator]().next();
      server.inject({ status: 503 });
      await expectAt(reader, FAR, 10);
    });
  });

  it("have a CDN's 522 retried", async () => {
    server.inject({ status: 522 });
    await using reader = await open(server.url(), QUICK);
    expect(server.ranges).to.eql(['bytes=0-65535', 'bytes=0-65535']);
    expect(reader.size).to.equal(SIZE);
  });

  it('have the wait in a RateLimit header reported', async () => {
    server.faults = { status: 429, headers: { ratelimit: '"x";r=0;t=7' } };
    const error = await expectError(open(server.url(), { retries: 0 }), HttpStatusError);
    expect(error).to.include({ retryAfter: 7000 });
  });

  it('that refuse a token get a new one, once', async () => {
    let token = 0;
    const headers = () => ({ authorization: `${++token}` });
    server.inject({}, { status: 401 });
    await using reader = await open(server.url(), { headers, retries: 0 });
    await expectAt(reader, FAR, 10);
    server.faults = { status: 401 };
    await expectError(readBytes(reader, FAR), HttpStatusError, /Credentials are missing/);
    expect(server.log.map((request) => request.headers.authorization).join('')).to.equal('12345');
  });

  it('whose link works once are read from the start in one request', async () => {
    server.faults = quirks.oneUseLink();
    await using lazy = await open(server.url('/a'), { lazy: true });
    await assertContent(lazy.range(0), 0, SIZE);
    await using single = await open(server.url('/b'), { singleRequest: true });
    await assertContent(readAll(single), 0, SIZE);
  });

  it('whose answer cannot be parsed fail at once, with the cause', async () => {
    server.faults = quirks.doubleLength();
    for (const options of [{}, { fetch }]) {
      await expectError(open(server.url(), options), ProtocolError, /content-length/i);
    }
    expect(server.log).to.have.length(2);
  });

  it('have the code in an error page reported, and nothing else of it', async () => {
    const page = '<Error><Code>ExpiredToken</Code><Token-0>hunter2</Token-0></Error>';
    server.faults = { status: 403, page, chunked: true };
    const error = await expectError(open(server.url()), HttpStatusError, /\(ExpiredToken\)/);
    expect(error).to.include({ serverCode: 'ExpiredToken' });
    expect(JSON.stringify([error, error.message])).to.not.include('hunter2');
  });
});
