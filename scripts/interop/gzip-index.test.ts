// Seeking in what real compressors write, and what that costs on archives of a real size.
import { execSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { crc32, gzipSync } from 'node:zlib';
import { openTar, openZip } from '@core/archive';
import { gunzipped } from '@core/archive/gzip';
import { fromBytes } from '@core/readseeker';
import { assertBytes, bytesAt, collect, content, seededRandom, useServer } from '@core/testing';
import archiver from 'archiver';
import { expect } from 'chai';
import { entryOf, list } from '../../packages/archive/test/helpers.js';
import { MIB, makeTar, makeZip } from '../../packages/archive/test/make.js';
import { hexMembers, hexText } from '../../packages/archive/test/make-gzip.js';
import { scratchFolder } from '../servers/daemon.js';

describe('seeking in the gzip of', () => {
  const data = Buffer.concat([
    hexText(MIB),
    Buffer.alloc(6 * MIB),
    content(0, MIB / 2),
    hexText(MIB, 1),
  ]);
  let cwd;
  before(() => writeFileSync(join((cwd = scratchFolder('gzip')), 'data'), data));
  after(() => rmSync(cwd, { recursive: true }));

  for (const command of [
    'gzip -c data > out',
    'gzip -1 --rsyncable < data > out',
    'bgzip < data > out',
    'bgzip -l 0 < data > out',
    'split -b 700k --filter gzip data > out',
    '7z a -tgzip -mx1 -so unused data > out',
    'bsdtar --format raw -czf - data | cat > out',
  ]) {
    it(command, async () => {
      execSync(command, { cwd });
      const file = readFileSync(join(cwd, 'out'));
      const saved = await gunzipped(fromBytes(file)).saveIndex({ spacing: 100_000 });
      const random = seededRandom(2);
      for (const index of [undefined, saved]) {
        await using source = gunzipped(fromBytes(file), { index });
        for (let round = 0; round < 12; round++) {
          const offset = random.below(data.length);
          assertBytes(
            await bytesAt(source, offset, 200_000),
            data.subarray(offset, offset + 200_000),
          );
        }
        expect(await source.measure()).to.equal(data.length);
      }
    });
  }
});

describe('an archive of 4,000 members of 20 kB', () => {
  let server, members, plain, gzip;
  useServer((started) => (server = started));
  before(function () {
    this.timeout(120_000);
    members = hexMembers(4000);
    plain = makeTar(members);
    gzip = gzipSync(plain, { level: 1 });
  });
  const read = async (tar, n) =>
    assertBytes(await (await entryOf(tar, `data/${n}`)).bytes(), members[n].data);

  it('has an index of 3% of the tar.gz, with which a member costs 2.5 MB', async () => {
    const index = await (await openTar(gzip)).saveIndex();
    expect(index.length).to.be.below(0.03 * gzip.length);
    for (const n of [0, 1234, 3999]) {
      server.log.length = 0;
      await using tar = await openTar(server.put('/a.tar.gz', gzip), { index });
      await read(tar, n);
      expect(server.bytesSent).to.be.below(2.5e6);
    }
  });

  it('gives ten members in any order for 1.6 times the tar.gz', async () => {
    await using tar = await openTar(server.put('/a.tar.gz', gzip), { maxCacheBytes: 8 * MIB });
    for (const n of [2000, 3999, 5, 3100, 900, 2700, 400, 3600, 1500, 2300]) await read(tar, n);
    expect(server.bytesSent).to.be.below(1.6 * gzip.length);
  });

  it('gives 200 members of the plain tar for twice their bytes', async () => {
    const index = server.put('/index', await (await openTar(plain)).saveIndex());
    await using tar = await openTar(server.put('/a.tar', plain), { index });
    const random = seededRandom(4);
    await Promise.all(Array.from({ length: 200 }, (_, n) => read(tar, 20 * n + random.below(20))));
    expect(server.bytesSent).to.be.below(2 * 200 * 20_000);
  });

  it('takes six jumps in it, deflated in a zip, for 1.4 times the zip', async () => {
    const packed = gzip.subarray(10, -8);
    const file = makeZip([{ name: 'a', method: 8, packed, size: plain.length, crc: crc32(plain) }]);
    await using zip = await openZip(server.put('/a.zip', file), { maxCacheBytes: 8 * MIB });
    const source = await (await entryOf(zip, 'a')).source();
    for (const offset of [79e6, 1e6, 60e6, 20e6, 70e6, 40e6]) {
      assertBytes(await bytesAt(source, offset, 100_000), plain.subarray(offset, offset + 100_000));
    }
    expect(server.bytesSent).to.be.below(1.4 * file.length);
  });

  for (const size of [20_000, 8_000_000]) {
    it(`is handed to archiver in one pass, as members of ${size} bytes`, async () => {
      const items = Array.from({ length: Math.min(1000, 80e6 / size) }, (_, n) => ({
        name: `${n}`,
        data: plain.subarray(n * size, (n + 1) * size),
      }));
      const file = gzipSync(makeTar(items), { level: 0 });
      await using tar = await openTar(server.put('/a.tar.gz', file));
      const zip = archiver('zip', { store: true });
      const output = collect(zip);
      for await (const entry of tar.entries()) {
        zip.append(Readable.fromWeb(entry.stream()), { name: entry.name });
      }
      await zip.finalize();
      const copies = await list(await openZip(await output));
      expect([copies.length, server.bytesSent]).to.deep.equal([items.length, file.length]);
      for (const [n, copy] of copies.entries()) assertBytes(await copy.bytes(), items[n].data);
    });
  }
});
