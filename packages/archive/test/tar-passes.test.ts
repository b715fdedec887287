// How often a tar.gz is downloaded when its members are read out of step with the listing.
import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { CorruptArchiveError, openTar, openZip } from '@core/archive';
import { diskStore } from '@core/cache/disk';
import { assertBytes, bytesAt, collect, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, list, textOf } from './helpers.js';
import { join, KIB, MIB, makeTar, makeZip } from './make.js';

const link = { roundTripMs: 20, bytesPerSecond: 16e6 };

describe('the passes over a tar.gz', () => {
  const members = Array.from({ length: 40 }, (_, n) => ({
    name: `${n}`,
    data: content(n * MIB, n * MIB + 300 * KIB),
  }));
  const bytes = gzipSync(makeTar(members), { level: 0 });
  let server, url;
  useServer((started) => (url = (server = started).put('/a', bytes)));
  const passes = () => server.bytesSent / bytes.length;
  const readByName = async (tar, n) =>
    assertBytes(await (await entryOf(tar, `${n}`)).bytes(), members[n].data);
  // This is less than the archive, so that keeping all of it is no way out.
  const options = { link, maxCacheBytes: 4 * MIB };

  it('are little more than one for ten members by name, in any order', async () => {
    await using tar = await openTar(url, options);
    for (const n of [0, 38, 3, 30, 11, 39, 22, 5, 17, 34]) await readByName(tar, n);
    expect(passes()).to.be.below(1.6);
  });

  it('are one for members by name that are all asked for at once', async () => {
    await using tar = await openTar(url, options);
    await Promise.all([39, 20, 7, 31].map((n) => readByName(tar, n)));
    expect(passes()).to.be.below(1.2);
  });

  it('are little more than two for members out of order after a listing', async () => {
    await using tar = await openTar(url, options);
    const entries = await list(tar);
    for (const n of [35, 30, 25, 20, 15, 10])
      assertBytes(await entries[n].bytes(), members[n].data);
    expect(passes()).to.be.below(2.4);
  });

  it('are one when each stream is started at once and read later, as archiver does', async () => {
    await using tar = await openTar(url, options);
    let queue = Promise.resolve();
    let listed = 0;
    for await (const entry of tar.entries()) {
      listed++;
      const stream = Readable.fromWeb(entry.stream()).pipe(new PassThrough());
      queue = queue.then(async () => {
        // The reader falls behind by nearly all that may be held for it, and is still slow then.
        do await sleep(10);
        while (listed < Math.min(Number(entry.name) + 12, members.length));
        assertBytes(await collect(stream), members[entry.name].data);
      });
    }
    await queue;
    expect(passes()).to.equal(1);
  });

  for (const [maxCacheBytes, count] of [
    [64 * MIB, 1],
    [4 * MIB, 2],
  ]) {
    it(`are ${count} when no stream is read before the loop ends, with ${maxCacheBytes} bytes to hold them`, async () => {
      await using tar = await openTar(url, { link, maxCacheBytes });
      const streams = [] as ReadableStream[];
      for await (const entry of tar.entries()) streams.push(entry.stream());
      for (const [n, stream] of streams.entries())
        assertBytes(await collect(stream), members[n].data);
      expect(passes()).to.be.within(count - 0.4, count);
    });
  }

  it('go on, after a wait, past streams that were started and then left', async () => {
    await using tar = await openTar(url, options);
    const started = [] as [Uint8Array, ReadableStream][];
    for await (const entry of tar.entries()) {
      const stream = entry.stream();
      const reader = stream.getReader();
      started.push([(await reader.read()).value, stream]);
      reader.releaseLock();
    }
    expect(passes()).to.equal(1);
    const [first, stream] = started[2];
    assertBytes(join(first, await collect(stream)), members[2].data);
  });

  it('let a zip be opened inside it', async () => {
    const zip = makeZip([{ name: 'prize', data: 'found' }, members[0], members[1]]);
    const file = gzipSync(makeTar([...members.slice(0, 10), { name: 'a.zip', data: zip }]), {
      level: 0,
    });
    await using tar = await openTar(server.put('/b', file), options);
    await using inner = await openZip(await (await entryOf(tar, 'a.zip')).source());
    expect(await textOf(inner, 'prize')).to.equal('found');
    expect(server.bytesSent).to.be.below(1.3 * file.length);
  });

  it('start over for the source of a member on a server without ranges', async () => {
    server.faults = { ignoreRange: true };
    await using tar = await openTar(url, options);
    const source = await (await entryOf(tar, '1')).source();
    await entryOf(tar, '9');
    assertBytes(await bytesAt(source, 7, 5), members[1].data.subarray(7, 12));
    expect(source.seekable).to.equal(false);
  });
});

describe('a tar that was damaged, and is mended under the same ETag', () => {
  let server, folder;
  useServer((started) => (server = started));
  beforeEach(async () => (folder = await mkdtemp(`${tmpdir()}/tar-store-`)));
  afterEach(() => rm(folder, { recursive: true }));
  const tar = makeTar([
    { name: 'first', data: content(0, 200 * KIB) },
    { name: 'last', data: 'x' },
  ]);

  for (const [title, file, read] of [
    ['a header', tar, list],
    ['gzip in a loop', gzipSync(tar), list],
    ['gzip in a search', gzipSync(tar), (archive) => archive.get('other')],
  ] as const) {
    it(`leaves no bad bytes in a store: ${title}`, async () => {
      const served = join(file);
      const url = server.put('/a', served);
      const visit = async () => {
        await using archive = await openTar(url, { link, store: diskStore(folder) });
        await read(archive);
      };
      const at = file === tar ? 200 * KIB + 600 : 100 * KIB;
      served[at] ^= 1;
      await expectError(visit(), CorruptArchiveError, /damaged/);
      served[at] ^= 1;
      await visit();
    });
  }
});

describe('a tar of very many members', () => {
  it('is listed in a heap that could not hold them', async () => {
    const script = `
      import { openTar } from '@core/archive';
      import { BaseSource } from '@core/readseeker';
      const member = Buffer.from(process.argv[1], 'base64');
      class Repeated extends BaseSource {
        size = 2000 * member.length;
        *chunks(start, end) {
          const skip = start % member.length;
          yield Buffer.alloc(skip + end - start, member).subarray(skip);
        }
      }
      let count = 0;
      for await (const _ of (await openTar(new Repeated())).entries()) count++;
      console.log(count);`;
    // The names alone take 32 MB.
    const member = makeTar([{ flag: 'L', data: 'n'.repeat(16_000) }, {}]).subarray(0, -1024);
    const flags = ['--max-old-space-size=24', '--input-type=module', '-e', script];
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [...flags, member.toString('base64')],
      {
        cwd: import.meta.dirname,
      },
    );
    expect(stdout).to.equal('2000\n');
  });
});
