// Reading one entry of a zip: no faster than it is wanted, at any offset, and keeping no damage.
import { Readable } from 'node:stream';
import { deflateRawSync, InflateRaw } from 'node:zlib';
import { ArchiveLimitError, CorruptArchiveError, openZip } from '@core/archive';
import { cached } from '@core/cache';
import { ClosedError, open } from '@core/readseeker';
import {
  assertBytes,
  bytesAt,
  collect,
  content,
  describeSource,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, textOf } from './helpers.js';
import { join, KIB, MIB, makeZip } from './make.js';

const LINK = { roundTripMs: 20, bytesPerSecond: 16e6 };
const only = (item, options?) => entryOf(openZip(makeZip([{ name: 'a', ...item }], options)), 'a');

describe('an entry that inflates a thousandfold', () => {
  const data = Buffer.alloc(32 * MIB);
  let packed;
  before(() => (packed = deflateRawSync(data)));

  it('is inflated no faster than it is read', async () => {
    const inflated = new Map<InflateRaw, number>();
    InflateRaw.prototype.push = function (chunk) {
      inflated.set(this, (inflated.get(this) ?? 0) + (chunk?.length ?? 0));
      return Readable.prototype.push.call(this, chunk);
    };
    try {
      const entry = await only({ method: 8, packed, data });
      const reader = entry.stream().getReader();
      await reader.read();
      // The paused stream has as much time to run ahead as this one takes for everything.
      await entry.stream().pipeTo(new WritableStream());
      await reader.cancel();
    } finally {
      Reflect.deleteProperty(InflateRaw.prototype, 'push');
    }
    const [paused, whole] = inflated.values();
    expect(paused).to.be.within(1, 512 * KIB);
    expect(whole).to.equal(data.length);
  });

  for (const size of [100, MIB]) {
    it(`is stopped at its stated size of ${size}`, async () => {
      const entry = await only({ method: 8, packed, size });
      let count = 0;
      const sink = new WritableStream({ write: (chunk) => void (count += chunk.length) });
      await expectError(entry.stream().pipeTo(sink), CorruptArchiveError, /beyond its stated size/);
      expect(count).to.be.below(size);
    });
  }

  it('is refused by default over 256 MiB, and beyond what an array can hold', async () => {
    const sized = (size) => only({ method: 8, size }, { zip64: true });
    await expectError(
      (await sized(256 * MIB + 1)).bytes(),
      ArchiveLimitError,
      /limit of 268435456/,
    );
    await expectError(
      (await sized(2 ** 52)).bytes({ maxBytes: Infinity }),
      ArchiveLimitError,
      /too many/,
    );
  });
});

describe('the source of a deflated entry', () => {
  let server;
  useServer((started) => (server = started));

  it('costs one pass and a little more for six jumps', async () => {
    const data = Buffer.from(Buffer.from(content(0, 6 * MIB)).toString('hex'));
    const bytes = makeZip([
      { name: 'a', data, method: 8, packed: deflateRawSync(data, { level: 1 }) },
    ]);
    await using zip = await openZip(server.put('/a', bytes), { link: LINK, maxCacheBytes: MIB });
    const source = await (await entryOf(zip, 'a')).source();
    for (const share of [0.99, 0.1, 0.7, 0.3, 0.9, 0.5]) {
      const at = Math.floor(share * data.length);
      assertBytes(await bytesAt(source, at, 1000), data.subarray(at, at + 1000));
    }
    expect(server.bytesSent).to.be.below(1.4 * bytes.length);
  });

  it('fails at its end on a wrong checksum or size', async () => {
    const data = content(0, 300 * KIB);
    for (const fault of [{ crc: 1 }, { size: data.length - 1 }, { size: data.length + 1 }]) {
      const source = await (await only({ data, method: 8, ...fault })).source();
      await expectError(bytesAt(source, source.size - 8, 8), CorruptArchiveError, /"a" is damaged/);
      await expectError(collect(source.range(0)), CorruptArchiveError, /"a" is damaged/);
    }
  });

  it('may be empty, with or without data, and ends with its archive', async () => {
    for (const packed of [join(), deflateRawSync('')]) {
      expect(
        await collect((await (await only({ method: 8, packed })).source()).range(0)),
      ).to.have.length(0);
    }
    const zip = await openZip(makeZip([{ name: 'a', data: 'text', method: 8 }]));
    const source = await (await entryOf(zip, 'a')).source();
    await zip.close();
    await expectError(bytesAt(source, 0, 1), ClosedError, /closed/);
  });
});

for (const method of [0, 8]) {
  describeSource(`the source of a zip's entry of method ${method}`, async (data) =>
    (
      await only({ data, method, packed: method ? deflateRawSync(data, { level: 0 }) : data })
    ).source(),
  );
}

describe('damage that the origin mends under the same ETag', () => {
  const data = Buffer.from(Buffer.from(content(0, 200 * KIB)).toString('hex'));
  const padding = (name) => ({ name, data: content(0, 400 * KIB) });
  const zipOf = (item) =>
    makeZip([padding('before'), { name: 'a', data, ...item }, padding('after')]);
  let server;
  useServer((started) => (server = started));

  function storeOptions() {
    const values = new Map();
    const store = {
      get: async (key) => values.get(key),
      set: async (key, value) => void values.set(key, value),
      delete: async (key) => void values.delete(key),
    };
    return { store, storeTimeout: 60_000, link: LINK };
  }

  /** Fails with the byte at `at` flipped, and then succeeds in a later run. */
  async function expectMended(bytes, at, read) {
    const options = storeOptions();
    const damaged = join(bytes);
    damaged[at] ^= 0xff;
    const run = async (file) => {
      await using zip = await openZip(server.put('/a', file), options);
      return await read(await entryOf(zip, 'a'));
    };
    expect(await rejection(run(damaged))).to.be.instanceOf(CorruptArchiveError);
    assertBytes(await run(bytes), data);

    const sent = server.bytesSent;
    assertBytes(await run(bytes), data);
    expect(server.bytesSent - sent, 'what is sound is still stored').to.equal(1);
  }

  for (const method of [0, 8]) {
    const bytes = zipOf({ method });
    const record = bytes.lastIndexOf('PK\x01\x02', bytes.lastIndexOf('PK\x01\x02') - 1);
    const places = {
      data: 500 * KIB,
      'local header': bytes.readUInt32LE(record + 42),
      'checksum in the directory': record + 16,
      directory: record,
      'end record': bytes.length - 22,
    };
    for (const [title, at] of Object.entries(places)) {
      it(`is not kept in a store: the ${title}, method ${method}`, () =>
        expectMended(bytes, at, (entry) => entry.bytes()));
    }
  }

  it('is not kept after a read of the source', () =>
    expectMended(zipOf({ method: 8 }), 500 * KIB, async (entry) =>
      collect((await entry.source()).range(0)),
    ));

  it('is not kept after a read of a zip inside', () =>
    expectMended(zipOf({ data: zipOf({}) }), 1000 * KIB, async (entry) => {
      await using inner = await openZip(entry);
      return await (await entryOf(inner, 'a')).bytes();
    }));

  it('is not kept in memory, nor in a cache that the caller passed', async () => {
    const bytes = zipOf({});
    const url = server.put('/a', join(bytes).fill('!', 500 * KIB, 501 * KIB));
    await using source = cached(await open(url), { link: LINK });
    await using zip = await openZip(source, { link: LINK });
    await expectError(textOf(zip, 'a'), CorruptArchiveError, /checksum/);
    server.put('/a', bytes);
    expect(await textOf(zip, 'a')).to.equal(String(data));
  });
});
