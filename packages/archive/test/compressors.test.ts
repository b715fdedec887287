// What each decompressor must read, beyond the one small archive of codecs.test.ts.
import { setTimeout as sleep } from 'node:timers/promises';
import { crc32, gzipSync } from 'node:zlib';
import { CorruptArchiveError, openArchive, openZip, UnsupportedArchiveError } from '@core/archive';
import { BaseSource } from '@core/readseeker';
import { assertBytes, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, list, names, textOf } from './helpers.js';
import { fixture, join, KIB, LINES, LONG_LZMA, MIB, makeTar, makeZip, u32 } from './make.js';

/** A file that comes in chunks of `step` bytes, and only from its start. */
class Trickle extends BaseSource {
  seekable = false;
  size = undefined;

  constructor(
    readonly bytes,
    readonly step,
  ) {
    super();
  }

  *chunks(start, end) {
    const stop = Math.min(end, this.bytes.length);
    for (let at = start; at < stop; at += this.step) {
      yield Uint8Array.from(this.bytes.subarray(at, Math.min(at + this.step, stop)));
    }
  }
}

const bytesOf = async (item) =>
  (await entryOf(openZip(makeZip([{ name: 'a', ...item }])), 'a')).bytes();

describe('bytes after a compressed tar', () => {
  const items = [
    { name: 't', data: LINES },
    { name: 'u', data: 'hello\n' },
  ];
  const tars = {
    'tar.gz': gzipSync(makeTar(items)),
    'tar.bz2': fixture('a.tar.bz2'),
    'tar.xz': fixture('a.tar.xz'),
    'tar.zst': fixture('a.tar.zst'),
  };

  for (const [format, bytes] of Object.entries(tars)) {
    it(`are ignored: ${format}`, async () => {
      for (const after of ['\n', 'signature\n', join('\0\0\0', 'x'), content(1, 200 * KIB)]) {
        const tar = await openArchive(join(bytes, after));
        expect(await names(tar)).to.deep.equal(['t', 'u']);
        expect(await textOf(tar, 't')).to.equal(String(LINES));
      }
    });

    it(`are an error if they start another stream and are cut: ${format}`, async () => {
      const listing = async () => names(await openArchive(join(bytes, bytes.subarray(0, 20))));
      await expectError(listing(), CorruptArchiveError, /is truncated/);
    });
  }

  it('are ignored wherever the chunks of a gzip end', async () => {
    const long = gzipSync(makeTar([{ name: 'long', data: content(0, 65 * KIB) }, ...items]));
    const signed = join(long, 'signature');
    for (const step of [13, long.length - 8 - 64 * KIB, long.length - 64 * KIB]) {
      expect(await names(await openArchive(new Trickle(signed, step)))).to.deep.equal([
        'long',
        't',
        'u',
      ]);
    }
  });
});

describe('gzip', () => {
  it('fails on a wrong checksum or length in its trailer', async () => {
    for (const [distance, message] of [
      [8, /data check/],
      [4, /length check/],
    ] as const) {
      const bytes = gzipSync(makeTar([{ name: 'a' }]));
      bytes[bytes.length - distance] ^= 1;
      await expectError(openArchive(bytes).then(names), CorruptArchiveError, message);
    }
  });
});

describe('zstd', () => {
  it('is right 97 MiB back, with no checksum to tell', async () => {
    const tar = await openArchive(fixture('long.tar.zst'));
    const first = await (await entryOf(tar, 'a')).bytes();
    expect(first).to.have.length(2000);
    assertBytes(await (await entryOf(tar, 'b')).bytes(), first);
  });

  /** A frame of raw blocks, which states a window of 128 KiB. */
  const frameOf = (...blocks) =>
    join(
      Buffer.from('28b52ffd0038', 'hex'),
      blocks.map((block, n) =>
        join(u32(8 * block.length + Number(n === blocks.length - 1)).subarray(0, 3), block),
      ),
    );
  const skippable = (kind) => join(u32(0x184d2a50 + kind), u32(3), 'abc');

  it('reads raw and empty blocks, and passes over skippable frames', async () => {
    const tar = makeTar([{ name: 'a', data: content(0, 200 * KIB) }]);
    const [one, two] = [tar.subarray(0, 128 * KIB), tar.subarray(128 * KIB)];
    const bytes = join(skippable(14), frameOf(one, ''), skippable(0), frameOf(two), skippable(15));
    const archive = await openArchive(bytes);
    assertBytes(await (await entryOf(archive, 'a')).bytes(), content(0, 200 * KIB));
    expect(await names(archive)).to.deep.equal(['a']);
  });

  it('names a separate dictionary, and a frame that is all one window of over 128 MiB', async () => {
    const open = (hex) => openArchive(Buffer.from(hex, 'hex'));
    await expectError(open('28b52ffd013807010000'), UnsupportedArchiveError, /dictionary \(-D\)/);
    await expectError(open('28b52ffda001000008010000'), UnsupportedArchiveError, /134217729 bytes/);
  });
});

