// Archives that are not one whole file: split ones, and those inside an entry.
import { gzipSync } from 'node:zlib';
import {
  CorruptArchiveError,
  NotAnArchiveError,
  openArchive,
  openTar,
  openZip,
  UnsupportedArchiveError,
} from '@core/archive';
import { fromBytes, HttpStatusError } from '@core/readseeker';
import { assertBytes, bytesAt, collect, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, list, names, textOf } from './helpers.js';
import { fixture, join, KIB, makeTar, makeZip, PASSWORD } from './make.js';

const PART_BYTES = 100 * KIB;
const ITEMS = [
  { name: 'first', data: join('one') },
  { name: 'stored', data: content(1, 150 * KIB) },
  { name: 'deflated', data: content(2, 120 * KIB), method: 8 },
  { name: 'last', data: join('two') },
];

const cut = (bytes, size = PART_BYTES) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  );

/** As `zip -s` writes it: after a signature, and with each offset counted from the start of its part. */
function numbered(items) {
  const bytes = join('PK\x07\x08', makeZip(items, { base: 4 }));
  const renumber = (partAt, offsetAt) => {
    const offset = bytes.readUInt32LE(offsetAt);
    bytes.writeUInt16LE(Math.floor(offset / PART_BYTES), partAt);
    bytes.writeUInt32LE(offset % PART_BYTES, offsetAt);
  };
  const end = bytes.length - 22;
  for (let at = bytes.readUInt32LE(end + 16); at < end; at += 46 + bytes.readUInt16LE(at + 28)) {
    renumber(at + 34, at + 42);
  }
  renumber(end + 6, end + 16);
  bytes.writeUInt16LE(Math.floor(end / PART_BYTES), end + 4);
  return cut(bytes);
}

async function expectItems(archive) {
  expect(await names(archive)).to.deep.equal(ITEMS.map(({ name }) => name));
  for (const { name, data } of ITEMS)
    assertBytes(await (await entryOf(archive, name)).bytes(), data);
}

