import { setImmediate as turn } from 'node:timers/promises';
import {
  ClosedError,
  ContentHasChangedError,
  fromResponse,
  HttpStatusError,
  InvalidRangeError,
  open,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import { assertBytes, assertContent, bytesAt, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import fc from 'fast-check';
import { assertRead, BLOCK, KIB, MIB, Recorder, steady } from './recorder.js';

describe('cached', () => {
  let inner: Recorder;
  beforeEach(() => (inner = new Recorder()));
  const withoutReadAhead = (options = {}) => steady(inner, { maxReadAhead: 0, ...options });
  const askedBlocks = () => inner.asked.map((range) => range.map((offset) => offset / BLOCK));

  describe('fetching', () => {
    it('fetches the block of a lone small read, and exactly what a longer one lacks', async () => {
      const source = withoutReadAhead();
      await assertRead(source, 2 * BLOCK + 5, 10);
      await assertRead(source, 2 * BLOCK, BLOCK);
      await assertRead(source, 10, 5 * BLOCK);
      expect(inner.asked).to.deep.equal([
        [2 * BLOCK, 3 * BLOCK],
        [10, 2 * BLOCK],
        [3 * BLOCK, 5 * BLOCK + 10],
      ]);
    });

    it('does not fetch what is in flight', async () => {
      const source = withoutReadAhead();
      const first = assertRead(source, 0, 2 * BLOCK);
      while (inner.asked.length === 0) await Promise.resolve();
      await Promise.all([first, assertRead(source, BLOCK, 2 * BLOCK), assertRead(source, 5, 5)]);
      expect(askedBlocks()).to.deep.equal([
        [0, 2],
        [2, 3],
      ]);
    });

    it('shares a request between concurrent misses up to 32 KiB apart', async () => {
      const source = withoutReadAhead();
      await Promise.all([4, 0, 8, 1].map((block) => assertRead(source, block * BLOCK, BLOCK)));
      await assertRead(source, 2 * BLOCK, 2 * BLOCK);
      expect(askedBlocks()).to.deep.equal([
        [0, 5],
        [8, 9],
      ]);
    });

    it('bounds the requests of a flood of misses', async () => {
      const source = steady(inner);
      await Promise.all(Array.from({ length: 200 }, (_, at) => assertRead(source, at * MIB, 1)));
      expect(inner.mostActive).to.equal(32);
    });

    it('is exact beyond 4 GiB, up to the largest size', async () => {
      const size = Number.MAX_SAFE_INTEGER;
      const source = steady(new Recorder(size));
      await assertRead(source, 2 ** 32 - 6, 12);
      await assertContent(source.range(size - 20_000), size - 20_000, size);
    });

    it('counts hits, misses and bytes', async () => {
      const source = withoutReadAhead();
      await assertRead(source, 0, 10);
      await assertRead(source, 10, 20);
      await assertContent(source.range(0, 100), 0, 100);
      await assertContent(source.range(BLOCK - 1, BLOCK + 1), BLOCK - 1, BLOCK + 1);
      expect(source).to.include({ hits: 2, misses: 2, bytesRead: 132 });
      expect(source).to.include({ bytesFetched: 2 * BLOCK, bytesHeld: 2 * BLOCK });
      await source.close();
      expect(source.bytesHeld).to.equal(0);
    });

    it('refuses options that make no sense', () => {
      for (const value of [-1, 1.5, Number.NaN, Infinity]) {
        for (const name of ['maxBytes', 'maxDownloadBytes', 'maxReadAhead', 'readAheadFactor']) {
          expect(() => steady(inner, { [name]: value })).to.throw(TypeError, name);
        }
      }
    });
  });

  describe('memory', () => {
    it('drops the block that was used longest ago', async () => {
      const source = withoutReadAhead({ maxBytes: 3 * BLOCK });
      for (const block of [0, 10, 20, 0, 30, 0, 20, 10]) await assertRead(source, block * BLOCK, 1);
      expect(askedBlocks().map(([start]) => start)).to.deep.equal([0, 10, 20, 30, 10]);
      expect(source.bytesHeld).to.equal(3 * BLOCK);
    });

    it('keeps 64 MiB by default', async () => {
      const source = withoutReadAhead();
      for (let at = 0; at < 66 * MIB; at += MIB) await bytesAt(source, at, MIB);
      expect(source.bytesHeld).to.equal(64 * MIB);
    });

    it('streams a read larger than itself around what it holds, and evicts nothing', async () => {
      const source = withoutReadAhead({ maxBytes: 4 * BLOCK });
      await assertRead(source, 10 * BLOCK, 3 * BLOCK);
      await assertContent(source.range(5, 3 * MIB), 5, 3 * MIB);
      await assertRead(source, 10 * BLOCK, 3 * BLOCK);
      expect(inner.bytesAsked).to.equal(3 * MIB - 5);
      expect(source.bytesHeld).to.equal(3 * BLOCK);
    });

    it('fetches only so far ahead of the consumer of a long range', async () => {
      let position = 0;
      for await (const chunk of steady(inner).range(0, 60 * MIB)) {
        await inner.quiet();
        position += chunk.length;
        if (position >= 2 * MIB) break;
      }
      expect(inner.asked).to.deep.equal([[0, 60 * MIB]]);
      expect(inner.bytesSent).to.be.within(3 * MIB, 10 * MIB);
      await inner.quiet();
      expect(inner.active).to.equal(0);
    });

    it('counts the overhead of tiny extents', async () => {
      const source = withoutReadAhead({ maxBytes: 100 * KIB });
      const reads = Array.from({ length: 1000 }, (_, at) => assertRead(source, at * MIB, 100));
      await Promise.all(reads);
      expect(source.bytesHeld).to.be.within(50 * 100, 200 * 100);
    });
  });

  describe('under any mix of reads', () => {
    const SIZE = 2 * MIB + 77;
    const anyRead = fc.record({
      start: fc.nat(SIZE),
      length: fc.oneof(fc.nat(20 * KIB), fc.nat(SIZE)),
      followsLast: fc.boolean(),
      abortsAfter: fc.option(fc.nat(2), { freq: 2 }),
    });
    const anyRounds = fc.array(fc.array(anyRead, { maxLength: 6 }), { maxLength: 6 });

    async function play(source, rounds, mayAbort) {
      let lastEnd = 0;
      const read = async ({ start, length, followsLast, abortsAfter }) => {
        if (followsLast) start = lastEnd;
        const end = (lastEnd = Math.min(SIZE, start + length));
        const controller = new AbortController();
        const done = assertContent(source.range(start, start + length, controller), start, end);
        const settled = done.catch((error) => expect(error).to.equal('aborted'));
        if (mayAbort && abortsAfter !== null) {
          for (let turns = 0; turns < abortsAfter; turns++) await turn();
          controller.abort('aborted');
        }
        await settled;
      };
      for (const round of rounds) await Promise.all(round.map(read));
    }

    it('never asks for a byte twice while everything fits', async () => {
      const property = fc.asyncProperty(anyRounds, async (rounds) => {
        const recorder = new Recorder(SIZE);
        await play(steady(recorder), rounds, false);
        let covered = 0;
        for (const [start, end] of recorder.asked.toSorted(([a], [b]) => a - b)) {
          expect(start).to.be.at.least(covered);
          covered = end;
        }
      });
      await fc.assert(property, { seed: 1, numRuns: 50 });
    });

    it('gives the right bytes at any size of cache, amid aborts, size known or not', async () => {
      const anySetting = fc.record({ maxBytes: fc.nat(3 * MIB), isSized: fc.boolean() });
      const property = fc.asyncProperty(anyRounds, anySetting, async (rounds, setting) => {
        const recorder = new Recorder(SIZE);
        if (!setting.isSized) recorder.size = undefined;
        const source = steady(recorder, setting);
        await play(source, rounds, true);
        await recorder.quiet();
        expect(source.bytesHeld).to.be.at.most(Math.max(BLOCK, setting.maxBytes));
      });
      await fc.assert(property, { seed: 2, numRuns: 100 });
    });
  });

  it('finds the end of a source that never states its size', async () => {
    for (const size of [1000, BLOCK]) {
      const source = steady(Object.assign(new Recorder(size), { size: undefined }));
      assertBytes(await bytesAt(source, 990, MIB), content(990, size));
      expect(await bytesAt(source, size, 10)).to.have.length(0);
      expect(await rejection(bytesAt(source, size + 1, 10))).to.be.instanceOf(InvalidRangeError);
      await assertContent(source.range(0), 0, size);
    }
  });

  it('takes nothing more from a source that has once reported a change', async () => {
    const source = withoutReadAhead({ maxBytes: MIB });
    await assertRead(source, 0, 10);
    const inFlight = rejection(bytesAt(source, 5 * MIB, 10));
    inner.before = async ({ start }) => {
      inner.version = 1;
      if (start === MIB) throw new ContentHasChangedError('Changed.');
      await turn();
    };
    const errors = [await rejection(bytesAt(source, MIB, 10)), await inFlight];
    for (const length of [2 * BLOCK, 2 * MIB]) {
      errors.push(await rejection(bytesAt(source, 0, length)));
    }
    for (const error of errors) expect(error).to.be.instanceOf(ContentHasChangedError);
    expect(inner.asked).to.have.length(3);
    await assertRead(source, 0, BLOCK);
  });

  describe('over HTTP', () => {
    let server;
    useServer((started) => (server = started), { size: 8 * MIB });
    const openCached = async (options = {}) =>
      steady(await open(server.url(), { size: 8 * MIB, retryDelay: 0, ...options }));
    const startRead = (source, offset) => {
      const controller = new AbortController();
      const failure = rejection(source.readAt(new Uint8Array(10), offset, controller));
      return { controller, failure };
    };

    it('completes a read when the one that began their shared block aborts', async () => {
      const source = await openCached();
      const first = startRead(source, 0);
      server.faults = () => first.controller.abort('enough');
      await assertRead(source, 100, 10);
      expect(await first.failure).to.equal('enough');
      expect(server.log).to.have.length(1);
    });

    it('frees a request when its last waiter aborts, and asks afresh later', async () => {
      server.inject({ delay: Infinity });
      const source = await openCached();
      const reads = [startRead(source, 0), startRead(source, BLOCK)];
      while (server.busy === 0) await turn();
      for (const { controller } of reads) controller.abort('enough');
      for (const { failure } of reads) expect(await failure).to.equal('enough');
      await server.idle();
      await assertRead(source, 0, 10);
    });

    it('frees the request of a range that is aborted while nobody reads it', async () => {
      server.inject({ cut: { after: BLOCK, by: 'stall' } });
      const controller = new AbortController();
      const chunks = (await openCached()).range(0, MIB, controller)[Symbol.asyncIterator]();
      await chunks.next();
      controller.abort('enough');
      await server.idle();
      expect(await rejection(chunks.next())).to.equal('enough');
    });

    it('frees the request of a range that is left early', async () => {
      server.inject({ cut: { after: BLOCK, by: 'stall' } });
      for await (const chunk of (await openCached()).range(0, MIB)) {
        assertBytes(chunk, content(0, BLOCK));
        break;
      }
      await server.idle();
    });

    it('answers a read before the rest of the request that it shares has come', async () => {
      server.inject({ cut: { after: BLOCK, by: 'stall' } });
      const source = await openCached();
      const later = rejection(source.readAt(new Uint8Array(BLOCK), BLOCK));
      await assertRead(source, 0, 10);
      await source.close();
      expect(await later).to.be.instanceOf(ClosedError);
      expect(server.ranges).to.deep.equal([`bytes=0-${2 * BLOCK - 1}`]);
    });

    it('gives a failure to every waiter, and does not remember it', async () => {
      server.inject({ status: 410 });
      const source = await openCached();
      for (const { failure } of [startRead(source, 0), startRead(source, 100)]) {
        expect(await failure).to.be.instanceOf(HttpStatusError);
      }
      await assertRead(source, 0, 10);
      expect(server.log).to.have.length(2);
    });

    it('keeps the retries of the core', async () => {
      server.inject({ status: 503 }, { cut: { after: 100, by: 'end' } });
      await assertRead(await openCached(), 0, 200);
      expect(server.ranges.at(-1)).to.equal(`bytes=100-${BLOCK - 1}`);
    });

    it('serves the old version or fails once the file is replaced', async () => {
      const source = await openCached();
      await assertRead(source, 0, 10);
      server.replace();
      const error = await rejection(bytesAt(source, BLOCK - 5, 10));
      expect(error).to.be.instanceOf(ContentHasChangedError);
      await assertRead(source, 0, BLOCK);
    });

    it('fails a read in what opening kept, once another has found the file changed', async () => {
      const source = steady(await open(server.url(), { tail: 50_000 }));
      server.replace();
      for (const offset of [0, 8 * MIB - 25_000]) {
        const error = await rejection(bytesAt(source, offset, 8));
        expect(error).to.be.instanceOf(ContentHasChangedError);
      }
    });

    for (const singleRequest of [true, false]) {
      it(`reads a server without ranges once, singleRequest ${singleRequest}`, async () => {
        server.faults = { ignoreRange: true };
        const source = steady(await open(server.url(), { singleRequest }), { maxBytes: MIB });
        for (let at = 0; at < MIB; at += 10_000) await assertRead(source, at, 5000);
        await assertRead(source, 500_000, 10);
        await assertContent(source.range(MIB + 1, 4 * MIB + 5), MIB + 1, 4 * MIB + 5);
        for await (const _ of source.range(4 * MIB + 5)) break;
        await assertContent(source.range(4 * MIB + 9), 4 * MIB + 9, 8 * MIB);
        expect(server.log).to.have.length(1);
      });
    }

    const scans = {
      'one range': (source) => assertContent(source.range(0), 0, 8 * MIB),
      'small reads': async (source) => {
        for (let at = 0; at < 2 * MIB; at += 4096) await assertRead(source, at, 4096);
      },
    };
    for (const [name, scan] of Object.entries(scans)) {
      it(`goes on with ${name} when it learns late that ranges are ignored`, async () => {
        server.faults = { ignoreRange: true, headers: { 'accept-ranges': null } };
        await using source = steady(fromResponse(await fetch(server.url())));
        await scan(source);
        await assertRead(source, 7 * MIB, 10);
        await assertRead(source, 3 * MIB, 10);
      });
    }

    it('reports a read that a server without ranges cannot reach', async () => {
      server.faults = { ignoreRange: true };
      await using source = steady(await open(server.url()), { maxBytes: 8 * MIB - 1 });
      const error = await rejection(bytesAt(source, 4 * MIB, 10));
      expect(error).to.be.instanceOf(RangeRequestsNotSupportedError);
      expect(error.message).to.include(`limit of ${8 * MIB - 1} bytes. Raise \`maxBytes\``);
      expect(server.log).to.have.length(3);
    });

    describe('where the server has no ranges and the file fits', () => {
      const SEEKS = [4, 1, 7.5, 0, 6, 2, 7.9].map((mib) => Math.floor(mib * MIB));
      const seekAround = async (source) => {
        for (const start of SEEKS) await assertRead(source, start, 5000);
      };
      const servers = {
        'a stated size': [{}, {}],
        'no stated size': [{ chunked: true }, {}],
        'a single request': [{}, { singleRequest: true }],
      };
      for (const [title, [fault, options]] of Object.entries(servers)) {
        it(`downloads it once and seeks freely, given ${title}`, async () => {
          server.faults = { ignoreRange: true, ...fault };
          await using source = steady(await open(server.url(), options), { maxBytes: 8 * MIB });
          await seekAround(source);
          await assertContent(source.range(0), 0, 8 * MIB);
          await seekAround(source);
          expect(server.log).to.have.length(1);
        });
      }

      it('serves reads that are made together, and ones that found out about ranges', async () => {
        server.faults = { ignoreRange: true };
        await using source = await openCached();
        await Promise.all(SEEKS.map((start) => assertRead(source, start, 5000)));
        const { length } = server.log;
        await seekAround(source);
        await assertRead(source, 3 * MIB, 10);
        expect(server.log).to.have.length(length);
      });

      it('goes on after a cut, and after `evict`', async () => {
        server.faults = { ignoreRange: true };
        server.inject({ ignoreRange: true, cut: { after: 2 * MIB, by: 'reset' } });
        await using source = steady(await open(server.url(), { retryDelay: 0 }));
        await seekAround(source);
        await source.evict([{ start: 4 * MIB, end: 4 * MIB + 1 }]);
        await seekAround(source);
        expect(server.log.length).to.be.at.most(4);
      });

      it('reads on from where a single request has been read to before', async () => {
        const file = await open(server.url(), { singleRequest: true });
        await assertRead(file, 0, 64 * BLOCK);
        await using source = steady(file);
        await assertRead(source, 2 * MIB, 10);
      });
    });

    for (const [title, start] of Object.entries({
      'a long range': (source) => assertContent(source.range(0), 0, 8 * MIB),
      'a long read': (source) => bytesAt(source, 0, 8 * MIB),
      'a scan': async (source) => {
        for (let at = 0; at < 8 * MIB; at += BLOCK) await assertRead(source, at, BLOCK);
      },
      'prefetched reads': (source) => {
        source.prefetch([{ start: 0, end: 8 * MIB }]);
        return bytesAt(source, 7 * MIB, 10).then(() => bytesAt(source, 0, 8 * MIB));
      },
    })) {
      it(`fails ${title} that is closed in the middle, and frees its requests`, async () => {
        server.faults = { cut: { after: 5 * BLOCK, by: 'stall' } };
        const source = await openCached();
        const failure = rejection(start(source));
        while (source.bytesFetched < 5 * BLOCK) await turn();
        await source.close();
        expect(await failure).to.be.instanceOf(ClosedError);
        await server.idle();
        expect(source.bytesHeld).to.equal(0);
      });
    }

    it('reads a response of unstated length to its end', async () => {
      server.faults = { ignoreRange: true, chunked: true };
      const source = steady(await open(server.url('/f?size=100000')));
      await assertContent(source.range(0), 0, 100_000);
      await assertRead(source, 5, 99_995);
      expect(source.size).to.equal(100_000);
      expect(server.log).to.have.length(1);
    });
  });
});
