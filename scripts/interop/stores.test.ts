// Reading from an object store, through a caching proxy, and from a server that compresses.
import { renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { parallel, readRanges } from '@core/parallel';
import {
  ContentHasChangedError,
  fromResponse,
  HttpStatusError,
  open,
  SeekEnd,
} from '@core/readseeker';
import { assertBytes, assertContent, bytesAt, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { startApache } from '../servers/apache.js';
import { startAzurite } from '../servers/azurite.js';
import { scratchFolder } from '../servers/daemon.js';
import { startVarnish } from '../servers/varnish.js';
import { startNginx } from '../servers/web-servers.js';

const SIZE = 3_000_017;

/** `put(name, bytes)` creates or replaces a file, and resolves to its URL. */
function itReadsFilesFrom(put, { answersRangeLists }) {
  it('seeks and reads, with one request to open and one for each place', async () => {
    await using reader = await open(await put('seek.bin', content(0, SIZE)));
    expect(reader).to.include({ size: SIZE, requests: 1 });

    const buffer = new Uint8Array(1000);
    reader.seek(-1000, SeekEnd);
    await reader.readFull(buffer);
    assertBytes(buffer, content(SIZE - 1000, SIZE));
    assertBytes(await bytesAt(reader, 1_234_567, 4096), content(1_234_567, 1_238_663));
    expect(await reader.read(buffer)).to.equal(0);
    expect(reader.requests).to.equal(3);
    expect(reader.bytesReceived).to.be.below(200_000);
  });

  it('reads from the middle to the end, and the whole file in one request', async () => {
    const url = await put('whole.bin', content(0, SIZE));
    await using reader = await open(url);
    await assertContent(reader.range(1_000_000), 1_000_000, SIZE);

    await using single = await open(url, { singleRequest: true });
    await assertContent(single.range(0), 0, SIZE);
    expect(single.requests).to.equal(1);
  });

  for (const size of [0, 1, 100]) {
    for (const tail of [0, 4096]) {
      it(`reads a file of ${size} bytes with a tail of ${tail}`, async () => {
        await using reader = await open(await put(`${size}.bin`, content(0, size)), { tail });
        expect(reader.size).to.equal(size);
        await assertContent(reader.range(0), 0, size);
      });
    }
  }

  it('keeps the tail that it opened with', async () => {
    await using reader = await open(await put('tail.bin', content(0, SIZE)), { tail: 20_000 });
    const { requests, size } = reader;
    await assertContent(reader.range(SIZE - 20_000), SIZE - 20_000, SIZE);
    expect({ size, requests: reader.requests }).to.deep.equal({ size: SIZE, requests });
    expect(reader.bytesReceived).to.be.below(100_000);
  });

  it(`reads scattered ranges ${answersRangeLists ? 'in one request' : 'one by one'}`, async () => {
    await using reader = await open(await put('scattered.bin', content(0, SIZE)));
    const starts = Array.from({ length: 20 }, (_, index) => 2_900_000 - index * 140_000);
    const ranges = starts.map((start) => ({ start, end: start + 1000 }));
    const parts = await readRanges(reader, ranges);
    ranges.forEach(({ start, end }, index) => assertBytes(parts[index], content(start, end)));
    // The opening and the list, and then whatever the answer to the list left out.
    if (answersRangeLists) expect(reader.requests).to.equal(2);
    else expect(reader.requests).to.be.within(21, 22);
  });

  it('reads a file over several connections', async () => {
    const size = 20_000_003;
    const reader = await open(await put('large.bin', content(0, size)));
    await using source = parallel(reader);
    await assertContent(source.range(0), 0, size);
    expect(reader.requests).to.be.above(2);
  });

  it('goes on from a response that accepted gzip', async () => {
    await using reader = fromResponse(await fetch(await put('gzip.bin', content(0, SIZE))));
    await assertContent(reader.range(0, 1000), 0, 1000);
    await assertContent(reader.range(2_000_000), 2_000_000, SIZE);
    expect(reader.size).to.equal(SIZE);
  });

  for (const [kind, size] of Object.entries({ 'the same size': SIZE, 'a smaller size': 1000 })) {
    it(`notices a file replaced by one of ${kind}`, async () => {
      await using reader = await open(await put('replaced.bin', content(0, SIZE)));
      await put('replaced.bin', content(0, size, 1));
      const error = await rejection(bytesAt(reader, 2_000_000, 100));
      expect(error).to.be.instanceOf(ContentHasChangedError);
    });
  }
}

/** A folder to serve, in which each write is a second newer than the last. */
function useFolder() {
  let modified = Date.UTC(2024, 0, 1) / 1000;
  const folder = {
    path: '',
    write(name, bytes) {
      const draft = join(folder.path, 'draft');
      writeFileSync(draft, bytes);
      utimesSync(draft, ++modified, modified);
      renameSync(draft, join(folder.path, name));
    },
  };
  before(() => {
    folder.path = scratchFolder('store');
  });
  after(() => rmSync(folder.path, { recursive: true }));
  return folder;
}

describe('Azurite, through a SAS URL', () => {
  let store;
  before(async () => {
    store = await startAzurite();
  });
  after(() => store?.stop());

  const put = async (name, bytes) => {
    await store.upload(name, bytes);
    return store.sasUrl(name);
  };
  itReadsFilesFrom(put, { answersRangeLists: false });

  it('reports an expired signature with no retry, and without quoting it', async () => {
    await put('expired.bin', content(0, 100));
    const url = store.sasUrl('expired.bin', new Date(Date.now() - 60_000));
    const events = [];
    const error = await rejection(open(url, { onEvent: (event) => events.push(event) }));
    expect(error).to.be.instanceOf(HttpStatusError).and.include({ status: 403 });
    expect(error.serverCode).to.match(/^Auth\w+Fail/);
    const ranges = events.filter(({ type }) => type === 'request').map(({ range }) => range);
    expect(ranges).to.eql(['bytes=0-65535', undefined]);
    expect(inspect([error, events], { depth: null })).not.to.include('sig=');
  });

  it('asks for a new signature when the last one has expired', async () => {
    await put('renewed.bin', content(0, SIZE));
    const expired = store.sasUrl('renewed.bin', new Date(Date.now() - 60_000));
    let hasExpired = false;
    let signatures = 0;
    const sign = () => {
      signatures++;
      return store.sasUrl('renewed.bin');
    };
    // Swapping in a signature from the past stands in for waiting until the first one expires.
    const send = (url, init) => fetch(hasExpired && signatures === 1 ? expired : url, init);
    await using reader = await open(sign, { fetch: send });
    hasExpired = true;
    await assertContent(reader.range(2_000_000, 2_000_100), 2_000_000, 2_000_100);
    expect({ signatures, requests: reader.requests }).to.deep.equal({ signatures: 2, requests: 3 });
  });
});

describe('Varnish in front of nginx', () => {
  const folder = useFolder();
  let nginx, varnish;
  before(async () => {
    nginx = await startNginx(folder.path, { directives: 'gzip on; gzip_types text/plain;' });
    varnish = await startVarnish(nginx);
  });
  after(() => Promise.all([varnish?.stop(), nginx?.stop()]));

  const put = async (name, bytes) => {
    const url = `${varnish.origin}/${name}`;
    folder.write(name, bytes);
    await (await fetch(url, { method: 'PURGE' })).arrayBuffer();
    return url;
  };
  itReadsFilesFrom(put, { answersRangeLists: false });

  it('goes on reading the version that is still in the cache', async () => {
    await using reader = await open(await put('cached.bin', content(0, SIZE)));
    folder.write('cached.bin', content(0, SIZE, 1));
    await assertContent(reader.range(0), 0, SIZE);
  });

  // While Varnish fetches a body that nginx compresses, it knows no length and ignores Range.
  it('reads a compressed file straight through on a miss, and anywhere once it is cached', async () => {
    const url = await put('compressed.txt', content(0, SIZE));
    await using first = await open(url);
    await assertContent(first.range(0), 0, SIZE);

    await using second = await open(url);
    expect(second.size).to.equal(SIZE);
    await assertContent(second.range(2_000_000, 2_000_100), 2_000_000, 2_000_100);
  });
});

describe('Apache with mod_deflate', () => {
  const folder = useFolder();
  let apache;
  before(async () => {
    apache = await startApache(folder.path);
  });
  after(() => apache?.stop());

  const put = (name, bytes) => {
    folder.write(name, bytes);
    return `${apache.origin}/${name}`;
  };
  itReadsFilesFrom(put, { answersRangeLists: true });

  it('gets plain bytes of a file that others get compressed', async () => {
    const text = Buffer.from(Array.from({ length: 100_000 }, (_, line) => line).join('\n'));
    const url = put('lines.txt', text);
    const response = await fetch(url);
    expect(response.headers.get('content-encoding')).to.equal('gzip');
    await response.arrayBuffer();

    await using reader = await open(url, { headers: { 'Accept-Encoding': 'gzip' } });
    expect(reader.size).to.equal(text.length);
    assertBytes(await bytesAt(reader, 400_000, 5000), text.subarray(400_000, 405_000));
  });
});
