import { setImmediate as turn } from 'node:timers/promises';
import { cached } from '@core/cache';
import { parallel, readRanges } from '@core/parallel';
import {
  BaseSource,
  ClosedError,
  ContentHasChangedError,
  fromBytes,
  HttpStatusError,
  InvalidRangeError,
  open,
  section,
} from '@core/readseeker';
import { assertBytes, content, type Fault, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import fc from 'fast-check';

const MIB = 1024 * 1024;
const SIZE = 256 * MIB;

/** Ranges of 100 bytes, too far apart to be merged. */
const scattered = (count, base = 100_000) =>
  Array.from({ length: count }, (_, index) => ({
    start: base + index * 100_000,
    end: base + index * 100_000 + 100,
  }));

async function assertRanges(source, ranges, options = {}, size = source.size) {
  const results = await readRanges(source, ranges, options);
  expect(results).to.have.length(ranges.length);
  ranges.forEach(({ start, end }, index) =>
    assertBytes(results[index], content(start, Math.min(end, size))),
  );
  return results;
}

/** Never states its size. */
class SizelessSource extends BaseSource {
  size = undefined;

  *chunks(start, end) {
    if (start > 1000) throw new InvalidRangeError('Beyond the end.');
    yield content(start, Math.min(end, 1000));
  }
}

describe('readRanges', () => {
  let server;
  useServer((started) => (server = started), { size: SIZE });
  const openSized = (options = {}) => open(server.url(), { size: SIZE, retryDelay: 0, ...options });
  const isList = ({ range }) => range?.includes(',');
  const onLists = (fault) => (request) => (isList(request) ? fault : undefined);
  const multipart = (text, type = 'multipart/byteranges; boundary=B') => ({
    respond(_, response) {
      response.writeHead(206, { 'content-type': type });
      response.end(Buffer.concat(text.map((piece) => Buffer.from(piece))));
    },
  });
  const head = ({ start, end }, size = SIZE) =>
    `\r\n--B\r\nContent-Range: bytes ${start}-${end - 1}/${size}\r\n\r\n`;
  const part = (range, size = SIZE) => [head(range, size), content(range.start, range.end)];

  describe('planning', () => {
    it("sends one sorted, disjoint list, and answers in the caller's order", async () => {
      await assertRanges(await openSized(), [
        { start: 900_000, end: 900_010 },
        { start: 5, end: 20 },
        { start: 7, end: 7 },
        { start: 0, end: 10 },
        { start: 900_000, end: 900_010 },
        { start: SIZE - 1, end: SIZE + 50 },
      ]);
      expect(server.ranges).to.deep.equal([`bytes=0-19,900000-900009,${SIZE - 1}-${SIZE - 1}`]);
    });

    it('merges ranges up to `gap` apart', async () => {
      const source = await openSized();
      const apart = (gap) => [
        { start: 0, end: 10 },
        { start: 10 + gap, end: 20 + gap },
      ];
      await assertRanges(source, apart(16_384));
      await assertRanges(source, apart(16_385));
      await assertRanges(source, apart(1), { gap: 0 });
      expect(server.ranges).to.deep.equal([
        'bytes=0-16403',
        'bytes=0-9,16395-16404',
        'bytes=0-9,11-20',
      ]);
    });

    it('keeps a list to 100 ranges and under 4 KiB, at the largest offsets', async () => {
      const size = 2 ** 53 - 1;
      const source = await open(server.url(`/big?size=${size}`), { size });
      await assertRanges(source, scattered(250, 2 ** 52));
      const counts = server.ranges.map((range) => range.split(',').length);
      expect(counts).to.have.members([100, 100, 50]);
      expect(Math.max(...server.ranges.map((range) => range.length))).to.be.below(4096);
    });

    it('answers many thousands of ranges in full lists', async () => {
      const starts = Array.from({ length: 5000 }, (_, index) => ((index * 7) % 5000) * 50_000);
      await assertRanges(
        await openSized(),
        starts.map((start) => ({ start, end: start + 16 })),
      );
      expect(server.log).to.have.length(50);
    });

    it('gives long ranges a request each, even when they touch', async () => {
      const ranges = [0, 1, 2].map((index) => ({ start: index * MIB, end: (index + 1) * MIB }));
      await assertRanges(await openSized(), ranges);
      expect(server.log.filter((request) => !isList(request))).to.have.length(3);
    });

    it('sends no list when told not to', async () => {
      await assertRanges(await openSized(), scattered(5), { multipart: false });
      expect(server.log.map(isList)).to.deep.equal(Array(5).fill(false));
    });

    it('sends nothing for no bytes, or when any range or option is invalid', async () => {
      const source = await openSized();
      await assertRanges(source, []);
      await assertRanges(source, [{ start: SIZE, end: SIZE + 1 }]);
      for (const [start, end] of [
        [-1, 5],
        [0.5, 5],
        [9, 5],
        [0, Number.NaN],
        [SIZE + 1, SIZE + 2],
      ]) {
        const error = await rejection(readRanges(source, [...scattered(2), { start, end }]));
        expect(error).to.be.instanceOf(InvalidRangeError);
      }
      for (const options of [{ concurrency: 0 }, { gap: -1 }]) {
        const error = await rejection(readRanges(source, scattered(2), options));
        expect(error).to.be.instanceOf(TypeError);
      }
      expect(server.log).to.have.length(0);
    });

    it('takes bigints', async () => {
      const [bytes] = await readRanges(await openSized(), [{ start: 10n, end: 20n }]);
      assertBytes(bytes, content(10, 20));
    });

    it('gives each range a buffer of its own', async () => {
      const range = { start: 10, end: 20 };
      const [first, second] = await assertRanges(await openSized(), [range, range]);
      first.fill(0);
      assertBytes(second, content(10, 20));
      expect(second.buffer.byteLength).to.equal(10);
    });
  });

  describe('on a server that refuses lists', () => {
    const refusals = { 200: { ignoreRange: true } };
    for (const status of [400, 403, 416, 431, 501]) refusals[status] = { status };
    for (const [status, fault] of Object.entries(refusals)) {
      it(`fetches singly after a ${status}, and does not ask again`, async () => {
        server.faults = onLists(fault);
        const source = await openSized();
        await assertRanges(source, scattered(5));
        await assertRanges(source, scattered(5));
        expect(server.log.filter(isList)).to.have.length(1);
        expect(server.log).to.have.length(11);
      });
    }

    it('wastes at most 8 lists', async () => {
      server.faults = onLists({ status: 501 });
      await assertRanges(await openSized(), scattered(1000));
      expect(server.log.filter(isList).length).to.be.at.most(8);
    });

    it('keeps to `concurrency`', async () => {
      let mostBusy = 0;
      server.faults = (request) => {
        mostBusy = Math.max(mostBusy, server.busy);
        return isList(request) ? { status: 501 } : { delay: 5 };
      };
      await assertRanges(await openSized(), scattered(30), { concurrency: 3 });
      expect(mostBusy).to.be.within(2, 3);
    });
  });

  describe('on a server that answers in its own way', () => {
    const hull = (asked) => [{ start: asked[0].start, end: asked.at(-1).end }];
    const halves = ({ start, end }) => [
      { start: start + 50, end },
      { start, end: start + 50 },
    ];
    const answers: Record<string, [Fault, number]> = {
      'reordered parts': [{ ranges: (asked) => asked.toReversed() }, 1],
      'one merged range': [{ ranges: hull }, 1],
      'some parts merged': [{ ranges: ([first, ...rest]) => [first, ...hull(rest)] }, 1],
      'parts cut in two and swapped': [{ ranges: (asked) => asked.flatMap(halves) }, 1],
      'repeated parts': [{ ranges: (asked) => [...asked, ...asked] }, 1],
      'only the first range': [{ ranges: (asked) => asked.slice(0, 1) }, 5],
      'only the first three': [{ ranges: (asked) => asked.slice(0, 3) }, 3],
      'capped parts': [{ cap: 60 }, 6],
      'parts that nobody asked for': [{ ranges: () => scattered(2, 50 * MIB) }, 6],
      'a body in chunks of 7 bytes': [{ trickle: { bytes: 7, ms: 0 }, chunked: true }, 1],
      'a body that ends in the third part': [{ cut: { after: 550, by: 'end' } }, 4],
    };
    for (const [title, [fault, requests]] of Object.entries(answers)) {
      it(`takes ${requests} requests for 5 ranges, given ${title}`, async () => {
        server.faults = onLists(fault);
        await assertRanges(await openSized(), scattered(5));
        expect(server.log).to.have.length(requests);
      });
    }

    for (const by of ['reset', 'stall']) {
      it(`fetches the rest singly after a ${by}`, async () => {
        server.faults = onLists({ cut: { after: 550, by } });
        await assertRanges(await openSized({ idleTimeout: 500 }), scattered(5));
        expect(server.ranges).to.include('bytes=500000-500099');
      });
    }

    it('drops a merged range that is mostly surplus', async () => {
      server.faults = onLists({ ranges: hull });
      await assertRanges(await openSized(), [...scattered(1), ...scattered(1, 250 * MIB)]);
      expect(server.bytesSent).to.be.below(50 * MIB);
    });

    it('reads a quoted boundary and a preamble', async () => {
      const parts = scattered(2).flatMap((range) => part(range));
      const type = 'Multipart/ByteRanges; boundary="B"';
      server.inject(multipart(['A preamble.', ...parts, '\r\n--B--'], type));
      await assertRanges(await openSized(), scattered(2));
      expect(server.log).to.have.length(1);
    });

    const [first, second] = scattered(2);
    const shifted = (by) => [head(first), content(first.start + by, first.end), ...part(second)];
    const broken = {
      'a part that is too short': multipart([...shifted(2), '\r\n--B--\r\n']),
      'a part that is too long': multipart([...shifted(-2), '\r\n--B--\r\n']),
      'endless part headers': multipart(['--B\r\n', 'X: y\r\n'.repeat(100_000)]),
      'no boundary and no Content-Range': multipart([content(0, 200)], 'text/plain'),
      'a multipart body labelled as one range': {
        headers: { 'content-range': `bytes ${first.start}-${first.end - 1}/${SIZE}` },
      },
    };
    for (const [title, fault] of Object.entries(broken)) {
      it(`trusts nothing of ${title}`, async () => {
        server.inject(fault);
        await assertRanges(await openSized(), [first, second]);
        expect(server.log).to.have.length(3);
      });
    }
  });

  describe('when things fail', () => {
    it('retries a list that is throttled', async () => {
      server.inject({ status: 503 });
      await assertRanges(await openSized(), scattered(5));
      expect(server.log.map(isList)).to.deep.equal([true, true]);
    });

    it('notices a new ETag', async () => {
      const source = await open(server.url());
      server.replace();
      const error = await rejection(readRanges(source, scattered(5)));
      expect(error).to.be.instanceOf(ContentHasChangedError);
    });

    it('notices a new size that only a part states', async () => {
      const [first, second] = scattered(2);
      server.inject(multipart([...part(first), ...part(second, SIZE + 1), '\r\n--B--\r\n']));
      const error = await rejection(readRanges(await openSized(), [first, second]));
      expect(error).to.be.instanceOf(ContentHasChangedError);
    });

    it('rejects with the first failure, and frees the other requests', async () => {
      server.faults = () => (server.log.length < 5 ? { delay: Infinity } : { status: 404 });
      const reading = readRanges(await openSized(), scattered(5), { multipart: false });
      expect(await rejection(reading)).to.be.instanceOf(HttpStatusError);
      await server.idle();
    });

    it("rejects with an abort's reason or ClosedError, and frees its request", async () => {
      server.faults = { cut: { after: 150, by: 'stall' } };
      const source = await openSized();
      const controller = new AbortController();
      const aborted = rejection(readRanges(source, scattered(5), controller));
      const closed = rejection(readRanges(source, scattered(5)));
      while (server.busy < 2) await turn();
      controller.abort('enough');
      expect(await aborted).to.equal('enough');
      await source.close();
      expect(await closed).to.be.instanceOf(ClosedError);
      await server.idle();
      expect(server.log).to.have.length(2);
    });
  });

  describe('on other sources', () => {
    it('gives the right bytes for any ranges', async () => {
      const size = 3 * MIB;
      const url = server.url(`/f?size=${size}`);
      const http = await open(url);
      const sources = [
        http,
        fromBytes(content(0, size)),
        section(http, 0),
        cached(http.clone(), { maxBytes: 200_000 }),
        parallel(http.clone(), { pieceBytes: 30_000 }),
      ];
      const anyRange = fc
        .tuple(fc.nat(size), fc.nat(60_000))
        .map(([start, length]) => ({ start, end: start + length }));
      const property = fc.asyncProperty(fc.array(anyRange), fc.nat(MIB), async (ranges, gap) => {
        for (const source of sources) await assertRanges(source, ranges, { gap });
      });
      await fc.assert(property, { seed: 1, numRuns: 30 });
      await Promise.all(sources.map((source) => source.close()));
    });

    it('reads a forward-only source from its one response', async () => {
      server.faults = { ignoreRange: true };
      const source = await open(server.url(), { singleRequest: true });
      await assertRanges(source, scattered(20).reverse());
      expect(server.log).to.have.length(1);
      await source.close();
    });

    it('clamps to a size that is never stated, and refuses a start beyond it', async () => {
      const source = new SizelessSource();
      const near = { start: 990, end: 995 };
      const ranges = [near, { start: 998, end: Infinity }, { start: 1000, end: 1001 }];
      await assertRanges(source, ranges, {}, 1000);
      const error = await rejection(readRanges(source, [near, { start: 1001, end: 1002 }]));
      expect(error).to.be.instanceOf(InvalidRangeError);
    });

    it('costs nothing the second time through a cache', async () => {
      const source = cached(await openSized());
      await assertRanges(source, scattered(5));
      await assertRanges(source, scattered(5));
      expect(server.log).to.have.length(1);
    });
  });
});
