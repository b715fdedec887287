import { gunzipSync, gzipSync } from 'node:zlib';
import {
  ArchiveLimitError,
  CorruptArchiveError,
  openArchive,
  openTar,
  UnsupportedArchiveError,
} from '@core/archive';
import { gunzipped } from '@core/archive/gzip';
import { ClosedError, fromBytes, open, ReadSeekerError } from '@core/readseeker';
import {
  assertBytes,
  bytesAt,
  collect,
  describeSource,
  rejection,
  seededRandom,
  startServer,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, list, textOf } from './helpers.js';
import {
  fixture,
  HOLES,
  join,
  KIB,
  LINES,
  MIB,
  makeTar,
  makeZip,
  pax,
  tarMember,
  u32,
} from './make.js';
import { gzipMember, hexMembers } from './make-gzip.js';
import { blocksOf, edited, indexOf, summaryOf } from './make-index.js';

const link = { roundTripMs: 20, bytesPerSecond: 16e6 };
const indexFor = async (target, options?) => {
  await using archive = await openTar(target);
  return await archive.saveIndex(options);
};
const facts = (entry) => ({ ...entry, nameBytes: entry.nameBytes });

const ODD = makeTar([
  { name: './dir/', flag: '5' },
  { name: 'twice', data: 'one' },
  { name: 'twice', data: 'two' },
  { name: 'hard', flag: '1', link: 'twice' },
  { name: 'harder', flag: '1', link: 'hard' },
  { name: 'soft', flag: '2', link: 'twice' },
  pax({ path: `${'long/'.repeat(60)}ne\u0301`, mtime: 'never' }),
  { data: 'pax' },
  { name: Uint8Array.of(0xc4, 0xe3), data: 'gbk' },
  { name: 'old/', flag: '\0', size: 4096 },
  ...hexMembers(3, 3000),
]);

