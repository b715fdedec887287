import { setTimeout as sleep } from 'node:timers/promises';
import { cached, sharedCache } from '@core/cache';
import { BaseSource, InvalidRangeError } from '@core/readseeker';
import { assertBytes, bytesAt, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { KiB, MiB, mapStore, PATIENT } from './support.js';

const BAD = [{ start: MiB + 10, end: MiB + 20 }];

/** A file whose bytes can be mended under the same ETag. */
class Mendable extends BaseSource {
  size = 8 * MiB;
  etag = '"same"';
  version;

  constructor(version) {
    super();
    this.version = version;
  }

  *chunks(start, end) {
    const { version } = this;
    for (; start < end; start += 16 * KiB) {
      yield content(start, Math.min(end, start + 16 * KiB), version);
    }
  }
}

const plain = { maxReadAhead: 0 };
const stored = (source, store) => cached(source, { store, key: 'k', ...plain, ...PATIENT });
function shared(source, store) {
  const cache = sharedCache({ store, ...PATIENT });
  const file = cache.wrap(source, 'k');
  const close = file.close.bind(file);
  return Object.assign(file, { close: () => close().then(() => cache.close()) });
}

const STACKS = {
  'cached with a store': stored,
  'a sharedCache': shared,
  'a cache over a stored one': (source, store) => cached(stored(source, store), plain),
  'a stored cache over another': (source, store) => stored(cached(source, plain), store),
};

for (const [name, stack] of Object.entries(STACKS)) {
  describe(`evict of ${name}`, () => {
    let store: ReturnType<typeof mapStore>;
    beforeEach(() => (store = mapStore()));

    const assertVersion = async (file, start, version) =>
      assertBytes(await bytesAt(file, start, 100), content(start, start + 100, version));

    /** One process, whose origin has `version` at first. */
    async function run(version, work) {
      const origin = new Mendable(version);
      const file = stack(origin, store);
      await work(file, origin).finally(() => file.close());
    }

    it('drops what an earlier process stored, and keeps the rest', async () => {
      await run(0, (file) => Promise.all([MiB, 5 * MiB].map((at) => assertVersion(file, at, 0))));
      await run(0, (file) => file.evict(BAD));
      await run(1, async (file) => {
        await assertVersion(file, MiB, 1);
        await assertVersion(file, 5 * MiB, 0);
      });
    });

    it('drops everything when it is given no ranges', async () => {
      const starts = [0, 8 * MiB - 100];
      await run(0, (file) => Promise.all(starts.map((at) => assertVersion(file, at, 0))));
      await run(0, (file) => file.evict());
      await run(1, (file) => Promise.all(starts.map((at) => assertVersion(file, at, 1))));
    });

    it('fetches again at once, and stores the mended bytes', async () => {
      await run(0, async (file, origin) => {
        await assertVersion(file, MiB, 0);
        await file.evict([{ start: MiB, end: MiB + 100 }]);
        origin.version = 1;
        await assertVersion(file, MiB, 1);
      });
      await run(2, (file) => assertVersion(file, MiB, 1));
    });

    it('is not undone by a write that was under way', async () => {
      const { set } = store;
      let admit;
      await run(0, async (file) => {
        const writing = new Promise<void>((began) => {
          store.set = async (key, value) => {
            store.set = set;
            await new Promise((resolve) => ((admit = resolve), began()));
            await set(key, value);
          };
        });
        await Promise.all([assertVersion(file, MiB, 0), writing]);
        await Promise.all([file.evict(BAD), sleep(20).then(admit)]);
      });
      await run(1, (file) => assertVersion(file, MiB, 1));
    });

    it('gives this process good bytes even if the store takes no writes', async () => {
      await run(0, (file) => assertVersion(file, MiB, 0));
      store.set = () => Promise.reject(new Error('Read-only'));
      await run(1, async (file) => {
        await assertVersion(file, MiB, 0);
        await file.evict([{ start: MiB, end: MiB + 100 }]);
        await assertVersion(file, MiB, 1);
      });
    });

    it('refuses an invalid range', () =>
      run(0, async (file) => {
        const error = await rejection(file.evict([{ start: 9, end: 5 }]));
        expect(error).to.be.instanceOf(InvalidRangeError);
      }));

    if (stack !== stored && stack !== shared) return;
    it('is not undone by bytes that were on their way', async () => {
      await run(0, async (file, origin) => {
        let arrive;
        const requested = new Promise<void>((began) => {
          origin.chunks = async function* (start, end) {
            await new Promise((resolve) => ((arrive = resolve), began()));
            yield content(start, end, 0);
          };
        });
        const reading = assertVersion(file, MiB, 0);
        await requested;
        await file.evict(BAD);
        origin.chunks = Mendable.prototype.chunks.bind(origin);
        arrive();
        await reading;
      });
      await run(1, (file) => assertVersion(file, MiB, 1));
    });

    it('is not undone by a read that was under way', async () => {
      const range = { start: MiB, end: 2 * MiB };
      await run(0, async (file, origin) => {
        let evicting;
        for await (const _ of file.range(range.start, range.end)) {
          origin.version = 1;
          await (evicting ??= file.evict([range]));
        }
      });
      await run(1, async (file) => {
        assertBytes(await bytesAt(file, MiB, MiB), content(MiB, 2 * MiB, 1));
      });
    });
  });
}