describe('a split zip', () => {
  let server;
  useServer((started) => (server = started));

  for (const [tool, parts, paths] of [
    ['zip -s', numbered(ITEMS), ['/a.z01', '/a.z02', '/a.zip']],
    ['7-Zip', cut(makeZip(ITEMS)), ['/a.zip.001', '/a.zip.002', '/a.zip.003']],
  ] as const) {
    describe(`by ${tool}`, () => {
      const serve = () => parts.map((part, n) => server.put(paths[n], part));

      it('is read across its seams, from any mix of targets', async () => {
        const borrowed = fromBytes(parts[0]);
        for (const opener of [openZip, openArchive]) {
          await using zip = await opener([borrowed, new Blob([parts[1]]), serve()[2]]);
          await expectItems(zip);
          for (const { name, data } of ITEMS.slice(1, 3)) {
            const source = await (await entryOf(zip, name)).source();
            assertBytes(await collect(source.range(40 * KIB)), data.subarray(40 * KIB));
          }
        }
        expect(await bytesAt(borrowed, 0, 2)).to.have.length(2);
      });

      it('is read from a server without ranges', async () => {
        server.faults = { ignoreRange: true };
        await using zip = await openZip(serve());
        await expectItems(zip);
      });

      it('has each part named as such, when it is given alone', async () => {
        for (const opener of [openZip, openArchive]) {
          for (const url of serve()) {
            await expectError(opener(url), UnsupportedArchiveError, /part of a split zip.*array/);
          }
          // Without its name, a part may only be suspected.
          for (const part of parts) {
            expect((await rejection(opener(part))).message).to.contain('part of a split zip');
          }
        }
      });

      it('says so if a part is missing or out of place', async () => {
        const [a, b, c] = parts;
        await expectError(
          openZip([a, c]),
          UnsupportedArchiveError,
          /has 3 parts|lacks 102400 bytes/,
        );
        await expectError(openZip([a, b]), CorruptArchiveError, /does not end a split zip/);
        expect((await rejection(openZip([c, a, b]))).message).to.contain('split zip');
        await expectError(textOf(openZip([b, a, c]), 'first'), CorruptArchiveError, /in order/);
      });
    });
  }

  it('tells the count of parts from the last', async () => {
    expect(await rejection(openZip(numbered(ITEMS)[2]))).to.include({ partCount: 3 });
  });

  it('opens with one request for each part, and one byte of those before the last', async () => {
    const parts = numbered([...ITEMS, { name: 'more', data: content(0, 520 * KIB) }]);
    await using zip = await openZip(
      parts.map((part, n) => server.put(`/${n}`, part)),
      { tail: 65 * KIB },
    );
    expect(await names(zip)).to.have.length(5);
    expect([server.log.length, server.bytesSent]).to.deep.equal([
      parts.length,
      65 * KIB + parts.length - 1,
    ]);
  });

  it('is kept in a store, with no key', async () => {
    const urls = numbered(ITEMS).map((part, n) => server.put(`/${n}`, part));
    const values = new Map();
    const store = {
      get: async (key) => values.get(key),
      set: async (key, value) => void values.set(key, value),
    };
    async function costOfReading() {
      const before = server.bytesSent;
      await using zip = await openZip(urls, { store, storeTimeout: 60_000 });
      await expectItems(zip);
      return server.bytesSent - before;
    }
    expect(await costOfReading()).to.be.above(2 * PART_BYTES);
    expect(await costOfReading()).to.equal(urls.length);
  });

  it('passes on the failure of a part, and refuses no parts', async () => {
    const urls = numbered(ITEMS).map((part, n) => server.put(`/${n}`, part));
    server.faults = { status: 403 };
    await expectError(openZip(urls), HttpStatusError, /403/);
    await expectError(openZip([]), TypeError, /empty array/);
  });

  it('does not take a login page for a part', () =>
    expectError(openZip(server.put('/a.z01', join('<html>'))), NotAnArchiveError, /HTML page/));

  it('has its like in a tar that `split` has cut', async () => {
    await expectItems(await openArchive(cut(makeTar(ITEMS))));
    await expectItems(await openTar(cut(gzipSync(makeTar(ITEMS)))));
  });
});

describe('an archive inside another', () => {
  const inner = { zip: makeZip(ITEMS), tar: makeTar(ITEMS), 'tar.gz': gzipSync(makeTar(ITEMS)) };
  const outer = {
    'a stored entry': (data) => makeZip([{ name: 'in', data }]),
    'a deflated entry': (data) => makeZip([{ name: 'in', data, method: 8 }]),
    'a member of a tar': (data) => makeTar([{ name: 'in', data }]),
    'a member of a tar.gz': (data) => gzipSync(makeTar([{ name: 'in', data }])),
    'an entry that cannot seek': (data) =>
      makeZip([{ name: 'in', data, method: 93, packed: rawZstd(data) }]),
  };

  function rawZstd(data) {
    const blocks = cut(data).map((block, n, all) => {
      const header = Buffer.alloc(3);
      header.writeUIntLE(8 * block.length + Number(n === all.length - 1), 0, 3);
      return join(header, block);
    });
    return join(Buffer.from('28b52ffd0038', 'hex'), blocks);
  }

  for (const [title, wrap] of Object.entries(outer)) {
    it(`is opened from ${title}, which stays readable`, async () => {
      for (const [format, bytes] of Object.entries(inner)) {
        const entry = await entryOf(openArchive(wrap(bytes)), 'in');
        for (const opener of [openArchive, format === 'zip' ? openZip : openTar]) {
          await using archive = await opener(entry);
          expect(archive.format).to.equal(format);
          await expectItems(archive);
        }
        assertBytes(await entry.bytes(), bytes);
      }
    });
  }

  it('says what an encrypted entry holds, or that it needs the password', async () => {
    const open = async (password?) =>
      openZip((await list(await openZip(fixture('aes.zip'), { password })))[1]);
    await expectError(open(PASSWORD), NotAnArchiveError, /starts with "hello/);
    expect(await rejection(open())).to.include({ reason: 'missing-password' });
  });
});
