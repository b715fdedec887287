import { Readable } from 'node:stream';
import { crc32, deflateRawSync } from 'node:zlib';
import {
  ArchiveLimitError,
  CorruptArchiveError,
  NotAnArchiveError,
  openZip,
  UnsupportedArchiveError,
} from '@core/archive';
import { fromBytes } from '@core/readseeker';
import { assertBytes, bytesAt, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import yazl from 'yazl';
import {
  entryOf,
  expectError,
  GappedSource,
  list,
  names,
  PatchySource,
  textOf,
} from './helpers.js';
import { extraField, join, KIB, MIB, makeTar, makeZip, u32, u64, type ZipItem } from './make.js';

const ITEMS = [
  { name: 'a.txt', data: 'stored' },
  { name: 'b.txt', data: 'deflated', method: 8 },
];

const open = (bytes, options?) => openZip(fromBytes(bytes), options);
const only = async (item: ZipItem) => (await list(await open(makeZip([item]))))[0];

async function expectItems(bytes) {
  const zip = await open(bytes);
  expect(await names(zip)).to.deep.equal(['a.txt', 'b.txt']);
  expect(await textOf(zip, 'a.txt')).to.equal('stored');
  expect(await textOf(zip, 'b.txt')).to.equal('deflated');
}

describe('a zip', () => {
  for (const forceZip64Format of [false, true]) {
    it(`is read as yazl wrote it, ${forceZip64Format ? 'with' : 'without'} Zip64`, async () => {
      const mtime = new Date('2021-03-04T05:06:07Z');
      const data = content(0, 300 * KIB);
      const options = { mtime, mode: 0o100640, forceZip64Format };
      const writer = new yazl.ZipFile();
      writer.addEmptyDirectory('dir', { mtime, mode: 0o40750 });
      writer.addBuffer(join(data), 'dir/stored', { ...options, compress: false });
      writer.addBuffer(join(), 'dir/empty', options);
      writer.addBuffer(join('dir/stored'), 'link', { ...options, mode: 0o120777 });
      // An entry from a stream has a data descriptor.
      writer.addReadStream(Readable.from([data]), 'dir/日本語', options);
      writer.end({ forceZip64Format, comment: '' });

      const zip = await open(await collect(writer.outputStream as Readable));
      const entries = await list(zip);
      expect(zip.format).to.equal('zip');
      expect(entries.map(({ name, type, size, mode }) => [name, type, size, mode])).to.deep.equal([
        ['dir/', 'directory', 0, 0o750],
        ['dir/stored', 'file', data.length, 0o640],
        ['dir/empty', 'file', 0, 0o640],
        ['link', 'symlink', 10, 0o777],
        ['dir/日本語', 'file', data.length, 0o640],
      ]);
      for (const [index, bytes] of [join(), data, join(), join('dir/stored'), data].entries()) {
        expect(entries[index].mtime).to.deep.equal(mtime);
        assertBytes(await entries[index].bytes(), bytes);
        assertBytes(await collect(entries[index].stream()), bytes);
      }
    });
  }

  it('may be empty', async () => {
    expect(await names(await open(makeZip([])))).to.deep.equal([]);
  });

  for (const zip64 of [false, true]) {
    describe(zip64 ? 'with Zip64' : 'without Zip64', () => {
      const prefix = join('#!/bin/sh\n', content(0, 300 * KIB));

      it('may have the longest comment, even with the shortest tail', async () => {
        const bytes = join(prefix, makeZip(ITEMS, { zip64, comment: Buffer.alloc(0xffff, 'P') }));
        expect(await textOf(open(bytes, { tail: 1 }), 'b.txt')).to.equal('deflated');
      });

      it('may have another zip as its comment', () =>
        expectItems(makeZip(ITEMS, { zip64, comment: makeZip([{ name: 'decoy' }]) })));

      it('may follow a prefix, whether or not its offsets count that', async () => {
        await expectItems(join(prefix, makeZip(ITEMS, { zip64 })));
        await expectItems(join(prefix, makeZip(ITEMS, { zip64, base: prefix.length })));
      });

      it('may have its comment cut short', async () => {
        const bytes = makeZip(ITEMS, { zip64, comment: join('a comment') });
        for (const lost of [1, 9]) {
          await expectItems(bytes.subarray(0, -lost));
          await expectItems(join(prefix, bytes.subarray(0, -lost)));
        }
      });

      it("may be signed, whether or not the directory's length counts that", async () => {
        for (const signature of ['', content(0, 300)]) {
          for (const isCounted of [true, false]) {
            const bytes = makeZip(ITEMS, { zip64, signed: { signature, isCounted } });
            await expectItems(bytes);
            await expectItems(join(prefix, bytes));
          }
        }
      });

      it('may have bytes after it', async () => {
        await expectItems(join(makeZip(ITEMS, { zip64 }), Buffer.alloc(10_000)));
        await expectItems(join(prefix, makeZip(ITEMS, { zip64 }), 'signature'));
      });
    });
  }

  it('says to raise `tail` for padding that is longer, and opens with that', async () => {
    const padded = join(makeZip(ITEMS), Buffer.alloc(300 * KIB));
    await expectError(open(padded), CorruptArchiveError, /262144 bytes of padding.*`tail`/);
    expect(await textOf(open(padded, { tail: MIB }), 'a.txt')).to.equal('stored');
  });

  it('is exact beyond 4 GiB', async () => {
    const base = 5 * 1024 * MIB;
    const source = new GappedSource(join(), base, makeZip(ITEMS, { zip64: true, base }));
    const zip = await openZip(source);
    expect(await textOf(zip, 'b.txt')).to.equal('deflated');
    assertBytes(await bytesAt(await (await entryOf(zip, 'a.txt')).source(), 2, 9), join('ored'));
  });

  describe('over 4 GiB without Zip64', () => {
    /** A zip whose entries hold runs of zeros of these lengths, and then `ITEMS`. */
    function wrapped(...lengths: number[]) {
      const pieces = new Map<number, Buffer>();
      const records: Buffer[] = [];
      let base = 0;
      for (const [index, item] of [
        ...lengths.map((_, n) => ({ name: `zeros${n}` })),
        ...ITEMS,
      ].entries()) {
        const zip = makeZip([item], { base });
        const recordStart = zip.indexOf('PK\x01\x02');
        const zeros = lengths[index] ?? 0;
        if (zeros) zip.set(join(u32(zeros), u32(zeros)), recordStart + 20);
        pieces.set(base, zip.subarray(0, recordStart));
        records.push(zip.subarray(recordStart, -22));
        base += recordStart + zeros;
      }
      const counts = u32(records.length * 0x10001);
      const end = join(
        records,
        'PK\x05\x06',
        u32(0),
        counts,
        u32(join(records).length),
        u32(base),
        '\0\0',
      );
      return openZip(new PatchySource(pieces.set(base, end), base + end.length));
    }
    const GIB = 1024 * MIB;

    it('is read where only its offsets wrapped', async () => {
      const zip = await wrapped(3 * GIB, 3 * GIB, 3 * GIB);
      expect([await textOf(zip, 'a.txt'), await textOf(zip, 'b.txt')]).to.eql([
        'stored',
        'deflated',
      ]);
      for (const name of ['zeros0', 'zeros1', 'zeros2']) {
        const source = await (await entryOf(zip, name)).source();
        assertBytes(await bytesAt(source, 3 * GIB - 4, 9), Buffer.alloc(4));
      }
    });

    it('names the cause for an entry whose size wrapped, and reads the others', async () => {
      const zip = await wrapped(100, 8 * GIB + 5, 100);
      expect(await textOf(zip, 'b.txt')).to.equal('deflated');
      for (const name of ['zeros0', 'zeros2']) {
        assertBytes(
          await collect((await (await entryOf(zip, name)).source()).range(0)),
          Buffer.alloc(100),
        );
      }
      const huge = await entryOf(zip, 'zeros1');
      await expectError(huge.bytes(), CorruptArchiveError, /over 4 GiB.*without Zip64/);
      await expectError(huge.source(), CorruptArchiveError, /over 4 GiB.*without Zip64/);
    });
  });

  it('gives the same entry each time, with its compressed size', async () => {
    const zip = await open(makeZip(ITEMS));
    const entries = await list(zip);
    expect(entries[1]).to.equal(await zip.get('b.txt'));
    expect(entries.map(({ compressedSize }) => compressedSize)).to.eql([
      6,
      deflateRawSync('deflated').length,
    ]);
  });

  for (const [count, zip64] of [
    [100_000, true],
    [65_535, false],
    [65_540, false],
  ] as const) {
    it(`lists ${count} entries ${zip64 ? 'with' : 'without'} Zip64`, async () => {
      const items = Array.from({ length: count }, (_, n) => ({ name: `f${n}`, data: `${n}` }));
      const zip = await open(makeZip(items, { zip64 }));
      expect((await names(zip)).join()).to.equal(items.map(({ name }) => name).join());
      expect(await textOf(zip, `f${count - 1}`)).to.equal(`${count - 1}`);
    });
  }

  it("states each entry's method, and the offset of its header behind a prefix", async () => {
    const aes = extraField(0x9901, Buffer.from('02004145030c00', 'hex'));
    const others = [{ method: 99, flags: 1, extra: aes }, { method: 98 }, { method: 77 }];
    const bytes = join(
      'stub',
      makeZip([...ITEMS, ...others.map((item) => ({ name: 'x', ...item }))]),
    );
    const entries = await list(await open(bytes));
    expect(entries.map(({ method }) => method)).to.deep.equal([
      'stored',
      'deflate',
      'bzip2',
      'PPMd',
      'method 77',
    ]);
    const headers = [...bytes.keys()].filter((at) => bytes.indexOf('PK\x03\x04', at) === at);
    expect(entries.map(({ offset }) => offset)).to.deep.equal(headers);
  });

  it('finds data behind a local header that is longer than the record', async () => {
    const localExtra = extraField(0xd935, Buffer.alloc(60_000));
    const entry = await only({ name: 'aligned', data: 'bytes', localExtra });
    expect(await entry.text()).to.equal('bytes');
    assertBytes(await collect((await entry.source()).range(0)), join('bytes'));
  });

  it('reads an empty entry that is marked as deflated and has no data', async () => {
    expect(await (await only({ name: 'a', method: 8, packed: join() })).text()).to.equal('');
  });

  describe('names', () => {
    const unicodePath = (of) => extraField(0x7075, join('\x01', u32(crc32(of)), 'Привет'));
    const cases: [string, ZipItem, string][] = [
      ['marked UTF-8', { name: 'naïve ☃', flags: 0x800 }, 'naïve ☃'],
      ['unmarked UTF-8', { name: 'naïve ☃' }, 'naïve ☃'],
      ['a leading U+FEFF, marked', { name: '\ufeffa', flags: 0x800 }, '\ufeffa'],
      ['a leading U+FEFF, unmarked', { name: '\ufeffa' }, '\ufeffa'],
      ['U+FFFD in unmarked UTF-8', { name: 'a\ufffd' }, 'a\ufffd'],
      ['CP437', { name: Uint8Array.of(0x80, 0x61, 0x82, 0xe1, 0xfe, 0xff) }, 'Çaéß■\u00a0'],
      ['a Unicode path field', { name: '??', extra: unicodePath('??') }, 'Привет'],
      ['a stale Unicode path field', { name: 'new', extra: unicodePath('old') }, 'new'],
      ['an unsafe path, as it is', { name: '../../etc' }, '../../etc'],
    ];
    for (const [title, item, name] of cases) {
      it(`reads ${title}`, async () => expect((await only(item)).name).to.equal(name));
    }
  });

  it('takes the time from an extra field, or else as local DOS time', async () => {
    const timeOf = async (extra?) => (await only({ name: 'a', extra })).mtime;
    const ntfs = join(u32(0), extraField(1, join(u64(116444736012340000n), u64(0), u64(0))));
    expect(await timeOf()).to.deep.equal(new Date(2020, 0, 2, 3, 4, 6));
    expect(await timeOf(extraField(0x5455, join('\x01', u32(-5))))).to.deep.equal(new Date(-5000));
    expect(await timeOf(extraField(0x000a, ntfs))).to.deep.equal(new Date(1234));
  });

  it('takes the time from the older fields of Unix, and not from one that is unset', async () => {
    const timeOf = async (...fields) => (await only({ name: 'a', extra: join(fields) })).mtime;
    const old = (id) => extraField(id, join(u32(1), u32(1_600_000_001)));
    const unsetNtfs = extraField(0x000a, join(u32(0), extraField(1, Buffer.alloc(24))));
    expect(+(await timeOf(old(0x5855)))).to.equal(1_600_000_001_000);
    expect(+(await timeOf(unsetNtfs, old(0x000d)))).to.equal(1_600_000_001_000);
    expect(+(await timeOf(old(0x5855), extraField(0x5455, join('\x01', u32(7)))))).to.equal(7000);
    expect(await timeOf(extraField(0x5855, u32(1)))).to.deep.equal(new Date(2020, 0, 2, 3, 4, 6));
  });

  describe('with a bad entry', () => {
    const data = Buffer.alloc(100_000, 'abc');
    const packed = deflateRawSync(data);
    const cases: [string, Partial<ZipItem>, unknown, RegExp][] = [
      ['a stored one’s checksum', { crc: 1 }, CorruptArchiveError, /"bad".*checksum 00000001/],
      ['a deflated one’s checksum', { method: 8, crc: 1 }, CorruptArchiveError, /checksum/],
      ['an empty one’s checksum', { data: '', crc: 1 }, CorruptArchiveError, /checksum/],
      [
        'too little data',
        { method: 8, size: 100_001 },
        CorruptArchiveError,
        /100001 bytes, got 100000/,
      ],
      ['too much data', { method: 8, size: 99_999 }, CorruptArchiveError, /beyond its stated size/],
      [
        'data that is no deflate',
        { method: 8, packed: Buffer.alloc(99, 0xff) },
        CorruptArchiveError,
        /does not inflate/,
      ],
      [
        'deflate that stops short',
        { method: 8, packed: packed.subarray(0, -9) },
        CorruptArchiveError,
        /is damaged/,
      ],
      ['encryption', { method: 8, flags: 1 }, UnsupportedArchiveError, /"bad" is encrypted/],
      ['AES', { method: 99, flags: 1 }, UnsupportedArchiveError, /encrypted/],
      ['strong encryption', { flags: 0x41 }, UnsupportedArchiveError, /encrypted in a way/],
      [
        'data that is no bzip2',
        { method: 12 },
        CorruptArchiveError,
        /does not decompress as bzip2/,
      ],
      ['Shrink', { method: 1 }, UnsupportedArchiveError, /Shrink \(method 1\)/],
      ['Reduce', { method: 3 }, UnsupportedArchiveError, /Reduce/],
      ['Implode', { method: 6 }, UnsupportedArchiveError, /Implode/],
      ['PPMd', { method: 98 }, UnsupportedArchiveError, /PPMd/],
      ['a stored one’s size', { size: 4096 }, CorruptArchiveError, /stated size of 4096/],
      ['an unknown method', { method: 77 }, UnsupportedArchiveError, /method 77/],
      ['an offset beyond the file', { offset: 2 ** 31 }, CorruptArchiveError, /overlaps/],
    ];
    for (const [title, fault, type, message] of cases) {
      it(`names ${title}, and reads the other entries`, async () => {
        const zip = await open(makeZip([{ name: 'bad', data, ...fault }, ...ITEMS]));
        const entry = await entryOf(zip, 'bad');
        await expectError(entry.bytes(), type, message);
        await expectError(collect(entry.stream()), type, message);
        expect(await textOf(zip, 'b.txt')).to.equal('deflated');
      });
    }

    it('lets odd records fail alone, if at all', async () => {
      const odd = [
        { name: 'd/', size: 4096, offset: 0 },
        { name: 'junk', data: 'read', extra: Uint8Array.of(1, 0, 99, 0, 7) },
        { name: 'huge', method: 8, size: 2 ** 60 },
      ];
      for (const zip64 of [false, true]) {
        const zip = await open(makeZip([...ITEMS, ...odd], { zip64 }));
        expect(await textOf(zip, 'a.txt')).to.equal('stored');
        expect(await textOf(zip, 'junk')).to.equal('read');
        expect(await zip.get('d/')).to.include({ type: 'directory' });
        if (!zip64) continue;
        const huge = collect((await entryOf(zip, 'huge')).stream());
        await expectError(huge, CorruptArchiveError, /impossible size/);
      }
    });

    it('gives no source for a stored entry whose two sizes differ', async () => {
      const entry = await entryOf(
        open(makeZip([{ name: 'a', data: 'x', size: 50 }, ...ITEMS])),
        'a',
      );
      await expectError(entry.source(), CorruptArchiveError, /size of 50 bytes, got 1/);
    });

    it('names a missing local header', async () => {
      const entry = await entryOf(open(makeZip(ITEMS).fill(0, 0, 4)), 'a.txt');
      await expectError(entry.bytes(), CorruptArchiveError, /no header is at 0/);
      await expectError(entry.source(), CorruptArchiveError, /no header is at 0/);
    });

    it('never streams all of an entry that fails its checksum', async () => {
      const entry = await only({ name: 'bad', data: content(0, MIB), crc: 1 });
      let count = 0;
      const sink = new WritableStream({ write: (chunk) => void (count += chunk.length) });
      await rejection(entry.stream().pipeTo(sink));
      expect(count).to.be.within(1, MIB - 1);
    });

    it('reads shared data for only one of the entries that claim it', async () => {
      const item = { name: 'a', data, method: 8, offset: 0 };
      const [first, second] = await list(await open(makeZip([item, item])));
      await expectError(first.bytes(), CorruptArchiveError, /overlaps the next entry/);
      assertBytes(await second.bytes(), data);
    });

    it('keeps a hostile name inert in a message', async () => {
      const entry = await only({ name: `\x1b[2J\n\u009b\u202e${'x'.repeat(5000)}`, crc: 1 });
      const { message } = await rejection(entry.bytes());
      expect(message).to.match(/^"\\u001b\[2J\\n\\u009b\\u202ex+…" is damaged/);
      expect(message.length).to.be.below(400);
    });
  });

  describe('that cannot be opened', () => {
    const zip = makeZip(ITEMS);
    const patched = (offset, bytes) => {
      const copy = join(zip);
      copy.set(bytes, zip.length + offset);
      return copy;
    };

    it('is called truncated wherever it was cut', async () => {
      for (let length = 4; length < zip.length; length++) {
        await expectError(open(zip.subarray(0, length)), CorruptArchiveError, /truncated/);
      }
    });

    it('is not taken for a zip that it holds, when cut after that', async () => {
      const outer = makeZip([{ name: 'inner.zip', data: zip }, ...ITEMS]);
      await expectError(open(outer.subarray(0, -30)), CorruptArchiveError, /truncated/);
      await expectError(open(makeTar([{ data: zip }])), NotAnArchiveError, /got a tar/);
    });

    it('names a split zip', () =>
      expectError(open(patched(-18, [1])), UnsupportedArchiveError, /split/));

    it('names a damaged directory', async () => {
      await expectError(open(patched(-12, [3])), CorruptArchiveError, /expected 3 entries, got 2/);
      await expectError(open(patched(-10, u32(1e9))), CorruptArchiveError, /does not fit/);
      await expectError(open(patched(-22 - 51, [0])), CorruptArchiveError, /lacks its signature/);
      await expectError(open(patched(-22 - 23, [9])), CorruptArchiveError, /cut short/);
    });

    it('refuses a directory over the limit without fetching it', async () => {
      const source = new GappedSource(join(), 2 ** 30, patched(-10, u32(256 * MIB + 1)));
      await expectError(openZip(source), ArchiveLimitError, /268435456.*maxDirectoryBytes/);
      expect(source.bytesRead).to.equal(256 * KIB);
      await expectError(open(zip, { maxDirectoryBytes: 101 }), ArchiveLimitError, /102 bytes/);
      expect(await names(await open(zip, { maxDirectoryBytes: 102 }))).to.have.length(2);
    });
  });
});
