import { cpSync } from 'node:fs';
import { cached, type StoreEvent, sharedCache } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { concat, fromBytes, open, SourceWrapper, section } from '@core/readseeker';
import { assertBytes, bytesAt, content, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { MiB, mapStore, PATIENT, useFolders } from './support.js';

const SIZE = 4 * MiB;
const KNOWN = { size: SIZE, etag: '"v0"' };
const LOGINS = { one: 1, two: 2 };

class Flipping extends SourceWrapper {
  async *chunks(start, end, signal) {
    for await (const chunk of super.chunks(start, end, signal)) yield chunk.map((byte) => ~byte);
  }
}

/** Both ways to use a store. Each gives the cached source and what closes it. */
const CACHES = {
  cached: (source, options) => {
    const file = cached(source, { ...options, maxReadAhead: 0 });
    return [file, () => file.close()];
  },
  sharedCache: (source, options) => {
    const cache = sharedCache(options);
    const file = cache.wrap(source, options.key);
    return [file, () => file.close().then(() => cache.close())];
  },
};

for (const [name, wrap] of Object.entries(CACHES)) {
  describe(`the identity of a file in the store of ${name}`, () => {
    const newFolder = useFolders();
    let server: RangeServer;
    let store;
    let events: StoreEvent[];
    useServer((started) => (server = started), { size: SIZE });
    beforeEach(() => {
      store = mapStore();
      events = [];
    });

    /** What one process does. It gives 40 bytes, and whether it fetched them. */
    async function read(source, key?, start = MiB) {
      server.log.length = 0;
      const onStoreEvent = (event) => events.push(event);
      const [file, close] = wrap(await source, { store, key, onStoreEvent, ...PATIENT });
      const bytes = await bytesAt(file, start, 40).finally(close);
      return { bytes, wasFetched: server.ranges.some((range) => !range.startsWith('bytes=0-')) };
    }

    /** Gives each login its own bytes, with the same size and the same `headers`. */
    function serveByLogin(header, headers) {
      server.faults = (request) => {
        server.version = LOGINS[request.headers[header] as string] ?? 0;
        const lastModified = 'Mon, 01 Jan 2024 00:00:00 GMT';
        return { headers: { etag: '"v0"', 'last-modified': lastModified, ...headers } };
      };
    }

    for (const [title, header, headers, options] of [
      ['Vary: Authorization', 'authorization', { vary: 'Authorization' }, {}],
      ['Vary: Cookie, opened lazily', 'cookie', { vary: 'Accept, COOKIE' }, { lazy: true }],
      ['Vary: X-Tenant, opened with its version', 'x-tenant', { vary: 'X-Tenant' }, KNOWN],
      ['no Vary and no strong ETag', 'authorization', { etag: 'W/"v0"' }, {}],
    ] as const) {
      for (const key of [undefined, 'chosen']) {
        it(`gives each login its own bytes with ${title}, and ${key ? 'one' : 'no'} key`, async () => {
          serveByLogin(header, headers);
          const expectations = [
            [undefined, true],
            ['one', true],
            ['two', true],
            ['one', false],
          ] as const;
          for (const [login, isFetched] of expectations) {
            const source = open(server.url(), {
              ...options,
              headers: login && { [header]: login },
            });
            const { bytes, wasFetched } = await read(source, key);
            assertBytes(bytes, content(MiB, MiB + 40, LOGINS[login] ?? 0));
            expect(wasFetched, login).to.equal(isFetched);
          }
        });
      }
    }

    it('shares bytes between logins where a strong ETag and no Vary say they are equal', async () => {
      const as = (authorization) => open(server.url(), { headers: { authorization } });
      await read(as('one'));
      expect(await read(as('two'))).to.include({ wasFetched: false });
    });

    it('stores under the variant that the first response shows, and not before it', async () => {
      serveByLogin('cookie', { vary: 'Cookie' });
      await read(open(server.url(), KNOWN));
      expect(await read(open(server.url()))).to.include({ wasFetched: false });
      server.faults = undefined;
      expect(await read(open(server.url()))).to.include({ wasFetched: true });
    });

    it('needs no request for a file that was opened with its date, and has an ETag too', async () => {
      const known = { size: SIZE, lastModified: 'Mon, 01 Jan 2024 00:00:00 GMT' };
      await read(open(server.url(), known));
      await read(open(server.url(), known));
      expect(server.log).to.have.length(0);
    });

    it('tells files apart by their URLs, and knows one again under a new signature', async () => {
      const fetches = async (query) => (await read(open(server.url(`/get?${query}`)))).wasFetched;
      expect(await fetches('id=a&expires=1&signature=old')).to.equal(true);
      expect(await fetches('id=b&expires=1&signature=old')).to.equal(true);
      expect(await fetches('id=a&expires=2&signature=new')).to.equal(false);
    });

    it('keeps a wrapper that changes bytes apart from what it wraps, under one key', async () => {
      const plain = content(MiB, MiB + 40);
      const flipped = plain.map((byte) => ~byte);
      const flipping = async () => new Flipping(await open(server.url()), { transform: 'flip' });
      for (const wasFetched of [true, false]) {
        expect(await read(open(server.url()), 'k')).to.deep.equal({ bytes: plain, wasFetched });
        expect(await read(flipping(), 'k')).to.deep.equal({ bytes: flipped, wasFetched });
      }
    });

    it('needs no key for a source that is made of URLs', async () => {
      const joined = async (paths) =>
        concat(await Promise.all(paths.map((path) => open(server.url(path)))));
      expect(await read(joined(['/a', '/b']))).to.include({ wasFetched: true });
      expect(await read(joined(['/a', '/b']))).to.include({ wasFetched: false });
      expect(await read(joined(['/b', '/a']))).to.include({ wasFetched: true });
    });

    it('keeps sections of one length apart, under one key', async () => {
      await using whole = await open(server.url());
      for (const start of [0, MiB]) {
        const { bytes } = await read(section(whole, start, start + 2 * MiB), 'k');
        assertBytes(bytes, content(start + MiB, start + MiB + 40));
      }
    });

    for (const [reason, source] of Object.entries({
      wrapper: async () => new Flipping(await open(server.url())),
      vary: () => {
        server.faults = { headers: { vary: '*' } };
        return open(server.url(), { lazy: true });
      },
    })) {
      it(`fetches again and destroys nothing where the doubt is "${reason}"`, async () => {
        await read(open(server.url()), 'k');
        const before = structuredClone(store.values);
        expect(await read(source(), 'k')).to.include({ wasFetched: true });
        expect(store.values).to.deep.equal(before);
        expect(events).to.have.length(1);
        expect(events[0]).to.include({ type: 'skipped', reason });
      });
    }

    for (const [title, options] of Object.entries({ 'at once': {}, 'with its version': KNOWN })) {
      it(`stores a no-store response only under a chosen key, when opened ${title}`, async () => {
        server.faults = { headers: { 'cache-control': 'private, No-Store' } };
        await read(open(server.url(), options));
        expect(store.values.size).to.equal(0);
        expect(events).to.have.length(1);
        expect(events[0]).to.include({ type: 'skipped', reason: 'no-store' });

        await read(open(server.url(), options), server.url());
        // What is stored already is still served, as it is from the stores of version 0.1.
        expect(await read(open(server.url(), options))).to.include({ wasFetched: false });
      });
    }

    it("opens the fixture of one login's page, for that login alone", async () => {
      const folder = newFolder();
      cpSync(new URL('fixture-v1-variant', import.meta.url), folder, { recursive: true });
      store = diskStore(folder);
      // The server has only zeros, so other bytes can come from nowhere but the store.
      const url = server.put('/zeros', new Uint8Array(200_000));
      server.faults = { headers: { vary: 'Authorization', etag: '"v0"' } };
      const as = (authorization) =>
        read(open(url, { headers: { authorization } }), 'https://example.com/file', 100);
      assertBytes((await as('two')).bytes, new Uint8Array(40));
      assertBytes((await as('one')).bytes, content(100, 140));
    });

    it('finds what version 0.1 stored of a section under a key, but not for changed bytes', async () => {
      const folder = newFolder();
      cpSync(new URL('fixture-v1-section', import.meta.url), folder, { recursive: true });
      store = diskStore(folder);
      const zeros = Object.assign(fromBytes(new Uint8Array(200_000)), { etag: '"v0"' });
      const bytesOf = async (source) => (await read(source, 'file from 1000', 100)).bytes;
      assertBytes(await bytesOf(section(zeros, 1000, 9000)), content(1100, 1140));

      const flip = (source) => new Flipping(source, { transform: 'flip' });
      for (const source of [section(flip(zeros), 1000, 9000), flip(section(zeros, 1000, 9000))]) {
        assertBytes(await bytesOf(source), new Uint8Array(40).fill(255));
      }
    });

    describe('in a folder of version 0.1, under a signature that it did not leave out', () => {
      const KEY = 'https://example.com/file?id=7&AWSAccessKeyId=K&Expires=1&Signature=abc';
      // The source has only zeros, so other bytes can come from nowhere but the store.
      const zeros = () => Object.assign(fromBytes(new Uint8Array(200_000)), { etag: '"v0"' });
      beforeEach(() => {
        const folder = newFolder();
        cpSync(new URL('fixture-v1-signed', import.meta.url), folder, { recursive: true });
        store = diskStore(folder);
      });

      it('is found, before and after more of the page is stored', async () => {
        assertBytes((await read(zeros(), KEY, 100)).bytes, content(100, 140));
        await read(zeros(), KEY, 5000);
        assertBytes((await read(zeros(), KEY, 100)).bytes, content(100, 140));
      });

      it('is not given to a wrapper that changes bytes', async () => {
        const { bytes } = await read(new Flipping(zeros(), { transform: 'flip' }), KEY, 100);
        assertBytes(bytes, new Uint8Array(40).fill(255));
      });

      it('is evicted too', async () => {
        const [file, close] = wrap(zeros(), { store, key: KEY, ...PATIENT });
        await file.evict([{ start: 100, end: 101 }]).finally(close);
        assertBytes((await read(zeros(), KEY, 100)).bytes, new Uint8Array(40));
      });
    });
  });
}
