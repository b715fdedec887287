import { sharedCache } from '@core/cache';
import { fromBytes, HttpStatusError, open } from '@core/readseeker';
import {
  assertContent,
  describeOpenSource,
  type RangeServer,
  rejection,
  seededRandom,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { KiB, MiB, mapStore, PATIENT } from './support.js';

const SIZE = 4 * MiB;

for (const maxBytes of [64 * MiB, 0]) {
  describeOpenSource(`a file of a sharedCache of ${maxBytes} bytes`, (bytes) =>
    sharedCache({ maxBytes }).wrap(Object.assign(fromBytes(bytes), { etag: '"a"' }), 'file'),
  );
}

describe('sharedCache', () => {
  let server: RangeServer;
  useServer((started) => (server = started), { size: SIZE });

  const wrap = async (cache, path = '/file') =>
    cache.wrap(await open(server.url(path), { size: SIZE, etag: '"v0"', retries: 0 }), path);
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
      const cache = sharedCache({ maxBytes: 300 * KiB, store, ...PATIENT });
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
