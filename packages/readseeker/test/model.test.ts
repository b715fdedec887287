// Random sequences of calls, under random faults, against a copy of the file in memory.
import { InvalidRangeError, open, ReadSeekerError, UnexpectedEofError } from '@core/readseeker';
import { assertBytes, collect, content, seededRandom, useServer } from '@core/testing';
import { expect } from 'chai';

const STEPS = 60;

const recoverableFault = (random, size) =>
  random.pick([
    { status: random.pick([429, 500, 503]) },
    { reset: true },
    { cut: { after: random.below(70_000), by: random.pick(['reset', 'end']) } },
    { cap: 1 + random.below(50_000) },
    { chunked: true },
    { redirect: `/moved?size=${size}` },
    { headers: { etag: null } },
    { ranges: ([{ start, end }]) => [{ start: Math.max(0, start - 99), end: end + 99 }] },
  ]);

const fatalFault = (random) =>
  random.pick([
    { status: random.pick([403, 416, 501]) },
    { ignoreRange: true },
    { headers: { 'content-range': null } },
    { ranges: ([{ start, end }]) => [{ start: Math.min(start + 1, end - 1), end }] },
  ]);

describe('a reader against its model', () => {
  let server;
  useServer((started) => (server = started));

  for (let seed = 1; seed <= 40; seed++) {
    // With recoverable faults alone, every valid call must succeed.
    const isHostile = seed % 2 === 0;
    it(`gives right bytes${isHostile ? ' or a typed error' : ''} with seed ${seed}`, async () => {
      const [random, weather] = [seededRandom(seed), seededRandom(-seed)];
      const size = random.pick([1, 1000, 65_536, 65_537, 700_000, 3_000_000]);
      const file = content(0, size);
      const options = random.pick([
        {},
        { size },
        { tail: 5000 },
        { singleRequest: true },
        { fetch },
      ]);
      const first = await open(server.url(`/f?size=${size}`), {
        ...options,
        etag: '"v0"',
        lastModified: 'Mon, 01 Jan 2024 00:00:00 GMT',
        retries: 20,
        retryDelay: 0,
      });
      const cursors = [{ reader: first, position: 0 }];
      server.faults = () => {
        if (isHostile && weather.chance(0.02)) server.replace();
        if (isHostile && weather.chance(0.1)) return fatalFault(weather);
        return weather.chance(0.4) ? recoverableFault(weather, size) : undefined;
      };

      const offset = () => random.pick([0, size, size + 1, random.below(size), random.below(size)]);
      const length = () => random.below(random.pick([2, 100, 5000, 200_000]));
      const expected = (start, count) => file.subarray(start, start + count);
      const steps = {
        async seek(cursor) {
          const target = random.chance(0.5) ? offset() : cursor.position + random.below(70_000);
          const whence = random.pick([0, 1, 2] as const);
          expect(cursor.reader.seek(target - [0, cursor.position, size][whence], whence)).to.equal(
            target,
          );
          cursor.position = target;
        },
        async read(cursor) {
          const buffer = new Uint8Array(length());
          const count = await cursor.reader.read(buffer);
          expect(count === 0).to.equal(buffer.length === 0 || cursor.position === size);
          assertBytes(buffer.subarray(0, count), expected(cursor.position, count));
          cursor.position += count;
        },
        async readFull(cursor) {
          const buffer = new Uint8Array(length());
          const wanted = expected(cursor.position, buffer.length);
          await cursor.reader.readFull(buffer).then(
            () => expect(wanted).to.have.length(buffer.length),
            (error) => {
              if (!(error instanceof UnexpectedEofError && wanted.length < buffer.length))
                throw error;
            },
          );
          assertBytes(buffer.subarray(0, wanted.length), wanted);
          cursor.position += wanted.length;
        },
        async readAt({ reader }) {
          const [start, buffer] = [random.below(size + 1), new Uint8Array(length())];
          const count = await reader.readAt(buffer, start);
          assertBytes(buffer.subarray(0, count), expected(start, buffer.length));
        },
        async range({ reader }) {
          const [start, count] = [random.below(size + 1), length()];
          assertBytes(await collect(reader.range(start, start + count)), expected(start, count));
        },
        async clone({ reader, position }) {
          cursors.push({ reader: reader.clone(), position });
          if (cursors.length > 3) await cursors.shift()?.reader.close();
        },
      };

      for (let step = 0; step < STEPS; step++) {
        const cursor = random.pick(cursors);
        await random
          .pick(Object.values(steps))(cursor)
          .catch((error) => {
            if (error instanceof InvalidRangeError) expect(cursor.position).to.be.above(size);
            else if (!isHostile || !(error instanceof ReadSeekerError)) throw error;
          });
        expect(cursor.reader.position).to.equal(cursor.position);
      }
      await Promise.all(cursors.map(({ reader }) => reader.close()));
      await server.idle();
    });
  }
});
