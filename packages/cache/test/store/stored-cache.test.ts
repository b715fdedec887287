import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { promiseHooks } from 'node:v8';
import { cached, type StoreEvent } from '@core/cache';
import { BaseSource, ContentHasChangedError, fromBytes, open } from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  bytesAt,
  content,
  describeOpenSource,
  type RangeServer,
  rejection,
  seededRandom,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { withStore } from '../../src/store/with-store.js';
import { KiB, MiB, mapStore, PATIENT, until } from './support.js';

const SIZE = 64 * MiB;
const KNOWN = { size: SIZE, etag: '"v0"' };

class Generated extends BaseSource {
  *chunks(start, end) {
    yield content(start, end);
  }
}

class Zeros extends BaseSource {
  size = 96 * MiB;
  etag = '"a"';
  /** In MiB. */
  requests: number[][] = [];

  *chunks(start, end) {
    this.requests.push([start / MiB, end / MiB]);
    for (; start < end; start += MiB) yield new Uint8Array(Math.min(MiB, end - start));
  }
}

describeOpenSource('cached with a store', (bytes) =>
  cached(Object.assign(fromBytes(bytes), { etag: '"a"' }), { store: mapStore(), key: 'file' }),
);

describe('cached with a store', () => {
  let server: RangeServer;
  let store: ReturnType<typeof mapStore>;
  let events: StoreEvent[];
  /** The Range of each request of the latest `run`. */
  let asked: string[];
  useServer((started) => (server = started), { size: SIZE });
  beforeEach(() => {
    store = mapStore();
    events = [];
  });

  /** What one process does: open, work and close. */
  async function run(work, openOptions: object = KNOWN, cacheOptions = {}) {
    asked = [];
    const onEvent = (event) => event.type === 'request' && asked.push(event.range);
    const onStoreEvent = (event) => events.push(event);
    const options = { store, key: server.url(), onStoreEvent, ...PATIENT, ...cacheOptions };
    const file = cached(await open(server.url(), { ...openOptions, onEvent }), options);
    await work(file).finally(() => file.close());
    return file;
  }

  const reading =
    (start, length, version = 0) =>
    async (file) =>
      assertBytes(await bytesAt(file, start, length), content(start, start + length, version));
  const someBytes = reading(MiB, 1000);

  describe('in a second process', () => {
    const PATTERNS = {
      'small sequential reads': async (file) => {
        for (let at = 0; at < 300_000; at += 100) await reading(at, 100)(file);
      },
      'a stride, as of tar headers': async (file) => {
        for (let at = 0; at < 20 * MiB; at += 200 * KiB) await reading(at, 512)(file);
      },
      'scattered reads at once': async (file) => {
        const random = seededRandom(1);
        const starts = Array.from({ length: 60 }, () => random.below(SIZE - MiB));
        await Promise.all(starts.map((start) => reading(start, 1 + (start % 50_000))(file)));
      },
      'a range longer than the memory for pages': (file) =>
        assertContent(file.range(5, 18 * MiB), 5, 18 * MiB),
      'a range that is left early': async (file) => {
        let count = 0;
        for await (const chunk of file.range(MiB)) if ((count += chunk.length) > 300_000) break;
      },
      'hints, of which some are never read': async (file) => {
        file.prefetch([MiB, 9 * MiB].map((start) => ({ start, end: start + 50_000 })));
        await reading(MiB, 50_000)(file);
      },
    };

    for (const [name, pattern] of Object.entries(PATTERNS)) {
      it(`sends nothing for ${name}, however differently it would read ahead`, async () => {
        await run(pattern, KNOWN, { maxReadAhead: 0 });
        const file = await run(pattern);
        expect(asked).to.deep.equal([]);
        expect([file.misses, file.bytesFetched, events]).to.deep.equal([0, 0, []]);
        expect(file.hits).to.be.above(0);
      });
    }

    it('makes only the request that opens the file', async () => {
      await run(someBytes, {});
      await run(someBytes, {});
      expect(asked).to.have.length(1);
    });

    it('checks the version with one byte where opening sent nothing', async () => {
      await run(someBytes, {});
      for (const options of [{ lazy: true }, { size: SIZE }]) {
        await run((file) => Promise.all([someBytes(file), someBytes(file)]), options);
        expect(asked).to.deep.equal(['bytes=0-0']);
      }
    });

    it('fetches no stored bytes, not even to read ahead', async () => {
      await run(reading(MiB, 2 * MiB), KNOWN, { maxReadAhead: 0 });
      await run(async (file) => {
        for (let at = 0; at < 3 * MiB; at += 64 * KiB) await reading(at, 64 * KiB)(file);
      });
      const ranges = asked.flatMap((text) => [...`${text}`.matchAll(/(\d+)-(\d+)/g)]);
      expect(ranges).to.not.have.length(0);
      expect(ranges.filter(([, first, last]) => +first < 3 * MiB && +last >= MiB)).to.deep.equal(
        [],
      );
    });

    it('adds to a page what the first did not read of it', async () => {
      await run(reading(MiB, 10));
      await run(reading(MiB + 50_000, 10));
      await run(async (file) => {
        await reading(MiB, 10)(file);
        await reading(MiB + 50_000, 10)(file);
      });
      expect(asked).to.have.length(0);
    });

    it('acts on a hint once a read has missed the store', async () => {
      await run(async (file) => {
        file.prefetch([{ start: 9 * MiB, end: 9 * MiB + 100 }]);
        await sleep(20);
        expect(asked).to.deep.equal([]);
        await someBytes(file);
        await until(() => asked.join().includes(`${9 * MiB}-`), 'the hinted range is requested');
        const { length } = asked;
        await reading(9 * MiB, 100)(file);
        expect(asked.slice(length).join()).to.not.include(`${9 * MiB}-`);
      });
    });

    it('finds the bytes of a first that never closed its source', async () => {
      await someBytes(cached(await open(server.url(), KNOWN), { store, key: server.url() }));
      await until(() => store.values.size > 0, 'the page is written');
      await run(someBytes);
      expect(asked).to.have.length(0);
    });
  });

  it('makes promises in proportion to the reads, when many are made at once', async () => {
    // As from a real store, the answers come a few at a time.
    store.get = () => setImmediate(undefined);
    const promisesFor = async (count) => {
      // The size lets each read have a page of its own.
      const size = count * 128 * KiB;
      const source = Object.assign(new Generated(), { size, etag: `"${count}"` });
      const file = cached(source, { store, key: 'many', maxReadAhead: 0, ...PATIENT });
      let promises = 0;
      const stop = promiseHooks.onInit(() => promises++);
      const reads = Array.from({ length: count }, (_, at) => reading(at * 128 * KiB, 100)(file));
      await Promise.all(reads).finally(() => stop());
      await file.close();
      return promises;
    };
    expect(await promisesFor(600)).to.be.below(5 * (await promisesFor(150)));
  });

  it('cuts a long gap into few requests, and still ends it at stored bytes', async () => {
    const file = cached(new Zeros(), { store, key: 'long', ...PATIENT });
    await bytesAt(file, 60 * MiB, MiB);
    await file.close();

    store.set = async () => {};
    const again = new Zeros();
    // With no planner, whose own cuts would count too.
    const whole = withStore(again, { store, key: 'long', ...PATIENT }, (gaps) => gaps);
    for await (const _ of whole.range(0));
    await whole.close();
    expect(again.requests).to.deep.equal([
      [0, 16],
      [16, 60],
      [61, 96],
    ]);
  });

  describe('versions', () => {
    it('never gives the bytes of a replaced file', async () => {
      await run(someBytes, {});
      expect(store.values.size).to.equal(1);
      server.replace();
      await run(reading(MiB, 1000, 1), {});
      expect(store.values.size).to.equal(2);
    });

    it('stores nothing of the new version under the old', async () => {
      server.replace();
      expect(await rejection(run(someBytes))).to.be.instanceOf(ContentHasChangedError);
      expect(store.values.size).to.equal(0);
    });

    for (const etag of [null, 'W/"same"']) {
      it(`goes by the date where the ETag is ${etag ?? 'absent'}`, async () => {
        server.faults = { headers: { etag } };
        await run(someBytes, {});
        await run(someBytes, {});
        expect(asked).to.have.length(1);
        server.replace();
        await run(reading(MiB, 1000, 1), {});
      });
    }

    for (const [name, fault, reason] of [
      ['no validator', { headers: { etag: null, 'last-modified': null } }, 'no-validator'],
      ['only a weak ETag', { headers: { etag: 'W/"a"', 'last-modified': null } }, 'no-validator'],
      ['no ranges', { ignoreRange: true }, 'no-ranges'],
    ] as const) {
      it(`stores nothing of a file with ${name}, and says so once`, async () => {
        server.faults = fault;
        await run((file) => reading(0, 10)(file).then(() => reading(10, 10)(file)), {});
        expect(store.values.size).to.equal(0);
        expect(events).to.have.length(1);
        expect(events[0]).to.include({ type: 'skipped', reason });
      });
    }

    for (const validate of ['last-modified', 'size', 'off']) {
      it(`stores nothing under an ETag that validate: '${validate}' does not check`, async () => {
        server.faults = { headers: { 'last-modified': null } };
        await run(reading(MiB, 10), { validate });
        expect(store.values.size).to.equal(0);
        expect(events[0]).to.include({ type: 'skipped', reason: 'no-validator' });
      });
    }
  });

  describe('keys', () => {
    const URL = 'https://example.com/file';
    const shares = async (first, second) => {
      store.values.clear();
      await run(someBytes, KNOWN, { key: first });
      await run(someBytes, KNOWN, { key: second });
      return asked.length === 0;
    };

    it('keeps files apart that have the same size and ETag', async () => {
      for (const [first, second] of [
        [`${URL}?id=1`, `${URL}?id=2`],
        [`${URL}?sig=1`, `${URL}?sig=2`],
        [`${URL}?id=1&X-Amz-Signature=a`, `${URL}?id=2&X-Amz-Signature=a`],
        [`${URL}#a`, `${URL}#b`],
        ['https://ann:x@example.com/', 'https://bob:x@example.com/'],
        ['\ud800', '\ud801'],
      ]) {
        expect(await shares(first, second), first).to.equal(false);
      }
    });

    it('knows a file again under a new signature or password', async () => {
      for (const form of [
        `${URL}?versionId=7&X-Amz-Date=N&X-Amz-Signature=N`,
        `${URL}?X-Goog-Date=N&X-Goog-Signature=N`,
        `${URL}?Expires=N&Signature=N&Key-Pair-Id=K`,
        `${URL}?sv=2024&se=N&sig=N`,
        'https://ann:N@example.com/',
      ]) {
        expect(await shares(form.replaceAll('N', '1'), form.replaceAll('N', '2')), form).to.equal(
          true,
        );
      }
    });

    it('shows nothing of the key in the store, or in a log of the source', async () => {
      const file = await run(someBytes, KNOWN, { key: `${URL}?token=hunter2` });
      const stored = [...store.values].map(([key, value]) => key + Buffer.from(value).toString());
      expect(stored).to.have.length(1);
      expect(stored.join() + JSON.stringify(file)).to.not.match(/hunter2|example/);
    });

    it('refuses a store with no key, and a store that is none', () => {
      const source = fromBytes(content(0, 1));
      expect(() => cached(source, { store })).to.throw(TypeError, '`key`');
      expect(() => cached(source, { store: '/tmp', key: 'a' })).to.throw(TypeError, '`store`');
    });
  });

  describe('a bad store', () => {
    const DAMAGE = {
      'a changed byte': (value) => value.with(value.length - 1, value.at(-1) ^ 1),
      'a hole': (value) => value.slice().fill(0, 500, 600),
      'half a value': (value) => value.subarray(0, value.length / 2),
      'an empty value': () => new Uint8Array(0),
      'a later format': (value) => value.with('readseeker page '.length, '2'.charCodeAt(0)),
      'the value of another page': (_, other) => other,
    };

    for (const [name, damage] of Object.entries(DAMAGE)) {
      it(`costs a fetch for ${name}, and is mended`, async () => {
        // Two runs, because the pages of one may reach the store in either order.
        await run(someBytes);
        await run(reading(9 * MiB, 1000));
        const [[key, value], [, other]] = store.values;
        store.values.set(key, damage(value, other));
        await run(someBytes);
        expect(asked).to.not.have.length(0);
        expect([...new Set(events.map(({ type }) => type))]).to.deep.equal(['damaged']);
        await run(someBytes);
        expect(asked).to.have.length(0);
      });
    }

    for (const operation of ['get', 'set']) {
      it(`reports a failing ${operation}, even to an observer that rejects`, async () => {
        const error = new Error('No space left');
        store[operation] = () => {
          throw error;
        };
        const onStoreEvent = (event) => Promise.reject(events.push(event));
        await run(reading(MiB, MiB), KNOWN, { onStoreEvent });
        expect(events[0]).to.include({ type: 'error', operation, error });
        expect(events[0].message).to.include('No space left');
      });

      it(`stops waiting for a ${operation} that never answers`, async () => {
        store[operation] = () => new Promise(() => {});
        await run(reading(MiB, 10 * MiB), KNOWN, { storeTimeout: 30 });
        expect(events[0].message).to.include('`storeTimeout` of 30 ms');
      });
    }

    it('closes in the end if a flush never answers, and asks for none unless it wrote', async () => {
      await run(someBytes);
      let flushes = 0;
      store.flush = () => new Promise(() => flushes++);
      await run(someBytes);
      expect(flushes).to.equal(0);
      await run(reading(9 * MiB, 10), KNOWN, { storeTimeout: 50 });
      expect(events.at(-1)).to.include({ type: 'error', operation: 'set' });
    });

    it('does not wait at every page for a store that is slow to fail', async () => {
      let calls = 0;
      store.get = store.set = async () => {
        calls++;
        await sleep(500);
        throw new Error('Still connecting');
      };
      const pages = 128;
      await run(reading(0, pages * 128 * KiB), KNOWN);
      expect(calls).to.be.within(1, pages / 2);
    });

    it('goes on reading from a store whose writes time out', async () => {
      await run(reading(0, MiB), KNOWN);
      store.set = () => new Promise(() => {});
      const readBoth = async (file) => {
        await reading(32 * MiB, MiB)(file);
        await until(() => events.length > 0, 'a write times out');
        const { bytesFetched } = file;
        await reading(0, MiB)(file);
        expect(file.bytesFetched).to.equal(bytesFetched);
      };
      await run(readBoth, KNOWN, { storeTimeout: 500, maxReadAhead: 0 });
    });

    it('does not blame the store for the time that the program is busy', async () => {
      let calls = 0;
      store.get = async () => {
        calls++;
        await sleep(0);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
        await sleep(1);
        return undefined;
      };
      await run((file) => file.readAt(new Uint8Array(1), SIZE - 1), KNOWN, { storeTimeout: 140 });
      expect(calls).to.be.above(0);
      expect(events.filter(({ message }) => message.startsWith('Reading'))).to.deep.equal([]);
    });

    it('does not hold up a read that is aborted', async () => {
      const controller = new AbortController();
      let answer!: (value: undefined) => void;
      store.get = () => {
        controller.abort('enough');
        return new Promise((resolve) => (answer = resolve));
      };
      const read = (file) => file.readAt(new Uint8Array(1), MiB, controller);
      expect(await rejection(run(read))).to.equal('enough');
      answer(undefined);
      expect(asked).to.have.length(0);
    });

    it('makes a reader wait for slow writes, and drops none', async () => {
      let admit!: () => void;
      const gate = new Promise<void>((resolve) => (admit = resolve));
      const { set } = store;
      store.set = (key, value) => gate.then(() => set(key, value));
      await run(async (file) => {
        const read = assertContent(file.range(0, 12 * MiB), 0, 12 * MiB);
        await until(() => file.bytesRead >= 8 * MiB, 'the reader is 8 MiB ahead');
        await sleep(30);
        expect(file.bytesRead).to.be.below(10 * MiB);
        admit();
        await read;
      });
      expect(store.values.size).to.equal((12 * MiB) / (128 * KiB));
    });
  });
});
