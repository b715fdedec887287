import { gunzipSync, gzipSync } from 'node:zlib';
import {
  ArchiveLimitError,
  CorruptArchiveError,
  NotAnArchiveError,
  openTar,
  UnsupportedArchiveError,
} from '@core/archive';
import { fromBytes } from '@core/readseeker';
import { assertBytes, bytesAt, collect, content, describeSource } from '@core/testing';
import { expect } from 'chai';
import tarStream from 'tar-stream';
import { entryOf, expectError, GappedSource, list, names, textOf } from './helpers.js';
import {
  base256,
  fixture,
  HOLES,
  join,
  KIB,
  MIB,
  makeTar,
  pax,
  TAR_END,
  type TarItem,
  tarMember,
} from './make.js';

const LAST = { name: 'last', data: 'the end' };
const LONG = `${'long/'.repeat(60)}né`;

for (const [format, pack] of [
  ['tar', (bytes) => bytes],
  ['tar.gz', gzipSync],
] as const) {
  describe(`a ${format}`, () => {
    const open = (bytes, options?) => openTar(fromBytes(pack(bytes)), options);
    const listOf = async (bytes, options?) => list(await open(bytes, options));

    /** The first entry, after checking that the one behind it is found. */
    async function first(...items: TarItem[]) {
      const [entry, last, ...rest] = await listOf(makeTar([...items, LAST]));
      expect([last.name, await last.text(), rest]).to.deep.equal(['last', 'the end', []]);
      return entry;
    }

    it('is read as tar-stream wrote it', async () => {
      const mtime = new Date('2021-03-04T05:06:07Z');
      const data = content(0, 300 * KIB + 1);
      const prefixed = `${'p'.repeat(120)}/${'n'.repeat(100)}`;
      const writer = tarStream.pack();
      writer.entry({ name: 'dir/', type: 'directory', mtime, mode: 0o750 });
      writer.entry({ name: prefixed, mtime, mode: 0o4711 }, join(data));
      writer.entry({ name: LONG, mtime }, 'pax');
      writer.entry({ name: 'soft', type: 'symlink', linkname: LONG, mtime });
      writer.entry({ name: 'hard', type: 'link', linkname: LONG, mtime });
      writer.entry({ name: 'pipe', type: 'fifo', mtime });
      writer.finalize();

      const tar = await open(await collect(writer));
      const entries = await list(tar);
      expect(tar.format).to.equal(format);
      expect(entries.map((e) => [e.name, e.type, e.size, e.mode, e.linkTarget])).to.deep.equal([
        ['dir/', 'directory', 0, 0o750, undefined],
        [prefixed, 'file', data.length, 0o4711, undefined],
        [LONG, 'file', 3, 0o644, undefined],
        ['soft', 'symlink', 0, 0o644, LONG],
        ['hard', 'hardlink', 3, 0o644, LONG],
        ['pipe', 'other', 0, 0o644, undefined],
      ]);
      for (const [index, bytes] of ['', data, 'pax', '', 'pax', ''].entries()) {
        expect(entries[index].mtime).to.deep.equal(mtime);
        assertBytes(await entries[index].bytes(), join(bytes));
        assertBytes(await collect(entries[index].stream()), join(bytes));
      }
    });

    it('may be empty, or end with one block of zeros', async () => {
      expect(await listOf(TAR_END)).to.deep.equal([]);
      expect(await listOf(makeTar([LAST]).subarray(0, -512))).to.have.length(1);
    });

    it('reads GNU long names and links', async () => {
      const long = [
        { flag: 'K', data: `${LONG}2\0` },
        { flag: 'L', data: `${LONG}\0` },
      ];
      expect(await first(...long, { flag: '2' })).to.include({
        name: LONG,
        linkTarget: `${LONG}2`,
      });
    });

    it('does not take GNU’s times for a prefix', async () => {
      const entry = await first({ name: 'a', fields: { 257: 'ustar  \0', 345: '14000000000' } });
      expect(entry.name).to.equal('a');
    });

    it('reads V7 headers, and directories that only a slash marks', async () => {
      const entry = await first({ name: 'dir/', flag: '\0', fields: { 257: '' } });
      expect(entry).to.include({ name: 'dir/', type: 'directory' });
    });

    for (const flag of ['\0', '0']) {
      it(`finds what follows a folder of type ${JSON.stringify(flag)} that states a size`, async () => {
        const folder = { name: 'dir/', flag, fields: { 257: '' } };
        const withBodies = ['entries', Buffer.alloc(600)].map((data) => ({ ...folder, data }));
        for (const item of [
          ...[1, 512, 1024, MIB].map((size) => ({ ...folder, size })),
          ...withBodies,
        ]) {
          expect(await first(item)).to.include({ name: 'dir/', type: 'directory', size: 0 });
          for (const tar of [makeTar([LAST, item]), join([LAST, item].map(tarMember))]) {
            expect(await names(await open(tar))).to.deep.equal(['last', 'dir/']);
          }
        }
      });
    }

    it('may end with one block of zeros and then other bytes', async () => {
      for (const rest of ['\n', 'signature\n'.repeat(512), content(0, 200 * KIB + 1)]) {
        const tar = join(tarMember(LAST), Buffer.alloc(512), rest);
        expect(await names(await open(tar))).to.deep.equal(['last']);
      }
    });

    it('does not take a wiped header for that, however long its body and whatever its end', async () => {
      const big = tarMember({ data: content(0, 200 * KIB) }).fill(0, 0, 512);
      const short = tarMember(LAST).fill(0, 0, 512);
      for (const rest of [join(big, tarMember(LAST), 'x'), join(big, TAR_END, 'x'), short]) {
        await expectError(listOf(join(tarMember(LAST), rest)), CorruptArchiveError, /is blank/);
      }
    });

    it('is not a file that merely starts with a block of zeros', () =>
      expectError(listOf(join(Buffer.alloc(512), 'other')), CorruptArchiveError, /at 0 is blank/));

    it('may end on a pax header or a label that no member follows', async () => {
      const global = tarMember(pax({ comment: 'x' }, 'g'));
      const own = tarMember(pax({ path: 'nothing' }));
      for (const end of [
        global,
        join(global, TAR_END),
        join(own, TAR_END),
        tarMember({ flag: 'V' }),
      ]) {
        expect(await names(await open(join(tarMember(LAST), end)))).to.deep.equal(['last']);
        expect(await names(await open(end))).to.deep.equal([]);
      }
    });

    it('tells where each entry’s headers start, and its method', async () => {
      const entries = await listOf(makeTar([LAST, pax({ path: LONG }), {}, LAST]));
      expect(entries.map(({ offset }) => offset)).to.deep.equal([0, 1024, 2560]);
      expect(entries[0].method).to.equal(format === 'tar' ? 'stored' : 'gzip');
    });

    it('gives the same entry for as long as it is held, and an equal one after that', async () => {
      const items = Array.from({ length: 1100 }, (_, n) => ({ name: `é${n}`, data: `${n}` }));
      const tar = await open(makeTar([...items, { name: 'link', flag: '1', link: 'é7' }]));
      const held = await entryOf(tar, 'é1050');
      const entries = await list(tar);
      expect(entries[1050]).to.equal(held);
      expect(await tar.get('é3')).to.equal(entries[3]);
      expect(entries[3]).to.deep.include({ name: 'é3', size: 1, mode: 0o644, mtime: held.mtime });
      expect(await textOf(tar, 'link')).to.equal('7');
    });

    it('accepts a checksum of signed bytes', async () => {
      const tar = makeTar([{ name: 'é' }]);
      const sum = Number.parseInt(tar.toString('latin1', 148, 154), 8) - 2 * 256;
      tar.write(sum.toString(8).padStart(6, '0'), 148);
      expect(await names(await open(tar))).to.deep.equal(['é']);
    });

    it('reads a name that is not UTF-8 as Latin-1', async () => {
      expect((await first({ name: Uint8Array.of(0x6e, 0xe9) })).name).to.equal('né');
    });

    it('reads base-256 numbers, negative ones too', async () => {
      const entry = await first({
        data: 'abc',
        fields: { 124: base256(3), 136: base256(-86_400) },
      });
      expect(await entry.text()).to.equal('abc');
      expect(entry.mtime).to.deep.equal(new Date('1969-12-31T00:00:00Z'));
    });

    it('lets pax records override the header', async () => {
      const records = { path: 'a=b\nc', size: 3, mtime: '1.5', 'SCHILY.xattr.user.x': '\0\n' };
      const entry = await first(pax(records), { data: 'abc', size: 0 });
      expect([entry.name, await entry.text(), +entry.mtime]).to.deep.equal(['a=b\nc', 'abc', 1500]);
    });

    it('applies a global header until a member’s own overrides or withdraws it', async () => {
      const items = [pax({ mtime: 1 }, 'g'), {}, pax({ mtime: 2 }), {}, pax({ mtime: '' }), {}, {}];
      const seconds = (await listOf(makeTar(items))).map(({ mtime }) => +mtime / 1000);
      expect(seconds).to.deep.equal([1, 2, 1_600_000_000, 1]);
    });

    it('skips a volume label, and the size that a directory states', async () => {
      const entry = await first({ flag: 'V' }, { name: 'dir', flag: '5', size: 4096 });
      expect(entry).to.include({ name: 'dir', type: 'directory', size: 0 });
    });

    it('gives a hard link the content that its target had at that point', async () => {
      const link = { name: 'link', flag: '1', link: './a' };
      const versions = ['1', '22', '333'].map((data) => ({ name: 'a', data }));
      const tar = await open(
        makeTar([...versions.toSpliced(2, 0, link), { ...link, name: 'lost', link: 'b' }]),
      );
      expect(await textOf(tar, 'link')).to.equal('22');
      await expectError(textOf(tar, 'lost'), CorruptArchiveError, /hard link to "b"/);
    });

    for (const kind of ['gnu', '0.0', '0.1', '1.0']) {
      it(`fills the holes of a sparse member in format ${kind}`, async () => {
        const tar = await open(gunzipSync(fixture(`sparse-${kind}.tar.gz`)));
        const entry = await entryOf(tar, 't');
        expect(entry.size).to.equal(HOLES.length);
        assertBytes(await entry.bytes(), HOLES);
        assertBytes(await collect(entry.stream()), HOLES);
        expect(await textOf(tar, 'u')).to.equal('hello\n');
      });
    }

    it('lets a sparse member whose map is wrong fail alone', async () => {
      const sized = { 'GNU.sparse.name': 'holes', 'GNU.sparse.realsize': MIB };
      const inHeader = ['0,1', '5,1,0,1', `${MIB},2`, '0,2,7', 'a,2'].map((map) => [
        pax({ ...sized, 'GNU.sparse.map': map }),
        { data: 'xy' },
      ]);
      const inBody = ['', 'x\n', '1\n0\n9\n', '99999999999\n0\n'].map((map) => [
        pax(sized),
        { data: `${map.padEnd(512, '\0')}xy` },
      ]);
      for (const items of [...inHeader, ...inBody]) {
        const entry = await first(...items);
        expect(entry).to.include({ name: 'holes', size: MIB });
        await expectError(entry.bytes(), CorruptArchiveError, /"holes" is damaged: the map/);
      }
    });

    it('refuses the holes of Solaris', async () => {
      const entry = await first(pax({ 'SUN.holesdata': ' 0 1' }), { data: 'x' });
      await expectError(entry.bytes(), UnsupportedArchiveError, /sparse member/);
    });

    it('may lack its closing zeros, whether or not its members are read', async () => {
      const bytes = join([{ name: 'empty' }, LAST].map(tarMember));
      expect(await names(await open(bytes))).to.deep.equal(['empty', 'last']);
      const texts: string[] = [];
      for await (const entry of (await open(bytes)).entries()) texts.push(await entry.text());
      expect(texts).to.deep.equal(['', 'the end']);
    });

    it('refuses the rest of a file from another volume', async () => {
      const entry = await first({ flag: 'M', data: 'rest' });
      await expectError(entry.bytes(), UnsupportedArchiveError, /another volume/);
    });

    it('is called truncated wherever it was cut, but between members', async () => {
      const tar = makeTar([LAST, pax({ path: LONG }), { data: content(0, 600) }]);
      for (let length = 384; length < tar.length - 512; length += 128) {
        if (length === 1024 || length === tar.length - 1024) continue;
        await expectError(listOf(tar.subarray(0, length)), CorruptArchiveError, /truncated/);
      }
    });

    it('reads the members before a cut, and not the one that it goes through', async () => {
      const tar = await open(
        makeTar([LAST, { name: 'cut', data: content(0, 600) }]).subarray(0, 2000),
      );
      const entry = await entryOf(tar, 'cut');
      await expectError(entry.bytes(), CorruptArchiveError, /truncated.*inside "cut"/);
      await expectError(collect(entry.stream()), CorruptArchiveError, /inside "cut"/);
      expect(await textOf(tar, 'last')).to.equal('the end');
    });

    const damaged: [string, Buffer, RegExp][] = [
      ['a bad checksum', makeTar([LAST, LAST]).fill(1, 1030, 1031), /at 1024 fails its checksum/],
      ['a bad first checksum', makeTar([LAST]).fill(1, 6, 7), /at 0 fails its checksum/],
      ['a wiped header', makeTar([LAST, LAST]).fill(0, 1024, 1536), /at 1024 is blank/],
      ['a long name with no member', makeTar([{ flag: 'L', data: 'a' }]), /blank/],
      ['a size that is no number', makeTar([{ fields: { 124: '12x' } }]), /impossible size/],
      ['a negative size', makeTar([{ fields: { 124: base256(-512) } }]), /impossible size/],
      ['an inexact size', makeTar([{ fields: { 124: base256(2 ** 60) } }]), /impossible size/],
      ['a negative pax size', makeTar([pax({ size: -1 }), LAST]), /impossible size/],
      ...['0 a=b\n', '99 a=b\n', '5 ab\n', 'a=b\n'].map((data): [string, Buffer, RegExp] => [
        `the pax record ${JSON.stringify(data)}`,
        makeTar([{ flag: 'x', data }, LAST]),
        /malformed pax record/,
      ]),
    ];
    for (const [title, bytes, message] of damaged) {
      it(`names ${title}`, () => expectError(listOf(bytes), CorruptArchiveError, message));
    }

    it('limits the extended headers of a member, singly and in sum', async () => {
      const tooLong = /1048576 bytes.*maxHeaderBytes/;
      for (const flag of ['x', 'g', 'L', 'K']) {
        await expectError(open(tarMember({ flag, size: 2 ** 32 })), ArchiveLimitError, tooLong);
      }
      const chain = makeTar([...Array(1025).fill(pax({ comment: 'x' })), LAST]);
      await expectError(open(chain), ArchiveLimitError, tooLong);
      expect(await listOf(chain.subarray(1024))).to.have.length(1);
      expect(await listOf(chain, { maxHeaderBytes: 2 * MIB })).to.have.length(1);
    });

    it('limits the list of members', async () => {
      const tar = makeTar([LAST, LAST, LAST]);
      expect(await listOf(tar, { maxDirectoryBytes: 3 * 68 })).to.have.length(3);
      const over = listOf(tar, { maxDirectoryBytes: 3 * 68 - 1 });
      await expectError(over, ArchiveLimitError, /maxDirectoryBytes/);
    });
  });
}