for (const [format, pack] of [
  ['tar', (bytes) => bytes],
  ['tar.gz', (bytes) => gzipSync(bytes, { level: 1, memLevel: 4 })],
] as const) {
  describe(`a saved index of a ${format}`, () => {
    const bytes = pack(ODD);
    let index;
    before(async () => (index = await indexFor(bytes, { spacing: 1500 })));

    it('gives the entries and the content that the tar itself gives', async () => {
      for (const encoding of [undefined, 'gbk']) {
        const expected = await list(await openTar(bytes, { encoding }));
        await using tar = await openArchive(bytes, { index, encoding });
        const entries = await list(tar);
        expect([tar.format, entries.map(facts)]).to.deep.equal([format, expected.map(facts)]);
        for (const [n, entry] of entries.entries()) {
          const data = await expected[n].bytes();
          assertBytes(await entry.bytes(), data);
          assertBytes(await collect((await entry.source()).range(0)), data);
          expect(await tar.get(entry.name)).to.equal(
            entries.find(({ name }) => name === entry.name),
          );
        }
        expect(await textOf(tar, `./${'long\\'.repeat(60)}né`)).to.equal('pax');
        expect(await tar.get('missing')).to.equal(undefined);
      }
    });

    it('reads sparse members, and a tar with none at all', async () => {
      for (const kind of ['gnu', '0.1', '1.0']) {
        const sparse = pack(gunzipSync(fixture(`sparse-${kind}.tar.gz`)));
        const entry = await entryOf(openTar(sparse, { index: await indexFor(sparse) }), 't');
        assertBytes(await entry.bytes(), HOLES);
      }
      const empty = pack(makeTar([]));
      const tar = await openTar(empty, { index: await indexFor(empty) });
      expect([await list(tar), await tar.get('a')]).to.deep.equal([[], undefined]);
    });

    it('is not made of a file that is cut', async () => {
      await expectError(
        indexFor(bytes.subarray(0, bytes.length - 2000)),
        CorruptArchiveError,
        /truncated/,
      );
    });

    it('is refused for another file, of any size', async () => {
      const other = pack(makeTar(hexMembers(3)));
      await expectError(
        openTar(other, { index }),
        CorruptArchiveError,
        /another file.*had \d+ bytes/,
      );
      const padded = join(pack(makeTar(hexMembers(1))), Buffer.alloc(bytes.length)).subarray(
        0,
        bytes.length,
      );
      await expectError(openTar(padded, { index }), CorruptArchiveError, /made for another/);
    });

    it('checks the header at the place that it names', async () => {
      const swapped = edited(
        index,
        2,
        (rows) => ([rows[1][0], rows[9][0]] = [rows[9][0], rows[1][0]]),
      );
      const [, entry] = await list(await openTar(bytes, { index: swapped }));
      for (const read of [entry.bytes(), collect(entry.stream()), entry.source()].map(rejection)) {
        expect((await read).message).to.match(/header at 512 is not that of "data\/0"/);
      }
    });

    /** How many reads fail. The rest must give the right bytes. */
    async function failuresOf(file, options, isTrusted = true) {
      const expected = await (failuresOf[format] ??= contentsOf(await openTar(bytes)));
      try {
        await using tar = await openTar(file, { maxEntryBytes: MIB, ...options });
        await tar.get('data/1');
        const found = await contentsOf(tar);
        if (isTrusted) expect(found).to.deep.equal(expected);
        return 0;
      } catch (error) {
        if (!(error instanceof ReadSeekerError)) throw error;
        return 1;
      }
    }
    async function contentsOf(tar) {
      const contents: string[][] = [];
      for (const entry of (await list(tar)).reverse())
        contents.push([entry.name, await entry.text()]);
      return contents;
    }
    const ROUNDS = 25 * Number(process.env.MUTATIONS ?? 1);
    const mutated = (original, random) => {
      const copy = join(original);
      copy[random.below(copy.length)] ^= 1 + random.below(255);
      return random.chance(0.1) ? copy.subarray(0, random.below(copy.length)) : copy;
    };

    it('gives the right bytes or a typed error when it, or the file, is changed at random', async () => {
      const random = seededRandom(11);
      let failures = 0;
      for (let round = 0; round < ROUNDS; round++) {
        failures += await failuresOf(bytes, { index: mutated(index, random) });
        failures += await failuresOf(mutated(bytes, random), { index });
      }
      expect(failures).to.be.above(ROUNDS);
    });

    it('gives bytes or a typed error when it lies under right checksums', async () => {
      const random = seededRandom(13);
      const ODDITIES = [null, -1, 0, 1, 7, 512, 0.5, 2 ** 32, 2 ** 53 - 1, 'file', [], {}, true];
      const change = (value) => {
        const key = random.pick(Object.keys(value));
        const inner = value[key];
        if (inner && typeof inner === 'object' && random.chance(0.9)) change(inner);
        else value[key] = random.chance(0.3) ? inner + random.pick([-1, 1]) : random.pick(ODDITIES);
      };
      const blocks = blocksOf(index);
      let failures = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const n = random.below(blocks.length);
        const garbled = indexOf(
          blocks.with(n, mutated(join(blocks[n], '\0').subarray(0, blocks[n].length || 1), random)),
        );
        for (const lie of [edited(index, 0, change), edited(index, 2, change), garbled]) {
          failures += await failuresOf(bytes, { index: lie }, false);
        }
      }
      expect(failures).to.be.above(ROUNDS);
    });

    describeSource('a member', async (data) => {
      const tar = makeTar([
        { name: 'first', data: 'x' },
        { name: 'a', data },
      ]);
      const file = format === 'tar' ? tar : gzipSync(tar, { level: 0 });
      const saved = await (indexFor[`${format} ${data.length}`] ??= indexFor(file));
      return (await entryOf(openTar(file, { index: saved }), 'a')).source();
    });
  });
}

