import { sharedCache } from '@core/cache';
import { ClosedError, fromBytes, HttpStatusError, open } from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  content,
  describeOpenSource,
  type RangeServer,
  rejection,
  seededRandom,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { KiB, MiB, mapStore, PATIENT, until } from './support.js';

const SIZE = 4 * MiB;

for (const maxBytes of [64 * MiB, 0]) {
  describeOpenSource(`a file of a sharedCache of ${maxBytes} bytes`, (bytes) =>
    sharedCache({ maxBytes }).wrap(Object.assign(fromBytes(bytes), { etag: '"a"' }), 'file'),
  );
}

describe('sharedCache', () => {
  let server: RangeServer;
  useServer((started) => (server = started), { size: SIZE });

  const wrap = async (cache, path = '/file', key = path) =>
    cache.wrap(await open(server.url(path), { size: SIZE, etag: '"v0"', retries: 0 }), key);
  const read = (file, start, end, options?) =>
    assertContent(file.range(start, end, options), start, end);

  it('tells what is missing, and fetches exactly that', async () => {
    const file = await wrap(sharedCache());
    await read(file, 100_000, 200_000);
    expect(await file.missing({ start: 5, end: 300_000 })).to.deep.equal([
      { start: 5, end: 100_000 },
      { start: 200_000, end: 300_000 },
    ]);
    await read(file, 5, 300_000);
    expect(server.ranges.slice(1)).to.deep.equal(['bytes=5-99999', 'bytes=200000-299999']);
  });

  it('spends no round trip on stepping over a few held bytes', async () => {
    const file = await wrap(sharedCache());
    for (const start of [10_000, 131_000, 200_000]) await read(file, start, start + 512);
    await read(file, 0, 300_000);
    expect(server.ranges.slice(3)).to.deep.equal(['bytes=0-299999']);
  });

  it('goes on for the others when the reader that began a fetch leaves', async () => {
    const file = await wrap(sharedCache());
    const first = file.range(0, MiB)[Symbol.asyncIterator]();
    await first.next();
    const second = file.range(0, MiB)[Symbol.asyncIterator]();
    let { length } = (await second.next()).value;
    length += (await second.next()).value.length;
    await first.return();
    await assertContent({ [Symbol.asyncIterator]: () => second }, length, MiB);
    expect(server.log).to.have.length(1);
  });

  it('gives a failure to all who wait, and does not remember it', async () => {
    const file = await wrap(sharedCache());
    server.inject({ status: 500 });
    const errors = await Promise.all([1, 2, 3].map(() => rejection(read(file, KiB, 2 * KiB))));
    for (const error of errors) expect(error).to.be.instanceOf(HttpStatusError);
    await read(file, KiB, 2 * KiB);
    expect(server.log).to.have.length(2);
  });

  describe('for readers that each wrap a source of their own', () => {
    const wrapMany = (count, cache = sharedCache()) =>
      Promise.all(Array.from({ length: count }, () => wrap(cache)));

    for (const hasStore of [false, true]) {
      it(`makes one request for ten, ${hasStore ? 'with' : 'without'} a store`, async () => {
        const files = await wrapMany(10, sharedCache({ store: hasStore ? mapStore() : undefined }));
        await Promise.all(files.map((file) => read(file, 1000, 2 * MiB)));
        expect(server.ranges).to.deep.equal([`bytes=1000-${2 * MiB - 1}`]);
      });
    }

    it('goes on with one new request when the source that fetches is closed', async () => {
      const [first, ...others] = await wrapMany(5);
      server.inject({ cut: { after: 100_000, by: 'stall' } });
      const failing = rejection(read(first, 0, MiB));
      await until(() => first.peek({ start: 0, end: 100_000 }) !== undefined, 'the fetch stalls');
      const reads = Promise.all(others.map((file) => read(file, 0, MiB)));
      await until(() => others.every((file) => file.peek({ start: 0, end: 1 })), 'all have begun');
      await first.close();
      await reads;
      expect(await failing).to.be.instanceOf(ClosedError);
      expect(server.ranges.slice(1)).to.deep.equal([`bytes=100000-${MiB - 1}`]);
    });

    it("does not fail one for another's expired link", async () => {
      const cache = sharedCache();
      server.faults = ({ url }) => (url.includes('old') ? { status: 403 } : undefined);
      const [old, fresh] = await Promise.all(
        ['old', 'new'].map((signature) => wrap(cache, `/file?signature=${signature}`, 'file')),
      );
      for (const file of [old, fresh]) await file.missing({ start: 0, end: 1 });
      const [error] = await Promise.all([rejection(read(old, 0, KiB)), read(fresh, 0, KiB)]);
      expect(error).to.be.instanceOf(HttpStatusError);
      await read(old, 0, KiB);
    });

    it('shares no fetch whose response turns out to be for one reader alone', async () => {
      const files = await wrapMany(2);
      for (const file of files) await file.missing({ start: 0, end: 1 });
      server.faults = { headers: { vary: '*' } };
      await Promise.all(files.map((file) => read(file, 0, 300_000)));
      expect(server.ranges.filter((range) => range.startsWith('bytes=0-'))).to.have.length(2);
    });
  });

  it('peeks at what memory holds whole, across pages, until it is closed', async () => {
    const file = await wrap(sharedCache());
    const range = { start: 100_000, end: 300_000 };
    expect(file.peek(range)).to.equal(undefined);
    await read(file, range.start, range.end);
    assertBytes(file.peek(range), content(range.start, range.end));
    expect(file.peek({ ...range, end: range.end + 1 })).to.equal(undefined);
    await file.close();
    expect(file.peek(range)).to.equal(undefined);
  });

  it('holds all of its files to one memory limit', async () => {
    const cache = sharedCache({ maxBytes: MiB });
    const files = await Promise.all(['/a', '/b', '/c'].map((path) => wrap(cache, path)));
    for (const file of files) await read(file, 0, 400 * KiB);
    const gaps = await Promise.all(files.map((file) => file.missing({ start: 0, end: 400 * KiB })));
    expect(gaps.map(({ length }) => length)).to.deep.equal([1, 0, 0]);
  });

  for (const hasStore of [false, true]) {
    it(`gives overlapping readers the right bytes in little memory, ${hasStore ? 'with' : 'without'} a store`, async () => {
      const store = hasStore ? mapStore() : undefined;
      const cache = sharedCache({ maxBytes: 300 * KiB, store, ...PATIENT, until });
      const file = await wrap(cache);
      const random = seededRandom(3);
      const reader = async () => {
        for (let count = 0; count < 6; count++) {
          const start = random.below(SIZE);
          await read(
            file,
            start,
            Math.min(SIZE, start + random.below(random.pick([100, 400_000]))),
          );
        }
      };
      await Promise.all(Array.from({ length: 12 }, reader));
      await cache.close();
    });
  }
});
