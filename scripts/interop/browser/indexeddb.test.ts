import { readFileSync } from 'node:fs';
import { assertBytes, content, describeStore, useServer } from '@core/testing';
import { expect } from 'chai';
import { answerWith, EXPOSED } from './origins.js';
import { describeInBrowsers } from './page.js';

const KiB = 1024;
const MiB = 1024 * KiB;
const QUOTA = 10 * MiB;
const FIXTURE = new URL(
  '../../../packages/cache/test/store/fixture-indexeddb-v1.json',
  import.meta.url,
);

/** Reads a range through the store, as one visit to the page would. */
async function visit({ open, cached, indexedDbStore, readBytes }, name, url, start, end, options) {
  const events = [];
  const source = await open(url, { lazy: true });
  const onStoreEvent = ({ message }) => events.push(message);
  const store = indexedDbStore(name);
  const file = cached(source, { store, storeTimeout: 60_000, onStoreEvent, ...options });
  const bytes = await readBytes(file, start, end);
  await file.close();
  return { bytes, events, requests: source.requests };
}

/** Sets each key to `length` random bytes, which no browser can compress. */
async function fill({ indexedDbStore }, name, options, keys, length) {
  const store = indexedDbStore(name, options);
  const value = new Uint8Array(length).map(() => Math.random() * 256);
  for (const key of keys) await store.set(key, value);
}

/** Every record of a database, read without our code. */
async function dump(_, name) {
  const settle = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const database = await settle(indexedDB.open(name));
  const stores = {};
  for (const storeName of database.objectStoreNames) {
    const store = database.transaction(storeName).objectStore(storeName);
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(settle));
    stores[storeName] = Object.fromEntries(keys.map((key, at) => [key, values[at]]));
  }
  database.close();
  return stores;
}

function deleteDatabase(_, name) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.deleteDatabase(name);
    request.onsuccess = () => resolve(true);
    request.onerror = () => reject(request.error);
  });
}

const keysFrom = (prefix, length) => Array.from({ length }, (_, at) => `${prefix}-${at}`);

