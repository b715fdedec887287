import { constants, gzipSync } from 'node:zlib';
import { CorruptArchiveError, NotAnArchiveError, openTar, openZip } from '@core/archive';
import { gunzipped } from '@core/archive/gzip';
import { cached } from '@core/cache';
import { ClosedError, fromBytes, InvalidRangeError, open, SourceWrapper } from '@core/readseeker';
import { identify } from '@core/readseeker/internal';
import {
  assertBytes,
  bytesAt,
  collect,
  content,
  describeOpenSource,
  rejection,
  seededRandom,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { Deflate, Z_BLOCK } from 'pako';
import { entryOf, expectError, textOf } from './helpers.js';
import { join, KIB, MIB, makeTar, makeZip } from './make.js';
import { bgzfBlocks, gzipMember, hexText } from './make-gzip.js';
import { summaryOf } from './make-index.js';

const DATA = hexText(4 * MIB);
const GZIP = gzipMember(DATA);

class Counted extends SourceWrapper {
  bytesRead = 0;
  /** Where each read began. */
  starts: number[] = [];

  constructor(bytes) {
    super(fromBytes(bytes), { keepsBytes: true });
  }

  async *chunks(start, end, signal) {
    this.starts.push(start);
    for await (const whole of super.chunks(start, end, signal)) {
      for (let at = 0; at < whole.length; at += 16 * KIB) {
        const chunk = whole.subarray(at, at + 16 * KIB);
        this.bytesRead += chunk.length;
        yield chunk;
      }
    }
  }
}

const check = async (source, offset, length, data = DATA) =>
  assertBytes(await bytesAt(source, offset, length), data.subarray(offset, offset + length));
const whole = (bytes) => collect(gunzipped(fromBytes(bytes)).range(0));

describeOpenSource('gunzipped', async (data) => {
  const source = gunzipped(fromBytes(gzipSync(data, { level: 0 })));
  await source.measure();
  return source;
});

describe('gunzipped', () => {
  const text = DATA.subarray(0, 140 * KIB);
  const mixed = join(text.subarray(0, 9000), Buffer.alloc(200 * KIB), content(0, 40 * KIB), 'end');
  const cuts = [0, 0, 70_001, 70_002, 100_000, 100_000, text.length];
  const SHAPES = {
    'short blocks': () => [text, gzipSync(text, { level: 1, memLevel: 6 })],
    'fixed codes': () => [text, gzipSync(text, { level: 1, strategy: constants.Z_FIXED })],
    'stored blocks and long runs': () => [mixed, gzipSync(mixed, { level: 1, memLevel: 7 })],
    'several members': () => [
      text,
      join(cuts.slice(1).map((end, n) => gzipMember(text.subarray(cuts[n], end)))),
    ],
    'a name, a comment and padding': () => {
      const fields = join('\x03\0abc', 'name\0', 'comment\0', 'CK');
      return [text, join(gzipMember(text, { flags: 30, fields }), Buffer.alloc(5000))];
    },
    BGZF: () => [text, join(bgzfBlocks(text, 20_000))],
  };
  for (const [title, make] of Object.entries(SHAPES)) {
    it(`resumes in the midst of a file with ${title}`, async () => {
      const [data, bytes] = make();
      const index = await gunzipped(fromBytes(bytes)).saveIndex({ spacing: 1 });
      const random = seededRandom(3);
      for (let round = 0; round < 6; round++) {
        // A new source has no pass to go on with.
        await using source = gunzipped(fromBytes(bytes), { index });
        await check(source, random.below(data.length), random.below(30_000) + 1, data);
        expect(source.size).to.equal(data.length);
      }
      assertBytes(await collect(gunzipped(fromBytes(bytes), { index }).range(0)), data);
      assertBytes(await whole(bytes), data);
    });
  }

  it('resumes at each of the eight bits, on both inflaters', async () => {
    const bits = [new Set(), new Set()];
    for (let length = 300; bits.some(({ size }) => size < 8); length += 7) {
      expect(length).to.be.below(1000);
      // A flush by Z_BLOCK ends a block and pads nothing.
      const deflate = new Deflate({ gzip: true, level: 1 });
      const parts = [
        text.subarray(0, length),
        text.subarray(100, 2 * length),
        text.subarray(50, 150),
      ];
      parts.forEach((part, n) => deflate.push(part, n < 2 ? Z_BLOCK : true));
      const index = await gunzipped(fromBytes(deflate.result)).saveIndex({ spacing: 1 });
      // The platform inflates from the first of these to the second, and pako from there.
      const [, ...checkpoints] = summaryOf(index).gzip.checkpoints;
      checkpoints.forEach((checkpoint, n) => bits[n].add(checkpoint[3]));
      await check(gunzipped(fromBytes(deflate.result), { index }), length, 3000, join(parts));
    }
  });

  it('learns its size at the end, and refuses an offset beyond it', async () => {
    await using source = gunzipped(fromBytes(gzipSync('hello')));
    expect(source.size).to.equal(undefined);
    await expectError(bytesAt(source, 6, 1), InvalidRangeError, /6/);
    expect([source.size, await source.measure()]).to.deep.equal([5, 5]);
  });

  it('goes back to the nearest checkpoint, not to the start', async () => {
    const file = new Counted(GZIP);
    await using source = gunzipped(file);
    await source.measure();
    expect(file.bytesRead).to.equal(GZIP.length);
    for (const offset of [3 * MIB, 2 * MIB, MIB, 5]) {
      file.bytesRead = 0;
      await check(source, offset, 100);
      expect(file.bytesRead).to.be.within(1, 320 * KIB);
    }
  });

  it('thins its checkpoints to their memory, and keeps them spread', async () => {
    for (const [count, most] of [
      [0, 1],
      [3, 4],
    ]) {
      const file = new Counted(GZIP);
      await using source = gunzipped(file, { maxCheckpointBytes: count * 32 * KIB });
      await source.measure();
      const firsts = new Set();
      for (let offset = 3.4e6; offset > 0; offset -= 700_000) {
        file.starts = [];
        await check(source, offset, 100);
        if (file.starts.length > 0) firsts.add(file.starts[0]);
      }
      expect(firsts.size).to.be.within(Math.ceil(most / 2), most);
    }
  });

  it('makes one pass for reads at once, in whatever order', async () => {
    const file = new Counted(GZIP);
    await using source = gunzipped(file);
    await Promise.all([7, 2, 5, 0, 6, 3].map((n) => check(source, n * 500_000, 400_000)));
    expect(file.starts).to.deep.equal([0]);
  });

  it('is not held up by a range that nobody goes on with', async () => {
    const zeros = Buffer.alloc(20 * MIB)
      .fill('end', 20 * MIB - 3)
      .fill('start', 100 * KIB, 101 * KIB);
    await using source = gunzipped(fromBytes(gzipMember(zeros)));
    const paused = source.range(0, 19 * MIB)[Symbol.asyncIterator]();
    const { value: first } = await paused.next();
    await check(source, 20 * MIB - 10, 10, zeros);
    const rest = await collect({ [Symbol.asyncIterator]: () => paused });
    expect(join(first, rest).equals(zeros.subarray(0, 19 * MIB))).to.equal(true);
  });

  it('steps over blocks of BGZF without inflating them', async () => {
    const blocks = bgzfBlocks(DATA.subarray(0, 400 * KIB));
    blocks[2].fill(0xff, 18, 100);
    await using source = gunzipped(fromBytes(join(blocks)));
    await check(source, 350_000, 100);
    expect(await source.measure()).to.equal(400 * KIB);
    await expectError(bytesAt(source, 2 * 0xff00, 1), CorruptArchiveError, /damaged/);
  });

  it('steps over blocks of BGZF that it has inflated before', async () => {
    const file = join(bgzfBlocks(DATA.subarray(0, 800 * KIB)));
    const index = await gunzipped(fromBytes(file)).saveIndex({ spacing: 200_000 });
    await using source = gunzipped(fromBytes(file), { index });
    for (const offset of [5, 250_000, 480_000, 700_000]) await check(source, offset, 100);
    expect(summaryOf(index).gzip.checkpoints.map(({ length }) => length)).to.deep.equal([2, 2, 2]);
  });

  it('hands out nothing of a block of BGZF that fails its checksum', async () => {
    const blocks = bgzfBlocks(DATA.subarray(0, 400 * KIB));
    blocks[3][blocks[3].length - 8] ^= 1;
    const source = gunzipped(fromBytes(join(blocks)));
    await expectError(bytesAt(source, 3 * 0xff00, 1), CorruptArchiveError, /data check/);
  });

  it('holds back its last bytes until the trailer has passed', async () => {
    for (const [fromEnd, message] of [
      [8, /data check/],
      [4, /length check/],
    ] as const) {
      const bytes = gzipMember(text.subarray(0, 128 * KIB));
      bytes[bytes.length - fromEnd] ^= 1;
      const source = gunzipped(fromBytes(bytes));
      await expectError(bytesAt(source, 128 * KIB - 1, 1), CorruptArchiveError, message);
      await expectError(source.saveIndex(), CorruptArchiveError, message);
    }
  });

  it('forgets checkpoints that may hold damaged bytes', async () => {
    const bytes = gzipSync(DATA.subarray(0, MIB), { level: 0 });
    const file = new Counted(bytes);
    await using source = gunzipped(file);
    bytes[1000] ^= 1;
    await expectError(source.measure(), CorruptArchiveError, /data check/);
    bytes[1000] ^= 1;
    expect(await source.measure()).to.equal(MIB);
    expect(file.starts).to.deep.equal([0, 0]);
  });

  it('gives what comes before a cut, and then says so', async () => {
    const bytes = gzipMember(text.subarray(0, 5000));
    await check(gunzipped(fromBytes(bytes.subarray(0, 2000))), 0, 1000);
    for (const length of [2, 9, 10, 2000, bytes.length - 8, bytes.length - 1]) {
      await expectError(whole(bytes.subarray(0, length)), CorruptArchiveError, /is truncated/);
    }
  });

  it('ignores text after the data, but not what may be a damaged member', async () => {
    const member = gzipSync('hello');
    assertBytes(await whole(join(member, 'signature\n')), join('hello'));
    for (const rest of [join('xx', member.subarray(2)), join('\0', member.subarray(1)), '\x1f']) {
      await expectError(whole(join(member, rest)), CorruptArchiveError, /not gzip/);
    }
  });

  it('says what came instead of gzip', async () => {
    await expectError(whole(join('<html>')), NotAnArchiveError, /gzip data.*"<html>"/);
    await expectError(whole(join()), NotAnArchiveError, /empty/);
    expect(() => gunzipped('https://example.com/a.gz')).to.throw(TypeError, /`source`/);
  });

  it('gives the right bytes or a typed error when random bytes are changed', async () => {
    const data = text.subarray(0, 600);
    const random = seededRandom(7);
    for (const original of [
      join(gzipMember(data.subarray(0, 300)), gzipMember(data.subarray(300))),
      join(bgzfBlocks(data, 300)),
    ]) {
      for (let round = 0; round < 60; round++) {
        const bytes = join(original);
        bytes[random.below(bytes.length)] = random.pick([0, 0xff, random.below(256)]);
        await whole(bytes).then(
          (found) => assertBytes(found, data),
          (error) => expect(error.code).to.match(/^ERR_(CORRUPT|NOT_AN)_ARCHIVE$/),
        );
      }
    }
  });

  it('lets a timer stop it, though all its data is at hand', async () => {
    const member = gzipMember(Buffer.alloc(MIB));
    const source = gunzipped(fromBytes(join(Array(3000).fill(member))));
    const error = await rejection(source.measure({ signal: AbortSignal.timeout(1) }));
    expect(error.name).to.equal('TimeoutError');
  });

  it('carries a cache, a zip and a tar', async () => {
    const items = [
      { name: 'padding', data: text },
      { name: 'prize', data: 'found' },
    ];
    const zip = gunzipped(fromBytes(gzipMember(makeZip(items))));
    await zip.measure();
    expect(await textOf(openZip(zip), 'prize')).to.equal('found');
    expect(
      await textOf(openTar(gunzipped(fromBytes(gzipMember(makeTar(items))))), 'prize'),
    ).to.equal('found');
    await using cache = cached(gunzipped(fromBytes(GZIP)));
    await Promise.all([check(cache, 3 * MIB, MIB + 5), check(cache, 7, 2 * MIB)]);
  });

  describe('over HTTP', () => {
    let server, url;
    useServer((started) => (url = (server = started).put('/a.gz', GZIP)));

    it('closes the file, and frees its request, in mid-read', async () => {
      const file = await open(url);
      const source = gunzipped(file);
      server.faults = { cut: { after: 200 * KIB, by: 'stall' } };
      await check(source, 200 * KIB, 1);
      const failure = rejection(bytesAt(source, 3 * MIB, 1));
      await source.close();
      expect(await failure).to.be.instanceOf(ClosedError);
      await expectError(bytesAt(file, 0, 1), ClosedError, /closed/);
      await server.idle();
    });

    it('passes a failure on, and goes on from its checkpoints afterwards', async () => {
      await using source = gunzipped(await open(url, { retries: 0 }));
      server.inject({ cut: { after: 1.5 * MIB, by: 'end' } });
      expect((await rejection(source.measure())).name).to.match(/NetworkError|UnexpectedEof/);
      await check(source, DATA.length - 10, 10);
      expect(Number(/\d+/.exec(server.ranges.at(-1))[0])).to.be.above(MIB);
    });

    it('starts over on a server without ranges', async () => {
      server.faults = { ignoreRange: true };
      await using source = gunzipped(await open(url));
      for (const offset of [3 * MIB, MIB]) await check(source, offset, 100);
    });

    it('has an identity that is neither the file’s nor another member’s', async () => {
      const items = [0, 1].map((n) => ({ name: `${n}`, data: `${n}` }));
      await using file = await open(server.put('/a.tgz', gzipSync(makeTar(items))));
      await using tar = await openTar(file);
      const source = gunzipped(file);
      await source.measure();
      const members = await Promise.all(
        items.map(async ({ name }) => (await entryOf(tar, name)).source()),
      );
      const identities = await Promise.all(
        [file, source, ...members].map((each) => identify(each)),
      );
      expect(identities.map((each) => 'doubt' in each)).not.to.contain(true);
      expect(new Set(identities.map(({ variant }) => variant)).size).to.equal(4);
    });
  });
});
