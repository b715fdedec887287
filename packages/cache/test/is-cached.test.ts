import { cached, canPrefetch, isCached, sharedCache } from '@core/cache';
import { fromBytes, SourceWrapper, section } from '@core/readseeker';
import { expect } from 'chai';

describe('isCached and canPrefetch', () => {
  const plain = () => fromBytes(new Uint8Array(10));
  const verdicts = (source) => [isCached(source), canPrefetch(source)];

  it('hold for a cache, with or without a store', () => {
    const store = { get: async () => undefined, set: async () => {}, delete: async () => {} };
    expect(verdicts(cached(plain()))).to.deep.equal([true, true]);
    expect(verdicts(cached(plain(), { store, key: 'a' }))).to.deep.equal([true, true]);
  });

  it('tell that a shared cache keeps bytes and does not prefetch', () => {
    expect(verdicts(sharedCache().wrap(plain(), 'a'))).to.deep.equal([true, false]);
  });

  it('hold for the cache of another copy of the package', async () => {
    const copy = await import(new URL('../dist/is-cached.js?copy', import.meta.url).href);
    expect(copy.isCached).not.to.equal(isCached);
    expect(copy.isCached(cached(plain()))).to.equal(true);
  });

  it('fail for a wrapper around a cache, and for a source that has a `prefetch` of its own', () => {
    class Wrapper extends SourceWrapper {
      prefetch() {}
    }
    for (const source of [plain(), new Wrapper(cached(plain())), section(cached(plain()), 1)]) {
      expect(verdicts(source)).to.deep.equal([false, false]);
    }
  });
});