describe('a saved index', () => {
  const small = makeTar([{ name: 'a', data: 'hello' }]);

  it('opens as version 1 wrote it', async () => {
    for (const [file, name] of [
      [fixture('index-v1/a.tar.gz'), 'a.tar.gz.index'],
      [gunzipSync(fixture('index-v1/a.tar.gz')), 'a.tar.index'],
    ] as const) {
      await using tar = await openTar(file, { index: fixture(`index-v1/${name}`) });
      expect(await textOf(tar, 'dir/né')).to.equal(String(LINES));
      expect(await textOf(tar, 'link')).to.equal(String(LINES));
      expect((await list(tar)).map(({ name }) => name)).to.deep.equal([
        'dir/',
        'dir/first',
        'dir/né',
        'link',
      ]);
    }
  });

  it('is for a tar or a tar.gz alone', async () => {
    const index = await indexFor(small);
    for (const file of [makeZip([{ name: 'a' }]), fixture('a.tar.xz')]) {
      await expectError(
        (await openArchive(file)).saveIndex(),
        UnsupportedArchiveError,
        /for a tar or a tar\.gz/,
      );
      await expectError(
        openArchive(file, { index }),
        UnsupportedArchiveError,
        /for a tar or a tar\.gz/,
      );
    }
  });

  it('of a tar.gz serves gunzipped, but not the other way round', async () => {
    const file = gzipSync(small);
    const source = gunzipped(fromBytes(file), { index: await indexFor(file) });
    assertBytes(await bytesAt(source, 512, 5), join('hello'));
    await expectError(
      openTar(file, { index: await source.saveIndex() }),
      UnsupportedArchiveError,
      /no members/,
    );
  });

  it('names a newer version, a limit, and what is no index', async () => {
    const index = await indexFor(small);
    const withWord = (at, value) => join(index.subarray(0, at), u32(value), index.subarray(at + 4));
    const refuses = (bad, type, message) =>
      expectError(openTar(small, { index: bad }), type, message);
    await refuses(withWord(8, 2), UnsupportedArchiveError, /version 2/);
    await refuses(withWord(32, 8 * MIB + 1), ArchiveLimitError, /8388608 bytes/);
    await refuses(withWord(28, 2 ** 31), ArchiveLimitError, /8388608 bytes/);
    await refuses(withWord(16, 1), CorruptArchiveError, /block 0 fails its checksum/);
    await refuses(withWord(32, 5), CorruptArchiveError, /wrong length/);
    await refuses(
      edited(index, 0, (summary) => (summary.members = 2 ** 40)),
      CorruptArchiveError,
      /count of blocks/,
    );
    await refuses(join('<html>'), CorruptArchiveError, /starts with "<html>"/);
    await refuses('a.index', TypeError, /`index`.*fromFile/);
    await refuses(7, TypeError, /`index`/);
  });

  it('keeps its checkpoints within their memory', async () => {
    const file = gzipSync(makeTar(hexMembers(30, 2000)), { level: 1, memLevel: 2 });
    const count = async (options) =>
      summaryOf(await indexFor(file, options)).gzip.checkpoints.length;
    expect(await count({ spacing: 1000 })).to.be.within(20, 36);
    expect(await count({ spacing: 1000, maxCheckpointBytes: 8 * 32 * KIB })).to.be.within(4, 9);
    await expectError(indexFor(file, { spacing: 0 }), TypeError, /`spacing`/);
  });

  it('checks spans beyond its first block of checksums', async () => {
    const file = join(tarMember({ name: 'a', size: 17 * MIB }), Buffer.alloc(17 * MIB - 3), 'end');
    const index = await indexFor(file);
    const read = async () =>
      (await (await entryOf(openTar(file, { index }), 'a')).bytes()).subarray(-3);
    assertBytes(await read(), join('end'));
    file[16 * MIB + 5] = 1;
    await expectError(read(), CorruptArchiveError, /Bytes 16777216 to 16781312/);
  });
});

