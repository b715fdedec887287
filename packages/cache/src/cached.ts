import type { OffsetRange } from '@core/ranges';
import type { OpenSource, Source } from '@core/readseeker';
import { Cache } from './cache.js';
import { kindOf, markAsCache } from './is-cached.js';
import { type CacheOptions, resolveOptions } from './options.js';
import { withStore } from './store/with-store.js';

/** A source with a cache in front of it. Made by `cached`. */
export interface CachedSource extends OpenSource {
  /** Reads that found all their bytes in memory. */
  readonly hits: number;
  /** Reads that had to wait for the wrapped source, if only for read-ahead under way. */
  readonly misses: number;
  /** Bytes handed to callers. */
  readonly bytesRead: number;
  /** Bytes taken from the wrapped source, read-ahead included. */
  readonly bytesFetched: number;
  /** Bytes in the cache now. */
  readonly bytesHeld: number;
  /**
   * Says which ranges will be read next, in that order. They are fetched in few requests, a window
   * ahead of the reads, so they may add up to any length. A failure shows only when a read meets it.
   */
  prefetch(ranges: readonly OffsetRange[]): void;
  /**
   * Forgets bytes that turned out to be bad, such as those that failed a checksum, so that the next
   * read fetches them again. It may forget some bytes around them too, and without `ranges` it
   * forgets everything. The few bytes that `open` kept are the source's own, and stay. With a
   * store it empties every 128 KiB page that the ranges touch there too, for one look-up each.
   */
  evict(ranges?: readonly OffsetRange[]): Promise<void>;
}

/** Keeps what was read, and plans the requests for what is missing. Closing it closes `source`. */
export function cached(source: Source, options: CacheOptions = {}): CachedSource {
  const settings = resolveOptions(options);
  const cache = withStore(source, options, (inner) => new Cache(inner, settings));
  return markAsCache(cache, 'cached');
}

/** Whether `source` came from `cached`. A `sharedCache` keeps bytes too, but never reads ahead. */
export function canPrefetch(source: Source): source is CachedSource {
  return kindOf(source) === 'cached';
}
