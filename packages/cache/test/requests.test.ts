import { setImmediate as turn } from 'node:timers/promises';
import { cached } from '@core/cache';
import { InvalidRangeError, open, readBytes, UnexpectedEofError } from '@core/readseeker';
import { assertBytes, assertContent, bytesAt, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { assertRead, BLOCK, KIB, MIB, Recorder, steady } from './recorder.js';

const SIZE = 32 * MIB;
const scattered = (count, length = 1000) =>
  Array.from({ length: count }, (_, at) => {
    const start = MIB + at * 200_000 + (at % 3) * 7;
    return { start, end: start + length };
  });
const header = (ranges) =>
  `bytes=${ranges.map(({ start, end }) => `${start}-${end - 1}`).join(',')}`;
const readOne = (source, { start, end }) => assertRead(source, start, end - start);
const atOnce = (source, ranges) => Promise.all(ranges.map((range) => readOne(source, range)));
async function inTurn(source, ranges) {
  for (const range of ranges) await readOne(source, range);
}

describe('requests', () => {
  let server;
  useServer((started) => (server = started), { size: SIZE });
  const isList = ({ range }) => range.includes(',');

  it('are one exact list, on the open connection, for reads that are made together', async () => {
    await using source = steady(await open(server.url()));
    await atOnce(source, scattered(20).reverse());
    expect(server.ranges.slice(1)).to.deep.equal([header(scattered(20))]);
    expect(server.connections).to.equal(1);
  });

  it('gather streams too, and reads that come through chains of promises', async () => {
    await using source = steady(await open(server.url()));
    const reads = scattered(10).map(async ({ start, end }, at) => {
      for (let step = 0; step < 10 * at; step++) await Promise.resolve();
      await assertContent(source.range(start, end), start, end);
    });
    await Promise.all(reads);
    expect(server.log).to.have.length(2);
  });

  it('fetch nothing beyond a burst of adjacent reads', async () => {
    await using source = steady(await open(server.url()));
    const tiles = Array.from({ length: 64 }, (_, at) => ({
      start: MIB + at * 12_000,
      end: MIB + (at + 1) * 12_000,
    }));
    await atOnce(source, tiles);
    await server.idle();
    expect(server.ranges.slice(1)).to.deep.equal([
      header([{ start: MIB, end: MIB + 64 * 12_000 }]),
    ]);
  });

  it('go in parallel where lists are refused, and no later file of the origin sends one', async () => {
    server.faults = (request) => (isList(request) ? { ignoreRange: true } : undefined);
    for (const path of ['/a', '/b']) {
      await using source = steady(await open(server.url(path)));
      await atOnce(source, scattered(10));
    }
    expect(server.log.filter(isList)).to.have.length(1);
    expect(server.log).to.have.length(2 * 11 + 1);
  });

  it('ask for nothing that opening kept, at either end', async () => {
    await using head = steady(await open(server.url()));
    await atOnce(head, [
      { start: 100, end: 200 },
      { start: 60 * KIB, end: 100 * KIB },
      ...scattered(1),
    ]);
    expect(server.ranges.at(-1)).to.equal(
      header([{ start: 64 * KIB, end: 100 * KIB }, ...scattered(1)]),
    );

    await using tail = steady(await open(server.url(), { tail: 100_000 }));
    await assertRead(tail, SIZE - 100_000, 10);
    expect(server.log).to.have.length(3);
    await assertRead(tail, SIZE - 400_000, 400_000);
    expect(server.ranges.at(-1)).to.equal(header([{ start: SIZE - 400_000, end: SIZE - 100_000 }]));
  });

  it('ask for nothing that a longer read has brought', async () => {
    await using source = steady(await open(server.url()));
    await assertRead(source, MIB + 5, 500_000);
    await atOnce(source, scattered(3).slice(1));
    await assertRead(source, MIB + 5, 10);
    expect(server.log).to.have.length(2);
  });

  it('keep to one cap, for reads of every kind together', async () => {
    const inner = new Recorder();
    const source = steady(inner);
    source.prefetch(scattered(100));
    const streams = Array.from({ length: 40 }, async (_, at) => {
      const start = (100 + 10 * at) * MIB;
      for await (const _chunk of source.range(start, start + 6 * MIB)) return turn();
    });
    const reads = Array.from({ length: 100 }, (_, at) => assertRead(source, (600 + at) * MIB, 10));
    await Promise.all([...streams, ...reads]);
    expect(inner.mostActive).to.be.within(16, 32);
  });

  it('are one for each of many long reads', async () => {
    const inner = new Recorder();
    const source = cached(inner, { link: { roundTripMs: 20, bytesPerSecond: 1e6 } });
    await Promise.all(Array.from({ length: 24 }, (_, at) => assertRead(source, at * MIB, 600_000)));
    expect(inner.asked).to.have.length(24);
  });

  it('are not held up by streams that nobody reads', async () => {
    const inner = new Recorder();
    await using source = steady(inner);
    for (let at = 0; at < 40; at++) {
      await source
        .range(at * 20 * MIB)
        [Symbol.asyncIterator]()
        .next();
    }
    await inner.quiet();
    await assertRead(source, 1000 * MIB, 10);
    expect(inner.mostActive).to.be.at.most(32);
  });

  it('are one for all of a lazy source', async () => {
    await using source = steady(await open(server.url(`/f?size=${4 * MIB}`), { lazy: true }));
    await assertContent(source.range(0), 0, 4 * MIB);
    expect(server.bytesSent).to.equal(4 * MIB);
    expect(server.log).to.have.length(1);
  });

  for (const takesLists of [true, false]) {
    it(`are few for a full read through a used cache, lists: ${takesLists}`, async () => {
      if (!takesLists) server.faults = { headers: { server: 'AmazonS3' } };
      await using source = steady(await open(server.url()), { maxBytes: 8 * MIB });
      await Promise.all(scattered(150).map((range) => readOne(source, range)));
      server.log.length = 0;
      await assertContent(source.range(0), 0, SIZE);
      expect(server.log.length).to.be.at.most(2);
    });
  }

  describe('for prefetched ranges', () => {
    it('are one exact list, however the ranges are then read', async () => {
      await using source = steady(await open(server.url()));
      source.prefetch(scattered(20));
      await inTurn(source, scattered(20));
      await server.idle();
      expect(server.ranges.slice(1)).to.deep.equal([header(scattered(20))]);
    });

    it('keep a window ahead of the reads, and fetch each byte once', async () => {
      const inner = new Recorder();
      const source = steady(inner, { maxBytes: MIB });
      const ranges = scattered(100)
        .map(({ start }) => ({ start: 10 * start, end: 10 * start + 100_000 }))
        .reverse();
      source.prefetch(ranges);
      await inner.quiet();
      expect(inner.bytesAsked).to.be.within(MIB / 4, MIB / 2);
      await inTurn(source, ranges);
      expect(inner.bytesAsked).to.equal(100 * 100_000);
    });

    it('share one window among all calls', async () => {
      const inner = new Recorder();
      const source = steady(inner, { maxBytes: MIB });
      const ranges = scattered(100, 100_000);
      for (const range of ranges) source.prefetch([range]);
      await inner.quiet();
      expect(inner.bytesAsked).to.be.below(MIB / 2);
      await inTurn(source, ranges);
      expect(inner.bytesSent).to.equal(100 * 100_000);
    });

    it('go on where the reader does, if it leaves earlier ones unread', async () => {
      const inner = new Recorder();
      const source = steady(inner, { maxBytes: MIB });
      const ranges = scattered(100, 10_000);
      source.prefetch(ranges.slice(0, 80));
      source.prefetch(ranges.slice(80));
      await assertRead(source, ranges[80].start, 10_000);
      await inner.quiet();
      await inTurn(source, ranges.slice(81));
      expect(source.misses).to.equal(1);
      expect(inner.asked.length).to.be.below(60);
    });

    it('are one for a long range, however it is then read', async () => {
      for (const length of [SIZE / 4, 100_000]) {
        const inner = new Recorder();
        const source = steady(inner, { maxBytes: 4 * MIB });
        source.prefetch([{ start: 0, end: SIZE / 4 }]);
        for (let at = 0; at < SIZE / 4; at += length) {
          const end = Math.min(at + length, SIZE / 4);
          await assertContent(source.range(at, end), at, end);
        }
        expect(inner.asked).to.deep.equal([[0, SIZE / 4]]);
      }
    });

    it('are one for adjacent ranges that several workers read', async () => {
      const inner = new Recorder();
      const source = steady(inner);
      const ranges = Array.from({ length: 300 }, (_, at) => ({
        start: at * 3e4,
        end: (at + 1) * 3e4,
      }));
      source.prefetch(ranges);
      const rest = ranges.values();
      await Promise.all(Array.from({ length: 8 }, () => inTurn(source, rest)));
      expect(inner.asked).to.deep.equal([[0, 300 * 3e4]]);
    });

    it('are full lists for thousands of ranges', async () => {
      await using source = steady(await open(server.url()), { maxBytes: 8 * MIB });
      const starts = Array.from({ length: 3000 }, (_, at) => MIB + at * 10_000);
      const ranges = starts.map((start) => ({ start, end: start + 16 }));
      source.prefetch(ranges);
      await inTurn(source, ranges);
      expect(server.log.length).to.be.below(60);
      expect(source.bytesFetched).to.be.below(MIB / 2);
    });

    it('let a read of something else go first', async () => {
      const inner = new Recorder();
      const source = steady(inner);
      source.prefetch([{ start: 0, end: 100 * MIB }]);
      await assertRead(source, 500 * MIB, MIB);
      expect(inner.asked[0]).to.deep.equal([500 * MIB, 501 * MIB]);
    });

    it('fail in silence, and are made again by the read', async () => {
      const inner = new Recorder();
      const source = steady(inner);
      inner.before = () => Promise.reject(new Error('Not now.'));
      source.prefetch(scattered(1));
      await inner.quiet();
      inner.before = () => turn();
      await inTurn(source, scattered(1));
      expect(inner.asked).to.have.length(2);
    });

    it('are clamped, take bigints, and find the end of a source of unknown size', async () => {
      for (const size of [1000, undefined]) {
        const inner = Object.assign(new Recorder(1000), { size });
        const source = steady(inner);
        source.prefetch([{ start: 10n, end: 5000n }]);
        await inner.quiet();
        await assertRead(source, 10, 990);
        expect(inner.asked).to.have.length(1);
      }
    });

    it('are none for an invalid range, a closed cache, or a source that cannot seek', async () => {
      const inner = new Recorder();
      const source = steady(inner);
      expect(() => source.prefetch([...scattered(1), { start: 9, end: 5 }])).to.throw(
        InvalidRangeError,
      );
      expect(() => source.prefetch({ start: 0, end: 5 })).to.throw(TypeError, 'ranges');
      inner.seekable = false;
      source.prefetch(scattered(1));
      inner.seekable = true;
      await source.close();
      source.prefetch(scattered(1));
      await inner.quiet();
      expect(inner.asked).to.deep.equal([]);
    });
  });
});

describe('arguments and results', () => {
  it('reads into any view, at a bigint offset, on a miss and on a hit', async () => {
    const source = steady(new Recorder());
    for (const target of [new Uint32Array(4), new DataView(new ArrayBuffer(16))]) {
      expect(await source.readAt(target, 5n)).to.equal(16);
      assertBytes(new Uint8Array(target.buffer), content(5, 21));
    }
    expect(await rejection(source.readAt('text', 0))).to.be.instanceOf(TypeError);
  });

  it('gives chunks that the caller may change, even of a read that shares them', async () => {
    const source = steady(new Recorder(), { maxBytes: BLOCK });
    const spoil = async () => {
      let position = 0;
      for await (const chunk of source.range(0, MIB)) {
        assertBytes(chunk, content(position, (position += chunk.length)));
        chunk.fill(0);
      }
    };
    await Promise.all([spoil(), spoil()]);
  });

  it('reports a source whose bytes end before its size', async () => {
    const short = {
      size: 2000,
      async *range(start) {
        if (start < 1000) yield content(start, 1000);
      },
    };
    const source = steady(short);
    expect(await rejection(readBytes(source, 0))).to.be.instanceOf(UnexpectedEofError);
    expect(await rejection(bytesAt(source, 1500, 10))).to.be.instanceOf(UnexpectedEofError);
  });

  it('refuses a link or a clock that makes no sense', () => {
    for (const link of [null, {}, { roundTripMs: 5, bytesPerSecond: 0 }]) {
      expect(() => steady(new Recorder(), { link })).to.throw(TypeError, 'link.');
    }
    expect(() => steady(new Recorder(), { clock: 5 })).to.throw(TypeError, 'clock');
  });
});