describe('a saved index over HTTP', () => {
  const members = hexMembers(250);
  const plain = makeTar(members);
  const gzip = gzipMember(plain);
  let server, indexes;
  useServer((started) => (server = started));
  before(async () => (indexes = { plain: await indexFor(plain), gzip: await indexFor(gzip) }));
  const bytesFrom = (path) =>
    server.log.filter(({ url }) => url === path).reduce((sum, { bytesSent }) => sum + bytesSent, 0);

  it('is made in one pass, with progress, even without ranges or a length', async () => {
    const small = gzipMember(makeTar(members.slice(0, 20)));
    for (const faults of [undefined, { ignoreRange: true, chunked: true }]) {
      server.faults = faults;
      server.log.length = 0;
      const seen = [] as object[];
      const index = await indexFor(server.put('/a', small), {
        onProgress: (each) => seen.push(each),
      });
      expect(seen.at(-1)).to.include({ bytes: small.length });
      if (!faults)
        expect([server.bytesSent, seen[0].totalBytes]).to.deep.equal([small.length, small.length]);
      assertBytes(
        await (await entryOf(openTar(small, { index }), 'data/9')).bytes(),
        members[9].data,
      );
    }
  });

  it('frees its request when making it is aborted', async () => {
    await using tar = await openTar(server.put('/a', gzip));
    server.faults = { cut: { after: 200 * KIB, by: 'stall' } };
    const controller = new AbortController();
    const onProgress = ({ bytes }) => bytes > 200 * KIB && controller.abort('enough');
    expect(await rejection(tar.saveIndex({ signal: controller.signal, onProgress }))).to.equal(
      'enough',
    );
    await server.idle();
  });

  it('is 3% of a tar.gz, and finds a member in two spans at most', async () => {
    expect(indexes.gzip.length).to.be.below(0.03 * gzip.length);
    const url = server.put('/a', gzip);
    const [, second] = summaryOf(indexes.gzip).gzip.checkpoints.slice(1);
    for (const n of [0, Math.floor(second[1] / 20_992), 249]) {
      server.log.length = 0;
      await using tar = await openTar(url, { index: indexes.gzip, link });
      assertBytes(await (await entryOf(tar, `data/${n}`)).bytes(), members[n].data);
      expect(server.bytesSent).to.be.below(2.3e6);
      expect(server.log.length).to.be.at.most(3);
    }
  });

  it('reads many members of a plain tar at once for twice their bytes', async () => {
    const index = server.put('/index', indexes.plain);
    await using tar = await openTar(server.put('/a', plain), { index, link });
    const chosen = members.filter((_, n) => n % 10 === 3);
    const read = async ({ name, data }) =>
      assertBytes(await (await entryOf(tar, name)).bytes(), data);
    await Promise.all(chosen.map(read));
    expect(server.bytesSent).to.be.below(2 * 20_000 * chosen.length);
    expect(server.log.length).to.be.at.most(10);
  });

  it('is itself read by ranges', async () => {
    const index = await indexFor(gzip, { spacing: 100 * KIB });
    await using tar = await openTar(gzip, { index: server.put('/index', index), link });
    assertBytes(await (await entryOf(tar, 'data/200')).bytes(), members[200].data);
    expect(bytesFrom('/index')).to.be.below(index.length / 4);
  });

  it('is downloaded from a server without ranges, where the archive cannot be', async () => {
    server.faults = { ignoreRange: true };
    const index = server.put('/index', indexes.gzip);
    await using tar = await openTar(gzip, { index });
    assertBytes(await (await entryOf(tar, 'data/200')).bytes(), members[200].data);
    await expectError(
      openTar(server.put('/a', gzip), { index }),
      UnsupportedArchiveError,
      /ranges/,
    );
  });

  it('suits a mirror, and at its own URL a new ETag only if a checksum covers the whole file', async () => {
    const tar = makeTar(members.slice(0, 5));
    for (const [file, isCovered] of [
      [tar, false],
      [gzipMember(tar), true],
      [join(gzipMember(tar), gzipMember(join())), false],
    ]) {
      const url = server.put('/a', file);
      const index = await indexFor(url);
      const read = async (from) => {
        await using archive = await openTar(from, { index });
        assertBytes(await (await entryOf(archive, 'data/3')).bytes(), members[3].data);
      };
      await read(url);
      server.replace();
      await read(server.put('/mirror', file));
      await (isCovered ? read(url) : expectError(read(url), CorruptArchiveError, /ETag/));
    }
  });

  it('fails only the member that is damaged, and reads it once it is mended', async () => {
    const file = join(plain);
    await using tar = await openTar(server.put('/a', file), { index: indexes.plain, link });
    const entry = await entryOf(tar, 'data/77');
    file[entry.offset + 10_000] ^= 1;
    await expectError(entry.bytes(), CorruptArchiveError, /fail their checksum/);
    assertBytes(await (await entryOf(tar, 'data/78')).bytes(), members[78].data);
    file[entry.offset + 10_000] ^= 1;
    assertBytes(await entry.bytes(), members[77].data);
  });

  it('gets the archive’s headers at the archive’s origin alone', async () => {
    const other = await startServer();
    const options = { headers: { authorization: 'secret' } };
    const url = server.put('/a', gzip);
    try {
      for (const host of [server, other])
        await (await openTar(url, { ...options, index: host.put('/index', indexes.gzip) })).close();
    } finally {
      await other.close();
    }
    const sent = ({ log }) =>
      log.filter(({ url }) => url === '/index').map(({ headers }) => headers.authorization);
    expect([new Set(sent(server)), new Set(sent(other))]).to.deep.equal([
      new Set(['secret']),
      new Set([undefined]),
    ]);
  });

  it('is borrowed if it is a Source, and ends its reads with the archive', async () => {
    await using index = await open(server.put('/index', indexes.gzip));
    const tar = await openTar(server.put('/a', gzip), { index });
    const entry = await entryOf(tar, 'data/200');
    server.faults = { cut: { after: KIB, by: 'stall' } };
    const failure = rejection(entry.bytes());
    await tar.close();
    expect(await failure).to.be.instanceOf(ClosedError);
    await server.idle();
    assertBytes(await bytesAt(index, 0, 7), join('RSINDEX'));
  });
});