describe('a tar that can seek', () => {
  const size = 9 * 1024 * MIB;
  const headers = {
    'base-256': tarMember({ name: 'huge', fields: { 124: base256(size) } }),
    pax: join([pax({ size }), { name: 'huge' }].map(tarMember)),
  };
  for (const [title, header] of Object.entries(headers)) {
    it(`skips 9 GiB, given in ${title}`, async () => {
      const source = new GappedSource(header, size - 3, join('end', makeTar([LAST])));
      const tar = await openTar(source);
      expect(await textOf(tar, 'last')).to.equal('the end');
      const huge = await (await entryOf(tar, 'huge')).source();
      assertBytes(await bytesAt(huge, size - 3, 10), join('end'));
      expect(source.bytesRead).to.be.below(128 * KIB);
    });
  }

  describeSource('a sparse member', async (data) => {
    const runs: number[][] = [];
    for (let at = 0; at < data.length; at += 50_000)
      runs.push([at, Math.min(50_000, data.length - at)]);
    const records = {
      'GNU.sparse.size': data.length,
      'GNU.sparse.numblocks': runs.length,
      'GNU.sparse.map': runs.join(),
    };
    return (await entryOf(openTar(makeTar([pax(records), { data }])), 'x')).source();
  });

  it('seeks in and out of the holes of a sparse member', async () => {
    const source = await (
      await entryOf(openTar(gunzipSync(fixture('sparse-1.0.tar.gz'))), 't')
    ).source();
    for (let offset = 0; offset < HOLES.length; offset += 3331) {
      assertBytes(await bytesAt(source, offset, 5000), HOLES.subarray(offset, offset + 5000));
    }
  });

  it('gives no source for a member that is cut', async () => {
    const entry = await entryOf(openTar(fromBytes(makeTar([LAST]).subarray(0, 515))), 'last');
    await expectError(entry.source(), CorruptArchiveError, /truncated/);
  });
});

