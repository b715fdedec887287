import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as archives from '@core/archive';
import { diskStore } from '@core/cache/disk';
import { open } from '@core/readseeker';
import { assertBytes, collect, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { entryOf, list, textOf } from './helpers.js';
import { KIB, MIB, makeTar, makeZip } from './make.js';

/** The sizes of requests follow the link, which on loopback would be measured differently each time. */
const link = { roundTripMs: 20, bytesPerSecond: 16e6 };
const [openArchive, openTar, openZip] = [
  archives.openArchive,
  archives.openTar,
  archives.openZip,
].map((opener) => (target, options?) => opener(target, { link, ...options }));

const items = (count, sizeAt) =>
  Array.from({ length: count }, (_, n) => ({
    name: `data/${n}`,
    data: content(n * MIB, n * MIB + sizeAt(n)),
  }));

describe('requests', () => {
  let server;
  useServer((started) => (server = started));

  describe('for a zip', () => {
    const entries = items(2000, (n) => (n === 1000 ? 900 * KIB : 4 * KIB));
    const bytes = makeZip(entries.map((item, n) => ({ ...item, method: n % 2 ? 8 : 0 })));

    it('are one to list it, and one for an entry', async () => {
      await using zip = await openZip(server.put('/a', bytes));
      expect(await list(zip)).to.have.length(2000);
      expect(server.ranges).to.deep.equal([`bytes=-${256 * KIB}`]);
      assertBytes(await (await entryOf(zip, 'data/501')).bytes(), entries[501].data);
      expect(server.bytesSent).to.be.at.most((256 + 32) * KIB);
      assertBytes(await collect((await entryOf(zip, 'data/1000')).stream()), entries[1000].data);
      expect(server.log).to.have.length(3);
      expect(server.connections).to.equal(1);
    });

    it('are one more for a longer directory, and fetch none of it twice', async () => {
      const long = makeZip(items(30_000, () => 0));
      await using zip = await openZip(server.put('/a', long));
      expect(await list(zip)).to.have.length(30_000);
      expect(server.log).to.have.length(2);
      expect(server.bytesSent).to.equal(long.length - long.indexOf('PK\x01\x02'));
    });

    it('are a handful for 200 adjacent entries', async () => {
      await using zip = await openZip(server.put('/a', bytes));
      for (const { name, data } of entries.slice(100, 300)) {
        assertBytes(await (await entryOf(zip, name)).bytes(), data);
      }
      expect(server.log.length).to.be.at.most(10);
      expect(server.bytesSent).to.be.below(4 * MIB);
    });

    it('are few, and bring little else, for scattered entries that were announced', async () => {
      await using zip = await openZip(server.put('/a', bytes));
      const chosen = (await list(zip)).filter((_, n) => n % 20 === 1);
      zip.prefetch(chosen);
      for (const [n, entry] of chosen.entries())
        assertBytes(await entry.bytes(), entries[20 * n + 1].data);
      expect(server.log.length).to.be.at.most(6);
      expect(server.bytesSent).to.be.below(256 * KIB + 100 * 5 * KIB);
    });

    it('are one in all if it is small, given as a URL or as a Source', async () => {
      const url = server.put('/a', makeZip(entries.slice(0, 40)));
      await using source = await open(url, { size: makeZip(entries.slice(0, 40)).length });
      for (const target of [url, source]) {
        server.log.length = 0;
        await using zip = await openZip(target);
        for (const entry of await list(zip)) await entry.bytes();
        expect(server.log).to.have.length(1);
      }
    });

    it('use the tail that a Source was opened with', async () => {
      await using source = await open(server.put('/a', bytes), { tail: 256 * KIB });
      await using zip = await openArchive(source);
      await (await entryOf(zip, 'data/5')).bytes();
      expect(source.requests).to.equal(2);
    });
  });

  describe('for a tar', () => {
    it('are one for each large member, and fetch next to none of it', async () => {
      await using tar = await openTar(server.put('/a', makeTar(items(10, () => MIB))));
      expect(await list(tar)).to.have.length(10);
      expect(server.log.length).to.be.at.most(11);
      expect(server.bytesSent).to.be.below(400 * KIB);
    });

    it('are one for each run of small members, whose content comes with them', async () => {
      const members = items(100, (n) => (n % 10 === 9 ? MIB : 4 * KIB));
      await using tar = await openTar(server.put('/a', makeTar(members)));
      expect(await list(tar)).to.have.length(100);
      const requests = server.log.length;
      expect(requests).to.be.at.most(11);
      assertBytes(await (await entryOf(tar, 'data/55')).bytes(), members[55].data);
      await list(tar);
      expect(server.log).to.have.length(requests);
    });

    it('are few for thousands of small members', async () => {
      await using tar = await openTar(server.put('/a', makeTar(items(3000, () => KIB))));
      expect(await list(tar)).to.have.length(3000);
      expect(server.log.length).to.be.at.most(10);
    });

    it('stop at the member that `get` looks for', async () => {
      await using tar = await openTar(server.put('/a', makeTar(items(10, () => MIB))));
      await Promise.all([entryOf(tar, 'data/2'), entryOf(tar, 'data/1')]);
      expect(server.log).to.have.length(3);
    });
  });

  describe('for a tar.gz', () => {
    const members = items(30, () => 100 * KIB);
    const bytes = gzipSync(makeTar(members));
    const passes = () => server.bytesSent / bytes.length;

    for (const [how, read] of Object.entries({
      bytes: (entry) => entry.bytes(),
      stream: (entry) => collect(entry.stream()),
    })) {
      it(`make one pass when each entry's ${how}() is read in the loop`, async () => {
        await using tar = await openTar(server.put('/a', bytes));
        const contents = [] as Uint8Array[];
        for await (const entry of tar.entries()) contents.push(await read(entry));
        members.forEach(({ data }, n) => assertBytes(contents[n], data));
        expect([server.log.length, passes()]).to.deep.equal([2, 1]);
      });
    }

    it('make one pass when the loop does not wait for bytes()', async () => {
      await using tar = await openTar(server.put('/a', bytes));
      const reads = [] as Promise<Uint8Array>[];
      for await (const entry of tar.entries()) reads.push(entry.bytes());
      (await Promise.all(reads)).forEach((read, n) => assertBytes(read, members[n].data));
      expect(passes()).to.equal(1);
    });

    it('make one more pass to read what was listed before', async () => {
      await using tar = await openTar(server.put('/a', bytes));
      const reads = await Promise.all((await list(tar)).map((entry) => entry.bytes()));
      reads.forEach((read, n) => assertBytes(read, members[n].data));
      expect(server.log).to.have.length(3);
    });

    it('start over once for each target of hard links', async () => {
      const links = Array.from({ length: 100 }, (_, n) => ({
        name: `l${n}`,
        flag: '1',
        link: `t${n % 2}`,
      }));
      const targets = [0, 1].map((n) => ({ name: `t${n}`, data: `${n}` }));
      await using tar = await openTar(
        server.put('/a', gzipSync(makeTar([...members, ...targets, ...links]))),
      );
      let text = '';
      for await (const entry of tar.entries()) if (entry.size === 1) text += await entry.text();
      expect(text).to.equal('01'.repeat(51));
      expect(server.log.length).to.be.at.most(2 + targets.length);
    });

    it('start over for reads that go backwards or side by side', async () => {
      await using tar = await openTar(server.put('/a', bytes));
      const entries = await list(tar);
      const order = [20, 9, 9, 3, 25];
      for (const n of order) assertBytes(await entries[n].bytes(), members[n].data);
      const reads = await Promise.all(order.map((n) => collect(entries[n].stream())));
      order.forEach((n, index) => assertBytes(reads[index], members[n].data));
    });
  });

  describe('with a store', () => {
    const members = items(40, (n) => (n % 4 ? 3 * KIB : 300 * KIB + n * 999));
    const FILES = {
      zip: makeZip(members),
      tar: makeTar(members),
      'tar.gz': gzipSync(makeTar(members)),
    };
    let folder;
    beforeEach(async () => (folder = await mkdtemp(join(tmpdir(), 'archive-store-'))));
    afterEach(() => rm(folder, { recursive: true }));

    for (const [format, bytes] of Object.entries(FILES)) {
      it(`are one for the version when a ${format} is read again, and none if that is given`, async () => {
        const url = server.put(`/a.${format}`, bytes);
        async function visit(options?) {
          const [requests, bytesSent] = [server.log.length, server.bytesSent];
          await using archive = await openArchive(url, { store: diskStore(folder), ...options });
          expect(await list(archive)).to.have.length(40);
          assertBytes(await (await entryOf(archive, 'data/8')).bytes(), members[8].data);
          return [server.log.length - requests, server.bytesSent - bytesSent];
        }
        await visit();
        expect(await visit()).to.deep.equal([1, 1]);
        await using file = await open(url, { tail: 1 });
        expect(await visit({ size: file.size, etag: file.etag })).to.deep.equal([0, 0]);
      });
    }
  });

  it('do not download an archive inside an archive', async () => {
    const padding = { name: 'padding', data: content(0, 4 * MIB) };
    const zip = makeZip([{ name: 'prize', data: 'found', method: 8 }, padding]);
    const tar = makeTar([padding, { name: 'inner.zip', data: zip }]);
    const url = server.put('/a', makeZip([{ name: 'middle.tar', data: tar }, padding]));
    await using outer = await openZip(url);
    await using middle = await openTar(await (await entryOf(outer, 'middle.tar')).source());
    await using inner = await openArchive(await (await entryOf(middle, 'inner.zip')).source());
    expect(await textOf(inner, 'prize')).to.equal('found');
    expect(server.log.length).to.be.at.most(6);
    expect(server.bytesSent).to.be.below(1.5 * MIB);
  });
});
