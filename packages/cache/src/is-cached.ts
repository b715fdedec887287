import type { Source } from '@core/readseeker';

/** A registered symbol, so that two copies of this package recognise each other's caches. */
const KIND = Symbol.for('readseeker.cache');

type Kind = 'cached' | 'shared';

/** Records which function of this package made `source`. */
export function markAsCache<T extends Source>(source: T, kind: Kind): T {
  return Object.defineProperty(source, KIND, { value: kind });
}

export function kindOf(source: Source): Kind | undefined {
  return (source as { [KIND]?: Kind })[KIND];
}

/**
 * Whether `source` came from `cached`, with or without a store, or from a `sharedCache`. A wrapper
 * around a cache is not one, since it may change the bytes or their offsets.
 */
export function isCached(source: Source): boolean {
  return kindOf(source) !== undefined;
}