describe('the gzip around a tar', () => {
  const tar = makeTar([{ name: 'first', data: content(0, 200 * KIB) }, LAST]);
  const gzip = gzipSync(tar);
  const namesOf = async (bytes) => names(await openTar(fromBytes(bytes)));

  it('is called truncated wherever it was cut', async () => {
    for (const length of [5, 100 * KIB, gzip.length - 1]) {
      await expectError(namesOf(gzip.subarray(0, length)), CorruptArchiveError, /truncated/);
    }
  });

  it('has its checksum checked by the end of a listing', async () => {
    const bad = gzipSync(join(tar, Buffer.alloc(MIB)));
    bad[1000] ^= 1;
    await expectError(namesOf(bad), CorruptArchiveError, /checksum/);
  });

  it('may come in several members, as from bgzip', async () => {
    const members = [tar.subarray(0, 70_000), tar.subarray(70_000)].map((part) => gzipSync(part));
    expect(await namesOf(join(members))).to.deep.equal(['first', 'last']);
  });

  it('may be padded with zeros, as by bsdtar writing to a pipe', async () => {
    expect(await namesOf(join(gzip, Buffer.alloc(100 * KIB)))).to.deep.equal(['first', 'last']);
  });

  it('may have other data after it', async () => {
    expect(await namesOf(join(gzip, 'signature'))).to.deep.equal(['first', 'last']);
  });

  it('is not taken to end where a later member of it is damaged', async () => {
    const bytes = join([LAST, LAST].map((item, n) => gzipSync(tarMember(item)).fill(0x41, 0, n)));
    await expectError(namesOf(bytes), CorruptArchiveError, /truncated/);
    await expectError((await openTar(bytes)).get('other'), CorruptArchiveError, /truncated/);
    await expectError((await openTar(bytes)).saveIndex(), CorruptArchiveError, /truncated/);
  });

  it('may be followed by other data when a search gets to its end', async () => {
    expect(await (await openTar(join(gzip, 'signature'))).get('other')).to.equal(undefined);
  });

  it('says so if it holds gzip again', () =>
    expectError(namesOf(gzipSync(gzip)), NotAnArchiveError, /gzip data\. It was compressed twice/));

  it('must hold a tar', () =>
    expectError(namesOf(gzipSync('a,b\n1,2\n')), NotAnArchiveError, /inside the gzip.*"a,b/));
});