describe('xz', () => {
  const streams = fixture('filters.xz')
    .toString('latin1')
    .split(/(?<=YZ)(?=\xfd7zXZ)/)
    .map((stream) => Buffer.from(stream, 'latin1'));
  /** Of what fixtures/make.sh compresses in each stream. */
  const code = { method: 95, size: 3001, crc: 0x8b1b188e };

  it('undoes every filter, verifies every check, and takes a dictionary of 128 MiB', async () => {
    expect(streams).to.have.length(11);
    const plain = await bytesOf({ ...code, packed: streams[0] });
    const data = join(streams.map(() => plain));
    assertBytes(await bytesOf({ method: 95, data, packed: join(streams) }), data);
  });

  it('fails on a wrong check of each kind', async () => {
    for (const stream of streams.slice(1, 4)) {
      // The index and the footer are 24 bytes.
      const packed = join(stream);
      packed[packed.length - 25] ^= 1;
      const error = await rejection(bytesOf({ ...code, packed }));
      expect(error.cause.message).to.equal('the checksum is wrong');
    }
  });

  it('fails on any damage to its headers, index and footer', async () => {
    const [, stream] = streams;
    const places = [...stream.keys()].filter((at) => at < 24 || at >= stream.length - 24);
    for (const at of places) {
      const packed = join(stream);
      packed[at] ^= 2;
      await expectError(bytesOf({ ...code, packed }), CorruptArchiveError, /as xz/);
    }
  });

  it('names a filter or a check that it does not know', async () => {
    const [, stream] = streams;
    for (const [at, start, end, message] of [
      [7, 6, 8, /a kind of check/],
      [stream.indexOf('\x21\x01', 12), 12, 12 + 4 * stream[12], /a filter/],
    ] as const) {
      const packed = join(stream);
      packed[at] = 15;
      packed.writeUInt32LE(crc32(packed.subarray(start, end)), end);
      await expectError(bytesOf({ ...code, packed }), UnsupportedArchiveError, message);
    }
  });
});

describe('bzip2', () => {
  // Four gigabytes, all at hand, and half a minute of work.
  const bomb = join(fixture('zeros-header.bz2'), Array(2000).fill(fixture('zeros.bz2')));

  it('stops listing when a signal times out', async () => {
    await using tar = await openArchive(bomb);
    const error = await rejection(list(tar, { signal: AbortSignal.timeout(50) }));
    expect(error.name).to.equal('TimeoutError');
  });

  it("stops a zip's entry when its archive closes", async () => {
    const zip = await openZip(makeZip([{ name: 'a', method: 12, packed: bomb, size: 4e9 }]));
    const reading = rejection((await entryOf(zip, 'a')).stream().pipeTo(new WritableStream()));
    await sleep(50);
    await zip.close();
    expect((await reading).name).to.equal('ClosedError');
  });
});

describe('long LZMA entries', () => {
  const zipOf = (count) =>
    makeZip(Array.from({ length: count }, (_, n) => ({ ...LONG_LZMA, name: `${n}` })));
  const threads = { started: 0, running: 0, most: 0 };
  function onThread(worker) {
    threads.started++;
    threads.most = Math.max(threads.most, ++threads.running);
    worker.once('exit', () => threads.running--);
  }
  beforeEach(() => {
    Object.assign(threads, { started: 0, most: 0 });
    process.on('worker', onThread);
  });
  afterEach(() => process.off('worker', onThread));

  async function pause(entries) {
    const readers = entries.map((entry) => entry.stream().getReader());
    await Promise.all(readers.map((reader) => reader.read()));
  }

  it('take four threads in turn', async () => {
    const entries = await list(await openZip(zipOf(6)));
    for (const bytes of await Promise.all(entries.map((entry) => entry.bytes()))) {
      assertBytes(bytes, LONG_LZMA.data);
    }
    expect(threads).to.deep.equal({ started: 6, running: 0, most: 4 });
  });

  it('are read beside paused streams, whose threads end with their archive', async () => {
    const zip = await openZip(zipOf(5));
    const [last, ...others] = await list(zip);
    await pause(others);
    assertBytes(await last.bytes(), LONG_LZMA.data);
    expect(threads.started).to.equal(4);

    // What is too long for memory gets one more.
    const strict = await openZip(zipOf(1), { maxEntryBytes: MIB });
    assertBytes(await collect((await entryOf(strict, '0')).stream()), LONG_LZMA.data);
    expect(threads.started).to.equal(5);

    await zip.close();
    while (threads.running > 0) await sleep(5);
  });
});