function describeIndexedDb(first) {
  let second, server, name;
  let count = 0;
  before(async () => (second = await first.openTab()));
  beforeEach(() => (name = `database-${count++}`));
  // This would wait for ever if a store held on to its connection.
  afterEach(() => second.run(deleteDatabase, name));
  useServer((started) => answerWith((server = started), EXPOSED), { size: 2 * MiB });

  // Calls go to the two tabs in turn. Each value arrives as a view of a larger buffer.
  describeStore('indexedDbStore in two tabs', () => {
    let calls = 0;
    const call = (method, key, base64 = '') =>
      [first, second][calls++ % 2].run(
        ({ indexedDbStore }, name, method, key, base64) => {
          const store = (globalThis[name] ??= indexedDbStore(name));
          return store[method](key, Uint8Array.fromBase64(`AAAA${base64}`).subarray(3));
        },
        name,
        method,
        key,
        base64,
      );
    return {
      get: (key) => call('get', key),
      set: (key, value) => call('set', key, Buffer.from(value).toString('base64')),
    };
  });

  it('fetches nothing that it had after a reload, in another tab or in a worker', async () => {
    const args = [name, server.url(), 1000, 500_000];
    await first.run(visit, ...args);
    await first.reload();
    server.log.length = 0;
    for (const { bytes, events, requests } of [
      await first.run(visit, ...args),
      await second.run(visit, ...args),
      await first.runInWorker(visit, ...args),
    ]) {
      assertBytes(bytes, content(1000, 500_000));
      expect({ events, requests }).to.deep.equal({ events: [], requests: 1 });
    }
    expect(server.bytesSent).to.be.at.most(3);
  });

  it('holds two tabs that write at once to the limit that one of them gave', async () => {
    const maxBytes = 200 * KiB;
    await first.run(fill, name, { maxBytes }, ['a'], 1);
    await Promise.all(
      [first, second].map((tab, at) => tab.run(fill, name, {}, keysFrom(at, 15), 20 * KiB)),
    );
    const { values, uses, totals } = await first.run(dump, name);
    expect(Object.keys(values)).to.have.length(9).and.deep.equal(Object.keys(uses));
    const usedBytes = Object.values(uses).reduce((sum, { bytes }) => sum + bytes, 0);
    expect(totals).to.deep.equal({ maxBytes, usedBytes });
  });

  it('evicts what was used longest ago', async () => {
    await first.run(async ({ indexedDbStore }, name) => {
      const store = indexedDbStore(name, { maxBytes: 35_000 });
      for (const key of ['used', 'old', 'new']) await store.set(key, new Uint8Array(10_000));
      await store.get('used');
      await store.set('newest', new Uint8Array(10_000));
    }, name);
    expect((await first.run(dump, name)).values).to.have.all.keys('used', 'new', 'newest');
  });

  it('is a miss while the database is blocked, and works again afterwards', async () => {
    // The deletion waits for a connection that does not close, and our request waits behind it.
    await second.run(async (_, name) => {
      const request = indexedDB.open(name);
      await new Promise((resolve) => (request.onsuccess = resolve));
      globalThis.stubborn = request.result;
      await new Promise((resolve) => (indexedDB.deleteDatabase(name).onblocked = resolve));
    }, name);
    const args = [name, server.url(), 1000, 5000];
    const { bytes, events } = await first
      .run(visit, ...args, { storeTimeout: 100 })
      .finally(() => second.run(async () => globalThis.stubborn.close()));
    assertBytes(bytes, content(1000, 5000));
    expect(events[0]).to.include('`storeTimeout`');

    await first.run(visit, ...args);
    expect(await first.run(visit, ...args)).to.include({ requests: 1 });
  });

  it('goes on after another tab has deleted the database', async () => {
    const set = ({ indexedDbStore }, name, key) =>
      (globalThis[name] ??= indexedDbStore(name)).set(key, new Uint8Array(1));
    await first.run(set, name, 'before');
    await second.run(deleteDatabase, name);
    await first.run(set, name, 'after');
    expect((await first.run(dump, name)).values).to.have.all.keys('after');
  });

  for (const [title, version] of Object.entries({ 'of other tables': 1, 'of a later format': 2 })) {
    it(`is a miss in a database ${title}, and leaves it alone`, async () => {
      await first.run(
        async (_, name, version) => {
          const request = indexedDB.open(name, version);
          request.onupgradeneeded = () => request.result.createObjectStore('notes').put('hi', 'a');
          await new Promise((resolve) => (request.onsuccess = resolve));
          request.result.close();
        },
        name,
        version,
      );
      const { bytes, events } = await first.run(visit, name, server.url(), 0, 5000);
      assertBytes(bytes, content(0, 5000));
      expect(events[0]).to.include('store failed');
      expect(await first.run(dump, name)).to.deep.equal({ notes: { a: 'hi' } });
    });
  }

  it('reads format 1 from the fixture, and writes the same', async () => {
    const fixture = JSON.parse(readFileSync(FIXTURE, 'utf8'));
    const read = async ({ cached, fromBytes, indexedDbStore, readBytes }, name, bytes) => {
      const source = Object.assign(fromBytes(Uint8Array.from(bytes)), { etag: '"v0"' });
      const store = indexedDbStore(name, { maxBytes: 1_000_000 });
      const file = cached(source, { store, key: 'file', storeTimeout: 60_000 });
      return readBytes(file, 10, 50).finally(() => file.close());
    };
    await first.run(read, name, [...content(0, 100)]);
    const written = await first.run(dump, name);
    for (const [key, value] of Object.entries(written.values)) {
      written.values[key] = value.toString('base64');
      written.uses[key].usedAt = fixture.uses[key]?.usedAt;
    }
    expect(written).to.deep.equal(fixture);

    await first.run(deleteDatabase, name);
    await first.run(
      async (_, name, { values, uses, totals }) => {
        const request = indexedDB.open(name, 1);
        request.onupgradeneeded = () => {
          const create = (table, options?) => request.result.createObjectStore(table, options);
          const tables = [create('values'), create('uses', { keyPath: 'key' }), create('totals')];
          tables[1].createIndex('usedAt', 'usedAt');
          for (const key in values) tables[0].put(Uint8Array.fromBase64(values[key]), key);
          for (const key in uses) tables[1].put(uses[key]);
          for (const key in totals) tables[2].put(totals[key], key);
        };
        await new Promise((resolve) => (request.onsuccess = resolve));
        request.result.close();
      },
      name,
      fixture,
    );
    // The source has only zeros, so the right bytes can come from nowhere but the store.
    assertBytes(await first.run(read, name, [...new Uint8Array(100)]), content(10, 50));
  });

  // Last, because a browser may be slow to give the space back.
  describe('with a full quota', () => {
    it('evicts when the quota is full, and goes on', async () => {
      const keys = keysFrom('key', (1.3 * QUOTA) / (128 * KiB));
      await first.run(fill, name, {}, keys, 128 * KiB);
      const held = await first.run(
        ({ indexedDbStore }, name, keys) =>
          Promise.all(keys.map((key) => indexedDbStore(name).get(key).then(Boolean))),
        name,
        [keys[0], keys.at(-1)],
      );
      expect(held).to.deep.equal([false, true]);
    });

    it('is a miss when something else has filled the quota', async () => {
      await first.run(async () => {
        const cache = await caches.open('ballast');
        for (let length = 2 ** 20, at = 0; length >= 2 ** 14; at++) {
          const bytes = new Uint8Array(length).map(() => Math.random() * 256);
          await cache.put(`/${at}`, new Response(bytes)).catch(() => (length /= 4));
        }
      });
      const { bytes, events } = await first
        .run(visit, name, server.url(), 0, MiB)
        .finally(() => first.run(() => caches.delete('ballast')));
      assertBytes(bytes, content(0, MiB));
      expect(events.join()).to.match(/store failed/);
    });
  });
}

describeInBrowsers('indexedDbStore', describeIndexedDb, { quota: QUOTA });
